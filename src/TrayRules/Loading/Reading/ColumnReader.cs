using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>Reads what a pack says under "column".</summary>
internal sealed class ColumnReader(PartReader parts)
{
    public ColumnDefinition? Read(List<YamlEntry> entries)
    {
        if (entries.Count == 0)
            return null;
        var map = parts.Nodes.Map(PartReader.OwnOverShared(entries), Shapes.WholeColumn);
        var heading = parts.Heading(YamlScalar.Plain(map.Location, "column"), map);
        var jump = map["loads"] is null ? null : parts.Nodes.Required(map, "jump", Shapes.WholeColumn);
        return new(map["title"] is null ? heading with { Title = PackReadingTexts.TheColumn } : heading)
        {
            Tray = parts.Names(map["tray"]),
            Same = parts.Names(map["same"]),
            Loads = parts.Names(map["loads"]),
            Jump = parts.Literal(jump, heading with { Name = "jump" })?.Number ?? 0,
            Counts = parts.Names(map["counts"]),
            EachStage = new WorkflowReader(parts).ReadAssignments(map["each_stage"]),
            Totals = parts.OptionalName(map["totals"]),
            RangeTotals = parts.Names(map["range_totals"]),
        };
    }
}
