namespace TrayRules.Studies.Fitting;

/// <summary>Finds how each error changes with one coefficient, by differences.</summary>
internal static class Slopes
{
    /// <summary>About the cube root of a double's precision, which is best for central differences.</summary>
    private const double UsualShare = 6e-6;

    // The errors must change by more than rounding, and by little enough to be on a straight line.
    private const double LeastChange = 1e-9;
    private const double MostChange = 1e-3;

    private const double StepFactor = 100;
    private const int MostSteps = 10;

    /// <summary>All zero if small changes of the coefficient do nothing.</summary>
    public static double[] Of(LeastSquares problem, Trial trial, int index)
    {
        // The step is sized by its effect. A coefficient may be zero, or many orders away from its true value.
        var size = problem.Size + Math.Sqrt(trial.SumOfSquares);
        var value = trial.Values[index];
        var step = value == 0 ? UsualShare : UsualShare * Math.Abs(value);
        var slopes = new double[trial.Errors.Length];
        var direction = 0;
        for (var attempt = 0; attempt < MostSteps; attempt++)
        {
            var found = AtStep(problem, trial, index, step);
            var change = found is null ? double.PositiveInfinity : Math.Sqrt(LeastSquares.SumOfSquares(found)) * step;
            slopes = found ?? slopes;

            var wanted = 0;
            if (change < LeastChange * size)
                wanted = 1;
            else if (change > MostChange * size)
                wanted = -1;
            if (wanted == 0 || wanted == -direction)
                return slopes;
            direction = wanted;
            step *= Math.Pow(StepFactor, direction);
        }

        // No step had any effect beyond rounding.
        return direction > 0 ? new double[slopes.Length] : slopes;
    }

    /// <summary>Null if neither side can be calculated.</summary>
    private static double[]? AtStep(LeastSquares problem, Trial trial, int index, double step)
    {
        var above = OneSided(problem, trial, index, step);
        var below = OneSided(problem, trial, index, -step);
        if (above is null || below is null)
            return above ?? below;
        for (var point = 0; point < above.Length; point++)
            above[point] = Blend(above[point], below[point]);
        return above;
    }

    private static double[]? OneSided(LeastSquares problem, Trial trial, int index, double step)
    {
        var value = trial.Values[index];
        var moved = value + step;
        if (
            moved == value
            || problem.Bounded(moved, index) != moved
            || problem.With(trial, index, moved) is not { } other
        )
            return null;

        var slopes = other.Errors;
        for (var point = 0; point < slopes.Length; point++)
            slopes[point] = (slopes[point] - trial.Errors[point]) / (moved - value);
        return slopes;
    }

    // If the two sides disagree, the point has jumped to another branch on one of them. That jump is no slope.
    private static double Blend(double above, double below)
    {
        var disagree = Math.Abs(above - below) > (Math.Abs(above) + Math.Abs(below)) / 2;
        return disagree ? double.MinMagnitude(above, below) : (above + below) / 2;
    }
}
