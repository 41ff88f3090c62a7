using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Quick;

/// <summary>How the checks of one candidate came out.</summary>
internal struct CheckTally
{
    /// <summary>Set to go on after a check that does not pass.</summary>
    public bool MakesAll;

    public int Count;

    /// <summary>How many checks came before the first that did not pass; null if all passed.</summary>
    public int? FirstFailure;

    public double GreatestUtilization;

    public bool HasError;

    public readonly bool IsSettled => HasError || (FirstFailure is not null && !MakesAll);

    public void Add(double outcome, double utilization)
    {
        HasError |= Unknown.IsError(outcome);
        if (outcome != 1)
            FirstFailure ??= Count;
        GreatestUtilization = Math.Max(GreatestUtilization, CandidateWalk.NearnessOf(outcome, utilization));
        Count++;
    }
}

/// <summary>The checks of one step and of the steps inside it, as a search makes them.</summary>
internal sealed class QuickChecks(QuickRules rules, Step step)
{
    private const double Open = 1;

    private readonly QuickTerm? condition = step.When is null ? null : rules.Terms.Of(step.When.Root);
    private readonly QuickTerm? enter = step.Scope is null ? null : Entry(rules, rules.Pack[step.Scope.Name]);
    private readonly QuickTerm[] checks = [.. step.Check.Select(name => rules.Terms.Named(name.Name))];
    private readonly QuickChecks[] inner = Of(rules, rules.Pack.StepsIn(step));

    /// <summary>Steps that only compute values are left out.</summary>
    public static QuickChecks[] Of(QuickRules rules, IReadOnlyList<Step> steps) =>
        [.. steps.Where(rules.Pack.HasChecks).Select(step => new QuickChecks(rules, step))];

    /// <param name="calculator">Has the candidate's bindings.</param>
    /// <param name="steps">The steps.</param>
    /// <param name="tally">Takes the outcomes.</param>
    /// <param name="state">Unknown if an outer step's condition or scope is. Each check then has that outcome.</param>
    public static void Make(QuickCalculator calculator, QuickChecks[] steps, ref CheckTally tally, double state = Open)
    {
        for (var index = 0; index < steps.Length && !tally.IsSettled; index++)
            steps[index].Make(calculator, ref tally, state);
    }

    private static QuickTerm Entry(QuickRules rules, NamePath path)
    {
        QuickItem[] searches = [.. path.Through.Append(path.Item).Select(search => rules[search])];
        return calculator => QuickSearch.Enter(calculator, searches);
    }

    private void Make(QuickCalculator calculator, ref CheckTally tally, double state)
    {
        if (state == Open && condition is not null)
            state = calculator.WithoutRemarks(condition);
        if (state == 0)
            return;

        var depth = calculator.Slots.Depth;
        if (state == Open && enter is not null)
            state = calculator.WithoutRemarks(enter);
        for (var index = 0; index < checks.Length && !tally.IsSettled; index++)
            tally.Add(state == Open ? checks[index](calculator) : state, calculator.Utilization);
        Make(calculator, inner, ref tally, state);
        calculator.Slots.UnbindTo(depth);
    }
}
