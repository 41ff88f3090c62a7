using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// A constant or a table whose numbers compiled code reads as it runs. A fit can then try other numbers without
/// compiling again. A table must keep its rows and keys.
/// </summary>
internal sealed class LiveItem(Item item)
{
    public string Name { get; } = item.Name;

    /// <summary>The item with the numbers to use now.</summary>
    public Item Current { get; set; } = item;

    /// <summary>The code that reads a constant.</summary>
    public Linq Number => CodeWriter.Call(NumberOf, Linq.Constant(this));

    /// <summary>The code that gets a table's index.</summary>
    public Linq Index => CodeWriter.Call(IndexOf, Linq.Constant(this));

    /// <summary>The code that reads a cell of a table.</summary>
    public Linq Cell(int row, int column) =>
        CodeWriter.Call(CellOf, Linq.Constant(this), Linq.Constant(row), Linq.Constant(column));

    private static double NumberOf(LiveItem live) => ((Constant)live.Current).Value.Number;

    private static TableIndex IndexOf(LiveItem live) => ((Table)live.Current).Index;

    private static double CellOf(LiveItem live, int row, int column) =>
        ((Table)live.Current).Rows[row].Cells[column].Number;
}
