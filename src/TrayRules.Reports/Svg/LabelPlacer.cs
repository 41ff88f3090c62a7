namespace TrayRules.Reports.Svg;

/// <summary>A rectangle by its centre, in pixels.</summary>
internal sealed record Box(double X, double Y, double Width, double Height)
{
    public static Box Square(Pixel center, double side) => new(center.X, center.Y, side, side);

    public bool Overlaps(Box other) =>
        Math.Abs(X - other.X) * 2 < Width + other.Width && Math.Abs(Y - other.Y) * 2 < Height + other.Height;

    public bool Contains(Box inner) =>
        (Math.Abs(X - inner.X) * 2) + inner.Width <= Width && (Math.Abs(Y - inner.Y) * 2) + inner.Height <= Height;
}

/// <summary>Gives each label a place of its own inside the plot, away from lines where it can.</summary>
internal sealed class LabelPlacer
{
    private const double LineThickness = 2;

    private static readonly Box Plot = new(PlotArea.CenterX, PlotArea.CenterY, PlotArea.Width, PlotArea.Height);

    private readonly List<Box> reserved = [];
    private readonly List<LineSpot> lineSpots = [];

    /// <summary>Keeps all labels off a place.</summary>
    public void Reserve(Box place) => reserved.Add(place);

    /// <summary>Records where a line runs. Only the labels of its owner are meant to lie on it.</summary>
    public void AddLine(object owner, IEnumerable<Pixel> samples)
    {
        foreach (var sample in samples)
            lineSpots.Add(new LineSpot(owner, Box.Square(sample, LineThickness)));
    }

    /// <summary>
    /// Reserves the first free place that no other owner's line crosses, or else the first free one.
    /// Gives null if none is free.
    /// </summary>
    public Box? Place(IEnumerable<Box> places, object? owner = null)
    {
        var free = places.Where(IsFree).ToList();
        if (free.Count == 0)
            return null;

        var best = free.Find(place => !IsCrossedByOtherLine(place, owner)) ?? free[0];
        Reserve(best);
        return best;
    }

    private bool IsFree(Box place) => Plot.Contains(place) && !reserved.Exists(place.Overlaps);

    private bool IsCrossedByOtherLine(Box place, object? owner) =>
        lineSpots.Exists(spot => spot.Owner != owner && spot.Place.Overlaps(place));

    private readonly record struct LineSpot(object Owner, Box Place);
}
