namespace TrayRules.Expressions;

/// <summary>
/// Solves an equation inside a bracket, so it cannot diverge. It interpolates where Chandrupatla's test allows, and
/// halves elsewhere. The caller evaluates each <see cref="Trial"/> and reports back, so every engine takes exactly the
/// same steps, and none needs a closure.
/// </summary>
internal struct RootFinder
{
    /// <summary>Of several roots in a range, the first halvings choose the one that halving alone would find.</summary>
    private const int LeadingHalvings = 6;
    private const int MostInterpolations = 40;
    private const int MostHalvings = 200;

    private Sample newest;

    /// <summary>The end of the bracket at which the gap has the other sign than at the newest trial.</summary>
    private Sample opposite;

    /// <summary>The end that the newest trial has replaced.</summary>
    private Sample dropped;
    private Crossing crossing;
    private bool onlyHalves;

    /// <summary>The trials inside the bracket so far. It is negative until both ends have been tried.</summary>
    private int steps;

    public double Trial { get; private set; }

    public bool IsOver { get; private set; }

    /// <summary>The last trial, if that is a root; otherwise NaN.</summary>
    public double Root { get; private set; }

    /// <summary>The sides are in one order at one end, and in the other order at the other.</summary>
    public readonly bool HasCrossing => steps > 0;

    /// <param name="low">One end of the bracket.</param>
    /// <param name="high">The other end.</param>
    /// <param name="onlyHalves">Take the steps of the first release, whose records hold every digit of a root.</param>
    public static RootFinder Between(double low, double high, bool onlyHalves) =>
        new()
        {
            Trial = low,
            opposite = new(high, double.NaN),
            onlyHalves = onlyHalves,
            steps = -2,
            Root = double.NaN,
        };

    /// <summary>Takes the difference between the equation's sides at the trial value.</summary>
    public void Report(double gap)
    {
        steps++;
        var sample = new Sample(Trial, gap);
        if (gap is 0 or double.NaN)
            Finish(isRoot: gap == 0);
        else if (steps < 0)
            TakeFirstEnd(sample);
        else if (steps == 0)
            TakeSecondEnd(sample);
        else
            TakeInner(sample);
    }

    private readonly Bracket Bracket => new(newest.At, opposite.At);

    private readonly double Width => Math.Abs(newest.At - opposite.At);

    private readonly double Rise => Math.Abs(newest.Gap - opposite.Gap);

    private void TakeFirstEnd(Sample end)
    {
        newest = end;
        Trial = opposite.At;
    }

    private void TakeSecondEnd(Sample end)
    {
        opposite = end;
        crossing = new(Width, Rise);
        if (end.HasSignOf(newest))
            Finish(isRoot: false);
        else
            Trial = Bracket.Middle;
    }

    private void TakeInner(Sample sample)
    {
        var cannotNarrow = sample.At == newest.At || sample.At == opposite.At;
        if (cannotNarrow || (onlyHalves && steps == MostHalvings))
        {
            Finish(isRoot: crossing.IsContinuous(Trial, Rise));
            return;
        }

        (dropped, opposite) = sample.HasSignOf(newest) ? (newest, opposite) : (opposite, newest);
        newest = sample;
        crossing.Narrow(Trial, Width, Rise);
        Trial = NextTrial();
    }

    private readonly double NextTrial()
    {
        // A root that is many orders smaller than its range could take two thousand halvings.
        if (steps >= MostHalvings + MostInterpolations)
            return Bracket.MiddleByCount;

        var mayInterpolate = !onlyHalves && steps is >= LeadingHalvings and < LeadingHalvings + MostInterpolations;
        return mayInterpolate && IsSmooth() ? Interpolated() : Bracket.Middle;
    }

    /// <summary>Whether a parabola through the three samples keeps to one direction across the bracket.</summary>
    private readonly bool IsSmooth()
    {
        var shareOfWay = (newest.At - opposite.At) / (dropped.At - opposite.At);
        var shareOfGap = (newest.Gap - opposite.Gap) / (dropped.Gap - opposite.Gap);
        return shareOfGap * shareOfGap < shareOfWay && (1 - shareOfGap) * (1 - shareOfGap) < 1 - shareOfWay;
    }

    /// <summary>
    /// Inverse quadratic interpolation. It keeps one double away from each end, so the bracket closes.
    /// </summary>
    private readonly double Interpolated()
    {
        var towardOpposite = (opposite.At - newest.At) * WeightOf(opposite, newest, dropped);
        var towardDropped = (dropped.At - newest.At) * WeightOf(dropped, newest, opposite);
        var estimate = newest.At + (towardOpposite + towardDropped);

        var least = Math.BitIncrement(Math.Min(newest.At, opposite.At));
        var greatest = Math.BitDecrement(Math.Max(newest.At, opposite.At));
        return least <= greatest && double.IsFinite(estimate) ? Math.Clamp(estimate, least, greatest) : Bracket.Middle;
    }

    private static double WeightOf(Sample own, Sample second, Sample third) =>
        second.Gap / (own.Gap - second.Gap) * (third.Gap / (own.Gap - third.Gap));

    private void Finish(bool isRoot)
    {
        IsOver = true;
        Root = isRoot ? Trial : double.NaN;
    }

    private readonly record struct Sample(double At, double Gap)
    {
        public bool HasSignOf(Sample other) => Gap > 0 == other.Gap > 0;
    }
}
