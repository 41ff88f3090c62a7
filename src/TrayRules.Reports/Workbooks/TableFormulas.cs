using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>Writes the Excel formulas that repeat one lookup in a table.</summary>
/// <param name="lookup">The lookup as the run made it.</param>
/// <param name="keyCells">For each key of the table, the address of the value that is looked up.</param>
/// <param name="coefficients">The sheet that holds the table.</param>
internal sealed class TableFormulas(TraceNode lookup, List<string> keyCells, CoefficientSheet coefficients)
{
    private readonly Table table = (Table)lookup.Item!;

    /// <summary>Whether Excel can find any row. With interpolation it can use only those that the run took.</summary>
    public static bool IsSearchable(Table table)
    {
        var inexactKeys = table.Keys.Count(key => key.Matching != Matching.Exact);
        var interpolates = table.Keys.Any(key => key.Matching is Matching.Linear or Matching.Log);
        return inexactKeys <= 1 && !interpolates;
    }

    public static int IndexOf(Table table, Row row) => table.Rows.ToList().IndexOf(row);

    /// <summary>The number of the row that the keys select in a searchable table; 0 if they select none.</summary>
    public string RowNumber()
    {
        // Each test gives 1 or 0 for each row, so only the number of the row that passes them all is left in the sum.
        var tests = Enumerable.Range(0, table.Keys.Count).Select(RowTest);
        var factors = tests.Append(coefficients.RowNumbersOf(table));
        return $"SUMPRODUCT({string.Join('*', factors)})";
    }

    /// <summary>A column's value in the row whose number is in another cell.</summary>
    public string ValueInRow(string rowNumberCell, int column) =>
        $"IF({rowNumberCell}=0,NA(),INDEX({coefficients.ColumnOf(table, column)},{rowNumberCell}))";

    /// <summary>Interpolation between the rows that the run took. It gives #N/A once a key leaves them.</summary>
    public string Interpolation(int column) => Interpolate([.. lookup.Rows], key: 0, column);

    private string RowTest(int key)
    {
        var isNumber = lookup.Keys[key].Value.Number is not null;
        var sought = isNumber ? ExcelFormula.WithoutNoise(keyCells[key]) : keyCells[key];
        var rowKeys = coefficients.ColumnOf(table, key);
        return table.Keys[key].Matching switch
        {
            Matching.Exact => $"({rowKeys}={sought})",
            Matching.Floor => $"({rowKeys}<={sought})*({coefficients.NextKeysOf(table)}>{sought})",
            _ => $"({rowKeys}>={sought})*({coefficients.NextKeysOf(table)}<{sought})",
        };
    }

    /// <summary>Interpolates along one key, between values that are interpolated along the keys after it.</summary>
    private string Interpolate(List<Row> rows, int key, int column)
    {
        if (key == table.Keys.Count)
            return coefficients.CellOf(table, rows[0], column);

        var lowKey = rows[0].Cells[key];
        var lowRows = rows.FindAll(row => row.Cells[key].SameAs(lowKey));
        var highRows = rows.FindAll(row => !row.Cells[key].SameAs(lowKey));

        var sought = keyCells[key];
        var low = coefficients.CellOf(table, lowRows[0], key);
        var valueAtLow = Interpolate(lowRows, key + 1, column);
        if (highRows.Count == 0)
            return $"IF({KeyIsUnchanged(key, low)},{valueAtLow},NA())";

        var high = coefficients.CellOf(table, highRows[0], key);
        var valueAtHigh = Interpolate(highRows, key + 1, column);
        var isLogarithmic = table.Keys[key].Matching == Matching.Log;
        var share = isLogarithmic ? $"LN({sought}/{low})/LN({high}/{low})" : $"({sought}-{low})/({high}-{low})";
        var value = $"{valueAtLow}+{share}*({valueAtHigh}-{valueAtLow})";
        return $"IF(AND({sought}>={low},{sought}<={high}),{value},NA())";
    }

    /// <summary>A test that a key still has the value for which the run took a single row.</summary>
    private string KeyIsUnchanged(int key, string rowKeyCell)
    {
        var valueInRun = lookup.Keys[key].Value.Value;
        if (valueInRun.Kind == ValueKind.Text)
            return $"{keyCells[key]}={rowKeyCell}";
        return $"ROUND({keyCells[key]}-({ExcelFormula.Literal(valueInRun)}),9)=0";
    }
}
