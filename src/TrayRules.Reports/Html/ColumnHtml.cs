using TrayRules.Diagnostics;
using TrayRules.Reports.Svg;
using TrayRules.Results;

namespace TrayRules.Reports.Html;

/// <summary>The column as a whole: its elevation, its ranges and its totals.</summary>
internal static class ColumnHtml
{
    /// <summary>Nothing if it would say no more than the sections do.</summary>
    public static Markup Write(RunResult result, Language language, bool withElevation = true)
    {
        if (
            result.Column is not { } column
            || new ColumnSummary(result, column, language) is not { IsEmpty: false } summary
        )
            return Markup.Empty;

        var isDrawn = withElevation && result.Sections.Count > 1 && column.Ranges.Count <= ElevationSvg.MostRanges;
        var elevation = isDrawn
            ? Markup.Of($"<figure>{new ElevationSvg(column, summary, language).Draw()}</figure>")
            : null;
        var ranges = summary.ShowsRanges ? GridHtml.Write(summary.Ranges()) : null;
        var notes = summary.Notes().Select(note => Markup.Of($"""<p class="source">{note}</p>"""));
        var totals = summary.HasTotals ? GridHtml.Write(summary.Totals()) : null;
        var findings = summary.Findings().Select(finding => Markup.Of($"""<p class="remark warning">{finding}</p>"""));
        return Markup.Of(
            $"""
            <div class="column">
              {elevation}
              {ranges}
              {notes}
              <div class="totals">{totals}</div>
              {findings}
            </div>
            """
        );
    }
}
