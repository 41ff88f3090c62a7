using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>
/// One section's trace: for each step its clause, its formula, the same with numbers, and the result.
/// </summary>
/// <param name="pack">The rules that it ran.</param>
/// <param name="anchor">What the ids of its nodes start with.</param>
/// <param name="language">The language.</param>
public sealed class TraceHtml(Pack pack, string anchor, Language language)
{
    // Steps have the headings h3 to h6. The section's own heading is h2.
    private const int TopHeadingLevel = 3;
    private const int DeepestHeadingLevel = 6;

    private readonly HashSet<int> writtenNodeIds = [];

    /// <summary>What to leave out; null to write every node.</summary>
    internal BriefTrace? Brief { get; init; }

    private NodeCalculationHtml Calculation => field ??= new NodeCalculationHtml(pack, language, IdOf);

    /// <summary>The id of a node on the page.</summary>
    public string IdOf(TraceNode node) => $"{anchor}-{node.Id}";

    /// <summary>The candidates of a search, a line each.</summary>
    public Markup Candidates(TraceNode search) =>
        Markup.Join(search.Children.Select(candidate => CandidateLine(candidate, isOpen: false)));

    /// <summary>One node, without its children.</summary>
    public Markup Node(TraceNode node)
    {
        // A node may stand in several places, but only one element may have its id.
        var isFirstTime = writtenNodeIds.Add(node.Id);
        var idAttribute = isFirstTime ? Markup.Of($" id=\"{IdOf(node)}\"") : null;
        var style = JsonOutput.KeyOf(node.Kind);
        var title = NodeTitle(node);
        var conditions = node.Conditions.Where(condition => condition.Value.IsKnown).Select(Calculation.Condition);
        var calculation = Calculation.Write(node);
        var remarks = Remarks(node);
        return Markup.Of(
            $"""
            <div class="node {style}"{idAttribute}>
              <div class="what">{title}</div>
              <div class="how">{conditions}{calculation}{remarks}</div>
            </div>
            """
        );
    }

    /// <summary>Nodes with everything under them.</summary>
    internal Markup Write(IEnumerable<TraceNode> nodes, int headingLevel = TopHeadingLevel) =>
        Markup.Join(nodes.Select(node => NodeWithChildren(node, headingLevel)));

    private Markup NodeWithChildren(TraceNode node, int headingLevel) =>
        node.Kind switch
        {
            TraceKind.Step => Step(node, headingLevel),
            TraceKind.Candidate => Candidate(node, headingLevel),
            TraceKind.Constant when Brief is not null => Markup.Empty,
            _ => NodeWithCandidates(node, headingLevel),
        };

    private Markup Step(TraceNode step, int headingLevel)
    {
        var level = Math.Min(headingLevel, DeepestHeadingLevel);
        var title = step.Heading.Cited.In(language);
        var detail = step.Detail is null ? "" : $": {step.Detail.In(language)}";
        var remarks = Remarks(step);
        var children = Write(step.Children, headingLevel + 1);
        return Markup.Of(
            $"""
            <h{level}>{title}{detail}</h{level}>
            {remarks}
            {children}
            """
        );
    }

    private Markup NodeWithCandidates(TraceNode node, int headingLevel)
    {
        var ownLine = Node(node);
        if (node.Children.Count == 0)
            return ownLine;

        var shown = Brief is null ? node.Children : BriefTrace.CandidatesOf(node);
        var leftOutCount = node.Children.Count - shown.Count;
        var leftOut =
            leftOutCount == 0
                ? null
                : Markup.Of($"<small>{ColumnReportTexts.CandidatesLeftOut.Format(language, leftOutCount)}</small>");
        var candidates = Write(shown, headingLevel);
        return Markup.Of($"""{ownLine}<div class="candidates">{leftOut}{candidates}</div>""");
    }

    private Markup Candidate(TraceNode candidate, int headingLevel)
    {
        var ownLine = CandidateLine(candidate, isOpen: candidate.Children.Count > 0);
        if (Brief?.ShortStepsOf(candidate) is not { } few)
            return Markup.Join([ownLine, Write(candidate.Children, headingLevel + 1)]);
        return Markup.Join([ownLine, .. few.Select(Node)]);
    }

    /// <summary>What a candidate tries, and how it ended. The steps of an open candidate follow its line.</summary>
    private Markup CandidateLine(TraceNode candidate, bool isOpen)
    {
        var style = isOpen ? "candidate open" : "candidate";
        var id = IdOf(candidate);
        var settings = Settings(candidate.Values);
        var detail = candidate.Detail is null ? "" : $" — {candidate.Detail.In(language)}";
        var rejection = candidate.Check is null ? null : Rejection(candidate.Check);
        var conditions = candidate.Conditions.Select(Calculation.Condition);
        return Markup.Of(
            $"""
            <div class="{style}" id="{id}">
              <b>{settings}</b>{detail}{rejection} {conditions}
            </div>
            """
        );
    }

    private Markup Rejection(CheckResult check)
    {
        var title = check.FullTitle.In(language);
        var status = Calculation.Status(check);
        return Markup.Of($": {title} {status}");
    }

    private Markup NodeTitle(TraceNode node)
    {
        var title = node.Title.In(language);
        var clause = node.Reference is null ? "" : Heading.Bracketed(node.Reference).In(language) + " ";
        var context = node.Context.Count == 0 ? "" : Settings(node.Context) + " ";
        var citation = node.Source.Citation;
        var shortCitation = Path.GetFileName(citation);
        var source = Markup.Of($"""<span class="source" title="{node.Name}, {citation}">{shortCitation}</span>""");
        return Markup.Of($"{title} <small>{clause}{context}{source}</small>");
    }

    private string Settings(IEnumerable<ResultValue> values) => string.Join(", ", values.Select(Setting));

    private string Setting(ResultValue value)
    {
        // This is plain text, so a symbol loses the underscore that marks its subscript.
        var name = (value.Heading.Symbol ?? value.Title).In(language).Replace("_", "");
        return $"{name} = {value.Show(language)}";
    }

    internal Markup Remarks(TraceNode node)
    {
        var remarks = node.Remarks.Where(remark => remark.Kind != RemarkKind.Notice);
        return Markup.Join(remarks.Select(Remark));
    }

    private Markup Remark(ResultRemark remark)
    {
        var label = ReportWords.Label(remark, language);
        var text = remark.Text.In(language);

        // A remark about the method is written in full once, at the end of the report.
        if (remark is { IsAboutMethod: true, Id: { } id })
            return Markup.Of($""" <a class="pointer" href="#remark-{id}" title="{text}">{label}</a>""");

        var style = JsonOutput.KeyOf(remark.Kind);
        return Markup.Of($"""<div class="remark {style}"><b>{label}:</b> {text}</div>""");
    }
}
