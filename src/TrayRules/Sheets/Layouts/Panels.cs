using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Separates tables that stand side by side under one header row. A table starts at a second column of names, or at a
/// column of labels after an empty one. Its rows need not be in the order of its neighbour's, so it must not be read as
/// part of them.
/// </summary>
internal static class Panels
{
    /// <summary>The tables, each with only its own columns filled. One, if there is no other.</summary>
    public static List<FoundTable> Of(FoundTable table, ColumnHeaderReader reader)
    {
        var columns = table.Header.Columns;
        var firstNames = columns.Find(IsOfNames);
        var laterStarts = columns.Skip(1).Where(column => StartsTable(column, firstNames, table, reader));
        List<int> starts = [0, .. laterStarts.Select(column => column.Index)];
        if (starts.Count == 1)
            return [table];

        var ends = starts.Skip(1).Append(int.MaxValue);
        return [.. starts.Zip(ends, (start, end) => CutPanel(table, start, end, reader))];
    }

    private static bool IsOfNames(ColumnHeader column) => column.Kind is ColumnKind.Name or ColumnKind.Stage;

    private static bool StartsTable(
        ColumnHeader column,
        ColumnHeader? firstNames,
        FoundTable table,
        ColumnHeaderReader reader
    )
    {
        var valuesBefore = table.Header.Values.Where(value => value.Index < column.Index);
        var valuesAfter = table.Header.Values.Where(value => value.Index > column.Index);
        if (column == firstNames || !valuesBefore.Any() || !valuesAfter.Any())
            return false;
        if (!IsSecondNames(column, table) && !IsLabelsAfterGap(column, table, reader.Matcher))
            return false;

        // The same names in the same order are only there to guide the eye, unless their columns repeat too.
        if (firstNames is null || table.Rows.Exists(row => row[column.Index] != row[firstNames.Index]))
            return true;
        return valuesAfter.Any(right => valuesBefore.Any(left => left.Field == right.Field && left.Load == right.Load));
    }

    private static bool IsSecondNames(ColumnHeader column, FoundTable table)
    {
        if (!IsOfNames(column))
            return false;
        var earlier = table.Header.Columns.Take(column.Index);
        return FollowsEmptyColumn(column, table) || earlier.Any(other => other.Kind == column.Kind);
    }

    private static bool IsLabelsAfterGap(ColumnHeader column, FoundTable table, HeaderMatcher matcher)
    {
        if (column.Kind != ColumnKind.Unknown || !FollowsEmptyColumn(column, table))
            return false;
        if (matcher.Words.Has(WordList.Notes, column.Text))
            return false;
        return table.Rows.Exists(row => row[column.Index].Length > 0 && !matcher.Units.IsNumber(row[column.Index]));
    }

    private static bool FollowsEmptyColumn(ColumnHeader column, FoundTable table) =>
        table.Header.Rows.Concat(table.Rows).All(row => row[column.Index - 1].Length == 0);

    private static FoundTable CutPanel(FoundTable table, int start, int end, ColumnHeaderReader reader)
    {
        var header = new HeaderBlock([.. table.Header.Rows.Select(row => CutRow(row, start, end))], reader);
        var title = header.Values.FirstOrDefault()?.Caption;
        if (start == 0)
            title ??= table.Title;

        var panel = new FoundTable(header, title);
        var rows = table.Rows.Select(row => CutRow(row, start, end));
        panel.Rows.AddRange(rows.Where(row => row.Filled.Any()));
        return panel;
    }

    // The cells outside the panel become empty, so that the others keep their columns.
    private static SheetRow CutRow(SheetRow row, int start, int end)
    {
        var origins = new SheetCell?[row.Cells.Length];
        for (var column = start; column < Math.Min(end, origins.Length); column++)
            origins[column] = row.At(column);
        return new SheetRow(row.Number, [.. origins.Select(cell => cell?.Text ?? "")]) { Origins = origins };
    }
}
