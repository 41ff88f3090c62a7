namespace TrayRules.Turndown;

/// <summary>A tray's checks at a share of its loads. Each engine has its own way to calculate them.</summary>
internal interface ILoadSampler
{
    int CheckCount { get; }

    /// <summary>
    /// Fills in each check's utilization, as <see cref="TurndownScan.EffectiveUtilization"/> counts it.
    /// </summary>
    void Sample(double share, Span<double> utilizations);
}

/// <summary>The greatest share of the loads at which a check fails, and that check's place in the sampler.</summary>
internal readonly record struct TurndownGap(double Share, int Check)
{
    public const string Key = "turndown-gap";

    /// <summary>Rounded down, so that it names a load inside the gap.</summary>
    public double Percent => Math.Floor(Share * 1000) / 10;

    /// <summary>For a batch's cell of warnings: "turndown-gap downcomer_backup@91.2%".</summary>
    public string KeyWith(string check) => FormattableString.Invariant($"{Key} {check}@{Percent}%");
}

/// <summary>
/// Looks for a load within the required turndown at which a check fails. Methods have steps, such as a higher weir
/// below some weir load, and just past a step a check may fail over a very narrow range. So a stretch of loads is
/// halved until its checks are too far from their limits to reach them within it.
/// </summary>
internal static class TurndownScan
{
    /// <summary>No tray is asked to run at less than this share of its loads.</summary>
    public const double LeastShare = 0.01;

    // A stretch is measured as its upper load over its lower one.
    private const double WidestStretch = 1.25;
    private const double NarrowestStretch = 1.0001;

    /// <summary>A check with no utilization is sampled as closely as one with this.</summary>
    private const double UnknownUtilization = 0.95;

    /// <summary>A utilization that changes by less than this does not depend on the load.</summary>
    private const double SteadyTolerance = 1e-9;

    /// <summary>
    /// Infinite for a check that fails, its utilization for one that passes, and 0 for one that cannot be made.
    /// </summary>
    public static double EffectiveUtilization(bool? holds, double utilization) =>
        holds switch
        {
            null => 0,
            false => double.PositiveInfinity,
            true => double.IsFinite(utilization) ? utilization : UnknownUtilization,
        };

    /// <summary>Null if all checks hold from the given loads down to <paramref name="least"/> of them.</summary>
    public static TurndownGap? Find(ILoadSampler sampler, double least)
    {
        least = Math.Max(least, LeastShare);
        if (least >= 1)
            return null;
        Span<double> atUpper = stackalloc double[sampler.CheckCount];
        Span<double> atLower = stackalloc double[sampler.CheckCount];
        var stretches = (int)Math.Ceiling(-Math.Log(least) / Math.Log(WidestStretch));
        var upper = 1.0;
        sampler.Sample(upper, atUpper);
        for (var stretch = 1; stretch <= stretches; stretch++)
        {
            var lower = stretch == stretches ? least : Math.Pow(least, (double)stretch / stretches);
            sampler.Sample(lower, atLower);
            if (GapIn(sampler, lower, atLower, upper, atUpper) is { } gap)
                return gap;
            upper = lower;
            atLower.CopyTo(atUpper);
        }
        return null;
    }

    /// <summary>The upper half is searched first, so the gap is the one at the greatest load.</summary>
    private static TurndownGap? GapIn(
        ILoadSampler sampler,
        double lower,
        ReadOnlySpan<double> atLower,
        double upper,
        ReadOnlySpan<double> atUpper
    )
    {
        var failing = atLower.IndexOf(double.PositiveInfinity);
        if (upper / lower < NarrowestStretch)
            return failing < 0 ? null : new(lower, failing);
        if (failing < 0 && CannotReachLimits(atLower, atUpper, upper / lower))
            return null;

        var middle = Math.Sqrt(lower * upper);
        Span<double> atMiddle = stackalloc double[atLower.Length];
        sampler.Sample(middle, atMiddle);
        return GapIn(sampler, middle, atMiddle, upper, atUpper) ?? GapIn(sampler, lower, atLower, middle, atMiddle);
    }

    // Between steps, a utilization is taken to change no faster than the cube of the load.
    private static bool CannotReachLimits(ReadOnlySpan<double> atLower, ReadOnlySpan<double> atUpper, double ratio)
    {
        for (var check = 0; check < atLower.Length; check++)
        {
            var low = atLower[check];
            var high = atUpper[check];
            var isSteady = low != UnknownUtilization && Math.Abs(low - high) < SteadyTolerance;
            if (!isSteady && Math.Max(low, high) * ratio * ratio * ratio >= 1)
                return false;
        }
        return true;
    }
}
