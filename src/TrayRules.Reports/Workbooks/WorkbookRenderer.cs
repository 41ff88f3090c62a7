using ClosedXML.Excel;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Workbooks;

/// <summary>
/// The auditor's workbook: the sections as a table, what the results rest on, the coefficients, and a sheet of live
/// formulas for each section.
/// </summary>
internal sealed class WorkbookRenderer : IResultRenderer
{
    /// <summary>A workbook is built whole in memory, and Excel is slow to open one with more sheets.</summary>
    public const int MostTraceSheets = 200;

    /// <summary>Excel allows 31 characters in a sheet's name, and the section's number takes some of them.</summary>
    private const int LongestSectionName = 24;

    public string Format => "xlsx";

    public bool IsBinary => true;

    public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) => TracedFormats.WithTrace(caseFile, asked);

    public void Write(RunResult result, Stream output, Language language)
    {
        using var book = new XLWorkbook();
        var shown = result.InShownUnits();
        new ResultsSheet(shown, language).Write(book.AddWorksheet(AuditorTexts.Results.In(language)));
        new AboutSheet(result, language).Write(book.AddWorksheet(AuditorTexts.About.In(language)));
        if (result.HasTrace)
            AddFormulaSheets(book, result, language);
        if (shown.Column is { } column)
            AddColumnSheet(book, new ColumnSummary(shown, column, language), column, language);
        if (shown.Column?.Built is { } built)
            new ResultsSheet(built, language).Write(book.AddWorksheet(AuditorTexts.AsBuilt.In(language)));
        Save(book, output);
    }

    private static void AddColumnSheet(XLWorkbook book, ColumnSummary words, ColumnResult column, Language language)
    {
        if (!words.IsEmpty)
            new ColumnSheet(column, words, language).Write(book.AddWorksheet(AuditorTexts.Column.In(language)));
    }

    private static void AddFormulaSheets(XLWorkbook book, RunResult result, Language language)
    {
        var pack = result.Method.Pack;
        var coefficients = new CoefficientSheet(book.AddWorksheet(AuditorTexts.Coefficients.In(language)), language);
        coefficients.WriteConstants(pack);

        // As in the report, ranges of several sections are worked on the trays that are built.
        var worked = result.AsBuilt();
        foreach (var section in worked.Sections.Take(MostTraceSheets))
        {
            var trace = worked == result ? result.TraceOf(section) : worked.WithTrace(section).Trace;
            if (trace.Count == 0)
                continue;
            var sheet = book.AddWorksheet(SheetNameOf(section));
            new TraceSheet(sheet, coefficients, pack, language).Write(section.Name, trace);
        }
        if (result.Column is { Totals.Values.Count: > 0 } column)
        {
            var sheet = book.AddWorksheet(ColumnReportTexts.Totals.In(language));
            new TraceSheet(sheet, coefficients, pack, language).Write(column.Title.In(language), column.Totals.Trace);
        }
    }

    // Excel forbids much punctuation in a sheet's name. The number keeps the shortened names distinct.
    private static string SheetNameOf(SectionResult section)
    {
        var allowed = section.Name.Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-');
        var shortName = string.Concat(allowed.Take(LongestSectionName));
        return $"{section.Index + 1} {shortName}".TrimEnd();
    }

    /// <summary>The formulas are saved with their values, for viewers that do not calculate.</summary>
    private static void Save(XLWorkbook book, Stream output)
    {
        // ClosedXML needs a stream that can seek.
        using var saved = new MemoryStream();
        book.SaveAs(saved, validate: false, evaluateFormulae: true);
        saved.WriteTo(output);
    }
}
