using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Quick;

namespace TrayRules.Turndown;

/// <summary>A check at some loads.</summary>
/// <param name="Holds">Null if it is skipped or cannot be calculated.</param>
/// <param name="Utilization">NaN if it has none.</param>
internal readonly record struct CheckAtLoads(bool? Holds, double Utilization);

/// <summary>Thrown when the loads that have been tried took all the work that they were allowed.</summary>
internal sealed class WorkLimitException : Exception;

/// <summary>
/// Makes checks on one tray at multiples of its loads. What two checks at one point share is calculated once.
/// </summary>
internal sealed class LoadPoints(Calculator calculator, Scope tray, Reading liquid, Reading vapor)
{
    private readonly Dictionary<string, QuickTerm> checks = [];
    private (double Liquid, double Vapor) point = (double.NaN, double.NaN);
    private QuickCalculator? quick;
    private int depthOfTray;
    private Scope? interpreted;

    /// <summary>
    /// The work so far, in the steps of a <see cref="QuickCalculator"/>. It is the same on any machine.
    /// </summary>
    public long Steps { get; private set; }

    public long MostSteps { get; set; } = long.MaxValue;

    public int PointCount { get; private set; }

    public CheckAtLoads Check(string name, double liquidFactor, double vaporFactor)
    {
        if (point != (liquidFactor, vaporFactor))
            MoveTo(liquidFactor, vaporFactor);
        return Quickly(name) ?? Interpreted(name);
    }

    private void MoveTo(double liquidFactor, double vaporFactor)
    {
        if (Steps > MostSteps)
            throw new WorkLimitException();
        var keepsLiquid = point.Liquid == liquidFactor;
        point = (liquidFactor, vaporFactor);
        PointCount++;
        interpreted = null;
        calculator.RenewBudget();
        if (quick is null or { HasGivenUp: true })
        {
            quick = calculator.QuickIn(tray);
            depthOfTray = quick?.Slots.Depth ?? 0;
            keepsLiquid = false;
        }
        if (quick is null)
            return;

        // Up a column of a grid, what depends on the liquid alone is calculated once.
        quick.Allow(Limits.EvaluationsPerSection);
        quick.Slots.UnbindTo(keepsLiquid ? depthOfTray + 1 : depthOfTray);
        if (!keepsLiquid)
            quick.Bind(quick.Rules[liquid.Path.Item], liquid.Value.Number * liquidFactor);
        quick.Bind(quick.Rules[vapor.Path.Item], vapor.Value.Number * vaporFactor);
    }

    private CheckAtLoads? Quickly(string name)
    {
        if (quick is not { HasGivenUp: false })
            return null;
        if (!checks.TryGetValue(name, out var check))
            checks[name] = check = quick.Rules.Terms.Named(name);

        var stepsBefore = quick.Steps;
        var outcome = check(quick);
        Steps += quick.Steps - stepsBefore;
        if (quick.HasGivenUp)
            return null;
        return new(double.IsNaN(outcome) ? null : outcome == 1, quick.Utilization);
    }

    private CheckAtLoads Interpreted(string name)
    {
        // The tray's scope does not keep these scopes: there are thousands, and each is used once.
        interpreted ??= new(
            new Scope(tray, new(liquid.Path.Item, Value.Of(liquid.Value.Number * point.Liquid))),
            new(vapor.Path.Item, Value.Of(vapor.Value.Number * point.Vapor))
        );
        var countBefore = calculator.EvaluationCount;
        var check = calculator.Read(name, interpreted);
        Steps += (calculator.EvaluationCount - countBefore) * QuickCalculator.StepsPerEvaluation;
        return new(check.Value.IsKnown ? check.Value == Value.True : null, check.Judgement?.Utilization ?? double.NaN);
    }
}
