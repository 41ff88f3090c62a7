using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Turndown;

/// <summary>A section's checks at other loads, on the same tray: what a design chose stays as it is.</summary>
internal sealed class LoadProbe : ILoadSampler
{
    private const double LeastFactor = 0.01;
    private const double GreatestFactor = 20;

    /// <summary>The ratio of one load that is tried to the one before it.</summary>
    private const double Stride = 1.02;
    private const int Halvings = 26;

    private LoadProbe(Calculator calculator, Scope tray, Reading liquid, Reading vapor, List<CheckResult> checks)
    {
        Points = new(calculator, tray, liquid, vapor);
        Liquid = liquid;
        Vapor = vapor;
        Checks = checks;
    }

    public LoadPoints Points { get; }

    public Reading Liquid { get; }

    public Reading Vapor { get; }

    public List<CheckResult> Checks { get; }

    public int CheckCount => Checks.Count;

    /// <summary>Null unless the section has checks on both loads.</summary>
    public static LoadProbe? For(Calculator calculator, List<StepRun> runs, IReadOnlyList<CheckResult> results)
    {
        var pack = calculator.Pack;
        var lastWithChecks = runs.FindLast(run => run.Checks.Count > 0);
        if (pack.Window is null || lastWithChecks is null)
            return null;
        if (On(calculator, lastWithChecks.SectionScope, results) is not { } probe)
            return null;

        var needed = pack.Dependencies.Of(probe.Checks.Select(check => pack[check.Name]));
        var needsBothLoads = needed.Contains(probe.Liquid.Path.Item) && needed.Contains(probe.Vapor.Path.Item);
        return needsBothLoads ? probe : null;
    }

    /// <summary>For the tray of one scope. Null unless it has both loads.</summary>
    public static LoadProbe? On(Calculator calculator, Scope scope, IReadOnlyList<CheckResult> results)
    {
        var pack = calculator.Pack;
        var window = pack.Window!;
        List<Binding> settings = [];
        foreach (var setting in window.With)
        {
            var name = setting.Target.Name;
            settings.Add(new(pack[name].Item, calculator.Evaluate(setting.Value, scope, name).Value));
        }

        var tray = scope.Bind(settings);
        var liquid = calculator.Read(window.Liquid.Name, tray);
        var vapor = calculator.Read(window.Vapor.Name, tray);
        var hasLoads = liquid.Value.Number > 0 && vapor.Value.Number > 0;
        if (!hasLoads)
            return null;
        var repeated = results.Where(check => IsRepeatedAtOtherLoads(pack, check.Name));
        return new(calculator, tray, liquid, vapor, [.. repeated]);
    }

    /// <summary>
    /// Whether a check is made again at other loads. One that rests on a search is not, because the search would
    /// choose another tray at each load.
    /// </summary>
    public static bool IsRepeatedAtOtherLoads(Pack pack, string check)
    {
        var path = pack[check];
        var needed = path.Through.Length == 0 ? pack.Dependencies.Of(path.Item) : pack.Dependencies.Of([path]);
        var isLeftOut = pack.Window!.Without.Any(name => name.Name == path.Heading.Name);
        return !isLeftOut && !needed.Any(item => item is Search { Chooses: true });
    }

    /// <summary>
    /// Gives any check's outcome at these multiples of the loads; null where it is skipped or cannot be calculated.
    /// </summary>
    public Func<CheckResult, bool?> OutcomesAt(double liquid, double vapor) =>
        check => Points.Check(check.Name, liquid, vapor).Holds;

    public void Sample(double share, Span<double> utilizations)
    {
        for (var index = 0; index < Checks.Count; index++)
        {
            var (holds, utilization) = Points.Check(Checks[index].Name, share, share);
            utilizations[index] = TurndownScan.EffectiveUtilization(holds, utilization);
        }
    }

    public bool Passes(double liquid, double vapor)
    {
        var outcomeOf = OutcomesAt(liquid, vapor);
        return Checks.TrueForAll(check => outcomeOf(check) == true);
    }

    /// <summary>The part of the working line that passes: around the working point, or else nearest to it.</summary>
    public LoadRange Range()
    {
        if (NearestPassingFactor() is not { } start)
            return new(null, null, IsEmpty: true);
        return new(FindLimit(start, 1 / Stride), FindLimit(start, Stride));
    }

    private bool PassesAt(double factor) => Passes(factor, factor);

    private double? NearestPassingFactor()
    {
        var stepCount = (int)(-Math.Log(LeastFactor) / Math.Log(Stride));
        for (var step = 0; step < stepCount; step++)
        {
            var below = Math.Pow(Stride, -step);
            if (PassesAt(below))
                return below;
            var above = Math.Pow(Stride, step);
            if (above <= GreatestFactor && PassesAt(above))
                return above;
        }
        return null;
    }

    /// <summary>Strides on from a factor that passes until one does not. Null if every factor passes.</summary>
    private LoadLimit? FindLimit(double inside, double stride)
    {
        var outside = inside * stride;
        while (PassesAt(outside))
        {
            if (outside is < LeastFactor or > GreatestFactor)
                return null;
            inside = outside;
            outside *= stride;
        }

        var limit = new Bracket(inside, outside).Narrowed(Halvings, PassesAt);
        var outcomeBeyond = OutcomesAt(limit.Outside, limit.Outside);
        var stoppedBy = Checks.FindAll(check => outcomeBeyond(check) == false);
        if (stoppedBy.Count == 0)
            stoppedBy = Checks.FindAll(check => outcomeBeyond(check) is null);
        return new(limit.Inside, stoppedBy);
    }
}
