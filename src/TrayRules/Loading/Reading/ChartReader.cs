using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>Reads a pack's charts and its operating window.</summary>
internal sealed class ChartReader(PartReader parts)
{
    private NodeReader Nodes => parts.Nodes;

    public Chart? ReadChart(YamlEntry entry)
    {
        var map = Nodes.Map(entry.Value, Shapes.Chart);
        var x = ReadAxis(Nodes.Required(map, "x", Shapes.Chart));
        var y = ReadAxis(Nodes.Required(map, "y", Shapes.Chart));
        if (x is null || y is null)
            return null;
        return new(parts.Heading(entry.Key, map), x, y)
        {
            Lines = [.. NodeReader.Items(map["lines"]).Select(ReadCurveOrUprightLine)],
            Region = map["region"] is { } region ? ReadLine(region, Shapes.Region, "above", "below") : null,
            WorkingLine = map["working_line"] is { } line ? ReadLine(line, Shapes.WorkingLine, "from", "to") : null,
            Show = parts.Names(map["show"]),
        };
    }

    public WindowDefinition? ReadWindow(List<YamlEntry> entries)
    {
        if (entries.Count == 0)
            return null;
        var map = Nodes.Map(PartReader.OwnOverShared(entries), Shapes.Window);
        var vapor = parts.OptionalName(Nodes.Required(map, "vapor", Shapes.Window));
        var liquid = parts.OptionalName(Nodes.Required(map, "liquid", Shapes.Window));
        if (vapor is null || liquid is null)
            return null;

        var assignments = new WorkflowReader(parts).ReadAssignments(map["with"]);
        return new(vapor, liquid, assignments, parts.Names(map["without"]))
        {
            IsDrawn = map["draw"] is null || Nodes.Flag(map["draw"]),
            LeastLoad = parts.Expression(map["least_load"]),
            Instead = parts.OptionalName(map["instead"]),
        };
    }

    private ChartAxis? ReadAxis(YamlNode? node)
    {
        if (node is null)
            return null;
        var map = parts.Map(node, Shapes.Axis, shorthand: "value");
        var quantity = parts.OptionalName(Nodes.Required(map, "value", Shapes.Axis));
        if (quantity is null)
            return null;

        var from = parts.Expression(map["from"]);
        var to = parts.Expression(map["to"]);
        var isLog = Nodes.OneOf(map["scale"], "linear", "log") == "log";
        return new(quantity, from, to, isLog);
    }

    private ChartLine ReadCurveOrUprightLine(YamlNode node)
    {
        var line = ReadLine(node, Shapes.Line);
        if (node is not YamlMap map)
            return line;
        var hasX = map["x"] is not null;
        var hasY = map["y"] is not null;
        switch (map["points"])
        {
            case null when hasX == hasY:
                Nodes.Expected(node, PackReadingTexts.CurveOrUprightLine);
                return line;
            case null:
                return line;
            case YamlScalar name when hasX && hasY:
                return line with { Over = parts.Vocabulary.SearchFor(PartReader.Name(name)) ?? PartReader.Name(name) };
            case YamlList { Items.Count: > 1 } points when !hasX && !hasY && points.Items.All(IsPair):
                var numbers = points.Items.SelectMany(NodeReader.Items).Select(number => parts.Expression(number));
                return line with { Coordinates = [.. numbers.OfType<Expression>()] };
            default:
                Nodes.Expected(map["points"]!, PackReadingTexts.Points);
                return line;
        }
    }

    private static bool IsPair(YamlNode node) => node is YamlList { Items: [{ IsNull: false }, { IsNull: false }] };

    private ChartLine ReadLine(YamlNode node, Shape shape, params string[] requiredKeys)
    {
        var map = Nodes.Map(node, shape);
        foreach (var key in requiredKeys)
            Nodes.Required(map, key, shape);
        return new(
            Title: Nodes.Localized(map["title"]) ?? LocalizedText.Same(YamlFlow.Write(map["y"] ?? map["x"])),
            X: parts.Expression(map["x"]),
            Y: parts.Expression(map["y"] ?? map["above"]),
            Top: parts.Expression(map["below"]),
            From: parts.Expression(map["from"]),
            To: parts.Expression(map["to"])
        );
    }
}
