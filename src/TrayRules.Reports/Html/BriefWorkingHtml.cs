using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Html;

/// <summary>
/// The working of a report that was not asked for every trace: the coefficients once, the steps of the limiting
/// section, and the other sections' values side by side.
/// </summary>
/// <param name="result">The run.</param>
/// <param name="traced">Its limiting section, with a trace.</param>
/// <param name="language">The language.</param>
internal sealed class BriefWorkingHtml(RunResult result, SectionResult traced, Language language)
{
    private const int MostSideBySide = 10;

    private readonly TraceHtml trace = new(result.Method.Pack, SummaryHtml.AnchorOf(traced), language)
    {
        Brief = new(traced.Trace),
    };

    /// <summary>Null if no section has been calculated.</summary>
    public static SectionResult? SectionToShow(RunResult result)
    {
        var section = result.Limiting ?? result.Sections.FirstOrDefault(section => section.AllValues.Count > 0);
        return section is null ? null : result.WithTrace(section);
    }

    public Markup Write(Markup lists)
    {
        var anchor = SummaryHtml.AnchorOf(traced);
        var title = ColumnReportTexts.WorkingOf.Format(language, traced.Name);
        var scope = result.Sections.Count > 1 ? ColumnReportTexts.OnlyLimiting.In(language) : "";
        var verdict = ReportWords.VerdictOf(traced).In(language);
        return Markup.Of(
            $"""
            <section class="working brief">
              <h2 id="{anchor}">{title} <span class="status {ReportWords.StyleOf(traced)}">{verdict}</span></h2>
              <p class="source">{scope}</p>
              {Coefficients()}
              {lists}
              {trace.Write(traced.Trace)}
              {SideBySide()}
            </section>
            """
        );
    }

    private Markup Coefficients()
    {
        var constants = traced
            .Trace.SelectMany(BriefTrace.WithDescendants)
            .Where(node => node.Kind == TraceKind.Constant);
        var rows = constants.GroupBy(node => node.Name).Select(nodes => CoefficientRow([.. nodes])).ToList();
        if (rows.Count == 0)
            return Markup.Empty;
        return Markup.Of(
            $"""
            <table class="grid coefficients">
              <caption>{HtmlTexts.Coefficients.In(language)}</caption>
              <tbody>{rows}</tbody>
            </table>
            """
        );
    }

    // A coefficient has a node under each candidate that read it first, and a symbol may link to any of them.
    private Markup CoefficientRow(List<TraceNode> nodes)
    {
        var node = nodes[0];
        var anchors = nodes.Select(trace.IdOf).Distinct().Select(id => Markup.Of($"""<span id="{id}"></span>"""));
        var value = node.Heading.Typeset.Show(node.Values[0].Value, ManualPhrasesHtml.CoefficientDigits).In(language);
        return Markup.Of(
            $"""
            <tr>
              <td>{anchors}{node.Title.In(language)}{trace.Remarks(node)}</td>
              <td>{MathWriter.SymbolIfAny(node.Heading, language)}</td>
              <td><b>{value}</b> <small>{node.Detail?.In(language)}</small></td>
              <td><small>{node.Reference?.In(language)}</small></td>
              <td><span class="source">{Path.GetFileName(node.Source.Citation)}</span></td>
            </tr>
            """
        );
    }

    private Markup SideBySide()
    {
        var limitingOfRanges = result.Column?.Ranges.Select(range => range.Limiting?.Index).OfType<int>() ?? [];
        var shown =
            result.Sections.Count <= MostSideBySide
                ? result.Sections
                : [.. limitingOfRanges.Take(MostSideBySide).Select(index => result.Sections[index])];
        if (shown.Count < 2)
            return Markup.Empty;

        var table = new SectionTableHtml(result, language, before: null) { Sections = shown, Traced = traced };
        return Markup.Of($"<h3>{ColumnReportTexts.SideBySide.In(language)}</h3>{table.OtherValues(withInputs: false)}");
    }
}
