namespace TrayRules.Studies.Fitting;

/// <summary>
/// Finds the least sum of squares: descents, and between them scans that look past jumps and plateaus.
/// </summary>
internal sealed class Solver(LeastSquares problem)
{
    private const int MostRounds = 30;

    /// <summary>A new start that has not come to rest after so many steps is no better than the first.</summary>
    private const int MostStepsOfRestart = 150;

    private const int MostRestartedCoefficients = 8;

    /// <summary>It is counted in calculated points and not in time, so every machine gives the same result.</summary>
    private const int MostWorkOfRestarts = 3_000_000;

    private static readonly double[] RestartFactors = [10, 0.1, 1e3, 1e-3, 1e6, 1e-6];

    /// <summary>For a coefficient with no slope, in steps of 30 % up to a factor of 100, the nearest first.</summary>
    private static readonly double[] FlatFactors =
    [
        .. Enumerable.Range(1, 18).SelectMany(step => new[] { Math.Pow(1.3, step), Math.Pow(1.3, -step) }),
    ];

    private readonly Descent descent = new(problem);

    public Landing Solve(Trial start)
    {
        var landing = Improve(descent.From(start, problem.Indexes));
        return MoveThresholds(Restart(landing, start), start);
    }

    private Landing Restart(Landing landing, Trial start)
    {
        if (IsSound(landing, start))
            return landing;

        // A poor start can lead into a valley with no end, or to where one coefficient cancels another's effect.
        var brief = new Descent(problem) { MostSteps = MostStepsOfRestart };
        var workLimit = problem.Work + MostWorkOfRestarts;
        foreach (var other in OtherStarts(start).TakeWhile(_ => problem.Work < workLimit))
        {
            var found = brief.From(other, problem.Indexes).Trial;
            if (!problem.IsClearlyBetter(found, landing.Trial))
                continue;
            landing = Improve(descent.From(found, problem.Indexes));
            if (IsSound(landing, start))
                break;
        }
        return landing;
    }

    // A threshold may pay off only once the coefficients of its branches have followed it, which a scan cannot see.
    private Landing MoveThresholds(Landing landing, Trial start)
    {
        var flat = new LinearModel(problem, landing.Trial, problem.Indexes).Flat;
        if (problem.Varied.Count == 1)
            return landing;

        var brief = new Descent(problem) { MostSteps = MostStepsOfRestart };
        var workLimit = problem.Work + MostWorkOfRestarts;
        var moves = FlatFactors.SelectMany(_ => flat, (factor, index) => KeyValuePair.Create(index, factor));
        foreach (var (index, factor) in moves.TakeWhile(_ => problem.Work < workLimit))
        {
            foreach (var origin in new[] { landing.Trial, start })
            {
                var moved = problem.With(origin, index, start.Values[index] * factor);
                var found = moved is null ? null : brief.From(moved, problem.Indexes).Trial;
                if (problem.IsClearlyBetter(found, landing.Trial))
                    landing = Improve(descent.From(found!, problem.Indexes));
            }
        }
        return landing;
    }

    private Landing Improve(Landing landing)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            if (landing.End == DescentEnd.OutOfSteps)
                return landing;
            var better = Scan(landing.Trial);
            if (better == landing.Trial && landing.End != DescentEnd.AtRest)
                better = AlongObstacle(landing.Trial);
            if (better == landing.Trial)
                return landing;
            landing = descent.From(better, problem.Indexes);
        }
        return landing with { End = DescentEnd.OutOfSteps };
    }

    private Trial Scan(Trial trial)
    {
        var flat = new LinearModel(problem, trial, problem.Indexes).Flat;
        foreach (var index in problem.Indexes)
            trial = new CoefficientScan(problem, trial, index).Best(flat.Contains(index));
        return trial;
    }

    // If a jump stops one coefficient, the others may still have a way to go.
    private Trial AlongObstacle(Trial trial)
    {
        foreach (var held in problem.Indexes)
        {
            var found = descent.From(trial, problem.Indexes.Where(index => index != held)).Trial;
            if (problem.IsClearlyBetter(found, trial))
                return found;
        }
        return trial;
    }

    private bool IsSound(Landing landing, Trial start)
    {
        // What looks like a jump may be the method's own rounding, at values that are far from the true ones.
        if (landing.End != DescentEnd.AtRest)
            return false;
        var model = new LinearModel(problem, landing.Trial, problem.Indexes);
        var hasGoneFlat = model.Flat.Exists(index => landing.Trial.Values[index] != start.Values[index]);
        var isStuckAtStart = model.Flat.Count > 0 && model.Free.Count == 0;
        return !hasGoneFlat && !isStuckAtStart && model.Inseparable.Count == 0;
    }

    private IEnumerable<Trial> OtherStarts(Trial start)
    {
        foreach (var factor in RestartFactors)
        {
            double Moved(double value) => value == 0 ? factor : value * factor;
            var indexes = problem.Indexes.Take(MostRestartedCoefficients);
            var singly = indexes.Select(index => problem.With(start, index, Moved(start.Values[index])));
            foreach (var trial in singly.Append(problem.At(Array.ConvertAll(start.Values, Moved))).OfType<Trial>())
                yield return trial;
        }
    }
}
