using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>
/// An axis with round ends and ticks, laid between two pixel positions.
/// A "coordinate" here is what grows evenly along the axis: the value itself, or its logarithm on a logarithmic axis.
/// </summary>
internal sealed class Scale
{
    /// <summary>Keeps a rounding error from adding or dropping a tick.</summary>
    private const double Tolerance = 1e-9;

    private const int UsualLinearSteps = 7;
    private const int MostLogSteps = 8;
    private const int MostNamedSteps = 40;
    private const int MostSteps = 60;
    private const int MostDecadesWithMinorTicks = 3;
    private const int LabelDigits = 6;

    private readonly FigureAxis axis;
    private readonly double startPixel;
    private readonly double endPixel;
    private readonly double startCoordinate;
    private readonly double endCoordinate;

    /// <summary>With <paramref name="mayGrow"/> the ends move out to the next tick.</summary>
    public Scale(FigureAxis axis, double startPixel, double endPixel, bool mayGrow, int linearSteps = UsualLinearSteps)
    {
        this.axis = axis;
        this.startPixel = startPixel;
        this.endPixel = endPixel;

        startCoordinate = CoordinateOf(axis.From);
        endCoordinate = CoordinateOf(axis.To);
        var hasLength = endCoordinate > startCoordinate;
        if (!hasLength)
            endCoordinate = startCoordinate + 1;

        var step = StepBetweenTicks(linearSteps);
        if (mayGrow && axis.Labels is null)
        {
            startCoordinate = Math.Floor((startCoordinate / step) + Tolerance) * step;
            endCoordinate = Math.Ceiling((endCoordinate / step) - Tolerance) * step;
        }

        var coordinates = MultiplesOf(step);
        Ticks = axis.IsLog ? LogTicks(coordinates) : coordinates;
    }

    /// <summary>The values that get a grid line and a label.</summary>
    public List<double> Ticks { get; }

    /// <summary>The value at the start of the axis.</summary>
    public double Least => ValueAt(0);

    private double Length => endCoordinate - startCoordinate;

    /// <summary>The value at a share of the way along the axis.</summary>
    public double ValueAt(double share)
    {
        var coordinate = startCoordinate + (share * Length);
        return axis.IsLog ? Math.Pow(10, coordinate) : coordinate;
    }

    /// <summary>The pixel of a value, kept within the plot.</summary>
    public double PixelOf(double value)
    {
        var share = Math.Clamp((CoordinateOf(value) - startCoordinate) / Length, 0, 1);
        return startPixel + ((endPixel - startPixel) * share);
    }

    public string Label(double tick, Language language)
    {
        // An axis of names counts them from 1.
        var name = axis.Labels?.ElementAtOrDefault((int)tick - 1);
        return name ?? NumberText.Format(NumberText.Clean(tick), LabelDigits, language);
    }

    private double CoordinateOf(double value) => axis.IsLog ? Math.Log10(Math.Max(value, double.Epsilon)) : value;

    private double StepBetweenTicks(int linearSteps)
    {
        if (axis.IsLog)
            return Math.Ceiling(Length / MostLogSteps);
        if (axis.Labels is not null)
            return Math.Ceiling(Length / MostNamedSteps);
        return RoundStep(Length / linearSteps);
    }

    /// <summary>The nearest of 1, 2, 5, 10, 20, 50 and so on.</summary>
    private static double RoundStep(double roughStep)
    {
        var powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(roughStep)));
        var factor = (roughStep / powerOfTen) switch
        {
            <= 1.4 => 1,
            <= 3 => 2,
            <= 7 => 5,
            _ => 10,
        };
        return powerOfTen * factor;
    }

    /// <summary>The multiples of a step that lie on the axis.</summary>
    private List<double> MultiplesOf(double step)
    {
        var firstFactor = Math.Ceiling((startCoordinate / step) - Tolerance);
        var limit = endCoordinate + (step * Tolerance);
        var multiples = Enumerable.Range(0, MostSteps).Select(index => (firstFactor + index) * step);
        return [.. multiples.TakeWhile(multiple => multiple <= limit)];
    }

    private List<double> LogTicks(List<double> exponents)
    {
        int[] factors = Length <= MostDecadesWithMinorTicks ? [1, 2, 5] : [1];
        List<double> ticks = [];
        foreach (var exponent in exponents)
        {
            foreach (var factor in factors)
            {
                var tick = factor * Math.Pow(10, exponent);
                if (CoordinateOf(tick) <= endCoordinate + Tolerance)
                    ticks.Add(tick);
            }
        }
        return ticks;
    }
}
