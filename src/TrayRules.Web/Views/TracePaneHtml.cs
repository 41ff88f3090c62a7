using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Reports.Html;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>
/// One step of the trace and the steps that it read, each of which leads further down. A path leads to a step: it has
/// a section's anchor, the name of one of its results, and then a key for each step down from there. Paths use names
/// because the ids of steps change as the user types.
/// </summary>
internal sealed class TracePaneHtml(RunResult result, Language language)
{
    private readonly TraceHtml trace = new(result.Method.Pack, "w", language);

    /// <summary>Shows the last step that the path reaches. Null if it reaches none.</summary>
    public Markup? Write(List<string> path)
    {
        if (path is not [var anchor, var resultName, .. var keys])
            return null;
        var section = result.Sections.FirstOrDefault(section => SummaryHtml.AnchorOf(section) == anchor);
        if (section is null || result.WithTrace(section).NodeOf(resultName) is not { } resultNode)
            return null;

        var trail = Follow(new ReachedStep(resultNode, [anchor, resultName]), keys);
        var subject = trail[^1];
        var breadcrumbs = trail.Select(Breadcrumb);
        var reads = ReadsOf(subject).Select(read => Step(read, isRead: true));
        return Markup.Of(
            $"""
            <nav>
              <span>{section.Name}{breadcrumbs}</span>
              <button data-path="null" aria-label="{ViewTexts.Close.In(language)}">×</button>
            </nav>
            {Step(subject, isRead: false)}
            {Candidates(subject.Node)}
            {reads}
            """
        );
    }

    /// <summary>The steps from the start down, as far as the keys match.</summary>
    private static List<ReachedStep> Follow(ReachedStep start, List<string> keys)
    {
        List<ReachedStep> trail = [start];
        foreach (var key in keys)
        {
            var reader = trail[^1];
            var next = reader.Node.Reads.FirstOrDefault(read => KeyOf(reader.Node, read) == key);
            if (next is null)
                break;
            trail.Add(new ReachedStep(next, [.. reader.Path, key]));
        }
        return trail;
    }

    private static IEnumerable<ReachedStep> ReadsOf(ReachedStep reader)
    {
        foreach (var read in reader.Node.Reads.DistinctBy(read => read.Id))
            yield return new ReachedStep(read, [.. reader.Path, KeyOf(reader.Node, read)]);
    }

    // A step may read one item under several scenarios. Then the keys are "name", "name 1", "name 2" and so on.
    private static string KeyOf(TraceNode reader, TraceNode read)
    {
        var earlierReads = reader.Reads.TakeWhile(other => other.Id != read.Id);
        var repeats = earlierReads.Count(other => other.Name == read.Name);
        return repeats == 0 ? read.Name : $"{read.Name} {repeats}";
    }

    private Markup Breadcrumb(ReachedStep step)
    {
        var path = JsonSerializer.Serialize(step.Path);
        var title = step.Node.Title.In(language);
        return Markup.Of($""" › <button data-path="{path}">{title}</button>""");
    }

    private Markup Candidates(TraceNode node)
    {
        if (node.Children.Count == 0)
            return Markup.Empty;
        return Markup.Of($"""<div class="candidates">{trace.Candidates(node)}</div>""");
    }

    private Markup Step(ReachedStep step, bool isRead)
    {
        // The symbols in a formula are links. The scripts look up the path of each by its address.
        var pathsByAddress = ReadsOf(step).ToDictionary(read => "#" + trace.IdOf(read.Node), read => read.Path);
        var links = JsonSerializer.Serialize(pathsByAddress);
        var role = isRead ? "read" : "subject";
        return Markup.Of(
            $"""
            <div class="step {role}" data-item="{step.Node.Name}" data-links="{links}">
              {trace.Node(step.Node)}
              <span>{StepButton(step, isRead)}</span>
            </div>
            """
        );
    }

    /// <summary>The button that edits a constant, or that goes down to a step which was read.</summary>
    private Markup StepButton(ReachedStep step, bool isRead)
    {
        var node = step.Node;
        if (node is { Kind: TraceKind.Constant, Item: Constant })
            return Markup.Of($"""<button data-edit="{node.Name}">{ViewTexts.Edit.In(language)}</button>""");

        var leadsFurther = node.Reads.Count > 0 || node.Children.Count > 0;
        if (!isRead || !leadsFurther)
            return Markup.Empty;

        var path = JsonSerializer.Serialize(step.Path);
        return Markup.Of($"""<button data-path="{path}" aria-label="{node.Title.In(language)}">›</button>""");
    }

    /// <summary>A step of the trace, and the path that leads to it.</summary>
    private sealed record ReachedStep(TraceNode Node, string[] Path);
}
