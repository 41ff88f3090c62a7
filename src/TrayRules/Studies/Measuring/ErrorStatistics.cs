namespace TrayRules.Studies.Measuring;

/// <summary>How far calculated values lie from measured ones.</summary>
/// <param name="Count">The points that have a relative error.</param>
/// <param name="Bias">The mean of calculated over measured, less 1; null with no points.</param>
/// <param name="Deviation">The sample standard deviation of the same; null with fewer than two points.</param>
/// <param name="RootMeanSquare">That of calculated less measured, in the result's unit; null with no points.</param>
public sealed record ErrorStatistics(int Count, double? Bias, double? Deviation, double? RootMeanSquare)
{
    internal static ErrorStatistics Of(IReadOnlyList<MeasuredPoint> points)
    {
        double? rootMeanSquare = null;
        if (points.Count > 0)
            rootMeanSquare = Math.Sqrt(points.Average(point => Square(point.Calculated - point.Measured)));

        var errors = points.Select(point => point.Error).OfType<double>().ToList();
        if (errors.Count == 0)
            return new(0, null, null, rootMeanSquare);

        var bias = errors.Average();
        double? deviation = null;
        if (errors.Count > 1)
            deviation = Math.Sqrt(errors.Sum(error => Square(error - bias)) / (errors.Count - 1));
        return new(errors.Count, bias, deviation, rootMeanSquare);
    }

    private static double Square(double number) => number * number;
}
