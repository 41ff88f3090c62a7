using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Headers;

/// <summary>One or more rows read together as the header of a table.</summary>
internal sealed class HeaderBlock
{
    /// <param name="rows">The rows, from the top.</param>
    /// <param name="reader">Reads each column.</param>
    /// <param name="placeOf">What to call a column; by default its letters.</param>
    /// <param name="captionRows">
    /// This many rows at the top hold captions that are already repeated over all their columns.
    /// </param>
    public HeaderBlock(
        IReadOnlyList<SheetRow> rows,
        ColumnHeaderReader reader,
        Func<int, LocalizedText>? placeOf = null,
        int captionRows = 0
    )
    {
        Rows = rows;
        placeOf ??= PlaceOfColumn;
        var spreader = new HeaderCellSpreader(rows, reader, captionRows);
        var width = rows.Max(row => row.Cells.Length);
        for (var column = 0; column < width; column++)
        {
            var cells = spreader.CellsOver(column);
            Columns.Add(reader.Read(column, placeOf(column), cells));
        }
    }

    public IReadOnlyList<SheetRow> Rows { get; }

    public List<ColumnHeader> Columns { get; } = [];

    public IEnumerable<ColumnHeader> Values => Columns.Where(column => column.Kind == ColumnKind.Value);

    /// <summary>Two columns are understood, so it is no stray title that happens to name an input.</summary>
    public bool IsStrong
    {
        get
        {
            var understood = Columns.Count(column => column.Kind is not (ColumnKind.Unknown or ColumnKind.Unit));
            return Values.Any() && understood >= 2;
        }
    }

    /// <summary>What it explains. A row joins a header only if it raises this.</summary>
    public HeaderScore Score
    {
        get
        {
            var distinctValues = Values
                .DistinctBy(column => $"{column.Field.Name}\n{column.Load}\n{column.Caption}")
                .Count();
            var valuesWithLoad = Values.Count(column => column.Load is not null);
            return new HeaderScore(
                Values: Values.Count(column => column.Cells.Count > 0),
                Units: Values.Count(column => column.Units.Count > 0),
                Groups: distinctValues + valuesWithLoad,
                Others: Columns.Count(column => column.Kind is not (ColumnKind.Unknown or ColumnKind.Value))
            );
        }
    }

    public static LocalizedText PlaceOfColumn(int column) => SheetTexts.Column.With(SheetCell.Letters(column));
}

/// <summary>How much a header explains. A later count matters only if the earlier ones are equal.</summary>
/// <param name="Values">The columns of values.</param>
/// <param name="Units">Those of them that have a unit.</param>
/// <param name="Groups">How well loads and captions tell those columns apart.</param>
/// <param name="Others">The other columns that are understood, such as names.</param>
internal readonly record struct HeaderScore(int Values, int Units, int Groups, int Others)
{
    public bool Beats(HeaderScore other)
    {
        if (Values != other.Values)
            return Values > other.Values;
        if (Units != other.Units)
            return Units > other.Units;
        if (Groups != other.Groups)
            return Groups > other.Groups;
        return Others > other.Others;
    }
}
