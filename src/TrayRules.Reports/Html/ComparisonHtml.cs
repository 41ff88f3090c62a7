using TrayRules.Diagnostics;
using TrayRules.Reports.Text;
using TrayRules.Results;
using TrayRules.Studies.Comparing;

namespace TrayRules.Reports.Html;

/// <summary>Several methods on one case: each one's conclusion and remarks, and a table for each section.</summary>
internal sealed class ComparisonHtml(MethodComparison comparison, Language language)
{
    private readonly ComparisonGrids grids = new(comparison, language);
    private readonly List<RunResult> results = [.. comparison.Contenders.Select(contender => contender.Result)];

    public Markup Write()
    {
        var titles = results.ConvertAll(result => result.Method.Title.In(language));
        var tables = grids.OfSections(titles).Select(rows => GridHtml.Write(new Grid("", rows)));
        if (results.Exists(result => new Summary(result, language).ShowsOwnDesigns))
            tables = tables.Prepend(Markup.Of($"<h2>{ColumnReportTexts.OwnDesigns.In(language)}</h2>"));
        var conclusions = comparison.Contenders.Select(Conclusion);

        // In a long column, the ranges and totals tell more than the stages.
        var isLong = SummaryHtml.IsLong(results[0].Case);
        return Markup.Join(isLong ? conclusions.Concat(tables) : tables.Concat(conclusions));
    }

    private Markup Conclusion(Contender contender)
    {
        var result = contender.Result.AsBuilt();
        var summary = new SummaryHtml(result, language);
        return Markup.Of(
            $"""
            <h2>{new Summary(result, language).MethodLine}</h2>
            {summary.Verdict()}
            {SummaryHtml.Departures(result.Method, language)}
            {ColumnHtml.Write(result, language, withElevation: false)}
            {summary.GroupedRemarks()}
            {Names(ConsoleTexts.UnusedInputs, contender.Unused)}
            {Names(ConsoleTexts.BorrowedInputs, contender.Borrowed)}
            {summary.Notices()}
            """
        );
    }

    private Markup Names(LocalizedText template, IReadOnlyList<string> names)
    {
        if (names.Count == 0)
            return Markup.Empty;
        var list = grids.ListOfInputs(names);
        return Markup.Of($"""<p class="source">{template.Format(language, list)}</p>""");
    }
}
