using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Units;

namespace TrayRules.Sheets.Layouts;

/// <summary>A column whose header names an input, before it is settled whether it is read.</summary>
internal sealed class ColumnCandidate(ColumnHeader header, Input input, Unit? unit)
{
    public ColumnHeader Header => header;

    public Input Input => input;

    public Unit? Unit => unit;

    public Certainty Certainty => header.Match!.Certainty;

    /// <summary>The column that holds each value's own unit, or -1.</summary>
    public int UnitIndex { get; init; } = -1;

    public bool HasUnitsBeside { get; init; }

    public bool HasValues { get; init; }

    public LoadKey Key { get; set; }

    /// <summary>Whether it stands under the same load and the same caption as another header.</summary>
    public bool HasSameLoadAs(ColumnHeader other) => header.Load == other.Load && header.Caption == other.Caption;

    public InputColumn ToColumn()
    {
        // A caption that is not in the section's name goes into the column's name.
        var showsCaption = header.Caption is not null && Key.Caption is null;
        var name = showsCaption ? $"{header.Caption}: {header.Text}" : header.Text;
        return new InputColumn(header.Index, name, input, unit)
        {
            Place = header.Place,
            UnitIndex = UnitIndex,
            HasUnitsBeside = HasUnitsBeside,
            Load = Key.Name,
        };
    }
}
