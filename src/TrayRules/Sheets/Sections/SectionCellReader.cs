using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Rows;
using TrayRules.Units;

namespace TrayRules.Sheets.Sections;

/// <summary>
/// Turns a cell into a value as a case would have it: with its unit, and written so that it means the same without
/// the rest of the sheet.
/// </summary>
internal sealed class SectionCellReader(SheetLayout layout, SheetContext context)
{
    /// <summary>Reads a value outside any table. It holds for every section, so a fault in it stops the run.</summary>
    public InputValue ReadLabelled(LabelledValue labelled)
    {
        var input = context.InputOf(labelled.Header.Field);
        var unit = labelled.Header.Units.FirstOrDefault() ?? "";
        List<Diagnostic> faults = [];
        var value = ToValue(labelled.Value, input, unit, layout.Sheet.Source, faults);
        TrayRulesException.ThrowIfErrors(faults);
        return value;
    }

    /// <summary>Reads a cell of a table, and adds what is wrong with it to <paramref name="faults"/>.</summary>
    public InputValue Read(SheetCell cell, InputColumn column, SourceText source, List<Diagnostic> faults)
    {
        var unit = UnitBeside(cell, column);
        if (unit.Length == 0)
        {
            if (NeedsUnitBeside(cell, column))
                faults.Add(LayoutTexts.NoUnitBeside.At(cell.Locate(source), column.Header));
            unit = column.Unit?.Name.English ?? "";
        }
        else if (DiffersFromHeader(unit, column))
        {
            faults.Add(SheetFaults.TwoUnits.At(cell.Locate(source), column.Header, unit));
        }
        return ToValue(cell, column.Input, unit, source, faults);
    }

    /// <summary>The unit that the row gives for this cell in another column; empty if it gives none.</summary>
    private string UnitBeside(SheetCell cell, InputColumn column)
    {
        var unit = HeaderText.UnitCell(cell.Row[column.UnitIndex]);
        return context.Words.Has(WordList.NoUnit, unit) ? "" : unit;
    }

    private bool DiffersFromHeader(string unit, InputColumn column) =>
        column.Unit is not null && context.Pack.FindUnit(unit)?.Factor != column.Unit.Factor;

    // An empty cell in a column of units says nothing, and the input's own unit would be a guess.
    private static bool NeedsUnitBeside(SheetCell cell, InputColumn column)
    {
        var hasUnitsOnlyBeside = column.HasUnitsBeside && column.Unit is null;
        if (!hasUnitsOnlyBeside || column.Input.Heading.Unit == Unit.None)
            return false;
        return TypedNumber.Parse(cell.Text, default) is { Unit: "" };
    }

    private InputValue ToValue(SheetCell cell, Input input, string unit, SourceText source, List<Diagnostic> faults)
    {
        var location = cell.Locate(source);
        if (input.Heading.Choices is not null || TypedNumber.Parse(cell.Text, default) is not { } number)
            return new InputValue(input.Name, cell.Text) { Location = location };

        // This is an error, because nobody reads a warning among forty rows of a file that they did not type.
        var settled = layout.Ledger.Numbers.Settle(cell.Text);
        if (settled is null)
            faults.Add(SheetFaults.AmbiguousNumber.At(location, cell.Text));

        var text = settled ?? cell.Text;
        if (HasPaddingZero(cell.Text))
            text = cell.Text[..^1];

        var hasOwnUnit = number.Unit.Length > 0;
        if (!hasOwnUnit && unit.Length > 0)
            text = $"{text} {unit}";

        var foundUnit = context.Pack.FindUnit(hasOwnUnit ? number.Unit : unit);
        var meantInput = context.Meant(input, foundUnit);
        return new InputValue(meantInput.Name, text) { Location = location };
    }

    // The reader of workbooks writes 1.234 as "1.2340", so that its point is not taken for a thousands separator.
    private bool HasPaddingZero(string text) => layout.Sheet.Worksheet is not null && text is [.., '.', _, _, _, '0'];
}
