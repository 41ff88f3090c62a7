using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Text;

/// <summary>Writes a trace as one would by hand: the formula, then the numbers, then the result.</summary>
/// <param name="page">Where to write.</param>
/// <param name="language">The language.</param>
/// <param name="isSelfContained">No list of errata and notices follows, so they are written where they apply.</param>
internal sealed class TraceText(TextPage page, Language language, bool isSelfContained = false)
{
    /// <summary>A node's calculation and remarks stand further in than its children, to tell them apart.</summary>
    public const int DetailIndent = 2 * TextPage.Indent;

    private readonly HashSet<LocalizedText> writtenNotices = [];

    public void Write(IReadOnlyList<TraceNode> nodes, int indent)
    {
        foreach (var node in nodes)
        {
            if (node.Kind == TraceKind.Step)
                page.Gap();
            WriteNode(node, indent);
            WriteChildren(node, indent + TextPage.Indent);
        }
    }

    /// <summary>One node without its children.</summary>
    public void WriteNode(TraceNode node, int indent)
    {
        switch (node.Kind)
        {
            case TraceKind.Step:
                page.Line(StepCaption(node), indent);
                WriteConditions(node, indent + TextPage.Indent);
                break;
            case TraceKind.Candidate:
                page.Line(CandidateCaption(node), indent);
                WriteConditions(node, indent + TextPage.Indent);
                break;
            default:
                page.Line(ItemCaption(node), indent);
                WriteConditions(node, indent + DetailIndent);
                WriteCalculation(node, indent + DetailIndent);
                break;
        }
        foreach (var remark in node.Remarks)
            WriteRemark(remark, indent + DetailIndent);
    }

    private void WriteChildren(TraceNode node, int indent)
    {
        // A candidate's condition already shows the cell that it read, so the row is only cited.
        if (node.Kind == TraceKind.Candidate && node.Children is [{ Kind: TraceKind.Table, Detail: { } row }])
            page.Paragraph(row.In(language), indent);
        else
            Write(node.Children, indent);
    }

    private string StepCaption(TraceNode step)
    {
        var title = step.Heading.Cited.In(language);
        return step.Detail is null ? title : $"{title}: {step.Detail.In(language)}";
    }

    private string CandidateCaption(TraceNode candidate)
    {
        var caption = $"> {ReportWords.Settings(candidate.Values, language)}";
        if (candidate.Detail is null)
            return caption;

        caption += $": {candidate.Detail.In(language)}";
        if (candidate.Check is { } rejecting)
            caption += $" — {rejecting.Name} {ReportWords.CheckCell(rejecting, language)}";
        return caption;
    }

    private string ItemCaption(TraceNode node)
    {
        var caption = node.Title.In(language);
        if (node.Kind == TraceKind.Check)
            caption = ConsoleTexts.CheckCaption.Format(language, node.Name, caption);
        if (node.Symbol is not null)
            caption += $", {node.Symbol.In(language)}";
        if (node.Context.Count > 0)
            caption += ConsoleTexts.WithSettings.Format(language, ReportWords.Settings(node.Context, language));

        var clause = node.Reference is null ? "" : $"{node.Reference.In(language)}; ";
        return $"{caption}  [{clause}{node.Source.Citation}]";
    }

    private void WriteRemark(ResultRemark remark, int indent)
    {
        // A notice is given only once: in the list that follows, or else where it first applies.
        if (remark.Kind == RemarkKind.Notice)
        {
            if (isSelfContained && writtenNotices.Add(remark.Text))
                page.Paragraph(ReportWords.WithLabel(remark, language), indent);
            return;
        }

        var isListedAtTheEnd = !isSelfContained && remark.IsAboutMethod && remark.Id is not null;
        if (isListedAtTheEnd)
            page.Paragraph(ConsoleTexts.SeeTheEnd.Format(language, ReportWords.Label(remark, language)), indent);
        else
            page.Paragraph(ReportWords.WithLabel(remark, language), indent);
    }

    private void WriteConditions(TraceNode node, int indent)
    {
        foreach (var condition in node.Conditions.Where(condition => condition.Value.IsKnown))
        {
            var numbers = WithNumbers(condition);
            var answer = condition.Value.Format(0, language);
            var numbersSayMore = numbers != answer && condition.Operands.Count > 0;
            var outcome = numbersSayMore ? $"{numbers}, {answer}" : answer;
            page.Paragraph($"{ReportWords.When.In(language)} {condition.Write(language)}: {outcome}", indent);
        }
    }

    private void WriteCalculation(TraceNode node, int indent)
    {
        if (node.Kind == TraceKind.Check)
            WriteCheck(node, indent);
        else if (node.Values.Count == 0)
            WriteMissingValue(node, indent);
        else if (node.Kind is TraceKind.Table or TraceKind.Search)
            WriteChoice(node, indent);
        else
            WriteValue(node, indent);
    }

    private void WriteCheck(TraceNode node, int indent)
    {
        if (node.Formula is { } requirement)
        {
            page.Paragraph(requirement.Write(language), indent);
            page.Paragraph(WithNumbers(requirement), indent);
        }

        var check = node.Check!;
        var outcome = ReportWords.Of(check.Status).In(language);
        if (check.Utilization is { } share)
            outcome += ConsoleTexts.WithUtilization.Format(language, NumberText.Percent(share, language));
        else if (check.Reason is { } reason)
            outcome += $": {reason.In(language)}";
        page.Paragraph(outcome, indent);
    }

    private void WriteMissingValue(TraceNode node, int indent)
    {
        WriteDefinition(node, indent);
        if (node.Detail is { } reason)
            page.Paragraph(ConsoleTexts.HasNoValue.Format(language, node.Name, reason), indent);
    }

    /// <summary>The row that a table gave, or the candidate that a search chose.</summary>
    private void WriteChoice(TraceNode node, int indent)
    {
        WriteDefinition(node, indent);
        if (node.Detail is { } detail)
            page.Paragraph(detail.In(language), indent);
        page.Paragraph($"{node.Name}: {ReportWords.Settings(node.Values, language)}", indent);
    }

    private void WriteValue(TraceNode node, int indent)
    {
        var result = node.Values[0].Show(language);
        if (node.Detail is { } detail)
            result += $"  ({detail.In(language)})";

        var formula = node.Formula;
        if (formula is null || formula.Term is LiteralTerm)
        {
            page.Line($"{node.Name} = {result}", indent);
        }
        else if (node.IsSolved)
        {
            page.Paragraph(formula.Write(language), indent);
            page.Paragraph(WithNumbers(formula), indent);
            page.Line($"{node.Name} = {result}", indent);
        }
        else if (formula.Term is NameTerm)
        {
            page.Line($"{node.Name} = {formula.Write(language)} = {result}", indent);
        }
        else
        {
            WriteDefinition(node, indent);
            page.Paragraph($"= {WithNumbers(formula)}", indent + TextPage.Indent);
            page.Line($"= {result}", indent + TextPage.Indent);
        }
    }

    private void WriteDefinition(TraceNode node, int indent)
    {
        if (node.Formula is not null)
            page.Paragraph($"{node.Name} = {node.Formula.Write(language)}", indent);
    }

    private string WithNumbers(TraceFormula formula) => formula.Substitute(NumberText.TraceDigits, language);
}
