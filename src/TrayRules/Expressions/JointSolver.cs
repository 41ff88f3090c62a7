using MathNet.Numerics.LinearAlgebra;

namespace TrayRules.Expressions;

/// <summary>
/// Solves several equations together by Newton's method, within a range for each unknown. As with
/// <see cref="RootFinder"/>, the caller evaluates each <see cref="Trial"/>, so every engine takes the same steps.
/// </summary>
internal sealed class JointSolver
{
    private const int MostStarts = 30;
    private const int MostSteps = 100;
    private const int MostHalvings = 30;

    /// <summary>A slope is taken over this share of an unknown's size.</summary>
    private const double SlopeShare = 1e-7;

    /// <summary>A step below this share of an unknown's size means that it has arrived.</summary>
    private const double ArrivalShare = 1e-9;

    /// <summary>A step below this share is mere rounding.</summary>
    private const double RoundingShare = 1e-15;

    /// <summary>An unknown near zero takes this share of its range as its size.</summary>
    private const double LeastSizeShare = 1e-4;

    /// <summary>Above this, one equation only repeats the others, and the solution is not one point.</summary>
    private const double MostCondition = 1e7;

    private readonly double[] least;
    private readonly double[] greatest;
    private readonly IEnumerator<double[]> trials;

    public JointSolver(double[] firstEnds, double[] secondEnds)
    {
        least = [.. firstEnds.Zip(secondEnds, Math.Min)];
        greatest = [.. firstEnds.Zip(secondEnds, Math.Max)];
        Gaps = new double[least.Length];
        trials = Search().GetEnumerator();
    }

    public double[] Trial => trials.Current;

    /// <summary>The caller puts each left side less its right side here; NaN if there is none at the trial.</summary>
    public double[] Gaps { get; }

    /// <summary>Null until it is found.</summary>
    public double[]? Solution { get; private set; }

    private int Count => least.Length;

    private bool HasGaps => Array.TrueForAll(Gaps, double.IsFinite);

    /// <summary>False when there is nothing more to try.</summary>
    public bool MoveNext() => trials.MoveNext();

    private IEnumerable<double[]> Search()
    {
        for (var start = 0; start < MostStarts && Solution is null; start++)
        {
            foreach (var trial in Descend(StartAt(start)))
                yield return trial;
        }
    }

    // The middle comes first. Irrational strides then spread the starts evenly over the ranges.
    private double[] StartAt(int number)
    {
        double ShareOf(int unknown) => (0.5 + (number * Math.Pow(2, (unknown + 1.0) / (Count + 1)))) % 1;
        return [.. least.Select((low, unknown) => low + (ShareOf(unknown) * (greatest[unknown] - low)))];
    }

    private IEnumerable<double[]> Descend(double[] point)
    {
        yield return point;
        for (var count = 0; count < MostSteps && HasGaps; count++)
        {
            var gaps = Vector<double>.Build.DenseOfEnumerable(Gaps);
            var slopes = Matrix<double>.Build.Dense(Count, Count);
            foreach (var nudged in TakeSlopes(point, gaps, slopes, direction: 1))
                yield return nudged;
            if (NewtonStep.Of(slopes, gaps, SizesAt(point)) is not { } step)
                yield break;

            var hasImproved = false;
            for (var halving = 0; halving < (step.IsLast ? 1 : MostHalvings) && !hasImproved; halving++)
            {
                var next = Moved(point, step.Change / Math.Pow(2, halving));
                yield return next;
                hasImproved = HasGaps && step.Distance(Gaps) < step.Distance(gaps);
                point = hasImproved ? next : point;
            }
            if (hasImproved)
                continue;
            if (!step.IsLast || !step.IsDetermined)
                yield break;

            // A slope across a jump is so steep that any step looks small. The slopes on the other side must agree.
            if (!step.IsRounding)
            {
                foreach (var nudged in TakeSlopes(point, gaps, slopes, direction: -1))
                    yield return nudged;
                if (NewtonStep.Of(slopes, gaps, SizesAt(point)) is not { IsLast: true })
                    yield break;
            }
            Solution = point;
            yield break;
        }
    }

    /// <summary>The trials that fill in the slopes at a point, one for each unknown.</summary>
    private IEnumerable<double[]> TakeSlopes(double[] point, Vector<double> gaps, Matrix<double> slopes, int direction)
    {
        for (var unknown = 0; unknown < Count; unknown++)
        {
            var nudged = Nudged(point, unknown, direction);
            yield return nudged;
            var change = Vector<double>.Build.DenseOfArray(Gaps) - gaps;
            slopes.SetColumn(unknown, change / (nudged[unknown] - point[unknown]));
        }
    }

    private Vector<double> SizesAt(double[] point) =>
        Vector<double>.Build.Dense(Count, unknown => SizeOf(point, unknown));

    private double SizeOf(double[] point, int unknown) =>
        Math.Max(Math.Abs(point[unknown]), LeastSizeShare * (greatest[unknown] - least[unknown]));

    private double[] Nudged(double[] point, int unknown, int direction)
    {
        double[] nudged = [.. point];
        var change = direction * SlopeShare * SizeOf(point, unknown);
        var reached = point[unknown] + change;
        var staysInRange = least[unknown] <= reached && reached <= greatest[unknown];
        nudged[unknown] += staysInRange ? change : -change;
        return nudged;
    }

    private double[] Moved(double[] point, Vector<double> change) =>
        [.. point.Select((value, unknown) => Math.Clamp(value + change[unknown], least[unknown], greatest[unknown]))];

    /// <param name="Change">What takes the unknowns to where the tangents meet zero.</param>
    /// <param name="Scaled">The slopes, with every equation brought to one size.</param>
    /// <param name="Weights">What does so to each equation.</param>
    /// <param name="Share">The greatest change, as a share of its unknown's size.</param>
    private sealed record NewtonStep(Vector<double> Change, Matrix<double> Scaled, Vector<double> Weights, double Share)
    {
        /// <summary>The change is too small to matter.</summary>
        public bool IsLast => Share <= ArrivalShare;

        public bool IsRounding => Share <= RoundingShare;

        public bool IsDetermined => Scaled.NormalizeColumns(2).ConditionNumber() < MostCondition;

        /// <summary>Null if the slopes lead nowhere.</summary>
        public static NewtonStep? Of(Matrix<double> slopes, Vector<double> gaps, Vector<double> sizes)
        {
            var bySize = slopes.MapIndexed((_, unknown, slope) => slope * sizes[unknown]);
            var weights = bySize.RowNorms(double.PositiveInfinity).DivideByThis(1);
            var scaled = bySize.MapIndexed((equation, _, slope) => slope * weights[equation], Zeros.Include);
            var shares = scaled.Solve(-gaps.PointwiseMultiply(weights));
            if (!shares.ForAll(double.IsFinite))
                return null;
            return new(shares.PointwiseMultiply(sizes), scaled, weights, shares.InfinityNorm());
        }

        public double Distance(IEnumerable<double> gaps) =>
            gaps.Zip(Weights, (gap, weight) => gap * weight).Sum(gap => gap * gap);
    }
}
