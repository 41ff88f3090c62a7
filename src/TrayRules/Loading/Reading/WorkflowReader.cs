using System.Globalization;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>Reads workflows, their steps, and the scenarios and searches that steps run in.</summary>
internal sealed class WorkflowReader(PartReader parts, NearestMissReader? misses = null)
{
    private const int DefaultPoints = 25;
    private const int FewestPoints = 2;
    private const int KeepAll = int.MaxValue;

    private NodeReader Nodes => parts.Nodes;

    public Workflow ReadWorkflow(YamlEntry entry)
    {
        var map = Nodes.Map(entry.Value, Shapes.Workflow);
        var heading = parts.Heading(entry.Key, map);
        var steps = ReadSteps(Nodes.Required(map, "steps", Shapes.Workflow));
        return new(heading, steps)
        {
            IsInternal = Nodes.Flag(map["internal"]),
            Summary = parts.Names(map["summary"]),
            Ignores = parts.Names(map["ignores"]),
            AcrossSections = ReadAcrossSections(map["across_sections"]),
            RangeTrays = ReadRangeTrays(map["range_trays"]),
        };
    }

    public Search ReadScenario(YamlEntry entry)
    {
        var map = Nodes.Map(entry.Value, Shapes.Scenario);
        var heading = parts.Heading(entry.Key, map);
        return new(heading) { With = ReadAssignments(Nodes.Required(map, "with", Shapes.Scenario)) };
    }

    public Search ReadSearch(YamlEntry entry)
    {
        var map = Nodes.Map(entry.Value, Shapes.Search);

        // A search's own "check" and "run" are short for one more step at its end.
        var lastStep = new Step(map.Location)
        {
            Check = parts.Names(map["check"]),
            Run = parts.OptionalName(map["run"]),
        };
        var hasLastStep = lastStep.Check.Count > 0 || lastStep.Run is not null;

        var keep = Nodes.Text(map["keep"]) ?? "first";
        var keepCount = CountToKeep(keep);
        if (keepCount < 1)
            Nodes.Expected(map["keep"]!, PackReadingTexts.HowManyToKeep);
        var order = NodeReader.Items(map["order_by"]).Select(ReadOrderKey).Where(key => key.Value is not null).ToList();
        return new(parts.Heading(entry.Key, map))
        {
            Vary = ReadVariations(Nodes.Required(map, "vary", Shapes.Search)),
            Within = parts.Names(map["within"]),
            With = ReadAssignments(map["with"]),
            Where = parts.Expression(map["where"]),
            OrderBy = [.. order.Select(key => key.Value!)],
            Descending = [.. order.Where(key => key.IsDescending).Select(key => key.Value!)],
            Steps = hasLastStep ? [.. ReadSteps(map["steps"]), lastStep] : ReadSteps(map["steps"]),
            TracesCandidates = map["steps"] is not null,
            Keep = keepCount,
            KeepsNearest = keep == "nearest",
            Show = parts.Names(map["show"]),
        };
    }

    public Search ReadInvariant(YamlEntry entry)
    {
        var map = Nodes.Map(entry.Value, Shapes.Invariant);
        return new(parts.Heading(entry.Key, map))
        {
            Vary = ReadVariations(map["vary"]),
            With = ReadAssignments(map["with"]),
            Where = parts.Expression(map["where"]),
            Keep = KeepAll,
            Requirement = parts.Expression(Nodes.Required(map, "require", Shapes.Invariant)),
        };
    }

    public List<Assignment> ReadAssignments(YamlNode? node)
    {
        List<Assignment> assignments = [];
        foreach (var entry in Nodes.Entries(node))
        {
            if (FindTarget(entry) is not { } target)
                continue;
            if (parts.Expression(entry.Value, target) is { } value)
                assignments.Add(new(PartReader.Name(entry.Key), value));
        }
        return assignments;
    }

    private OrderKey ReadOrderKey(YamlNode node)
    {
        if (node is not YamlMap)
            return new(parts.Expression(node), IsDescending: false);
        var key = Nodes.Required(Nodes.Map(node, Shapes.OrderKey), "descending", Shapes.OrderKey);
        return new(parts.Expression(key), IsDescending: true);
    }

    // Zero if the text is neither a known word nor a number.
    private static int CountToKeep(string keep)
    {
        if (keep is "first" or "nearest")
            return 1;
        if (keep == "all")
            return KeepAll;
        return int.TryParse(keep, CultureInfo.InvariantCulture, out var count) ? count : 0;
    }

    private List<Step> ReadSteps(YamlNode? node) =>
        [.. NodeReader.Items(node).Select(step => ReadStep(Nodes.Map(step, Shapes.Step)))];

