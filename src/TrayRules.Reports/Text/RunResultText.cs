using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Text;

/// <summary>
/// Writes a run: the sections side by side, what fails and why, and the verdict. A trace comes before these, so that
/// the verdict stays on the screen.
/// </summary>
internal sealed class RunResultText(RunResult result, Language language)
{
    /// <summary>With more sections, the alternatives for each of them would bury the results.</summary>
    private const int MostSectionsWithLists = 10;

    private readonly TextPage page = new();
    private readonly Summary summary = new(result, language);

    private FindingsText Findings => new(summary, language);

    public void Write(Stream output)
    {
        WriteOpening();
        WriteTraces(output);
        if (!summary.GoesByRanges)
            WriteEachSection();
        WriteTablesOfAllSections();
        if (result.Column is { } column)
            WriteColumn(column);
        WriteConclusion();
        page.FlushTo(output);
    }

    private void WriteOpening()
    {
        if (result.Case.Title is { } title)
            page.Line(title);
        if (result.Case.Document is { } document)
            page.Paragraph(
                string.Join(
                    "; ",
                    document.Parts.Select(part =>
                        $"{ColumnReportTexts.DocumentParts[part.Key].In(language)}: {part.Value}"
                    )
                )
            );
        page.Line(summary.MethodLine);
        SharedText.WriteRules(page, result.Method, language);
        SharedText.WriteAccounts(page, result.Case.Source, result.Method, language);
    }

    private void WriteTraces(Stream output)
    {
        foreach (var section in result.Sections)
        {
            if (result.TraceOf(section) is not { Count: > 0 } trace)
                continue;
            SharedText.WriteSectionTitle(page, section, language);
            new TraceText(page, language).Write(trace, indent: 0);

            // The traces of many sections are too large to hold in memory together.
            page.FlushTo(output);
        }
        if (result is { HasTrace: true, Column.Totals: { AllValues.Count: > 0 } totals })
        {
            page.Gap();
            page.Line($"=== {result.Column.Title.In(language)} ===");
            new TraceText(page, language).Write(totals.Trace, indent: 0);
        }
    }

    private void WriteEachSection()
    {
        if (summary.ShowsOwnDesigns)
        {
            page.Gap();
            page.Line(ColumnReportTexts.OwnDesigns.In(language));
        }
        foreach (var columns in ResultColumn.InBlocks(result.Sections, Summary.FewSections))
            WriteSideBySide(columns);

        var isByRanges =
            result.Column is { JoinsSections: true } && result.Sections.All(section => section.Lists.Count == 0);
        if (result.Sections.Count <= MostSectionsWithLists && !isByRanges)
            WriteFindingsOfEachSection();
        else
            WriteFindingsInGroups();
    }

    private void WriteColumn(ColumnResult column)
    {
        var text = new ColumnText(page, new ColumnSummary(result, column, language));
        text.WriteRanges();
        if (summary.GoesByRanges)
            page.Paragraph(ColumnReportTexts.EachSection.In(language), TextPage.Indent);
        text.WriteTotals();
        foreach (var range in summary.GoesByRanges ? column.Ranges : [])
            WriteFindings(ColumnReportTexts.Range, range.Name, Findings.Of(range), lists: []);
    }

    private void WriteSideBySide(List<ResultColumn> columns)
    {
        List<string[]> rows = [];
        void AddRow(string label, Func<ResultColumn, string?> cellOf) =>
            rows.Add([label, .. columns.Select(column => cellOf(column) ?? "")]);

        AddRow(ReportWords.Section.In(language), column => column.Title(language));
        AddRow(ReportWords.Verdict.In(language), VerdictCell);
        foreach (var name in summary.KeyNames(columns))
        {
            var title = ResultColumn.HeadingOf(name, columns).AxisTitle.In(language);
            AddRow(title, column => column.Value(name)?.ShowWithoutUnit(language));
        }

        var checkNames = Summary.CheckNames(columns);
        if (checkNames.Count > 0)
            rows.Add([ReportWords.Utilization.In(language)]);
        foreach (var name in checkNames)
        {
            var title = result.Method.Pack[name].Heading.Cited.In(language);
            AddRow($"  {title}", column => CheckCell(column, name));
        }

        page.Gap();
        page.Table(rows);
    }

    private string? VerdictCell(ResultColumn column) =>
        column.Group is null ? ReportWords.VerdictOf(column.Section).In(language) : null;

    private string? CheckCell(ResultColumn column, string name) =>
        column.Check(name) is { } check ? ReportWords.CheckCell(check, language) : null;

    private void WriteFindingsOfEachSection()
    {
        foreach (var section in result.Sections)
            WriteFindings(ReportWords.Section, section.Name, Findings.Of(section), section.Lists);
    }

    /// <summary>Sections with the same findings share one list of them, and alternatives are left out.</summary>
    private void WriteFindingsInGroups()
    {
        foreach (var group in result.Sections.GroupBy(section => string.Join('\n', Findings.Of(section))))
        {
            var names = string.Join(", ", group.Select(section => section.Name));
            WriteFindings(ReportWords.Section, names, Findings.Of(group.First()), lists: []);
        }

        if (result.Sections.Any(section => section.Lists.Count > 0))
        {
            page.Gap();
            page.Paragraph(ConsoleTexts.AlternativesLeftOut.Format(language, MostSectionsWithLists));
        }
    }

    private void WriteFindings(
        LocalizedText label,
        string names,
        List<string> findings,
        IReadOnlyList<ResultList> lists
    )
    {
        if (findings.Count == 0 && lists.Count == 0)
            return;

        page.Gap();
        page.Paragraph($"{label.In(language)} {names}");
        foreach (var finding in findings)
            page.Paragraph($"- {finding}", TextPage.Indent);
        foreach (var list in lists)
            GridText.Write(page, summary.Table(list), TextPage.Indent);
    }

    private void WriteTablesOfAllSections()
    {
        List<Grid> grids = summary.GoesByRanges ? [] : [.. summary.AcrossSections()];
        if (result.HasTrace)
        {
            var ranges = summary.Ranges(check => check.Name);
            var hasRowsUnderHeader = ranges.Rows.Count > 1;
            if (hasRowsUnderHeader)
                grids.Add(ranges);
        }

        foreach (var grid in grids)
        {
            page.Gap();
            GridText.Write(page, grid, indent: 0);
        }
    }

    private void WriteConclusion()
    {
        page.Gap();
        page.Paragraph(summary.Conclusion);
        foreach (var warning in summary.BesideVerdict)
            page.Paragraph(warning);
        page.Paragraph(result.Accuracy.Statement.In(language));
        SharedText.WriteRemarks(page, result.Remarks, inFull: result.HasTrace, language);
    }
}
