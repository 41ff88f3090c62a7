using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Workbooks;

/// <summary>Puts rows on a section's sheet: a live formula, the run's value beside it, and their difference.</summary>
internal sealed class TraceSheetLayout(IXLWorksheet sheet, Language language)
{
    public const int NameColumn = 3;
    public const int LiveColumn = 4;
    public const int OursColumn = 6;
    public const int DifferenceColumn = 7;
    public const int NoteColumn = 8;

    private const int HeaderRows = 2;

    private readonly List<EditableInputCell> inputs = [];
    private int nextRow = 1;

    public void AddHeader(string sectionName)
    {
        sheet.SetWidths(14, 52, 30, 16, 12, 16, 12, 60, 40);
        sheet.PutRow(nextRow++, [$"{ReportWords.Section.In(language)}: {sectionName}"], isBold: true);
        sheet.PutRow(nextRow++, ReportWords.Translate(AuditorTexts.TraceHeader, language), isBold: true);
        sheet.SheetView.FreezeRows(HeaderRows);
    }

    public void AddStepTitle(Heading step) =>
        sheet.PutRow(nextRow++, [step.Reference?.In(language), step.Title.In(language)], isBold: true);

    /// <summary>Adds a row, and gives the address of its live cell; null if its value is not known.</summary>
    public string? Add(TraceSheetRow row)
    {
        if (row.Formula is not null && !ExcelLimits.Allow(row.Formula))
            row = row.FixedBecause(AuditorTexts.IsPastExcelLimits.In(language));

        var sheetRow = nextRow++;
        sheet.PutRow(sheetRow, TextsOf(row));
        if (!row.Value.IsKnown)
            return null;

        var live = sheet.Cell(sheetRow, LiveColumn);
        var ours = sheet.Cell(sheetRow, OursColumn).Put(row.Value);
        FillLiveCell(live, row);

        var isNumber = row.Value.Kind == ValueKind.Number;
        var difference = isNumber ? $"{live.Address}-{ours.Address}" : $"IF({live.Address}={ours.Address},0,1)";
        sheet.Cell(sheetRow, DifferenceColumn).FormulaA1 = difference;
        return live.Address.ToString();
    }

    public void GuardInputs(CellValidator validator)
    {
        foreach (var input in inputs)
            validator.Guard(input.Cell, input.Heading);
    }

    /// <summary>The texts by their columns. The columns for values are left empty.</summary>
    private string?[] TextsOf(TraceSheetRow row) =>
        [
            row.Clause?.In(language),
            row.Heading.Title.In(language),
            row.Name,
            null,
            row.Heading.Unit.Name.In(language),
            null,
            null,
            row.Note,
            row.Heading.Location.Citation,
        ];

    private void FillLiveCell(IXLCell cell, TraceSheetRow row)
    {
        if (row.Formula is not null)
        {
            cell.FormulaA1 = row.Formula;
            return;
        }

        cell.Put(row.Value);
        cell.Style.Fill.BackgroundColor = row.IsInput ? Cells.Editable : Cells.Fixed;
        if (row.IsInput)
            inputs.Add(new EditableInputCell(cell, row.Heading));
    }

    private sealed record EditableInputCell(IXLCell Cell, Heading Heading);
}
