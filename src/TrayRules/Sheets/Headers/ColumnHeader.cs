using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Sheets.Headers;

/// <summary>What a column holds, by its header.</summary>
internal enum ColumnKind
{
    Unknown,
    Value,
    Name,
    Stage,

    /// <summary>Numbers the rows: "№".</summary>
    Counter,

    /// <summary>Says which load or case a row is: "min", "Summer".</summary>
    Case,

    /// <summary>Gives the unit of the value beside it.</summary>
    Unit,

    /// <summary>Left out because the map says so.</summary>
    Ignored,
}

/// <summary>One cell over a column.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="IsSpread">It stands further left, and reaches over this column as a merged cell would.</param>
/// <param name="IsAmongUnits">Other cells of its row are units.</param>
internal sealed record HeaderCell(SheetCell Cell, bool IsSpread, bool IsAmongUnits)
{
    public string Text => Cell.Text.ReplaceLineEndings(" ");
}

/// <summary>What the cells over one column say about it. In a turned sheet, the column is a row of the file.</summary>
/// <param name="Index">The column, from 0.</param>
/// <param name="Place">As "column D" or "row 5".</param>
/// <param name="Cells">The cells over it, from the top.</param>
internal sealed record ColumnHeader(int Index, LocalizedText Place, IReadOnlyList<HeaderCell> Cells)
{
    public ColumnKind Kind { get; init; }

    /// <summary>The words that name it, for messages.</summary>
    public string Text { get; init; } = "";

    /// <summary>Set for a column of values.</summary>
    public HeaderMatch? Match { get; init; }

    public MapEntry? MapEntry { get; init; }

    /// <summary>The cells that hold nothing but a unit.</summary>
    public IReadOnlyList<HeaderCell> UnitCells { get; init; } = [];

    /// <summary>The load that it belongs to, such as "max".</summary>
    public string? Load { get; init; }

    /// <summary>Other words over it, such as "Summer". They tell apart columns that give the same quantity.</summary>
    public string? Caption { get; init; }

    /// <summary>Its load or caption only reaches it from the left.</summary>
    public bool IsGroupSpread { get; init; }

    /// <summary>
    /// Other words may change its meaning, as "drop" does under "Pressure", and "Nozzles" over "Diameter".
    /// </summary>
    public bool IsQualified { get; init; }

    public Heading Field => Match!.Fields[0];

    /// <summary>Every unit that the header gives. They must agree.</summary>
    public List<string> Units
    {
        get
        {
            if (MapEntry is { Unit.Length: > 0 })
                return [MapEntry.Unit];

            var units = UnitCells.Select(cell => HeaderText.UnitCell(cell.Text)).ToList();

            // A unit that the words only imply gives way to one that is written.
            var isOverruled = Match is { IsUnitImplied: true } && units.Count > 0;
            if (Match is { Unit.Length: > 0 } && !isOverruled)
                units.Insert(0, Match.Unit);
            return [.. units.Distinct()];
        }
    }

    public SourceLocation Locate(SourceText source)
    {
        if (Cells.Count == 0)
            return SourceText.Outside(source.Path);
        var lowestName = Cells.LastOrDefault(cell => !cell.IsSpread && !UnitCells.Contains(cell));
        return (lowestName ?? Cells[^1]).Cell.Locate(source);
    }
}
