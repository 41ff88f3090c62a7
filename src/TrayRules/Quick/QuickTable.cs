using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>Looks a table up. The value of a table is the number of its row, or <see cref="BetweenRows"/>.</summary>
internal sealed class QuickTable(QuickRules rules, Table table)
{
    private const double BetweenRows = TableIndex.BetweenRows;

    private readonly QuickTerm[] keys = [.. table.Keys.Select(key => rules.Terms.Named(key.Quantity.Name))];
    private readonly TableIndex index = table.Index;

    private readonly Dictionary<Row, Action<QuickCalculator>?> raisers = table
        .Rows.Where(row => row.Remarks.Count > 0)
        .ToDictionary(row => row, row => rules.Remarks.Raiser(row.Remarks, table.Name));

    public double LookUp(QuickCalculator calculator)
    {
        Span<double> values = stackalloc double[keys.Length];
        var unknown = ReadKeys(calculator, values);
        if (double.IsNaN(unknown))
            return unknown;
        var row = index.RowAt(values);
        if (row == TableIndex.Outside)
            return Unknown.Error;
        if (raisers.Count > 0)
            calculator.RemarksToRaise = RaiserOfRows(values);
        return row;
    }

    /// <param name="calculator">Has the keys.</param>
    /// <param name="row">What <see cref="LookUp"/> gave.</param>
    /// <param name="column">The column to read.</param>
    public double Cell(QuickCalculator calculator, double row, int column)
    {
        if (double.IsNaN(row))
            return row;
        if (row != BetweenRows)
            return index.Cells[((int)row * table.Columns.Count) + column];

        Span<double> values = stackalloc double[keys.Length];
        ReadKeys(calculator, values);

        // Only a key can be a word here, and it is matched exactly.
        var cell = table.Columns[column].Choices is null ? index.Read(values, column) : values[column];
        return double.IsFinite(cell) ? cell : calculator.GiveUp();
    }

    /// <summary>Returns zero, or the worst of the keys that are unknown.</summary>
    private double ReadKeys(QuickCalculator calculator, Span<double> values)
    {
        var unknown = 0.0;
        for (var key = 0; key < keys.Length; key++)
        {
            values[key] = keys[key](calculator);
            if (double.IsNaN(values[key]))
                unknown = Unknown.Worse(unknown, values[key]);
        }
        return unknown;
    }

    private Action<QuickCalculator>? RaiserOfRows(ReadOnlySpan<double> values)
    {
        List<Row> rows = [];
        index.Trace(values, rows);
        Action<QuickCalculator>? raiseAll = null;
        foreach (var row in rows)
            raiseAll += raisers.GetValueOrDefault(row);
        return raiseAll;
    }
}
