using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Sheets.Headers;

namespace TrayRules.Cases;

/// <summary>
/// Reads a case's structure. Each section keeps its own faults, so that one bad section does not stop the others.
/// </summary>
internal static class CaseReader
{
    public const int Format = 1;

    public static readonly Shape Shape = new(
        "a case",
        "задание",
        "format",
        "method",
        "method_revision",
        "workflow",
        "title",
        "document",
        "inputs",
        "sections",
        "tables",
        "overlays",
        "map",
        "expect"
    );

    public static CaseFile Read(SourceText source)
    {
        var nodes = new NodeReader([]);
        var root = YamlParser.Parse(source);
        if (root is not YamlMap)
            throw FileMessages.WrongShape.Stop(root.Location, CaseTexts.WholeCase);
        var map = nodes.Map(root, Shape);
        nodes.RequireFormat(map, Format);

        var sections = map["sections"];
        if (sections is not (null or YamlList { Items.Count: > 0 }))
            nodes.Expected(sections, CaseTexts.ListOfSections);

        var folder = Path.GetDirectoryName(source.Path) ?? "";
        var inputsEntry = map.Entries.FirstOrDefault(entry => entry.Name == "inputs");
        var overlays = nodes.Scalars(map["overlays"]).ConvertAll(overlay => UserPaths.Resolve(folder, overlay.Text));
        var revision = nodes.Scalar(map["method_revision"]);
        return new()
        {
            Revision = revision is null ? null : new(revision.Text, revision.Location, overlays),
            Method = nodes.Text(map["method"]),
            Workflow = nodes.Text(map["workflow"]),
            Title = nodes.Text(map["title"]),
            Document = CaseDocument.Read(map["document"], nodes),
            Inputs = nodes.Entries(map["inputs"]).ConvertAll(ReadValue),
            Sections = sections is YamlList list ? ReadSections(list) : [],
            Tables = ReadTablePaths(map["tables"], folder, nodes),
            Overlays = overlays,
            Map = nodes.Entries(map["map"]).ConvertAll(entry => ReadMapEntry(entry, nodes)),
            Expected = map["expect"],
            Location = inputsEntry?.Key.Location ?? map.Location,
            MethodLocation = map["method"]?.Location ?? map.Location,
            WorkflowLocation = map["workflow"]?.Location,
            TablesLocation = map["tables"]?.Location,
            Faults = nodes.Diagnostics,
        };
    }

    private static Dictionary<string, string> ReadTablePaths(YamlNode? tables, string folder, NodeReader nodes)
    {
        Dictionary<string, string> paths = [];
        foreach (var entry in nodes.Entries(tables))
            paths.Add(entry.Name, UserPaths.Resolve(folder, nodes.Text(entry.Value) ?? ""));
        return paths;
    }

    private static MapEntry ReadMapEntry(YamlEntry entry, NodeReader nodes) =>
        new(entry.Name, nodes.Text(entry.Value) ?? "", entry.Key.Location);

    private static List<CaseSection> ReadSections(YamlList list)
    {
        List<CaseSection> sections = [];
        Dictionary<string, SourceLocation> takenNames = [];
        foreach (var node in list.Items)
            sections.Add(ReadSection(node, sections.Count + 1, takenNames));
        return sections;
    }

    private static CaseSection ReadSection(YamlNode node, int number, Dictionary<string, SourceLocation> takenNames)
    {
        var nodes = new NodeReader([]);
        var map = new YamlMap(node.Location, nodes.Entries(node));
        var name = nodes.Text(map["name"]) ?? $"{number}";
        var location = (map["name"] ?? node).Location;
        if (!takenNames.TryAdd(name, location))
            nodes.Report(FileMessages.DuplicateKey, location, Message.Quote(name), takenNames[name]);

        var inputs = map.Entries.Where(entry => entry.Name is not ("name" or "expect" or "stages"));
        return new(name, inputs.Select(ReadValue).ToList())
        {
            Location = location,
            Faults = nodes.Diagnostics,
            Expected = map["expect"],
            Stages = nodes.Scalar(map["stages"]),
        };
    }

    private static InputValue ReadValue(YamlEntry entry) =>
        new(entry.Name, TextOf(entry.Value)) { NameLocation = entry.Key.Location, Location = entry.Value.Location };

    // A list or a mapping is kept as unreadable text, so that its input is reported once, and not as missing too.
    private static string TextOf(YamlNode value) =>
        value switch
        {
            { IsNull: true } => "",
            YamlScalar scalar => scalar.Text,
            YamlList => "[...]",
            _ => "{...}",
        };
}
