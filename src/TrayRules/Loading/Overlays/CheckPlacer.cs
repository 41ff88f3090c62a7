using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Documents;

namespace TrayRules.Loading.Overlays;

/// <summary>
/// Puts an overlay's new check into every step that makes a neighbouring check of the pack, so that scenarios and
/// design searches obey it too.
/// </summary>
internal sealed class CheckPlacer(PackDocument document, NodeReader nodes)
{
    /// <summary>Circles among workflows are reported only later, so the search through steps needs a limit.</summary>
    private const int DeepestStep = 8;

    private bool isPlaced;

    private List<YamlEntry> Workflows => document.Sections["workflows"];

    /// <summary>If no neighbour is named, it is the last check that the default workflow always makes.</summary>
    public void Place(YamlScalar check, YamlScalar? beside)
    {
        var defaultWorkflow = DefaultWorkflow();
        var neighbour = beside?.Text ?? LastCheck(StepsOf(defaultWorkflow), depth: 0);
        InsertInSection("workflows", neighbour, check);
        InsertInSection("searches", neighbour, check);
        if (isPlaced)
            return;

        if (beside is null)
            AddAsLastStep(defaultWorkflow, check);
        else
            nodes.Report(RuleMessages.WrongKind, beside.Location, beside.Text, OverlayTexts.CheckOfWorkflow);
    }

    private string? DefaultWorkflow()
    {
        if (document.Header["default_workflow"] is YamlScalar named)
            return named.Text;
        return Workflows.Find(workflow => (workflow.Value as YamlMap)?["internal"] is null)?.Name;
    }

    private YamlNode? StepsOf(string? workflowName)
    {
        var workflow = Workflows.Find(entry => entry.Name == workflowName)?.Value as YamlMap;
        return workflow?["steps"];
    }

    private string? LastCheck(YamlNode? steps, int depth)
    {
        if (depth > DeepestStep)
            return null;
        foreach (var step in NodeReader.Items(steps).OfType<YamlMap>().Reverse())
        {
            var isAlwaysMade = step["when"] is null && step["in"] is null;
            if (isAlwaysMade && LastCheckOfStep(step, depth) is { } name)
                return name;
        }
        return null;
    }

    private string? LastCheckOfStep(YamlMap step, int depth)
    {
        var calledWorkflow = (step["run"] as YamlScalar)?.Text;
        var ownChecks = NodeReader.Items(step["check"]).OfType<YamlScalar>();
        return LastCheck(step["steps"], depth + 1)
            ?? LastCheck(StepsOf(calledWorkflow), depth + 1)
            ?? ownChecks.LastOrDefault()?.Text;
    }

    // This is for a pack that makes no checks of its own.
    private void AddAsLastStep(string? workflowName, YamlScalar check)
    {
        var index = Workflows.FindIndex(entry => entry.Name == workflowName);
        if (index < 0 || Workflows[index].Value is not YamlMap workflow)
            return;

        var lastStep = YamlMap.WithOneKey("check", check);
        var steps = new YamlList(check.Location, [.. NodeReader.Items(workflow["steps"]), lastStep]);
        var entries = workflow.Entries.Select(entry => entry.Name == "steps" ? new(entry.Key, steps) : entry);
        Workflows[index] = new(Workflows[index].Key, new YamlMap(workflow.Location, [.. entries]));
    }

    private void InsertInSection(string section, string? neighbour, YamlScalar check)
    {
        List<YamlEntry> changed = [];
        foreach (var entry in document.Sections[section])
            changed.Add(new(entry.Key, Insert(entry.Value, neighbour, check)));
        document.Sections[section] = changed;
    }

    private YamlNode Insert(YamlNode node, string? neighbour, YamlScalar check)
    {
        switch (node)
        {
            case YamlList list:
                var items = list.Items.Select(item => Insert(item, neighbour, check));
                return new YamlList(list.Location, [.. items]);
            case YamlMap map:
                var entries = map.Entries.Select(entry => InsertInEntry(entry, neighbour, check));
                return new YamlMap(map.Location, [.. entries]);
            default:
                return node;
        }
    }

    private YamlEntry InsertInEntry(YamlEntry entry, string? neighbour, YamlScalar check) =>
        entry.Name switch
        {
            "check" => new(entry.Key, AppendIfBeside(entry.Value, neighbour, check)),
            "steps" or "otherwise" => new(entry.Key, Insert(entry.Value, neighbour, check)),
            _ => entry,
        };

    private YamlNode AppendIfBeside(YamlNode checks, string? neighbour, YamlScalar check)
    {
        var names = NodeReader.Items(checks);
        if (!names.Any(name => (name as YamlScalar)?.Text == neighbour))
            return checks;
        isPlaced = true;
        return new YamlList(checks.Location, [.. names, check]);
    }
}
