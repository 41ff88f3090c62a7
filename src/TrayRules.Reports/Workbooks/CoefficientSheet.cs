using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>
/// The pack's constants and tables, as cells that every section's formulas refer to. A table is added when an address
/// in it is first asked for, so only the tables that the run read are there.
/// </summary>
internal sealed class CoefficientSheet(IXLWorksheet sheet, Language language)
{
    private const int ConstantValueColumn = 2;

    // A table's row holds its number, its cells, the key of the next row, and what overlays changed in it.
    private const int RowNumberColumn = 1;
    private const int FirstCellColumn = 2;

    /// <summary>Stands for infinity, which Excel lacks.</summary>
    private const double Unbounded = 1e300;

    private readonly Dictionary<string, string> constantAddresses = [];
    private readonly Dictionary<Table, int> firstRows = [];
    private int nextRow = 1;

    public void WriteConstants(Pack pack)
    {
        sheet.SetWidths(28, 16, 14, 56, 20, 16, 16, 16, 16, 16, 16);
        sheet.PutRow(nextRow++, ReportWords.Translate(AuditorTexts.CoefficientsHeader, language), isBold: true);

        var validator = new CellValidator(pack, cellOf: _ => null, language);
        foreach (var constant in pack.Items.OfType<Constant>())
        {
            var cell = WriteConstant(constant, nextRow++);
            validator.Guard(cell, constant.Heading);
            constantAddresses[constant.Name] = cell.Absolute();
        }
    }

    /// <summary>The address of a constant; null for any other name.</summary>
    public string? CellOf(string name) => constantAddresses.GetValueOrDefault(name);

    /// <summary>The address of one cell of a table.</summary>
    public string CellOf(Table table, Row row, int column)
    {
        var sheetRow = FirstRowOf(table) + TableFormulas.IndexOf(table, row);
        return sheet.Cell(sheetRow, FirstCellColumn + column).Absolute();
    }

    /// <summary>The address of one column of a table.</summary>
    public string ColumnOf(Table table, int column) => RangeOf(table, FirstCellColumn + column);

    /// <summary>The address of the numbers of a table's rows, which count from 1.</summary>
    public string RowNumbersOf(Table table) => RangeOf(table, RowNumberColumn);

    /// <summary>The address of the column that says at which key the next row takes over from each row.</summary>
    public string NextKeysOf(Table table) => RangeOf(table, NextKeyColumnOf(table));

    private static int NextKeyColumnOf(Table table) => FirstCellColumn + table.Columns.Count;

    /// <summary>The index of the key that takes the next lower or higher row, if Excel can search the table.</summary>
    private static int? SteppedKeyOf(Table table)
    {
        if (!TableFormulas.IsSearchable(table))
            return null;
        var index = table.Keys.ToList().FindIndex(key => key.Matching != Matching.Exact);
        return index < 0 ? null : index;
    }

    /// <summary>The value of the stepped key at which the next row takes over from this one.</summary>
    private static double NextKey(Table table, Row row, int steppedKey)
    {
        var otherKeys = Enumerable.Range(0, table.Keys.Count).Where(key => key != steppedKey);
        var siblings = table.Rows.Where(other => otherKeys.All(key => other.Cells[key].SameAs(row.Cells[key])));
        var steps = siblings.Select(sibling => sibling.Cells[steppedKey].Number);

        var own = row.Cells[steppedKey].Number;
        if (table.Keys[steppedKey].Matching == Matching.Floor)
            return steps.Where(step => step > own).DefaultIfEmpty(Unbounded).Min();
        return steps.Where(step => step < own).DefaultIfEmpty(-Unbounded).Max();
    }

    private IXLCell WriteConstant(Constant constant, int sheetRow)
    {
        var heading = constant.Heading;
        string?[] texts =
        [
            constant.Name,
            null,
            heading.Unit.Name.In(language),
            heading.Title.In(language),
            heading.Reference?.In(language),
            ChangesAmong(heading.Remarks),
        ];
        sheet.PutRow(sheetRow, texts);
        return PutEditable(sheetRow, ConstantValueColumn, constant.Value);
    }

    private string RangeOf(Table table, int sheetColumn)
    {
        var firstRow = FirstRowOf(table);
        var lastRow = firstRow + table.Rows.Count - 1;
        return sheet.Range(firstRow, sheetColumn, lastRow, sheetColumn).Absolute();
    }

    private int FirstRowOf(Table table)
    {
        if (!firstRows.ContainsKey(table))
            WriteTable(table);
        return firstRows[table];
    }

    private void WriteTable(Table table)
    {
        var steppedKey = SteppedKeyOf(table);
        var nextKeyTitle = steppedKey is null ? null : AuditorTexts.NextRowAt.In(language);

        // An empty row sets the table off from what is above it.
        nextRow++;
        sheet.PutRow(nextRow++, [$"{table.Name}: {table.Heading.Cited.In(language)}"], isBold: true);
        sheet.PutRow(nextRow++, ["№", .. table.Columns.Select(column => column.Name), nextKeyTitle], isBold: true);

        firstRows[table] = nextRow;
        var nextKeyColumn = NextKeyColumnOf(table);
        foreach (var (index, row) in table.Rows.Index())
        {
            var sheetRow = nextRow++;
            sheet.Cell(sheetRow, RowNumberColumn).Value = index + 1;
            foreach (var (column, cell) in row.Cells.Index())
                PutEditable(sheetRow, FirstCellColumn + column, cell);
            if (steppedKey is not null)
                sheet.Cell(sheetRow, nextKeyColumn).Value = NextKey(table, row, steppedKey.Value);
            sheet.Cell(sheetRow, nextKeyColumn + 1).Put(ChangesAmong(row.Remarks));
        }
    }

    private string ChangesAmong(IEnumerable<Remark> remarks)
    {
        var changes = remarks.Where(remark => remark.Kind == RemarkKind.Change);
        return string.Join("; ", changes.Select(change => change.Text.In(language)));
    }

    private IXLCell PutEditable(int sheetRow, int sheetColumn, Value value)
    {
        var cell = sheet.Cell(sheetRow, sheetColumn).Put(value);
        cell.Style.Fill.BackgroundColor = Cells.Editable;
        return cell;
    }
}
