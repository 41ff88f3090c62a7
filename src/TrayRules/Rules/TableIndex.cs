using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>A key that leads outside a table, by its column, and the rows that the other keys had left.</summary>
internal sealed record TableMiss(int Key, List<Row> Among);

/// <summary>
/// A table's rows as a tree with one level per key, exact keys first. A lookup allocates nothing. Keys are numbers:
/// a word goes by its number in the <see cref="Vocabulary"/>.
/// </summary>
internal sealed class TableIndex
{
    public const int Outside = -1;
    public const int BetweenRows = -2;

    private readonly Dictionary<Row, int> rowNumbers = [];
    private readonly int width;
    private readonly int[] order;
    private readonly Matching[] matchings;

    public TableIndex(Table table)
    {
        var keys = table.Keys.Where(key => key.Matching == Matching.Exact).Union(table.Keys).ToList();
        order = new int[keys.Count];
        matchings = new Matching[keys.Count];
        for (var level = 0; level < keys.Count; level++)
        {
            order[level] = table.ColumnIndex(keys[level].Quantity.Name);
            matchings[level] = keys[level].Matching;
        }
        width = table.Columns.Count;
        Cells = new double[table.Rows.Count * width];
        for (var number = 0; number < table.Rows.Count; number++)
        {
            rowNumbers[table.Rows[number]] = number;
            for (var column = 0; column < width; column++)
                Cells[(number * width) + column] = Vocabulary.NumberOf(table.Rows[number].Cells[column]);
        }
        Root = Build([.. table.Rows], 0);
    }

    public Node Root { get; }

    /// <summary>The key that a level of the tree is sorted by.</summary>
    public int KeyAt(int level) => order[level];

    /// <summary>Every cell as a number, row after row.</summary>
    public double[] Cells { get; }

    /// <summary>
    /// The number of the row that the keys lead to; or <see cref="BetweenRows"/>, or <see cref="Outside"/>.
    /// </summary>
    public int RowAt(ReadOnlySpan<double> keys) => RowAt(Root, 0, keys);

    /// <summary>A number from a column, interpolated where the keys say so; NaN outside the table.</summary>
    public double Read(ReadOnlySpan<double> keys, int column) => Read(Root, 0, keys, column);

    /// <summary>Collects the rows that the keys lead to. Returns null, unless they lead outside the table.</summary>
    public TableMiss? Trace(ReadOnlySpan<double> keys, List<Row> rows) => Trace(Root, 0, keys, rows);

    private Node Build(List<Row> rows, int level)
    {
        if (level == order.Length)
            return new([], [], rows) { RowNumber = rows.Count == 0 ? Outside : rowNumbers[rows[0]] };
        double Point(Row row) => Vocabulary.NumberOf(row.Cells[order[level]]);
        rows.Sort((first, second) => Point(first).CompareTo(Point(second)));

        List<List<Row>> groups = [];
        foreach (var row in rows)
        {
            if (groups.Count == 0 || Point(groups[^1][0]) != Point(row))
                groups.Add([]);
            groups[^1].Add(row);
        }
        var points = new double[groups.Count];
        for (var index = 0; index < points.Length; index++)
            points[index] = Point(groups[index][0]);
        return new(points, [.. groups.Select(group => Build(group, level + 1))], rows);
    }

    private int RowAt(Node node, int level, ReadOnlySpan<double> keys)
    {
        for (; level < order.Length; level++)
        {
            var index = Locate(node.Points, keys[order[level]], matchings[level], out var isBetween);
            if (index < 0)
                return Outside;
            if (isBetween)
            {
                var below = RowAt(node.Children[index], level + 1, keys);
                var above = RowAt(node.Children[index + 1], level + 1, keys);
                return below == Outside || above == Outside ? Outside : BetweenRows;
            }
            node = node.Children[index];
        }
        return node.RowNumber;
    }

    private double Read(Node node, int level, ReadOnlySpan<double> keys, int column)
    {
        if (level == order.Length)
            return Cells[(node.RowNumber * width) + column];
        var key = keys[order[level]];
        var index = Locate(node.Points, key, matchings[level], out var isBetween);
        if (index < 0)
            return double.NaN;
        var low = Read(node.Children[index], level + 1, keys, column);
        if (!isBetween)
            return low;
        var from = node.Points[index];
        var to = node.Points[index + 1];
        var share =
            matchings[level] == Matching.Log ? Math.Log(key / from) / Math.Log(to / from) : (key - from) / (to - from);
        return low + (share * (Read(node.Children[index + 1], level + 1, keys, column) - low));
    }

    private TableMiss? Trace(Node node, int level, ReadOnlySpan<double> keys, List<Row> rows)
    {
        if (level == order.Length)
        {
            rows.Add(node.Rows[0]);
            return null;
        }
        var index = Locate(node.Points, keys[order[level]], matchings[level], out var isBetween);
        if (index < 0)
            return new(order[level], node.Rows);
        var miss = Trace(node.Children[index], level + 1, keys, rows);
        return miss is null && isBetween ? Trace(node.Children[index + 1], level + 1, keys, rows) : miss;
    }

    /// <summary>
    /// The index of the point that a key takes, or of the lower of two that it lies between; -1 if none.
    /// </summary>
    private static int Locate(double[] points, double key, Matching matching, out bool isBetween)
    {
        var (below, above) = (-1, points.Length);
        while (above - below > 1)
        {
            var middle = (below + above) / 2;
            if (Numbers.AtMost(points[middle], key))
                below = middle;
            else
                above = middle;
        }
        isBetween = false;
        if (matching == Matching.Floor || (below >= 0 && Numbers.AtMost(key, points[below])))
            return below;
        if (matching == Matching.Exact || below == points.Length - 1)
            return -1;
        isBetween = matching != Matching.Ceiling;
        return isBetween ? below : below + 1;
    }

    internal sealed record Node(double[] Points, Node[] Children, List<Row> Rows)
    {
        /// <summary>At the last level, the place of its row in the table.</summary>
        public int RowNumber { get; init; }
    }
}
