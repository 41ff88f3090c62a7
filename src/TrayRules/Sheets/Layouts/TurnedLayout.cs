using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;

namespace TrayRules.Sheets.Layouts;

/// <summary>Reads rows that have their parameters down the side and their sections across, as in data sheets.</summary>
internal sealed class TurnedLayout(IReadOnlyList<SheetRow> rows, SheetContext context, LabelColumns labels)
{
    private readonly List<TurnedTable> tables = [];

    /// <summary>The rows that name an input, and which.</summary>
    private readonly Dictionary<SheetRow, Heading> fields = [];

    /// <summary>Gives the finder each table, turned upright.</summary>
    public void ReadInto(TableFinder finder)
    {
        var turner = new TurnedHeader(context, labels);
        FindFields(turner.Read(rows, isNameRow: _ => false));
        tables.AddRange(new TurnedNames(context, labels, [.. fields.Keys]).Split(rows));
        foreach (var table in tables)
        {
            foreach (var values in new TurnedColumns(table, context, labels, fields).Sort())
            {
                var block = turner.Read(table.Rows, table.NamesSections, values.UnitColumn);
                var sections = values.Columns.ConvertAll(column => SectionOf(table, block.Parameters, column));
                finder.ReadUnder(block.Header, sections, table.Title);
            }
        }
    }

    /// <summary>Accounts for the cells that are in no turned row: other names, symbols and row numbers.</summary>
    public void AccountForRest(CellLedger ledger)
    {
        foreach (var table in tables)
        {
            foreach (var cell in table.Rows.Where(table.NamesSections).SelectMany(row => row.Filled))
                ledger.Mark(cell, cell.Column > labels.Last ? CellRole.Name : CellRole.Header);
            foreach (var column in table.SymbolColumns)
            {
                var cells = table.Rows.Select(row => row.At(column));
                ledger.Mark(cells.Where(cell => !context.Units.IsNumber(cell.Text)), CellRole.Header);
            }
        }
        for (var column = 0; column < labels.First; column++)
        {
            var numbers = rows.Select(row => row.At(column)).Where(cell => context.Units.IsNumber(cell.Text)).ToList();
            if (AreRowNumbers(numbers))
                ledger.LeaveOut(new(OmissionReasons.RowNumbers, HeaderBlock.PlaceOfColumn(column), ""), numbers);
        }
    }

    private static bool AreRowNumbers(List<SheetCell> numbers)
    {
        var startsAtOne = numbers.Count > 0 && numbers[0].Text.TrimEnd('.') is "1" or "1.1";
        return startsAtOne && numbers.DistinctBy(cell => cell.Text).Count() == numbers.Count;
    }

    private void FindFields(TurnedBlock block)
    {
        // A heading that names an input may reach down to a row of names. That does not make the row a parameter.
        foreach (var column in block.Header.Values.Where(column => !IsLabelledAsNames(column)))
        {
            var row = block.Parameters[column.Index - TurnedHeader.NameColumns];
            fields[row] = column.Field;
        }
    }

    private bool IsLabelledAsNames(ColumnHeader column)
    {
        if (column.MapEntry is not null)
            return false;
        var ownCells = column.Cells.Where(cell => !cell.IsSpread).ToList();
        return ownCells.Count > 0 && ownCells.TrueForAll(cell => IsLabelOfNames(cell.Text));
    }

    private bool IsLabelOfNames(string text) =>
        context.Words.Has(WordList.Names, text)
        || context.Words.Has(WordList.Stages, text)
        || context.Words.Has(WordList.Labels, text)
        || context.Words.Has(WordList.Cases, text);

    // One column of the file as a row: its name, its stage, and then its values.
    private SheetRow SectionOf(TurnedTable table, List<SheetRow> parameters, int column)
    {
        SheetCell? stage = null;
        if (table.StageRow is not null)
            stage = NameIn(table.StageRow, column, isLowest: table.NameRows.Count == 0);

        // Its first cell places the whole section in messages, so that cell must be in its own column.
        var firstRow = table.Rows.Find(table.NamesSections) ?? new SheetRow(parameters[0].Number, []);
        var section = TurnedHeader.Turn([firstRow.At(column), stage, .. parameters.Select(row => row.At(column))]);
        section.Cells[0] = NameOf(table, column, stage?.Text ?? "");
        return section;
    }

    private string NameOf(TurnedTable table, int column, string stage)
    {
        var cells = table.NameRows.Select(row => NameIn(row, column, isLowest: row == table.NameRows[^1]));
        var names = cells.Select(cell => cell.Text).Where(text => text.Length > 0).Distinct().ToList();

        // "Value" over "Top" and "Bottom" is no part of their names.
        if (names.Count > 1 && context.Words.Has(WordList.Labels, names[0]))
            names.RemoveAt(0);

        // A load alone, such as "max", does not say which section this is.
        if (stage.Length > 0 && names.TrueForAll(name => context.Words.LoadOf(name) is not null))
            names.Insert(0, stage);

        if (names.Count <= 1)
            return names.FirstOrDefault() ?? "";
        return $"{names[0]} ({string.Join(", ", names.Skip(1))})";
    }

    // An upper name reaches over the empty cells to its right, as a merged cell saved to CSV does.
    private SheetCell NameIn(SheetRow row, int column, bool isLowest)
    {
        while (!isLowest && column > labels.Last + 1 && row[column].Length == 0)
            column--;
        return row.At(column);
    }
}
