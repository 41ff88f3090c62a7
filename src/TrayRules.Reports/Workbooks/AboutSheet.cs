using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Workbooks;

/// <summary>What the results rest on, and how to use the workbook, as one column of text.</summary>
internal sealed class AboutSheet(RunResult result, Language language)
{
    private const int ColumnWidth = 140;

    public void Write(IXLWorksheet sheet)
    {
        foreach (var (index, line) in Lines().Index())
            sheet.PutRow(index + 1, [line], isBold: index == 0);
        sheet.SetWidths(ColumnWidth);
        sheet.Column(1).Style.Alignment.WrapText = true;
    }

    private string[] Lines()
    {
        var summary = new Summary(result, language);
        return
        [
            summary.Title,
            summary.MethodLine,
            $"{result.Method.Fingerprint}; TrayRules {TrayEngine.Version}",
            .. Summary.DeparturesOf(result.Method, language),
            summary.Conclusion,
            .. summary.BesideVerdict,
            result.Accuracy.Statement.In(language),
            .. NoteOnTrays(),
            NoteOnSheetsLeftOut(),
            .. AccountLines(),
            AuditorTexts.HowToUse.In(language),
            "",
            .. result.Remarks.Select(remark => ReportWords.WithLabel(remark, language)),
        ];
    }

    private string[] NoteOnTrays()
    {
        if (result.Column is not { IsDesigned: true })
            return [];
        var note = result.AsBuilt() == result ? AuditorTexts.SheetsAreOwnDesigns : AuditorTexts.SheetsAreAsBuilt;
        return [note.In(language)];
    }

    private string NoteOnSheetsLeftOut()
    {
        if (!result.HasTrace || result.Sections.Count <= WorkbookRenderer.MostTraceSheets)
            return "";
        return AuditorTexts.SheetsLeftOut.Format(language, WorkbookRenderer.MostTraceSheets);
    }

    private IEnumerable<string> AccountLines()
    {
        foreach (var account in SourceLines.Of(result.Case.Source, result.Method, language))
        {
            yield return account.Title;
            foreach (var line in account.Lines)
                yield return $"  {line}";
            yield return "";
        }
    }
}
