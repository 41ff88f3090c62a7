using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Studies.Checking;

/// <summary>Finds slips in tables: a row that a grid lacks, and a cell that its input could not take.</summary>
internal static class TableLinter
{
    /// <summary>A table with more holes than this share of its grid is taken to be meant so.</summary>
    private const double GreatestShareOfHoles = 0.25;

    /// <summary>The same for gaps within series, as a share of the rows.</summary>
    private const double GreatestShareOfGaps = 0.1;

    public static IEnumerable<Diagnostic> Examine(Pack pack) =>
        pack.Items.OfType<Table>().SelectMany(Holes).Concat(pack.Inputs.SelectMany(input => CellsOutside(input, pack)));

    // A key that takes the next row, or interpolates, passes over a hole without a word.
    private static IEnumerable<Diagnostic> Holes(Table table)
    {
        var keyColumns = Enumerable.Range(0, table.Keys.Count).ToList();
        var axes = keyColumns.ConvertAll(column => Table.Values(column, table.Rows));
        var gridSize = axes.Aggregate(1.0, (size, axis) => size * axis.Count);
        var holeCount = gridSize - table.Rows.Count;
        if (holeCount <= 0)
            return [];

        var isNearlyFull = holeCount <= GreatestShareOfHoles * gridSize;
        var holes = isNearlyFull ? MissingFromGrid(table, axes) : MissingFromSeries(table, axes);
        var described = holes.Select(table.Describe).Distinct();
        return described.Select(hole => CheckMessages.HoleInGrid.At(table.Location, table.Name, hole));
    }

    private static IEnumerable<List<TableCell>> MissingFromGrid(Table table, List<List<Value>> axes) =>
        GridOf(axes).Where(point => !table.Rows.Any(row => point.TrueForAll(cell => cell.IsIn(row))));

    // In a catalogue each type has its own range of sizes, but within that range it has them all.
    private static List<List<TableCell>> MissingFromSeries(Table table, List<List<Value>> axes)
    {
        List<List<TableCell>> holes = [];
        foreach (var (column, axis) in axes.Index().Where(axis => axis.Item[0].Kind == ValueKind.Number))
        {
            List<TableCell> PointOf(Row row, Value value) =>
                [.. axes.Select((_, key) => new TableCell(key, key == column ? value : row.Cells[key]))];

            foreach (var series in table.Rows.GroupBy(row => table.Describe(PointOf(row, axis[0]))))
            {
                var numbers = series.Select(row => row.Cells[column].Number).ToHashSet();
                var least = numbers.Min();
                var greatest = numbers.Max();
                var inRange = axis.Where(value => least < value.Number && value.Number < greatest);
                var missing = inRange.Where(value => !numbers.Contains(value.Number));
                holes.AddRange(missing.Select(value => PointOf(series.First(), value)));
            }
        }

        // Curves that each have their own points are no grid.
        return holes.Count <= GreatestShareOfGaps * table.Rows.Count ? holes : [];
    }

    private static List<List<TableCell>> GridOf(List<List<Value>> axes)
    {
        List<List<TableCell>> points =
        [
            [],
        ];
        foreach (var (column, axis) in axes.Index())
        {
            List<TableCell> Extend(List<TableCell> point, Value value) => [.. point, new(column, value)];
            points = [.. points.SelectMany(_ => axis, Extend)];
        }
        return points;
    }

    private static IEnumerable<Diagnostic> CellsOutside(Input input, Pack pack)
    {
        var bounds = input.Heading.Bounds?.Bounds ?? [];
        foreach (var source in ColumnsFeeding(input, pack))
        {
            foreach (var row in ((Table)source.Item).Rows)
            {
                var cell = row.Cells[source.Column];
                if (bounds.FirstOrDefault(bound => Breaks(cell, bound)) is not { } broken)
                    continue;
                var shown = input.Heading.Show(cell);
                var limit = broken.Describe(input.Heading);
                yield return CheckMessages.CellOutOfBounds.At(
                    row.Location,
                    source.Heading.Name,
                    shown,
                    input.Name,
                    limit
                );
            }
        }
    }

    private static bool Breaks(Value cell, Bound bound) =>
        cell.Kind == ValueKind.Number
        && bound.Limit.Root is LiteralTerm limit
        && !bound.Operator.Holds(cell.Number, limit.Value.Number);

    /// <summary>
    /// The columns whose cells become the input's value: as its default, or as a search's candidates.
    /// </summary>
    private static IEnumerable<NamePath> ColumnsFeeding(Input input, Pack pack)
    {
        var searches = pack.Items.OfType<Search>().ToList();
        var assigned = searches.SelectMany(search => search.With).Where(binding => binding.Target.Name == input.Name);
        var values = assigned.Select(binding => binding.Value).Append(input.Substitute).OfType<Expression>();
        var read = values.SelectMany(value => ColumnsPassedOn(value.Root, pack));

        var variations = searches.SelectMany(search => search.Vary).Where(varied => varied.Target.Name == input.Name);
        var tables = variations.Select(varied => varied.Table).OfType<NameTerm>();
        return read.Concat(tables.Select(table => pack[$"{table.Name}.{input.Name}"]));
    }

    private static IEnumerable<NamePath> ColumnsPassedOn(Term term, Pack pack)
    {
        if (term is CallTerm { Form: FunctionForm.If })
            return term.Operands.Skip(1).SelectMany(branch => ColumnsPassedOn(branch, pack));
        if (term is not NameTerm name)
            return [];

        var path = pack[name.Name];
        if (path.Item is not Formula formula)
            return path.Column < 0 ? [] : [path];
        var values = formula.Branches.Select(branch => branch.Value).OfType<Expression>();
        return values.SelectMany(value => ColumnsPassedOn(value.Root, pack));
    }
}
