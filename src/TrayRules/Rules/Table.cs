using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>
/// Rows of values, keyed by quantities of the pack. <c>table.column</c> reads the row for those quantities' values.
/// </summary>
public sealed class Table : Item
{
    private const int MostValuesListed = 24;

    private TableIndex? lookup;
    private Row[]?[]? rowsByColumn;

    internal Table(
        Heading heading,
        IReadOnlyList<TableKey> keys,
        IReadOnlyList<Heading> columns,
        IReadOnlyList<Row> rows
    )
        : base(heading)
    {
        Keys = keys;
        Columns = columns;
        Rows = rows;
    }

    /// <summary>What selects a row.</summary>
    public IReadOnlyList<TableKey> Keys { get; }

    internal TableIndex Index => lookup ??= new(this);

    internal bool Interpolates => Keys.Any(key => key.Matching is Matching.Linear or Matching.Log);

    /// <summary>The keys' columns, in their order, and then the others.</summary>
    public IReadOnlyList<Heading> Columns { get; }

    /// <summary>The rows.</summary>
    public IReadOnlyList<Row> Rows { get; }

    /// <summary>The user's file, where it replaces the pack's rows.</summary>
    public string? ReplacedBy { get; internal init; }

    /// <summary>A copy with one row changed, added (no old one) or removed (no new one).</summary>
    internal Table With(Row? old, Row? changed)
    {
        var rows = old is null ? Rows.Append(changed) : Rows.Select(row => row == old ? changed : row);
        return new(Heading, Keys, Columns, [.. rows.OfType<Row>()]) { ReplacedBy = ReplacedBy };
    }

    /// <summary>The rows that have all these cells, in no particular order.</summary>
    internal List<Row> RowsWith(List<TableCell> cells)
    {
        if (cells.Count == 0)
            return [.. Rows];

        var sorted = RowsSortedBy(cells[^1].Column);
        List<Row> found = [];
        for (
            var place = FirstNotBelow(sorted, cells[^1]);
            place < sorted.Length && cells[^1].IsIn(sorted[place]);
            place++
        )
        {
            if (cells.TrueForAll(cell => cell.IsIn(sorted[place])))
                found.Add(sorted[place]);
        }
        return found;
    }

    internal int ColumnIndex(string name)
    {
        for (var index = 0; index < Columns.Count; index++)
        {
            if (Columns[index].Name == name)
                return index;
        }
        return -1;
    }

    /// <summary>As "tray_spacing = 600 mm, tray_type = TS".</summary>
    internal LocalizedText Describe(IEnumerable<TableCell> cells) =>
        LocalizedText.Join(", ", cells.Select(cell => Describe(Columns[cell.Column], cell.Value)));

    /// <summary>The error for keys that lead to no row, with the values that the key at fault could have had.</summary>
    internal Diagnostic NoRow(
        SourceLocation? location,
        IEnumerable<TableCell> wanted,
        int column,
        IEnumerable<Row> among
    )
    {
        var known = DescribeKnown(column, Values(column, among));
        var keys = wanted.Select(cell => Describe(Columns[cell.Column], cell.Value, Columns[cell.Column].Mention));
        return InputMessages.NoRow.At(location ?? Location, Heading.Mention, LocalizedText.Join(", ", keys), known);
    }

    /// <summary>The distinct values of a column, ascending, so that the order of the rows never matters.</summary>
    internal static List<Value> Values(int column, IEnumerable<Row> among) =>
        Value.Ascending(among.Select(row => row.Cells[column]));

    /// <summary>
    /// The words of a column, in the order of the rows, each with the title and aliases of its first row.
    /// </summary>
    internal List<Choice> ChoicesIn(int column)
    {
        Choice ChoiceOf(Row row)
        {
            var word = row.Cells[column].Text;
            return new(word, row.Title ?? LocalizedText.Same(word), row.Aliases);
        }

        return [.. Rows.DistinctBy(row => row.Cells[column].Text).Select(ChoiceOf)];
    }

    /// <summary>A row's keys, in words.</summary>
    public LocalizedText Describe(Row row) =>
        Describe(Keys.Select((_, index) => new TableCell(index, row.Cells[index])));

    private Row[] RowsSortedBy(int column)
    {
        int Compare(Row first, Row second) => Value.Compare(first.Cells[column], second.Cells[column]);

        rowsByColumn ??= new Row[Columns.Count][];
        return rowsByColumn[column] ??= [.. Rows.Order(Comparer<Row>.Create(Compare))];
    }

    private static int FirstNotBelow(Row[] sorted, TableCell wanted)
    {
        var start = 0;
        var end = sorted.Length;
        while (start < end)
        {
            var middle = (start + end) / 2;
            var isBelow = Value.Compare(sorted[middle].Cells[wanted.Column], wanted.Value) < 0;
            if (isBelow && !wanted.IsIn(sorted[middle]))
                start = middle + 1;
            else
                end = middle;
        }
        return start;
    }

    private static LocalizedText Describe(Heading column, Value value, LocalizedText? label = null)
    {
        var shown = value.Kind == ValueKind.Text ? LocalizedText.Same(value.Text) : column.Show(value);
        return LocalizedText.Same("{0} = {1}").With(label ?? LocalizedText.Same(column.Name), shown);
    }

    private LocalizedText DescribeKnown(int column, List<Value> values)
    {
        var heading = Columns[column];
        var takesValuesBetween = column < Keys.Count && Keys[column].Matching != Matching.Exact;
        if (takesValuesBetween || values.Count > MostValuesListed)
            return RuleTexts.KeyRange.With(heading.Mention, heading.Show(values[0]), heading.Show(values[^1]));

        var listed = values.Select(value => value.Format(NumberText.TraceDigits, Language.English));
        return LocalizedText.Same("{0} = {1}").With(heading.Mention, string.Join(", ", listed));
    }
}

/// <summary>A value, and the index of the table's column that it is for.</summary>
internal readonly record struct TableCell(int Column, Value Value)
{
    public bool IsIn(Row row) => row.Cells[Column].SameAs(Value);
}

/// <summary>How a key finds its row.</summary>
public enum Matching
{
    /// <summary>The row with this very value.</summary>
    Exact,

    /// <summary>The next lower row.</summary>
    Floor,

    /// <summary>The next higher row.</summary>
    Ceiling,

    /// <summary>Linear interpolation between two rows.</summary>
    Linear,

    /// <summary>Interpolation on the logarithm of the key.</summary>
    Log,
}

/// <summary>One key of a table.</summary>
public sealed record TableKey
{
    internal TableKey(NameTerm quantity, Matching matching)
    {
        Quantity = quantity;
        Matching = matching;
    }

    /// <summary>The quantity whose value is looked up.</summary>
    public NameTerm Quantity { get; internal init; }

    /// <summary>How it finds its row.</summary>
    public Matching Matching { get; internal init; }
}
