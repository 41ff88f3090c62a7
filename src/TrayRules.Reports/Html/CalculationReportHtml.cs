using TrayRules.Diagnostics;
using TrayRules.Reports.Svg;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>
/// The calculation report: a first page to sign off on, the operating limits, the working, and the remarks.
/// </summary>
internal sealed class CalculationReportHtml(RunResult result, Language language)
{
    private readonly Summary summary = new(result, language);
    private readonly SummaryHtml summaryHtml = new(result, language);

    /// <summary>The one section whose working is given; null if the run was asked for all.</summary>
    private readonly SectionResult? traced = result.HasTrace ? null : BriefWorkingHtml.SectionToShow(result);

    public void Write(Stream output)
    {
        // This sequence must stay lazy. A large case makes each trace only when the page reaches it.
        var traces = traced is null ? result.Sections.Select(SectionTrace) : [BriefWorking(traced)];
        var body = traces.Prepend(Opening()).Append(WorkingOfTotals()).Append(Closing());
        HtmlPage.Write(output, summary.Title, body, language);
    }

    private Markup Opening()
    {
        var diagrams = RunFigures.Usual(result);
        var windows = RunFigures.Named(result, Figure.Window);
        var mainDiagram = summaryHtml.Figures(diagrams.Take(1));
        var otherDiagrams = summaryHtml.Figures(diagrams.Union(windows).Skip(1));
        return Markup.Join([
            Header(),
            summaryHtml.Verdict(),
            summaryHtml.Notices(),
            summaryHtml.Column(),
            Overview(mainDiagram),
            Chapter(HtmlTexts.Findings, result.Sections.Select(summaryHtml.Findings)),
            Chapter(SourceLines.Heading, summaryHtml.Sources()),
            Chapter(HtmlTexts.WholeColumn, summaryHtml.AcrossSections()),
            Chapter(HtmlTexts.OperatingLimits, summaryHtml.Ranges(), otherDiagrams),
        ]);
    }

    private Markup Header()
    {
        var departures = SummaryHtml.Departures(result.Method, language);
        return Markup.Of(
            $"""
            <header>
              {TitleBlock()}
              <h1>{summary.Title}</h1>
              <p>{summary.MethodLine}</p>
              <p class="source">{result.Method.Fingerprint} · TrayRules {TrayEngine.Version}</p>
              {departures}
            </header>
            """
        );
    }

    private Markup TitleBlock()
    {
        if (result.Case.Document is not { } document)
            return Markup.Empty;

        Markup Cell(KeyValuePair<string, string> part) =>
            Markup.Of($"<td><small>{ColumnReportTexts.DocumentParts[part.Key].In(language)}</small>{part.Value}</td>");
        return Markup.Of($"""<table class="title-block"><tr>{document.Parts.Select(Cell)}</tr></table>""");
    }

    private Markup BriefWorking(SectionResult section)
    {
        // The section of the result has its lists in the units that were asked for.
        var lists = result.Sections[section.Index].Lists.Select(list => summaryHtml.List(list));
        return new BriefWorkingHtml(result, section, language).Write(Markup.Join(lists));
    }

    private Markup WorkingOfTotals()
    {
        if (result.Column?.Totals is not { Values.Count: > 0 } totals)
            return Markup.Empty;
        return Chapter(
            ColumnReportTexts.WorkingOfTotals,
            new TraceHtml(result.Method.Pack, "column", language).Write(totals.Trace)
        );
    }

    // In a long column the profile tells more than the table of sections, so it comes first.
    private Markup Overview(Markup mainDiagram)
    {
        var table = new SectionTableHtml(result, language, before: null) { Traced = traced };
        var sections = table.KeyValuesAndChecks(withInputs: true);
        if (summary.ShowsOwnDesigns)
            sections = Chapter(ColumnReportTexts.OwnDesigns, sections);
        if (result.Sections.Count <= Summary.FewSections)
            return Markup.Join([sections, mainDiagram]);

        var profile = summaryHtml.Figures(RunFigures.Named(result, Figure.Profile));
        return Markup.Join([profile, mainDiagram, sections]);
    }

    private Markup SectionTrace(SectionResult section)
    {
        if (result.TraceOf(section) is not { Count: > 0 } trace)
            return Markup.Empty;

        var anchor = SummaryHtml.AnchorOf(section);
        var title = $"{ReportWords.Section.In(language)}: {section.Name}";
        var verdictStyle = ReportWords.StyleOf(section);
        var verdict = ReportWords.VerdictOf(section).In(language);
        var lists = section.Lists.Select(list => summaryHtml.List(list));
        var steps = new TraceHtml(result.Method.Pack, anchor, language).Write(trace);
        return Markup.Of(
            $"""
            <section class="working">
              <h2 id="{anchor}">{title} <span class="status {verdictStyle}">{verdict}</span></h2>
              {lists}
              {steps}
            </section>
            """
        );
    }

    private Markup Closing()
    {
        // The warnings about the user's files, and the notices, already stand beside the verdict.
        var ruleWarnings = result.Method.Warnings.Except(result.SourceWarnings).Select(RuleWarning);
        var methodRemarks = result.Remarks.Where(remark => remark.Kind != RemarkKind.Notice);
        var sectionRemarks = result.Sections.Select(summaryHtml.Remarks);
        return Markup.Join([
            Chapter(HtmlTexts.WarningsAndNotes, ruleWarnings.Concat(sectionRemarks)),
            Chapter(HtmlTexts.ErrataAndAssumptions, methodRemarks.Select(summaryHtml.Remark)),
            Signatures(),
        ]);
    }

    private Markup RuleWarning(Diagnostic warning)
    {
        var location = warning.Location?.ToString();
        var message = warning.Message.In(language);
        return Markup.Of($"""<p class="remark warning">{location}: {message}</p>""");
    }

    private Markup Signatures() =>
        Markup.Of(
            $"""
            <footer class="signatures">
              <span>{Signer(HtmlTexts.CalculatedBy, result.Case.Document?.PreparedBy)}</span>
              <span>{Signer(HtmlTexts.CheckedBy, result.Case.Document?.CheckedBy)}</span>
              <span>{HtmlTexts.Date.In(language)}</span>
            </footer>
            """
        );

    private string Signer(LocalizedText role, string? name) =>
        name is null ? role.In(language) : $"{role.In(language)}: {name}";

    /// <summary>A heading and its content; nothing if there is no content.</summary>
    private Markup Chapter(LocalizedText title, params IEnumerable<Markup> parts)
    {
        var content = Markup.Join(parts);
        if (string.IsNullOrWhiteSpace(content.ToString()))
            return Markup.Empty;
        return Markup.Of($"<h2>{title.In(language)}</h2>{content}");
    }
}
