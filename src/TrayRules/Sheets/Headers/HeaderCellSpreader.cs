namespace TrayRules.Sheets.Headers;

/// <summary>
/// Finds the cells over each column of a header. A merged cell that is saved to CSV keeps its text in its first column
/// only, so a cell may spread over the empty ones to its right.
/// </summary>
/// <param name="rows">The header's rows, from the top.</param>
/// <param name="reader">Tells units from titles.</param>
/// <param name="captionRows">This many rows at the top are already repeated over all their columns.</param>
internal sealed class HeaderCellSpreader(IReadOnlyList<SheetRow> rows, ColumnHeaderReader reader, int captionRows)
{
    private readonly List<SheetRow> rowsWithUnits = [.. rows.Where(row => row.Cells.Any(reader.IsUnitCell))];

    /// <summary>For each row, the last cell so far that may spread to the right.</summary>
    private readonly SheetCell?[] spreading = new SheetCell?[rows.Count];

    private SheetWords Words => reader.Matcher.Words;

    /// <summary>The cells over a column, from the top. Columns must be asked for from left to right.</summary>
    public List<HeaderCell> CellsOver(int column)
    {
        var texts = rows.Select(row => row[column]).ToList();

        // A title spreads past the column of units that follows each of its values.
        var isUnitColumn = column > 0 && texts.Exists(text => text.Length > 0 && Words.Has(WordList.Units, text));

        List<HeaderCell> cells = [];
        for (var level = 0; level < rows.Count; level++)
        {
            if (texts[level].Length > 0)
            {
                var cell = rows[level].At(column);
                var isCaption = level < captionRows;
                cells.Add(new HeaderCell(cell, IsSpread: isCaption, rowsWithUnits.Contains(rows[level])));
                if (!isUnitColumn)
                    spreading[level] = isCaption || reader.IsUnitCell(cell.Text) ? null : cell;
            }
            else if (!isUnitColumn && spreading[level] is { } fromLeft && CanSpreadInto(texts, level))
            {
                cells.Add(new HeaderCell(fromLeft, IsSpread: true, rowsWithUnits.Contains(rows[level])));
            }
        }
        return cells;
    }

    // A caption spreads over the cells below it. A title spreads sideways only under "min", "normal" and "max".
    private bool CanSpreadInto(List<string> texts, int level)
    {
        var above = texts[captionRows..level].FindAll(text => text.Length > 0);
        var below = texts[level..].FindAll(text => text.Length > 0);
        if (above.Count == 0)
            return below.Count > 0;
        var isUnderLoads = above.TrueForAll(text => Words.LoadOf(text) is not null);
        return isUnderLoads || below.Exists(text => !reader.IsUnitCell(text));
    }
}
