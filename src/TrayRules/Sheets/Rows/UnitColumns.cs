using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Rows;

/// <summary>Finds the columns that hold units for the values beside them: "3.4 | m3/s | 78 | l/s".</summary>
internal static class UnitColumns
{
    private const int SampledRows = 200;

    /// <summary>For each column of values that has one, its column of units.</summary>
    public static Dictionary<int, int> Of(FoundTable table, HeaderMatcher matcher)
    {
        var header = table.Header;
        var width = header.Columns.Count;
        foreach (var row in table.Rows.Take(SampledRows))
            width = Math.Max(width, row.Cells.Length);

        List<int> unitColumns = [];
        for (var index = 0; index < width; index++)
        {
            var isBesideNumbers = HoldsNumbers(header, index - 1) || HoldsNumbers(header, index + 1);
            if (isBesideNumbers && HoldsUnits(table, index, matcher))
                unitColumns.Add(index);
        }
        if (unitColumns.Count == 0)
            return [];

        // Units follow their values, unless the first column of units has only a name on its left.
        var leftOfFirst = header.Columns.ElementAtOrDefault(unitColumns[0] - 1);
        var followValues = leftOfFirst?.Kind is ColumnKind.Value or ColumnKind.Unknown or ColumnKind.Ignored;

        Dictionary<int, int> unitsByValues = [];
        foreach (var unitColumn in unitColumns)
        {
            var valueColumn = followValues ? unitColumn - 1 : unitColumn + 1;
            if (HoldsNumbers(header, valueColumn))
                unitsByValues.Add(valueColumn, unitColumn);
        }
        return unitsByValues;
    }

    private static bool HoldsNumbers(HeaderBlock header, int index) =>
        header.Columns.ElementAtOrDefault(index) is { Kind: ColumnKind.Value, Field.Choices: null };

    private static bool HoldsUnits(FoundTable table, int index, HeaderMatcher matcher)
    {
        var column = table.Header.Columns.ElementAtOrDefault(index);
        if (column?.Kind == ColumnKind.Unit)
            return true;

        // "Vapor flow" may spread over the empty header of its own column of units, so only own cells count here.
        var hasMeaning = column is not null && column.Kind != ColumnKind.Unknown;
        if (hasMeaning && column!.Cells.Any(cell => !cell.IsSpread))
            return false;

        var sample = table.Rows.Take(SampledRows).Select(row => HeaderText.UnitCell(row[index]));
        var cells = sample.Where(cell => cell.Length > 0).ToList();
        var left = table.Header.Columns.ElementAtOrDefault(index - 1);
        var hasSureUnit = cells.Exists(cell => cell.Contains('/') || IsUnitOf(left, cell, matcher));
        return hasSureUnit && cells.TrueForAll(matcher.Units.LooksLikeUnit);
    }

    private static bool IsUnitOf(ColumnHeader? column, string cell, HeaderMatcher matcher) =>
        column?.Kind == ColumnKind.Value && matcher.Takes(column.Field, cell);
}
