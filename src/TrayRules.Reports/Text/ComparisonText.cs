using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Studies.Comparing;

namespace TrayRules.Reports.Text;

/// <summary>Writes several methods' results side by side for each section, and then notes on each method.</summary>
internal sealed class ComparisonText(MethodComparison comparison, Language language)
{
    /// <summary>Wide enough that the name of a section is seldom wrapped.</summary>
    private const int HeaderWidth = 30;

    private readonly TextPage page = new();
    private readonly ComparisonGrids grids = new(comparison, language);
    private readonly List<RunResult> results = [.. comparison.Contenders.Select(contender => contender.Result)];

    public string Render()
    {
        if (results[0].Case.Title is { } title)
            page.Line(title);
        if (results.Exists(result => result.Column is { IsDesigned: true }))
        {
            page.Gap();
            page.Line(ColumnReportTexts.OwnDesigns.In(language));
        }
        foreach (var rows in grids.OfSections(results.ConvertAll(result => result.Method.Id)))
        {
            page.Gap();
            page.Table(rows, headerWidth: HeaderWidth);
        }
        foreach (var contender in comparison.Contenders)
            WriteContender(contender);
        return page.ToString();
    }

    private void WriteContender(Contender contender)
    {
        var result = contender.Result;
        page.Gap();
        page.Line(new Summary(result, language).MethodLine);
        SharedText.WriteRules(page, result.Method, language);

        WriteNames(ConsoleTexts.UnusedInputs, contender.Unused);
        WriteNames(ConsoleTexts.BorrowedInputs, contender.Borrowed);
        WriteWarnings(result);
        WriteNote(result.Accuracy.Statement.In(language));

        var remarkIds = result.Remarks.Select(remark => remark.Id).OfType<string>();
        WriteNames(ConsoleTexts.ErrataOfMethod, [.. remarkIds.Distinct()]);
        WriteColumn(result.InShownUnits());
    }

    // The sections may all pass where the column does not.
    private void WriteColumn(RunResult result)
    {
        if (result.Column is not { } column)
            return;
        var words = new ColumnSummary(result, column, language);
        if (words.IsEmpty)
            return;

        var text = new ColumnText(page, words);
        text.WriteRanges();
        text.WriteTotals();
        page.Gap();
        page.Paragraph(new Summary(result, language).Conclusion);
    }

    private void WriteWarnings(RunResult result)
    {
        var label = ReportWords.Of(RemarkKind.Warning).In(language);
        foreach (var section in result.Sections)
        {
            foreach (var warning in section.Warnings)
                WriteNote($"{label}, {section.Name}: {warning.In(language)}");
        }

        var notes = result.Caveats.Select(caveat => caveat.Remark).Where(remark => remark.Kind == RemarkKind.Note);
        foreach (var text in notes.Select(note => note.Text.In(language)).Distinct())
            WriteNote(text);

        foreach (var notice in result.Remarks.Where(remark => remark.Kind == RemarkKind.Notice))
            WriteNote(ReportWords.WithLabel(notice, language));
    }

    private void WriteNames(LocalizedText template, IReadOnlyList<string> names)
    {
        if (names.Count > 0)
            WriteNote(template.Format(language, grids.ListOfInputs(names)));
    }

    private void WriteNote(string note) => page.Paragraph(note, TextPage.Indent);
}