    private Step ReadStep(YamlMap map)
    {
        if (map["in"] is { } both && map["adopt"] is not null)
            Nodes.Expected(both, PackReadingTexts.InOrAdopt);
        var step = new Step(map.Location)
        {
            Title = Nodes.Localized(map["title"]),
            Reference = Nodes.Localized(map["ref"]),
            When = parts.Expression(map["when"]),
            Scope = parts.OptionalName(map["adopt"] ?? map["in"]),
            Adopts = map["adopt"] is not null,
            Compute = parts.Names(map["compute"]),
            List = parts.Names(map["list"]),
            Check = parts.Names(map["check"]),
            Run = parts.OptionalName(map["run"]),
            Steps = ReadSteps(map["steps"]),
            Remarks = parts.RemarksAndErrors(map),
        };
        return misses?.WithFallback(step) ?? step;
    }

    private CommonSearch? ReadAcrossSections(YamlNode? node)
    {
        if (node is null)
            return null;
        var map = Nodes.Map(node, Shapes.AcrossSections);
        var common = ReadVariations(Nodes.Required(map, "common", Shapes.AcrossSections));
        var each = ReadVariations(map["each"]);
        var find = parts.OptionalName(Nodes.Required(map, "find", Shapes.AcrossSections));
        if (common.Count > 1 || each.Count > 1)
            Nodes.Expected(map, PackReadingTexts.OneCommonName);
        if (common.Count == 0 || find is null)
            return null;

        var heading = parts.Heading(YamlScalar.Plain(map.Location, "across_sections"), map);
        return new(heading, common[0], find, each.FirstOrDefault());
    }

    private RangeDesign? ReadRangeTrays(YamlNode? node)
    {
        if (node is null)
            return null;
        var map = Nodes.Map(node, Shapes.RangeTrays);
        var find = parts.OptionalName(Nodes.Required(map, "find", Shapes.RangeTrays));
        var rate = parts.OptionalName(Nodes.Required(map, "rate", Shapes.RangeTrays));
        return find is null || rate is null ? null : new(find, parts.OptionalName(map["common"]), rate);
    }

    private List<Variation> ReadVariations(YamlNode? node)
    {
        List<Variation> variations = [];
        foreach (var entry in Nodes.Entries(node))
        {
            if (FindTarget(entry) is { } target)
                variations.Add(ReadVariation(entry, target));
        }
        return variations;
    }

    private Variation ReadVariation(YamlEntry entry, Heading target)
    {
        var name = PartReader.Name(entry.Key);
        if (ReadValuesToTry(entry.Value, target) is { } values)
            return new(name, null, values);
        var table = parts.OptionalName(entry.Value);
        return new(name, table, []);
    }

    // Null if the node does not give the values itself. Then it should name a table.
    private List<Value>? ReadValuesToTry(YamlNode node, Heading target)
    {
        if (node is YamlList list)
            return [.. list.Items.Select(item => parts.Literal(item, target)).OfType<Value>()];
        if (node is YamlMap range && target.Choices is null)
            return ReadRange(Nodes.Map(range, Shapes.Range), target);
        if (node is YamlScalar { Text: "choices" } && target.Choices is { } choices)
            return [.. choices.Keys.Select(key => Value.Of(key))];
        return null;
    }

    private List<Value> ReadRange(YamlMap map, Heading target)
    {
        if (ReadPointCount(map["count"]) is not { } count)
            return [];
        var from = parts.Literal(Nodes.Required(map, "from", Shapes.Range), target);
        var to = parts.Literal(Nodes.Required(map, "to", Shapes.Range), target);
        if (from is null || to is null)
            return [];
        return [.. Numbers.Spread(from.Number, to.Number, count).Select(number => Value.Of(number))];
    }

    private int? ReadPointCount(YamlNode? node)
    {
        var text = Nodes.Text(node);
        if (text is null)
            return DefaultPoints;
        var isWhole = int.TryParse(text, CultureInfo.InvariantCulture, out var count);
        if (isWhole && count is >= FewestPoints and <= Limits.RangePoints)
            return count;
        Nodes.Expected(node!, PackReadingTexts.PointCount.With(FewestPoints, Limits.RangePoints));
        return null;
    }

    private Heading? FindTarget(YamlEntry entry)
    {
        if (parts.Quantities.TryGetValue(entry.Name, out var target))
            return target;
        var hint = Spelling.Hint(entry.Name, parts.Quantities.Keys);
        Nodes.Report(RuleMessages.UnknownName, entry.Key.Location, entry.Name, hint);
        return null;
    }

    private sealed record OrderKey(Expression? Value, bool IsDescending);
}
