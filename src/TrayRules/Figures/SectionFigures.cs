using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Results;
using TrayRules.Turndown;

namespace TrayRules.Figures;

/// <summary>A chart with one working point, and the checks that decide whether that point passes.</summary>
internal sealed record ChartPoint(Figure Chart, IReadOnlyList<CheckResult> Checks);

/// <summary>Calculates the figures of one section that has been run.</summary>
internal sealed class SectionFigures(
    Calculator calculator,
    List<StepRun> steps,
    string name,
    IReadOnlyList<CheckResult> checks
)
{
    /// <summary>The work that a section's load range and window may take: about two seconds.</summary>
    private const long MostSteps = 20_000_000;

    private readonly Lazy<LoadProbe?> probe = new(() =>
        calculator.Pack.Window is { IsDrawn: true } ? LoadProbe.For(calculator, steps, checks) : null
    );

    private LoadRange? range;

    /// <summary>It has a load range and a window, if there is time to find them.</summary>
    public bool DependsOnLoads => probe.Value is not null;

    /// <summary>
    /// Null if the pack names no loads or draws no window, if no check depends on the loads, or if it takes too long.
    /// </summary>
    public LoadRange? LoadRange() => range ??= WithinLimit(loads => loads.Range());

    /// <summary>One that would take too long has only the working point, and says so.</summary>
    public Figure? Window()
    {
        if (probe.Value is not { } loads)
            return null;
        var drawn = LoadRange() is { } found ? WithinLimit(_ => new WindowTracer(loads, found).Trace(name)) : null;
        return drawn ?? WindowTracer.NotDrawn(loads, name, checks.All(check => check.Status == CheckStatus.Pass));
    }

    /// <summary>
    /// A chart has a point wherever the workflow reports its x quantity: for the section, and for each scenario that
    /// does.
    /// </summary>
    public IEnumerable<ChartPoint> ChartPoints()
    {
        foreach (var chart in calculator.Pack.Charts)
        {
            var reporting = steps.Where(step => step.Values.Exists(value => value.Name == chart.X.Quantity.Name));
            var lastOfEachScenario = reporting.GroupBy(step => step.Prefix).Select(group => group.Last());
            foreach (var step in lastOfEachScenario)
            {
                var ownChecks = checks.Where(check => step.Prefix + check.Heading.Name == check.Name).ToList();
                var passes = ownChecks.TrueForAll(check => check.Status == CheckStatus.Pass);
                if (new ChartPlotter(calculator, chart, step.Scope).Plot(LabelOf(step), passes) is { } figure)
                    yield return new(figure, ownChecks);
            }
        }
    }

    private LocalizedText LabelOf(StepRun step)
    {
        if (step.Prefix.Length == 0)
            return LocalizedText.Same(name);
        var scenario = calculator.Pack[step.Prefix.TrimEnd('.')].Item;
        return LocalizedText.Same("{0} / {1}").With(name, scenario.Title);
    }

    private T? WithinLimit<T>(Func<LoadProbe, T> calculate)
        where T : class
    {
        if (probe.Value is not { } loads)
            return null;
        loads.Points.MostSteps = MostSteps;
        try
        {
            return calculate(loads);
        }
        catch (WorkLimitException)
        {
            return null;
        }
    }
}
