using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>The cells of a table of sections. A number leads to its working.</summary>
/// <param name="result">The result to show.</param>
/// <param name="language">The language.</param>
/// <param name="before">The same case before an edit of the rules, or null.</param>
/// <param name="traced">The one section whose working is on the page, where the run itself kept no trace.</param>
internal sealed class SectionCellsHtml(
    RunResult result,
    Language language,
    RunResult? before,
    SectionResult? traced = null
)
{
    private const int InputDigits = 5;

    /// <summary>The utilization that fills a bar's whole width.</summary>
    private const double FullBarUtilization = 1.25;
    private const double BarWidth = 100;

    /// <summary>The page makes a trace when a number is clicked, so every number is a link.</summary>
    public bool TracesOnDemand { get; init; }

    public Markup Verdict(ResultColumn column)
    {
        var oldVerdict = OldTextIfChanged(column, VerdictText);
        var style = ReportWords.StyleOf(column.Section);
        var verdict = VerdictText(column);
        return Markup.Of($"""<td>{oldVerdict}<span class="status {style}">{verdict}</span></td>""");
    }

    // The column of a scenario within a section has no verdict of its own.
    private string VerdictText(ResultColumn column) =>
        column.Group is null ? ReportWords.VerdictOf(column.Section).In(language) : "";

    public Markup Value(string name, ResultColumn column)
    {
        var oldValue = OldTextIfChanged(column, shown => ValueText(name, shown));
        if (column.Value(name) is not { } value)
            return Markup.Of($"<td>{oldValue}</td>");

        var link = LinkToTrace(column.Section, value.Name, ValueText(name, column));
        return Markup.Of($"<td>{oldValue}{link}</td>");
    }

    private string? ValueText(string name, ResultColumn column)
    {
        var digits = result.Method.Pack[name].Item is Input ? InputDigits : NumberText.SummaryDigits;
        return column.Value(name)?.ShowWithoutUnit(language, digits);
    }

    public Markup Check(string name, ResultColumn column)
    {
        if (column.Check(name) is not { } check)
            return Markup.Of($"<td></td>");

        var isLimiting = check == column.Section.Limiting;
        var statusStyle = JsonOutput.KeyOf(check.Status);
        var limitingStyle = isLimiting ? " limiting" : "";
        var limitingMark = isLimiting ? "▸ " : "";

        var oldOutcome = OldTextIfChanged(column, shown => CheckText(name, shown));
        var link = LinkToTrace(column.Section, check.Name, limitingMark + ReportWords.CheckCell(check, language));
        var bar = Bar(check.Utilization ?? 0);
        return Markup.Of($"""<td class="bar {statusStyle}{limitingStyle}">{oldOutcome}{link}<wbr>{bar}</td>""");
    }

    private string? CheckText(string name, ResultColumn column) =>
        column.Check(name) is { } check ? ReportWords.CheckCell(check, language) : null;

    // Drawn as SVG, because printers drop backgrounds.
    private static Markup Bar(double utilization)
    {
        var usedWidth = Math.Min(utilization, FullBarUtilization) * BarWidth / FullBarUtilization;
        var allowedWidth = BarWidth / FullBarUtilization;
        var limitLeft = allowedWidth - 0.5;
        return Markup.Of(
            $"""
            <svg viewBox="0 0 {BarWidth} 6" preserveAspectRatio="none" aria-hidden="true">
              <rect class="track" y="1" width="{allowedWidth}" height="4"/>
              <rect class="used" y="1" width="{usedWidth}" height="4"/>
              <rect class="limit" x="{limitLeft}" width="1" height="6"/>
            </svg>
            """
        );
    }

    /// <summary>What a cell said before the edit of the rules, struck out; nothing if it said the same.</summary>
    private Markup OldTextIfChanged(ResultColumn column, Func<ResultColumn, string?> textOf)
    {
        if (ColumnBeforeEdit(column) is not { } oldColumn)
            return Markup.Empty;

        var oldText = textOf(oldColumn);
        if (oldText == textOf(column))
            return Markup.Empty;
        return Markup.Of($"<del>{oldText ?? "—"}</del> ");
    }

    private ResultColumn? ColumnBeforeEdit(ResultColumn column)
    {
        if (before is null)
            return null;

        var oldSections = before.Sections.Where(section => section.Name == column.Section.Name);
        return ResultColumn.Of(oldSections).Find(old => old.Group?.Prefix == column.Group?.Prefix);
    }

    private Markup LinkToTrace(SectionResult section, string name, string? text)
    {
        var anchor = SummaryHtml.AnchorOf(section);
        if (TracesOnDemand)
            return Markup.Of($"""<a href="#{anchor}-" data-name="{name}">{text}</a>""");

        var withTrace = traced?.Index == section.Index ? traced : section;
        if (withTrace.NodeOf(name) is { } node)
            return Markup.Of($"""<a href="#{anchor}-{node.Id}" data-name="{name}">{text}</a>""");

        // The traces of a large case are made after its table, so a value can only lead to its section.
        var isTraceToCome = result.Options.Trace != TraceDetail.None && section.Trace.Count == 0;
        if (isTraceToCome)
            return Markup.Of($"""<a href="#{anchor}">{text}</a>""");
        return Markup.Of($"{text}");
    }
}
