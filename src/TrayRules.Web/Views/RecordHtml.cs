using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Reports.Html;
using TrayRules.Results;

namespace TrayRules.Web.Views;

/// <summary>What verifying a record found, and the results that it holds.</summary>
internal static class RecordHtml
{
    /// <param name="name">The record's file.</param>
    /// <param name="findings">What verifying it found, as text.</param>
    /// <param name="isConsistent">Whether it passed.</param>
    /// <param name="replay">Its case on its own rules; null to show no results.</param>
    /// <param name="language">The language.</param>
    public static Markup Write(string name, string findings, bool isConsistent, RunResult? replay, Language language)
    {
        var style = isConsistent ? "" : "failure";
        return Markup.Of(
            $"""
            <button>{StudyViewTexts.BackToCase.In(language)}</button>
            <h2>{ViewTexts.AuditRecord.In(language)}: {name}</h2>
            <pre class="{style}">{findings.Split('\n').Select(line => Markup.Of($"{line}<br>"))}</pre>
            {(replay is null ? null : Results(replay, language))}
            """
        );
    }

    private static Markup Results(RunResult replay, Language language)
    {
        var summary = new SummaryHtml(replay.AsBuilt(), language);
        var sections = SummaryHtml.IsLong(replay.Case) ? summary.SectionRows() : summary.Sections(withInputs: true);
        return Markup.Join([
            summary.Verdict(),
            summary.Notices(),
            summary.Column(),
            summary.OwnDesignsHeading(),
            sections,
        ]);
    }
}
