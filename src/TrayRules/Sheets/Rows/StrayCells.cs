using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Rows;

/// <summary>A value outside any table, and its label as a header: "Tray spacing, mm; 450".</summary>
internal sealed record LabelledValue(ColumnHeader Header, SheetCell Value);

/// <summary>
/// Finds labels with values around a table. They are not read unless the user maps them, because nothing says which
/// sections they hold for. But the account names each, with the input that it seems to be.
/// </summary>
internal sealed class StrayCells(ColumnHeaderReader reader, CellLedger ledger, bool canBeRead)
{
    /// <summary>A symbol and a unit may stand between a label and its value.</summary>
    private const int MostCellsBeforeValue = 2;

    /// <summary>Those that the user mapped to an input, which then holds for every section.</summary>
    public List<LabelledValue> Mapped { get; } = [];

    private SheetUnits Units => reader.Matcher.Units;

    /// <param name="row">A row that is not data.</param>
    /// <param name="onlyInputs">Labels that name no input, and that the map does not ignore, are passed over.</param>
    public void TakeLabelledValues(SheetRow row, bool onlyInputs)
    {
        var cells = row.Filled.SelectMany(SplitLabelFromValue).ToList();
        for (var index = 0; index < cells.Count - 1; index++)
        {
            if (!CanBeLabel(cells[index]))
                continue;

            var valueIndex = IndexOfValue(cells, index);
            var labelCells = cells[index..valueIndex];
            var hasUnitAfter = valueIndex + 1 < cells.Count && IsUnit(cells[valueIndex + 1]);
            if (hasUnitAfter)
                labelCells.Add(cells[valueIndex + 1]);

            var header = ReadLabel(row, labelCells);
            var isWanted = !onlyInputs || header.Kind is ColumnKind.Value or ColumnKind.Ignored;
            if (!isWanted || !IsValueOf(header, cells[valueIndex].Text))
                continue;
            Take(new LabelledValue(header, cells[valueIndex]), labelCells);
            index = hasUnitAfter ? valueIndex + 1 : valueIndex;
        }
    }

    private bool CanBeLabel(SheetCell cell) => !Units.IsNumber(cell.Text) && cell.Text.Any(char.IsLetter);

    private int IndexOfValue(List<SheetCell> cells, int labelIndex)
    {
        var following = cells.Skip(labelIndex + 1).Take(MostCellsBeforeValue);
        var unitsAndSymbols = following.TakeWhile(cell => IsUnit(cell) || HeaderText.IsSymbol(cell.Text)).Count();
        return Math.Min(labelIndex + 1 + unitsAndSymbols, cells.Count - 1);
    }

    private ColumnHeader ReadLabel(SheetRow row, List<SheetCell> labelCells)
    {
        var headerCells = labelCells.ConvertAll(cell => new HeaderCell(cell, IsSpread: false, IsAmongUnits: false));
        return reader.Read(0, TableFinder.PlaceOf(row), headerCells);
    }

    private void LeaveOut(LabelledValue found)
    {
        var header = found.Header;
        var reason = header.Kind == ColumnKind.Ignored ? OmissionReasons.Ignored : OmissionReasons.OutsideTable;
        var omission = new Omission(reason, header.Place, header.Text)
        {
            Field = header.Match?.Fields[0],
            Unit = header.Units.FirstOrDefault() ?? "",
            CanBeMapped = canBeRead,
        };
        omission = ledger.LeaveOut(omission, header.Cells.Select(cell => cell.Cell).Prepend(found.Value));

        // In "Tray spacing = 450 mm" the cell as a whole is no number.
        if (omission.Numbers == 0 && Units.IsNumber(found.Value.Text))
            omission.Numbers++;
    }

    private bool IsUnit(SheetCell cell) => Units.LooksLikeUnit(HeaderText.UnitCell(cell.Text));

    private bool IsValueOf(ColumnHeader header, string text)
    {
        if (header.Match?.Fields[0].Choices is not { } choices)
            return Units.IsNumber(text);
        if (header.MapEntry is not null)
            return true;
        return !choices.IsOpen && choices.Match(text) is not null;
    }

    private void Take(LabelledValue found, List<SheetCell> labelCells)
    {
        if (found.Header.MapEntry is { } entry)
            reader.Map.Use(entry);
        if (found.Header.Match?.Certainty != Certainty.Mapped || !canBeRead)
        {
            LeaveOut(found);
            return;
        }
        Mapped.Add(found);
        ledger.Mark(found.Value, CellRole.Value);
        ledger.Mark(labelCells, CellRole.Header);
    }

    // "Tray spacing = 450 mm" is a label and a value in one cell.
    private IEnumerable<SheetCell> SplitLabelFromValue(SheetCell cell)
    {
        var parts = cell.Text.Split([':', '='], 2, StringSplitOptions.TrimEntries);
        if (parts is not [var label, var value] || !Units.IsNumber(value) || !IsKnownLabel(label))
            return [cell];
        var halves = new SheetRow(cell.Row.Number, parts) { Origins = [cell, cell] };
        return [halves.At(0), halves.At(1)];
    }

    private bool IsKnownLabel(string label) =>
        reader.Matcher.Match(label) is not null || reader.Map.Find([label]) is not null;
}
