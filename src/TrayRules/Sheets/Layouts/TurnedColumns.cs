using TrayRules.Rules;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>Sorts the columns after the labels of a turned table into values, units and symbols.</summary>
/// <param name="table">The table.</param>
/// <param name="context">What the file is read against.</param>
/// <param name="labels">The columns of labels.</param>
/// <param name="fields">The rows that name an input, and which.</param>
internal sealed class TurnedColumns(
    TurnedTable table,
    SheetContext context,
    LabelColumns labels,
    Dictionary<SheetRow, Heading> fields
)
{
    private const int ShortestPanelLabel = 4;
    private const int FewestRowNumbers = 3;

    private readonly List<SheetRow> parameters = table.Rows.FindAll(fields.ContainsKey);

    /// <summary>The columns of values, by their column of units. Those of symbols are noted in the table.</summary>
    public List<TurnedValueColumns> Sort()
    {
        var filled = table.Rows.SelectMany(row => row.Filled).Select(cell => cell.Column);
        var afterLabels = filled.Where(column => column > labels.Last).Distinct();
        var columns = BeforeOtherPanel([.. afterLabels.Order()]);
        table.SymbolColumns.AddRange(columns.Where(HoldsSymbols));
        columns.RemoveAll(column => !HoldsAnything(column) || table.SymbolColumns.Contains(column));

        var units = columns.FindAll(HoldsUnits);
        var values = columns.Except(units).ToList();
        if (units.Count == 0 || values.Count == 0)
            return [new TurnedValueColumns(UnitColumn: -1, values)];

        var unitsComeFirst = units[0] == columns[0];
        var byUnits = values.GroupBy(column => UnitColumnFor(column, units, unitsComeFirst));
        return [.. byUnits.Select(group => new TurnedValueColumns(group.Key, [.. group]))];
    }

    // One column of units serves all values. Several serve the values before each, or after each if units come first.
    private static int UnitColumnFor(int column, List<int> units, bool unitsComeFirst)
    {
        if (unitsComeFirst)
            return units.FindLast(unit => unit < column);
        return units.FirstOrDefault(unit => unit > column, units[^1]);
    }

    // A form may have a second panel of labels and values on the right, perhaps with its own row numbers.
    // That is no section.
    private List<int> BeforeOtherPanel(List<int> columns)
    {
        var rows = table.Rows.FindAll(row => !table.NamesSections(row));
        var panelStart = columns.FindIndex(column => rows.Exists(row => HasLabelAndNumber(row, column)));
        if (panelStart <= 0)
            return columns;
        if (panelStart > 1 && CountsRows(rows, columns[panelStart - 1]))
            panelStart--;
        return columns[..panelStart];
    }

    private bool HasLabelAndNumber(SheetRow row, int column)
    {
        var label = row[column];
        if (label.Length < ShortestPanelLabel || !label.Any(char.IsLetter))
            return false;
        var namesInput = context.Matcher.Match(label) is { HasBadUnit: false };
        return namesInput && row.Cells.Skip(column + 1).Any(cell => context.Units.IsNumber(cell));
    }

    private static bool CountsRows(List<SheetRow> rows, int column)
    {
        var cells = rows.Select(row => row[column]).Where(cell => cell.Length > 0).ToList();
        if (cells.Count < FewestRowNumbers || !int.TryParse(cells[0], out var first))
            return false;
        return cells.Index().All(cell => cell.Item == $"{first + cell.Index}");
    }

    // A date at the far right of the title makes no section. A name with nothing under it does, so that it is not lost.
    private bool HoldsAnything(int column) => parameters.Exists(row => row[column].Length > 0) || IsNamed(column);

    private bool IsNamed(int column) => table.Rows.Exists(row => table.NamesSections(row) && row[column].Length > 0);

    private bool IsHeadedBy(WordList words, int column) =>
        table.NameRows.Exists(row => context.Words.Has(words, row[column]));

    private bool HoldsSymbols(int column)
    {
        if (IsHeadedBy(WordList.Symbols, column))
            return true;
        if (IsNamed(column))
            return false;
        var cells = parameters.Select(row => row[column]).Where(cell => !SheetCell.IsBlank(cell)).ToList();
        return cells.Count > 0 && cells.TrueForAll(HeaderText.IsSymbol) && !HoldsUnits(column);
    }

    private bool HoldsUnits(int column)
    {
        if (IsHeadedBy(WordList.Units, column))
            return true;
        var cells = parameters.Select(row => HeaderText.UnitCell(row[column])).Where(cell => cell.Length > 0).ToList();

        // One letter, such as "m", is a unit only where its parameter can have that unit.
        var hasClearUnit =
            cells.Exists(context.Headers.IsUnitCell)
            || parameters.Exists(row => context.Matcher.Takes(fields[row], HeaderText.UnitCell(row[column])));
        return hasClearUnit && cells.Count(context.Units.LooksLikeUnit) * 2 > cells.Count;
    }
}
