namespace TrayRules.Studies.Fitting;

/// <summary>Why a descent ended.</summary>
internal enum DescentEnd
{
    /// <summary>The slopes say that nothing more can be gained.</summary>
    AtRest,

    /// <summary>The slopes promise more, but every step is worse: the method jumps or bends here.</summary>
    AtJump,

    /// <summary>The slopes promise more, but the method cannot calculate some point beyond here.</summary>
    AtEdge,

    OutOfSteps,
}

/// <summary>Where a descent ended, and why.</summary>
internal sealed record Landing(Trial Trial, DescentEnd End);

/// <summary>
/// Goes downhill from a trial, by the method of Levenberg and Marquardt. MathNet's own minimizer is not used: it stops
/// early when coefficients differ in size, and it cannot step back from values that the method refuses.
/// </summary>
internal sealed class Descent(LeastSquares problem)
{
    /// <summary>A step that would gain less than this share of the sum is not worth taking.</summary>
    private const double LeastGain = 1e-14;

    /// <summary>If a step that promises less than this share fails, that is rounding and not a jump.</summary>
    private const double RoundingGain = 1e-9;

    /// <summary>Over the number of points, it stands for a thousandth of a standard error.</summary>
    private const double RoughGain = 1e-6;

    private const double FirstDamping = 1e-3;
    private const double LeastDamping = 1e-18;
    private const double MostDamping = 1e10;

    /// <summary>It comes to rest a small part of a standard error short of the least sum, which saves steps.</summary>
    public bool IsRough { get; init; }

    public int MostSteps { get; init; } = 1000;

    /// <param name="start">The trial to start from.</param>
    /// <param name="movable">The coefficients that may move.</param>
    public Landing From(Trial start, IEnumerable<int> movable)
    {
        var trial = start;
        var damping = FirstDamping;
        for (var count = 0; count < MostSteps; count++)
        {
            var model = new LinearModel(problem, trial, movable);
            if (!Promises(model, trial, IsRough ? RoughGain / trial.Errors.Length : LeastGain))
                return new(trial, DescentEnd.AtRest);

            var next = TryStep(trial, model.Step(damping));
            for (var factor = 2.0; !IsBetter(next, trial); factor *= 2)
            {
                if (!Promises(model, trial, RoundingGain))
                    return new(trial, DescentEnd.AtRest);
                if (damping > MostDamping)
                    return new(trial, IsAtEdge(model) ? DescentEnd.AtEdge : DescentEnd.AtJump);
                damping *= factor;
                next = TryStep(trial, model.Step(damping));
            }
            trial = next!;
            damping = Math.Max(LeastDamping, damping / 10);
        }
        return new(trial, DescentEnd.OutOfSteps);
    }

    // Coefficients of correlations often multiply each other. Their valley is then curved, but straight in logarithms.
    private Trial? TryStep(Trial trial, double[] values)
    {
        var next = problem.At(values);
        if (IsBetter(next, trial))
            return next;

        static double ByFactor(double old, double moved) => old == 0 ? moved : old * Math.Exp((moved - old) / old);
        return problem.At([.. trial.Values.Zip(values, ByFactor)]);
    }

    private static bool IsBetter(Trial? next, Trial trial) =>
        next is not null && next.SumOfSquares < trial.SumOfSquares;

    // The shortest steps are lost in rounding, so a longer one is tried.
    private bool IsAtEdge(LinearModel model) => problem.At(model.Step(Math.Sqrt(MostDamping))) is null;

    private bool Promises(LinearModel model, Trial trial, double share) =>
        model.ExpectedGain > (share * trial.SumOfSquares) + problem.Noise;
}
