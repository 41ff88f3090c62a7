using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>The parts of a pack's manual that have steps: workflows and searches.</summary>
internal sealed class ManualStepsHtml(Pack pack, Language language)
{
    /// <summary>A search that tries more values than this shows only the first and the last.</summary>
    private const int MostListedValues = 12;

    private readonly ManualPhrasesHtml phrases = new(pack, language);

    public Markup Workflow(Workflow workflow)
    {
        var title = workflow.Heading.Cited.In(language);
        var note = workflow.IsInternal ? HtmlTexts.PartOfOtherWorkflows.In(language) : workflow.Name;
        var steps = Steps(workflow.Steps);
        return Markup.Of(
            $"""
            <h3 id="workflow-{workflow.Name}">{title} <small>{note}</small></h3>
            {steps}
            """
        );
    }

    /// <summary>A search, a scenario or an invariant.</summary>
    public Markup Search(Search search)
    {
        var requirement = search.Requirement is null ? Markup.Empty : phrases.Typeset(search.Requirement.Root);
        var kept = WhatIsKept(search).In(language);
        return Markup.Join([
            .. search.Vary.Select(Variation),
            phrases.Links(HtmlTexts.Within, search.Within),
            .. search.With.Select(Assignment),
            phrases.When(search.Where),
            .. search.OrderBy.Select(key => OrderKey(key, search.Descending.Contains(key))),
            requirement,
            Steps(search.Steps),
            Markup.Of($"<small>{kept}</small>"),
        ]);
    }

    private Markup Steps(IReadOnlyList<Step> steps)
    {
        if (steps.Count == 0)
            return Markup.Empty;

        var items = steps.Select(Step);
        return Markup.Of($"<ol>{items}</ol>");
    }

    private Markup Step(Step step)
    {
        var title = step.Title?.In(language);
        var clause = step.Reference?.In(language);
        var condition = phrases.When(step.When);
        var scope = phrases.Links(HtmlTexts.StepScope, step.Scope is null ? [] : [step.Scope]);
        var computed = phrases.Links(HtmlTexts.StepComputes, [.. step.Compute, .. step.List]);
        var checks = phrases.Links(HtmlTexts.StepChecks, step.Check);
        var calledWorkflow = step.Run is null ? null : WorkflowLink(step.Run.Name);
        var remarks = phrases.Remarks(step.Remarks);
        var innerSteps = Steps(step.Steps);
        return Markup.Of(
            $"""
            <li>
              <b>{title}</b> <small>{clause}</small> {condition}
              {scope}
              {computed}
              {checks}
              {calledWorkflow}
              {remarks}
              {innerSteps}
            </li>
            """
        );
    }

    private static Markup WorkflowLink(string name) =>
        Markup.Of($"""<div>→ <a class="pointer" href="#workflow-{name}">{name}</a></div>""");

    private Markup Variation(Variation variation)
    {
        var tries = HtmlTexts.Tries.In(language);
        var target = phrases.Link(variation.Target);
        var values = variation.Table is null ? Markup.Of($"{TriedValues(variation)}") : phrases.Link(variation.Table);
        return Markup.Of($"<div>{tries} {target}: {values}</div>");
    }

    private string TriedValues(Variation variation)
    {
        var values = variation.Values;
        if (values.Count > MostListedValues)
        {
            var first = values[0].Format(ManualPhrasesHtml.CoefficientDigits, language);
            var last = values[^1].Format(ManualPhrasesHtml.CoefficientDigits, language);
            return $"{first} … {last}";
        }

        var heading = pack[variation.Target.Name].Heading;
        return string.Join("; ", values.Select(value => heading.Show(value).In(language)));
    }

    private Markup Assignment(Assignment assignment)
    {
        var target = phrases.Typeset(assignment.Target);
        var value = phrases.AssignedValue(assignment.Value, pack[assignment.Target.Name].Heading);
        return Markup.Of($"<div>{target}← {value}</div>");
    }

    private Markup OrderKey(Expression key, bool isDescending)
    {
        var orderedBy = HtmlTexts.OrderedBy.In(language);
        var formula = phrases.Typeset(key.Root);
        var direction = isDescending ? $", {HtmlTexts.Descending.In(language)}" : "";
        return Markup.Of($"<div>{orderedBy} {formula}{direction}</div>");
    }

    private static LocalizedText WhatIsKept(Search search)
    {
        var isInvariant = search.Requirement is not null;
        if (search.IsScenario || isInvariant)
            return LocalizedText.Empty;
        if (search.KeepsNearest)
            return HtmlTexts.KeepsNearest;
        return search.Keep == 1 ? HtmlTexts.KeepsFirst : HtmlTexts.KeepsSeveral;
    }
}
