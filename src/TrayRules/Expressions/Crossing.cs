namespace TrayRules.Expressions;

/// <summary>
/// Tells a root from a jump or a pole. As a bracket closes on a root, the rise of the gap across it fades. At a jump
/// it stays. Only the root's neighbourhood counts, so a wide range cannot hide a jump.
/// </summary>
/// <param name="wholeWidth">The width of the equation's range.</param>
/// <param name="wholeRise">How much the gap between the sides changes across it.</param>
internal struct Crossing(double wholeWidth, double wholeRise)
{
    /// <summary>A jump is taken for rounding if it is worth less than this share of the unknown.</summary>
    private const double NearShare = 1e-7;

    /// <summary>A root at zero has no size to take a share of, so it takes this share of the range.</summary>
    private const double ShareOfRange = 1e-12;
    private const double WidestRange = 1e6;

    private readonly double leastNeighbourhood = ShareOfRange * Math.Min(wholeWidth, WidestRange);

    // The last bracket that was wider than the neighbourhood.
    private double width = wholeWidth;
    private double rise = wholeRise;

    /// <summary>Takes the next bracket, which ends at a trial.</summary>
    public void Narrow(double trial, double newWidth, double newRise)
    {
        if (newWidth >= NeighbourhoodOf(trial))
            (width, rise) = (newWidth, newRise);
    }

    /// <summary>Whether the rise across the last bracket is at most half of that across the neighbourhood.</summary>
    public readonly bool IsContinuous(double trial, double lastRise)
    {
        var riseNearby = rise * Math.Min(1, NeighbourhoodOf(trial) / width);
        return double.IsFinite(lastRise) && lastRise <= riseNearby / 2;
    }

    private readonly double NeighbourhoodOf(double trial) => Math.Max(NearShare * Math.Abs(trial), leastNeighbourhood);
}
