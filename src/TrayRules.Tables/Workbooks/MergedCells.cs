using ExcelDataReader;
using TrayRules.Sheets;

namespace TrayRules.Tables.Workbooks;

/// <summary>
/// Copies a merged cell to the cells that it covers, so that a spacing merged over ten trays reaches all ten. Rows and
/// columns that hold nothing of their own are left empty: merging over them only made a cell larger.
/// </summary>
internal static class MergedCells
{
    /// <param name="rows">The rows that hold anything, by their index from 0.</param>
    /// <param name="merges">The merged ranges.</param>
    /// <param name="path">The file, for a refusal.</param>
    public static void Fill(Dictionary<int, string[]> rows, IReadOnlyList<CellRange> merges, string path)
    {
        if (merges.Count == 0)
            return;
        var rowsInUse = rows.Keys.Order().ToList();
        var columnsInUse = rows.Values.SelectMany(FilledColumns).Distinct().Order().ToList();
        var rowsWithOneCell = rowsInUse.Where(row => FilledColumns(rows[row]).Count() == 1).ToHashSet();
        var filledCells = 0L;
        foreach (var merge in merges)
        {
            var text = rows.GetValueOrDefault(merge.FromRow)?.ElementAtOrDefault(merge.FromColumn) ?? "";
            if (text.Length == 0)
                continue;

            // Text that is alone in its row is a title or a footnote, and stays one cell.
            var isAloneInRow = merge.FromRow == merge.ToRow && rowsWithOneCell.Contains(merge.FromRow);
            var isTitle = isAloneInRow && !char.IsAsciiDigit(text[0]);
            var lastColumn = isTitle ? merge.FromColumn : merge.ToColumn;
            var columns = Within(columnsInUse, merge.FromColumn, lastColumn);
            foreach (var row in Within(rowsInUse, merge.FromRow, merge.ToRow))
            {
                filledCells += columns.Count;
                if (filledCells > Sheet.MostCells)
                    throw Sheet.TooLarge(path);
                rows[row] = WithText(rows[row], columns, text);
            }
        }
    }

    private static IEnumerable<int> FilledColumns(string[] cells) =>
        Enumerable.Range(0, cells.Length).Where(column => cells[column].Length > 0);

    private static List<int> Within(List<int> sorted, int first, int last)
    {
        var start = CountBelow(sorted, first);
        var end = CountBelow(sorted, last + 1);
        return sorted.GetRange(start, Math.Max(0, end - start));
    }

    private static int CountBelow(List<int> sorted, int value)
    {
        var index = sorted.BinarySearch(value);
        return index < 0 ? ~index : index;
    }

    // A covered cell may keep a value of its own that Excel does not show. What people see is the merged one.
    private static string[] WithText(string[] cells, List<int> columns, string text)
    {
        if (columns.Count == 0)
            return cells;
        var missingCells = columns[^1] + 1 - cells.Length;
        if (missingCells > 0)
            cells = [.. cells, .. Enumerable.Repeat("", missingCells)];
        foreach (var column in columns)
            cells[column] = text;
        return cells;
    }
}
