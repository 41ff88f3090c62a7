using TrayRules.Rules;
using TrayRules.Studies.Measuring;

namespace TrayRules.Studies.Fitting;

/// <summary>One measurement that a fit uses.</summary>
/// <param name="Point">The index of its row.</param>
/// <param name="Quantity">The name of its result.</param>
/// <param name="Cell">Where the runner puts that result.</param>
/// <param name="Measured">The measurement.</param>
internal readonly record struct Observation(int Point, string Quantity, int Cell, double Measured);

/// <summary>Turns values of the coefficients into calculated results, on the compiled engine.</summary>
internal sealed class FitModel(
    PointSet points,
    PointRunner runner,
    IReadOnlyList<VariedCoefficient> varied,
    bool usesAbsoluteErrors,
    CancellationToken cancellation
)
{
    public Pack PackWith(double[] values)
    {
        var pack = points.Pack;
        foreach (var (index, coefficient) in varied.Index())
            pack = coefficient.Coefficient.SetIn(pack, values[index]);
        return pack;
    }

    /// <param name="observations">They must be in the order of their rows.</param>
    public LeastSquares ProblemOf(Observation[] observations)
    {
        var size = Math.Sqrt(observations.Sum(observation => Math.Pow(ErrorOf(0, observation), 2)));
        return new(values => ErrorsAt(values, observations), varied, size > 0 ? size : 1);
    }

    /// <summary>Null if the method cannot calculate every one of them.</summary>
    public double[]? Calculate(double[] values, Observation[] observations)
    {
        runner.Pack = PackWith(values);
        var calculated = new double[observations.Length];
        for (var index = 0; index < observations.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var point = observations[index].Point;
            var isNewRow = index == 0 || point != observations[index - 1].Point;
            if (isNewRow && !runner.TryRun(point))
                return null;
            calculated[index] = runner.NumberAt(observations[index].Cell);
            if (double.IsNaN(calculated[index]))
                return null;
        }
        return calculated;
    }

    private double[]? ErrorsAt(double[] values, Observation[] observations)
    {
        var numbers = Calculate(values, observations);
        for (var index = 0; index < numbers?.Length; index++)
            numbers[index] = ErrorOf(numbers[index], observations[index]);
        return numbers;
    }

    private double ErrorOf(double calculated, Observation observation) =>
        usesAbsoluteErrors ? calculated - observation.Measured : (calculated / observation.Measured) - 1;
}
