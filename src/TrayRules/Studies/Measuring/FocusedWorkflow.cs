using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Studies.Measuring;

/// <summary>
/// A workflow cut down to some of its results. A plant test then needs only the inputs that those results read, and
/// gets only the warnings that bear on them.
/// </summary>
internal sealed class FocusedWorkflow(Pack pack, IReadOnlyList<string> names)
{
    private readonly HashSet<string> found = [];

    public Workflow Of(Workflow whole)
    {
        var steps = Keep(whole.Steps, prefix: "", isConditional: false);

        // A formula that no step reports is calculated for the section itself.
        var place = whole.Heading.Location;
        var unreported = names.Except(found).Select(name => new NameTerm(place, name));
        steps.Add(new Step(place) { Compute = [.. unreported] });
        return new(whole.Heading, steps);
    }

    private List<Step> Keep(IReadOnlyList<Step> steps, string prefix, bool isConditional)
    {
        List<Step> kept = [];
        foreach (var step in steps)
        {
            if (Cut(step, prefix, isConditional) is { } cut)
                kept.Add(cut);
        }
        return kept;
    }

    /// <summary>Null if nothing of the step is needed.</summary>
    private Step? Cut(Step step, string outerPrefix, bool isConditional)
    {
        var prefix = Compiled.ResultLayout.PrefixIn(step, outerPrefix);
        isConditional |= step.When is not null || step.Scope is not null;
        var wanted = step.Compute.Where(name => names.Contains(prefix + name.Name)).ToList();
        found.UnionWith(wanted.Select(name => prefix + name.Name));

        // What the pack calls impossible is refused all the same, unless getting to that step could itself fail.
        var inner = Keep(pack.StepsIn(step), prefix, isConditional);
        var errors = step.Remarks.Where(remark => remark.IsError).ToList();
        var refusesInputs = errors.Count > 0 && !isConditional;
        if (wanted.Count == 0 && inner.Count == 0 && !refusesInputs)
            return null;
        return step with { Compute = wanted, List = [], Check = [], Run = null, Steps = inner, Remarks = errors };
    }
}
