using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>Reads what a pack states about its accuracy. The measurements are read only when they are needed.</summary>
internal sealed class EvidenceReader(PartReader parts)
{
    /// <summary>Half a point of per cent, which is what a figure in whole per cent may be off by.</summary>
    private const double UsualTolerance = 0.005;

    private NodeReader Nodes => parts.Nodes;

    public Evidence Read(YamlEntry entry)
    {
        var map = Nodes.Map(entry.Value, Shapes.Evidence);
        var file = Nodes.Scalar(Nodes.Required(map, "file", Shapes.Evidence));
        if (file is not null && PackDocument.MayLeaveFolder(file.Text))
            Nodes.Expected(file, PackDocumentTexts.FileInPackFolder);

        var found = NodeReader.Items(Nodes.Required(map, "found", Shapes.Evidence));
        return new(parts.Heading(entry.Key, map), file?.Text.Replace('\\', '/') ?? "")
        {
            Source = Nodes.Localized(Nodes.Required(map, "source", Shapes.Evidence)) ?? LocalizedText.Empty,
            Cautions = Nodes.Localized(map["cautions"]),
            Workflow = parts.OptionalName(map["workflow"]),
            Inputs = ReadSettings(map["inputs"]),
            Found = [.. found.Select(ReadFinding).OfType<StatedAccuracy>()],
            Tolerance = ReadNumber(map["tolerance"], "tolerance") ?? UsualTolerance,
        };
    }

    private StatedAccuracy? ReadFinding(YamlNode node)
    {
        var map = Nodes.Map(node, Shapes.Finding);
        double Required(string key) => ReadNumber(Nodes.Required(map, key, Shapes.Finding), key) ?? 0;

        if (parts.OptionalName(Nodes.Required(map, "quantity", Shapes.Finding)) is not { } quantity)
            return null;
        return new(quantity)
        {
            With = ReadSettings(map["with"]),
            Count = (int)Required("count"),
            Bias = Required("bias"),
            Deviation = Required("deviation"),
        };
    }

    private List<TypedSetting> ReadSettings(YamlNode? node)
    {
        List<TypedSetting> settings = [];
        foreach (var entry in Nodes.Entries(node))
        {
            // The value is read here only so that a fault in it is reported when the pack is loaded.
            if (parts.Quantities.TryGetValue(entry.Name, out var heading))
                parts.Literal(entry.Value, heading);
            settings.Add(new(PartReader.Name(entry.Key), Nodes.Text(entry.Value) ?? ""));
        }
        return settings;
    }

    private double? ReadNumber(YamlNode? node, string key)
    {
        if (node is null)
            return null;
        return parts.Literal(node, new Heading(key, node.Location, LocalizedText.Same(key)))?.Number;
    }
}
