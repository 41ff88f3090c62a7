using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>Finds the columns that hold the labels of a turned sheet.</summary>
internal sealed class LabelFinder(SheetContext context)
{
    /// <summary>Labels are looked for in this many of the first columns that hold anything.</summary>
    private const int MostLabelColumns = 5;

    /// <summary>In a column of text, fewer than one cell in this many is a number.</summary>
    private const int CellsPerStrayNumber = 4;

    /// <summary>The columns that explain the rows best; null if none name an input.</summary>
    public LabelChoice? FindBest(List<SheetRow> rows)
    {
        var columns = FirstFilledColumns(rows);
        LabelChoice? best = null;

        // Few columns come first, so more must explain more to win.
        for (var count = 1; count <= HeaderFinder.MostHeaderRows; count++)
        {
            for (var first = 0; first + count <= columns.Count; first++)
            {
                var choice = TryColumns(rows, columns.GetRange(first, count));
                if (choice is not null && (best is null || IsBetter(choice, best, rows)))
                    best = choice;
            }
        }
        return best;
    }

    /// <summary>
    /// A table further down may be laid out otherwise. It gets labels of its own only if they explain more of it.
    /// </summary>
    public LabelColumns ColumnsFor(List<SheetRow> paragraph, LabelColumns usual)
    {
        var rows = paragraph.Take(HeaderFinder.MostRowsBeforeHeader).ToList();
        if (FindBest(rows) is not { } own)
            return usual;
        if (!usual.Indexes.All(column => IsText(rows, column, allowsEmpty: true)))
            return own.Columns;
        return own.Header.Score.Beats(HeaderOf(rows, usual).Score) ? own.Columns : usual;
    }

    private static List<int> FirstFilledColumns(List<SheetRow> rows)
    {
        var cells = rows.SelectMany(row => row.Filled.Take(MostLabelColumns));
        var columns = cells.Select(cell => cell.Column).Distinct();
        return [.. columns.Order().Take(MostLabelColumns)];
    }

    private LabelChoice? TryColumns(List<SheetRow> rows, List<int> columns)
    {
        if (!columns.TrueForAll(column => IsText(rows, column, allowsEmpty: false)))
            return null;
        var labels = new LabelColumns(columns[0], columns[^1]);
        var header = HeaderOf(rows, labels);
        return header.Values.Any() ? new LabelChoice(labels, header) : null;
    }

    // Symbols alone may explain as much, but the titles before them say more surely what a row is.
    private bool IsBetter(LabelChoice wider, LabelChoice best, List<SheetRow> rows)
    {
        if (wider.Header.Score != best.Header.Score)
            return wider.Header.Score.Beats(best.Header.Score);
        var startsEarlier = wider.Columns.First < best.Columns.First && wider.Columns.Last == best.Columns.Last;
        return startsEarlier && rows.Exists(row => context.Matcher.Match(row[wider.Columns.First]) is not null);
    }

    // A stray number, such as a revision beside the title, does not make it a column of values.
    private bool IsText(List<SheetRow> rows, int column, bool allowsEmpty)
    {
        var filled = rows.Count(row => row[column].Length > 0);
        if (filled == 0)
            return allowsEmpty;
        var numbers = rows.Count(row => context.Units.IsNumber(row[column]));
        return numbers * CellsPerStrayNumber < filled;
    }

    private HeaderBlock HeaderOf(List<SheetRow> rows, LabelColumns labels) =>
        new TurnedHeader(context, labels).Read(rows, isNameRow: _ => false).Header;
}
