using TrayRules.Studies.Measuring;

namespace TrayRules.Studies.Fitting;

/// <summary>
/// Predicts each point from a fit that did not see it. The errors of the fit itself flatter it, most of all when it has
/// many coefficients for few points.
/// </summary>
internal sealed class CrossValidation
{
    /// <summary>Up to this many rows are left out one at a time.</summary>
    private const int MostSingleRows = 30;

    private const int UsualFolds = 5;

    private readonly FitModel model;
    private readonly Observation[] observations;
    private readonly FitJudge judge;
    private readonly List<int> rows;

    public CrossValidation(FitModel model, Observation[] observations, FitJudge judge)
    {
        this.model = model;
        this.observations = observations;
        this.judge = judge;
        rows = [.. observations.Select(observation => observation.Point).Distinct()];
        Folds = rows.Count <= MostSingleRows ? rows.Count : UsualFolds;
    }

    public int Folds { get; }

    /// <summary>The errors by quantity; null if some group cannot be predicted from the others.</summary>
    public Dictionary<string, ErrorStatistics>? Run()
    {
        var predicted = observations
            .Select(observation => observation.Quantity)
            .Distinct()
            .ToDictionary(name => name, _ => new List<MeasuredPoint>());
        for (var fold = 0; fold < Folds; fold++)
        {
            // Every fifth row, and not a fifth of the file, because files are often sorted by load.
            var hiddenRows = rows.Where((_, place) => place % Folds == fold).ToHashSet();
            var hidden = Array.FindAll(observations, observation => hiddenRows.Contains(observation.Point));
            var seen = Array.FindAll(observations, observation => !hiddenRows.Contains(observation.Point));
            if (Refit(seen) is not { } values || model.Calculate(values, hidden) is not { } calculated)
                return null;
            foreach (var (index, observation) in hidden.Index())
                predicted[observation.Quantity]
                    .Add(new(observation.Point, "", observation.Measured, calculated[index]));
        }
        return predicted.ToDictionary(pair => pair.Key, pair => ErrorStatistics.Of(pair.Value));
    }

    private double[]? Refit(Observation[] seen)
    {
        if (seen.Length == 0)
            return null;
        var problem = model.ProblemOf(seen);
        if (problem.At(judge.Values) is not { } whole)
            return null;

        // A coefficient that no slope moves would keep what the hidden points taught it, so it starts anew.
        var linear = new LinearModel(problem, whole, problem.Indexes);
        var untaught = linear.Flat.Except(judge.Idle).ToList();
        if (linear.Inseparable.Count > 0)
            return null;
        if (untaught.Count == 0)
            return new Descent(problem) { IsRough = true }
                .From(whole, linear.Free.Concat(linear.OnBound))
                .Trial.Values;

        double[] values = [.. judge.Values];
        foreach (var index in untaught)
            values[index] = problem.Varied[index].Start;
        return problem.At(values) is { } start ? new Solver(problem).Solve(start).Trial.Values : null;
    }
}
