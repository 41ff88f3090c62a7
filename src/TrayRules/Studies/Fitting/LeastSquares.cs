namespace TrayRules.Studies.Fitting;

/// <summary>Some values of the coefficients, and the errors that they leave.</summary>
internal sealed record Trial(double[] Values, double[] Errors)
{
    public double SumOfSquares { get; } = LeastSquares.SumOfSquares(Errors);
}

/// <summary>A problem of least squares, as plain numbers.</summary>
/// <param name="errorsAt">
/// The errors for some values; null if the method cannot calculate every point with them.
/// </param>
/// <param name="varied">The coefficients.</param>
/// <param name="size">The length that the errors would have if every calculated value were zero.</param>
internal sealed class LeastSquares(
    Func<double[], double[]?> errorsAt,
    IReadOnlyList<VariedCoefficient> varied,
    double size
)
{
    /// <summary>Errors of this share of the measurements are only rounding.</summary>
    private const double Rounding = 1e-13;

    public IReadOnlyList<VariedCoefficient> Varied => varied;

    public IEnumerable<int> Indexes => Enumerable.Range(0, varied.Count);

    public double Size => size;

    /// <summary>How many points have been calculated so far.</summary>
    public long Work { get; private set; }

    /// <summary>A sum of squares, or a difference between two, that is smaller than this means nothing.</summary>
    public double Noise => Math.Pow(Rounding * size, 2);

    public static double SumOfSquares(double[] numbers)
    {
        var sum = 0.0;
        foreach (var number in numbers)
            sum += number * number;
        return sum;
    }

    /// <summary>Null if the values cannot be calculated. They are first brought within their bounds.</summary>
    public Trial? At(double[] values)
    {
        double[] bounded = [.. values.Select(Bounded)];
        if (!bounded.All(double.IsFinite) || errorsAt(bounded) is not { } errors)
            return null;
        Work += errors.Length;
        var trial = new Trial(bounded, errors);
        return double.IsFinite(trial.SumOfSquares) ? trial : null;
    }

    /// <summary>The trial with one coefficient changed.</summary>
    public Trial? With(Trial trial, int index, double value)
    {
        double[] values = [.. trial.Values];
        values[index] = value;
        return At(values);
    }

    public double Bounded(double value, int index) => Math.Clamp(value, varied[index].Least, varied[index].Greatest);

    /// <summary>Whether one trial is better than another by far more than rounding, and by enough to matter.</summary>
    public bool IsClearlyBetter(Trial? trial, Trial other)
    {
        // This moves a coefficient by about a thirtieth of its standard error.
        var leastGain = (1e-3 * other.SumOfSquares / other.Errors.Length) + Noise;
        return trial is not null && trial.SumOfSquares < other.SumOfSquares - leastGain;
    }

    /// <summary>Whether two trials leave the same errors, apart from rounding.</summary>
    public bool AreAlike(Trial? trial, Trial other)
    {
        if (trial is null)
            return false;
        var distance = 0.0;
        for (var index = 0; index < other.Errors.Length; index++)
            distance += Math.Pow(trial.Errors[index] - other.Errors[index], 2);
        return distance <= Noise + (Rounding * Rounding * other.SumOfSquares);
    }
}
