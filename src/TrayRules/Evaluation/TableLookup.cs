using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>Finds the rows of a table for the present values of its keys, and reads cells from them.</summary>
internal static class TableLookup
{
    /// <summary>True if there are rows, which the evaluation then holds.</summary>
    public static Value Run(Calculator calculator, Table table, ItemEvaluation evaluation)
    {
        Value? unknown = null;
        evaluation.Keys = new double[table.Keys.Count];
        for (var index = 0; index < table.Keys.Count; index++)
        {
            var name = table.Keys[index].Quantity;
            var key = calculator.Evaluate(new Expression(name, name.Location, []), evaluation.Scope, table.Name);
            evaluation.Conditions.Add(key);
            evaluation.Keys[index] = Vocabulary.NumberOf(key.Value);
            if (!key.Value.IsKnown)
                unknown = Value.Worse(unknown, key.Value);
        }
        if (unknown is not null)
            return unknown;

        List<Row> rows = [];
        if (table.Index.Trace(evaluation.Keys, rows) is var (failedColumn, rowsLeft))
        {
            var typed = evaluation.Conditions[failedColumn].Readings[0].Source?.Given?.Typed;
            var wanted = evaluation.Conditions.Select((key, index) => new TableCell(index, key.Value));
            var error = table.NoRow(typed?.Location ?? calculator.Given.Location, wanted, failedColumn, rowsLeft);
            return Value.Error(error with { Input = typed?.Name });
        }
        evaluation.Rows = rows;
        return Value.True;
    }

    /// <summary>A cell of the row that was found. Between several rows, a number is interpolated.</summary>
    public static Value Cell(ItemEvaluation lookup, int column)
    {
        var first = lookup.Rows[0].Cells[column];
        if (lookup.Rows.Count == 1 || first.Kind == ValueKind.Text)
            return first;
        var table = (Table)lookup.Item;
        return Value.Of(table.Index.Read(lookup.Keys, column));
    }
}
