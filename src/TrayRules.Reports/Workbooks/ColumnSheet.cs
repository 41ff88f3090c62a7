using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Workbooks;

/// <summary>The ranges of the column with their trays, and its totals, as plain values.</summary>
internal sealed class ColumnSheet(ColumnResult column, ColumnSummary words, Language language)
{
    private const int ColumnWidth = 24;

    private int row = 1;

    public void Write(IXLWorksheet sheet)
    {
        foreach (var range in column.Ranges)
        {
            sheet.PutRow(row++, [range.Name, words.OutcomeOf(range), range.Limiting?.Name ?? ""], isBold: true);
            WriteValues(sheet, range.Tray.Concat(range.Totals));
        }

        sheet.PutRow(row++, [ColumnReportTexts.Totals.In(language)], isBold: words.HasTotals);
        WriteValues(sheet, column.Totals.Values.Values);
        foreach (var check in column.Totals.AllChecks)
            sheet.PutRow(row++, [check.Title.In(language), ReportWords.CheckCell(check, language)], isBold: false);
        foreach (var sentence in words.Notes().Concat(words.Findings()))
            sheet.Cell(row++, 1).Put(sentence);
        sheet.ColumnWidth = ColumnWidth;
        sheet.Column(1).Width = 2 * ColumnWidth;
    }

    private void WriteValues(IXLWorksheet sheet, IEnumerable<ResultValue> values)
    {
        foreach (var value in values)
        {
            sheet.Cell(row, 1).Put(value.Heading.AxisTitle.In(language));
            sheet.Cell(row++, 2).Put(value.Value);
        }
        row++;
    }
}
