using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports;

/// <summary>Words the column as a whole, once for all formats: its ranges, its totals and what to mind.</summary>
internal sealed class ColumnSummary(RunResult result, ColumnResult column, Language language)
{
    /// <summary>A rating of sections that are all apart has said everything about them already.</summary>
    public bool ShowsRanges => column.JoinsSections || column.Common is not null || column.Built is not null;

    public bool HasTotals => column.Totals.Values.Count + column.Totals.AllChecks.Count > 0;

    public bool IsEmpty => !ShowsRanges && !HasTotals && !Findings().Any();

    public string Title => column.Title.In(language);

    public Grid Ranges()
    {
        var headings = column.Ranges.SelectMany(ValuesOf).DistinctBy(value => value.Name).ToList();
        List<string> header = [ColumnReportTexts.Range.In(language)];
        header.AddRange(headings.Select(value => value.Heading.AxisTitle.In(language)));
        if (column.JoinsSections)
            header.Add(ColumnReportTexts.LimitingSection.In(language));
        header.Add(ReportWords.Limiting.In(language));

        var title = column.Built is null ? Title : ColumnReportTexts.AsBuilt.Format(language, column.Title);
        return new(
            title,
            [
                [.. header],
                .. column.Ranges.Select(range => RowOf(range, headings)),
            ]
        );
    }

    /// <summary>What the table of ranges does not show.</summary>
    public IEnumerable<string> Notes()
    {
        if (column.JoinsSections && column.Ranges.Any(range => range.IsProposed))
            yield return ColumnReportTexts.Proposed.In(language);
        if (column is { Common: { } common, CommonValue: null, Built: not null })
            yield return ColumnReportTexts.NothingInCommon.Format(language, common.Title);

        // The sections of a design that are all apart show their own values in their table.
        bool TakesLessAlone(ColumnRange range) => column.CommonValue?.Value.SameAs(range.Alone!.Value) == false;
        foreach (var range in column.Ranges.Where(range => column.JoinsSections && TakesLessAlone(range)))
            yield return ColumnReportTexts.Alone.Format(
                language,
                range.Name,
                range.Alone!.Show(language, NumberText.SummaryDigits)
            );
    }

    /// <summary>A row for each value and each check of the totals.</summary>
    public Grid Totals()
    {
        List<string[]> rows =
        [
            ["", ""],
        ];
        foreach (var value in column.Totals.Values.Values)
            rows.Add([value.Heading.AxisTitle.In(language), value.ShowWithoutUnit(language)]);
        foreach (var check in column.Totals.AllChecks)
            rows.Add([check.Heading.Cited.In(language), ReportWords.CheckCell(check, language)]);
        return new(ColumnReportTexts.Totals.In(language), rows);
    }

    /// <summary>The ranges that have no tray, what the totals fail, and their remarks.</summary>
    public IEnumerable<string> Findings()
    {
        foreach (var range in column.Ranges.Where(range => range.HasNoTray))
        {
            if (range.Sections.All(section => section.Verdict == Verdict.Pass))
                yield return ColumnReportTexts.NoTraySuitsAll.Format(language, range.Name);
        }
        var summary = new Summary(result, language);
        foreach (var check in column.Totals.AllChecks.Where(check => check.Status != CheckStatus.Pass))
            yield return summary.Finding(check);
        foreach (var remark in column.Totals.Remarks.DistinctBy(remark => Summary.KindOf(remark.Text)))
            yield return ReportWords.WithLabel(remark, language);
        foreach (var warning in WarningsOnBuiltTrays())
            yield return ReportWords.AsWarning(warning, language);
    }

    public string OutcomeOf(ColumnRange range)
    {
        if (range.HasNoTray)
            return ColumnReportTexts.NoTray.In(language);
        if (range.Limiting?.Limiting is not { } check)
            return ReportWords.NoValue;
        return $"{check.Title.In(language)} {ReportWords.CheckCell(check, language)}";
    }

    private static IEnumerable<ResultValue> ValuesOf(ColumnRange range) => range.Tray.Concat(range.Totals);

    private string[] RowOf(ColumnRange range, List<ResultValue> headings)
    {
        List<string> cells = [range.Name];
        foreach (var heading in headings)
        {
            var value = ValuesOf(range).FirstOrDefault(value => value.Name == heading.Name);
            cells.Add(value?.ShowWithoutUnit(language) ?? ReportWords.NoValue);
        }
        if (column.JoinsSections)
            cells.Add(range.Limiting?.Name ?? ReportWords.NoValue);
        return [.. cells, OutcomeOf(range)];
    }

    // Where the sections are shown on their own trays, what the column's trays add must still be said.
    private IEnumerable<string> WarningsOnBuiltTrays()
    {
        bool IsShown(SectionResult built, ResultRemark warning) =>
            result
                .Sections[built.Index]
                .Remarks.Any(shown => shown.Text.English.StartsWith(warning.Text.English, StringComparison.Ordinal));

        return from built in column.Built?.Sections ?? []
            from warning in built.Remarks
            where warning.Kind == RemarkKind.Warning && !IsShown(built, warning)
            select $"{ReportWords.Section.In(language)} {built.Name}: {warning.Text.In(language)}";
    }
}
