using TrayRules.Compiled;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Studies.Measuring;

/// <summary>
/// What the whole workflow finds at measured points. A pressure drop that was measured near flooding, or on a weeping
/// tray, says little about the correlation.
/// </summary>
internal sealed class OtherFindings
{
    private readonly PointRunner runner;
    private readonly PointWarnings failures;
    private readonly PointWarnings warnings;

    public OtherFindings(PointSet points, List<int> calculated, CancellationToken cancellation)
    {
        runner = new(points, points.Workflow);
        failures = new(points, runner);
        warnings = new(points, runner);
        foreach (var point in calculated)
        {
            cancellation.ThrowIfCancellationRequested();
            Examine(point);
        }

        LocalizedText Failure(string check, int point) =>
            MeasuringTexts.CheckFails.With(points.Pack[check].Heading.Cited, check);
        Failures = failures.WordedBy(Failure);
        Warnings = warnings.Worded();
    }

    public List<PointWarning> Failures { get; }

    public List<PointWarning> Warnings { get; }

    public int UncheckedCount { get; private set; }

    private void Examine(int point)
    {
        if (WarningKeysAt(point) is not { } keys)
        {
            UncheckedCount++;
            return;
        }
        warnings.Add(point, keys);
        failures.Add(point, runner.Layout.Checks.Where((_, check) => runner.Frame.StatusOf(check) == RowFrame.Failed));
    }

    /// <summary>
    /// Null if the point has an error. Most often it lacks an input that only the other results need.
    /// </summary>
    private IEnumerable<string>? WarningKeysAt(int point)
    {
        if (runner.IsCompiled(point))
            return runner.TryCompiled(point) ? runner.WarningKeysAt(point) : null;
        var result = runner.Interpret(point).Result;
        return result.Verdict == Verdict.Error ? null : PointRunner.WarningKeysOf(result);
    }
}
