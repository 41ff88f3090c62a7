namespace TrayRules.Studies.Fitting;

/// <summary>The values of a coefficient that all leave the same errors. An end is infinite if none was found.</summary>
internal sealed record Plateau(double Least, double Greatest)
{
    public bool IsBounded => double.IsFinite(Least) && double.IsFinite(Greatest);

    public bool IsEndless => !double.IsFinite(Least) && !double.IsFinite(Greatest);
}

/// <summary>
/// Tries one coefficient far and near, with the others fixed. Slopes cannot see past a jump, and a threshold between
/// two branches has no slope at all.
/// </summary>
internal sealed class CoefficientScan(LeastSquares problem, Trial trial, int index)
{
    private const int ZoomRounds = 5;
    private const int ZoomPoints = 16;
    private const int Halvings = 40;
    private const double SmallShare = 1e-5;

    private static readonly double[] Factors = [1.001, 1.01, 1.03, 1.1, 1.3, 2, 4, 10, 100, 1000];

    /// <summary>For a threshold, in steps of 4 % up to a factor of 10.</summary>
    private static readonly double[] CloseFactors = [.. Enumerable.Range(1, 60).Select(step => Math.Pow(1.04, step))];

    private double Value => trial.Values[index];

    /// <summary>The best trial that it finds, which may be the one that it started from.</summary>
    public Trial Best(bool isFlat)
    {
        SortedList<double, double> sums = new() { [Value] = trial.SumOfSquares };
        var best = trial;
        void Try(IEnumerable<double> values)
        {
            foreach (var value in values.Where(value => !sums.ContainsKey(value)))
            {
                var other = problem.With(trial, index, value);
                sums[value] = other?.SumOfSquares ?? double.PositiveInfinity;
                if (problem.IsClearlyBetter(other, best))
                    best = other!;
            }
        }

        Try(Candidates(Factors));
        var hasNoEffect = sums.Values.All(sum => sum == trial.SumOfSquares);
        if (!isFlat || hasNoEffect)
            return best;

        Try(Candidates(CloseFactors));
        for (var round = 0; round < ZoomRounds; round++)
            Try(AroundBest(sums, best));
        return best;
    }

    /// <summary>Whether a small change, to one side at least, does nothing at all.</summary>
    public bool IsOnStep()
    {
        bool DoesNothing(double value) => problem.Bounded(value, index) != Value && IsAlike(value);
        return DoesNothing(Value * (1 + SmallShare)) || DoesNothing(Value * (1 - SmallShare));
    }

    public Plateau FindPlateau()
    {
        var others = Candidates(Factors).Where(value => !IsAlike(value)).Order().ToList();
        var below = others.FindLast(value => value < Value);
        var above = others.Find(value => value > Value);
        return new(
            others.Exists(value => value < Value) ? EdgeToward(below) : double.NegativeInfinity,
            others.Exists(value => value > Value) ? EdgeToward(above) : double.PositiveInfinity
        );
    }

    private bool IsAlike(double value) => problem.AreAlike(problem.With(trial, index, value), trial);

    private double EdgeToward(double outside)
    {
        var inside = Value;
        for (var count = 0; count < Halvings; count++)
        {
            var middle = (inside + outside) / 2;
            if (IsAlike(middle))
                inside = middle;
            else
                outside = middle;
        }
        return inside;
    }

    /// <summary>Multiples and parts of the present value and of the first one, within the bounds.</summary>
    private IEnumerable<double> Candidates(double[] factors)
    {
        var start = problem.Varied[index].Start;
        var isNearStart = start != 0 && Value / start is > 0.1 and < 10;
        double[] centres = isNearStart ? [Value] : [Value, start];

        List<double> values = [0, -Value];
        foreach (var centre in centres)
        {
            // Zero has no size of its own, so sizes around 1 are tried on both sides of it.
            double[] sizes = centre == 0 ? [1, -1] : [centre];
            values.AddRange(
                sizes.SelectMany(size => factors.SelectMany(factor => new[] { size * factor, size / factor }))
            );
        }
        return values.Select(value => problem.Bounded(value, index)).Distinct();
    }

    // A better value may hide in the gap on either side of those that are as good as the best.
    private static List<double> AroundBest(SortedList<double, double> sums, Trial best)
    {
        List<double> values = [];
        for (var place = 1; place < sums.Count; place++)
        {
            var isLowBest = sums.Values[place - 1] == best.SumOfSquares;
            var isHighBest = sums.Values[place] == best.SumOfSquares;
            if (isLowBest != isHighBest)
                values.AddRange(Expressions.Numbers.Spread(sums.Keys[place - 1], sums.Keys[place], ZoomPoints));
        }
        return values;
    }
}
