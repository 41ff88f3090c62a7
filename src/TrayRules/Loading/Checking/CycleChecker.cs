using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Loading.Checking;

/// <summary>Refuses circles and over-long chains among items and among workflows, so that every run ends.</summary>
internal sealed class CycleChecker(Pack pack, List<Diagnostic> diagnostics)
{
    /// <summary>For each item or workflow visited, the length of the longest chain that starts at it.</summary>
    private readonly Dictionary<Heading, int> chainLengths = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Workflow, int> stepCounts = [];

    /// <summary>The items or workflows that lead to the one being visited.</summary>
    private readonly List<Heading> trail = [];

    /// <summary>False if it is not safe to follow the pack's steps and formulas recursively.</summary>
    public bool Check()
    {
        try
        {
            var faultsBefore = diagnostics.Count;
            foreach (var workflow in pack.Workflows)
                Visit(workflow);
            if (diagnostics.Count > faultsBefore)
                return false;
            foreach (var workflow in pack.Workflows)
                CountSteps(workflow.Steps, 0);
            foreach (var item in pack.Items)
                Visit(item);
            return true;
        }
        catch (TrayRulesException failure)
        {
            diagnostics.AddRange(failure.Diagnostics);
            return false;
        }
    }

    private static TrayRulesException TooLarge(SourceLocation location) =>
        RuleMessages.TooLarge.Stop(location, Limits.Items, Limits.Steps, Limits.DependencyChain);

    private int Visit(Workflow workflow) => Visit(workflow.Heading, () => WorkflowsRunBy(workflow.Steps).Select(Visit));

    private int Visit(Item item) => Visit(item.Heading, () => ItemsReadBy(item).Select(Visit));

    /// <summary>Returns the length of the longest chain that starts at a node.</summary>
    private int Visit(Heading node, Func<IEnumerable<int>> visitNext)
    {
        if (chainLengths.TryGetValue(node, out var known))
            return known;
        var circleStart = trail.FindIndex(earlier => ReferenceEquals(earlier, node));
        if (circleStart >= 0)
        {
            ReportCircle(trail[circleStart..]);
            return 0;
        }
        if (trail.Count >= Limits.DependencyChain)
            throw TooLarge(trail[0].Location);

        trail.Add(node);
        var longestNext = 0;
        foreach (var length in visitNext())
            longestNext = Math.Max(longestNext, length);
        trail.RemoveAt(trail.Count - 1);

        if (longestNext >= Limits.DependencyChain)
            throw TooLarge(node.Location);
        chainLengths[node] = longestNext + 1;
        return longestNext + 1;
    }

    private IEnumerable<Workflow> WorkflowsRunBy(IEnumerable<Step> steps)
    {
        foreach (var step in steps)
        {
            foreach (var inner in WorkflowsRunBy(step.Steps))
                yield return inner;
            if (WorkflowRunBy(step) is { } workflow)
                yield return workflow;
        }
    }

    private Workflow? WorkflowRunBy(Step step) => step.Run is null ? null : pack.FindWorkflow(step.Run.Name);

    private IEnumerable<Item> ItemsReadBy(Item item)
    {
        var paths = NamesReadBy(item).Select(pack.Resolve).OfType<NamePath>();
        return paths.SelectMany(path => path.Through.Append(path.Item)).Distinct();
    }

    private IEnumerable<string> NamesReadBy(Item item)
    {
        // Inside its equation a solved formula is bound to the trial value, so leading back to it is no circle.
        if (item is Formula { Equation: { } equation })
            return equation.Low.Names().Concat(equation.High.Names()).Select(name => name.Name);
        return Dependencies.NamesRead(pack, item);
    }

    private void ReportCircle(List<Heading> circle)
    {
        // If an overlay closed the circle, the fault is there.
        var start = Math.Max(0, circle.FindIndex(IsChangedByOverlay));
        var first = circle[start];
        List<Heading> roundTrip = [.. circle[start..], .. circle[..start], first];
        var names = string.Join(" → ", roundTrip.Select(node => node.Name));
        diagnostics.Add(RuleMessages.Cycle.At(first.Location, first.Name, names));
    }

    private static bool IsChangedByOverlay(Heading node) =>
        node.Remarks.Any(remark => remark.Kind == RemarkKind.Change);

    /// <summary>Adds steps, with all those that they run, to the count so far.</summary>
    private int CountSteps(IReadOnlyList<Step> steps, int count)
    {
        foreach (var step in steps)
        {
            count = CountSteps(step.Steps, count + 1);
            if (WorkflowRunBy(step) is { } workflow)
                count += StepCountOf(workflow);
            if (count > Limits.Steps)
                throw TooLarge(step.Location);
        }
        return count;
    }

    private int StepCountOf(Workflow workflow)
    {
        if (stepCounts.TryGetValue(workflow, out var known))
            return known;
        var count = CountSteps(workflow.Steps, 0);
        stepCounts[workflow] = count;
        return count;
    }
}
