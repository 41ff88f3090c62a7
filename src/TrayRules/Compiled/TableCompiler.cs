using TrayRules.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// A table's lookup in generated code. A small table without interpolation is written out as tests on its keys. For
/// any other, the code calls the table's index.
/// </summary>
internal sealed class TableCompiler(Compilation compilation, CodeWriter code, Table table, LiveItem? live)
{
    private const int MostCellsWrittenOut = 200;

    /// <summary>A variable for each column.</summary>
    public IReadOnlyList<Linq> Cells { get; } = [.. table.Columns.Select(_ => code.Variable())];

    /// <summary>A variable for the number of the row that was found.</summary>
    public Linq RowNumber { get; } = code.Variable(typeof(int));

    /// <summary>Fills the variables. They are absent if a key is. Outside the table, the row is given up.</summary>
    public Code LookUp(List<Code> keys, IReadOnlyList<KnownRow> knownRows)
    {
        if (keys.Contains(Code.Absent))
            return Code.Absent;
        code.If(Code.AnyAbsent(keys), SetAbsent, otherwise: () => FindRow(keys, knownRows));

        // A table is read by its columns. The first stands for it, to say whether it is absent.
        return new(Cells[0], ValueKind.Number, keys.Exists(key => key.MayBeAbsent));
    }

    private static double Read(TableIndex index, double[] keys, int column) => index.Read(keys, column);

    private static int RowAt(TableIndex index, double[] keys) => index.RowAt(keys);

    private void SetAbsent()
    {
        foreach (var cell in Cells)
            code.Set(cell, Code.NaN);
        code.Set(RowNumber, Linq.Constant(TableIndex.Outside));
    }

    private Linq Index => live?.Index ?? Linq.Constant(table.Index);

    private void FindRow(List<Code> keys, IReadOnlyList<KnownRow> knownRows)
    {
        var trees = keys.ConvertAll(key => key.Tree);
        var isStepwise = table.Keys.All(key => key.Matching is Matching.Exact or Matching.Floor);
        var isSmall = table.Rows.Count * Cells.Count <= MostCellsWrittenOut;
        if (knownRows.FirstOrDefault(known => known.Table == table && known.Keys.SequenceEqual(trees)) is { } found)
            ReadRow(code.Keep(found.Row));
        else if (isStepwise && isSmall)
            WriteOut(table.Index.Root, level: 0, keys);
        else if (table.Interpolates)
            Interpolate(code.Keep(Index), compilation.PutInScratch(code, trees), keys);
        else
            ReadRow(code.Keep(CodeWriter.Call(RowAt, Index, compilation.PutInScratch(code, trees))));
    }

    private void ReadRow(Linq row)
    {
        code.GiveUpIf(Linq.Equal(row, Linq.Constant(TableIndex.Outside)));
        code.Set(RowNumber, row);

        var allCells = code.Keep(Linq.Property(Index, nameof(TableIndex.Cells)));
        var start = code.Keep(Linq.Multiply(row, Linq.Constant(Cells.Count)));
        foreach (var (column, cell) in Cells.Index())
            code.Set(cell, Linq.ArrayIndex(allCells, Linq.Add(start, Linq.Constant(column))));
    }

    private void Interpolate(Linq index, Linq scratch, List<Code> keys)
    {
        // The index does not say between which rows it has interpolated.
        if (table.Rows.Any(row => row.Remarks.Count > 0))
            throw new NotCompilableException();

        foreach (var (column, cell) in Cells.Index())
        {
            if (table.Columns[column].Choices is null)
                code.Set(cell, CodeWriter.Call(Read, index, scratch, Linq.Constant(column)));
            else
                code.Set(cell, keys[column].Tree);
            code.GiveUpUnlessFinite(cell);
        }
    }

    // These are the tests that TableIndex makes, with the table's numbers written in.
    private void WriteOut(TableIndex.Node node, int level, List<Code> keys)
    {
        if (level == keys.Count)
            SetRow(node);
        else
            TestChildrenDownFrom(node.Children.Length - 1, node, level, keys);
    }

    private void TestChildrenDownFrom(int childIndex, TableIndex.Node node, int level, List<Code> keys)
    {
        if (childIndex < 0)
        {
            code.GiveUp();
            return;
        }

        var child = node.Children[childIndex];
        var column = table.Index.KeyAt(level);
        var key = keys[column].Tree;
        var isWord = keys[column].Kind == ValueKind.Text;
        var point = Linq.Constant(Vocabulary.NumberOf(child.Rows[0].Cells[column]));
        var isReached = isWord ? Linq.Equal(key, point) : ConditionCompiler.Holds(Operator.LessOrEqual, point, key);
        code.If(isReached, EnterChild, otherwise: () => TestChildrenDownFrom(childIndex - 1, node, level, keys));

        void EnterChild()
        {
            if (!isWord && table.Keys[column].Matching == Matching.Exact)
                code.GiveUpIf(ConditionCompiler.Holds(Operator.Greater, key, point));
            WriteOut(child, level + 1, keys);
        }
    }

    private void SetRow(TableIndex.Node leaf)
    {
        var rowNumber = leaf.RowNumber;
        code.Set(RowNumber, Linq.Constant(rowNumber));
        foreach (var (column, cell) in Cells.Index())
        {
            var value = leaf.Rows[0].Cells[column];
            if (live is not null && value.Kind == ValueKind.Number)
                code.Set(cell, live.Cell(rowNumber, column));
            else
                code.Set(cell, Linq.Constant(Vocabulary.NumberOf(value)));
        }
    }
}
