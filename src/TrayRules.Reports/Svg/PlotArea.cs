using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>A position in the picture. Y grows downward.</summary>
internal readonly record struct Pixel(double X, double Y);

/// <summary>The rectangle between a figure's axes. It turns the figure's numbers into pixels.</summary>
internal sealed class PlotArea(Figure figure, bool axesMayGrow)
{
    public const double Left = 62;
    public const double Right = 520;
    public const double Top = 44;
    public const double Bottom = 330;
    public const double Width = Right - Left;
    public const double Height = Bottom - Top;
    public const double CenterX = (Left + Right) / 2;
    public const double CenterY = (Top + Bottom) / 2;

    private const double PixelsBetweenSamples = 8;

    public Scale X { get; } = new(figure.X, Left, Right, axesMayGrow);

    public Scale Y { get; } = new(figure.Y, Bottom, Top, axesMayGrow);

    public Pixel PixelOf(Point point) => new(X.PixelOf(point.X), Y.PixelOf(point.Y));

    /// <summary>The "d" attribute of a path through the strokes.</summary>
    public Markup PathThrough(IEnumerable<IReadOnlyList<Point>> strokes, bool isClosed = false)
    {
        List<Markup> commands = [];
        foreach (var stroke in strokes)
        {
            foreach (var (index, point) in stroke.Index())
            {
                var command = index == 0 ? "M" : "L";
                var pixel = PixelOf(point);
                commands.Add(Markup.Of($"{command}{pixel.X} {pixel.Y}"));
            }
            if (isClosed)
                commands.Add(Markup.Of($"Z"));
        }
        return Markup.Join(commands);
    }

    /// <summary>Positions every few pixels along a line.</summary>
    public List<Pixel> SamplesAlong(IReadOnlyList<Point> stroke)
    {
        List<Pixel> samples = [];
        for (var index = 1; index < stroke.Count; index++)
        {
            var start = PixelOf(stroke[index - 1]);
            var end = PixelOf(stroke[index]);
            var across = end.X - start.X;
            var down = end.Y - start.Y;
            var count = (int)(double.Hypot(across, down) / PixelsBetweenSamples) + 1;
            for (var step = 0; step < count; step++)
                samples.Add(new Pixel(start.X + (across * step / count), start.Y + (down * step / count)));
        }
        return samples;
    }
}
