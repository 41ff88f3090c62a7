using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>One mark of a scatter plot.</summary>
/// <param name="Name">Its tooltip.</param>
/// <param name="At">Its numbers.</param>
/// <param name="Series">Which shape and colour it has.</param>
/// <param name="IsHollow">It is drawn as an outline.</param>
internal sealed record ScatterPoint(string Name, Point At, int Series, bool IsHollow);

/// <summary>A rectangle of a picture, with its own axes, for marks and shaded bands.</summary>
internal sealed class ScatterPanel
{
    private const double PixelsPerStep = 52;
    private const int BandSamples = 80;
    private const int MostTooltips = 500;
    private const double PixelsPerLetter = 6;

    private readonly Pixel topLeft;
    private readonly Pixel bottomRight;
    private readonly FigureAxis xAxis;
    private readonly FigureAxis yAxis;
    private readonly Scale x;
    private readonly Scale y;
    private readonly Language language;

    public ScatterPanel(Pixel topLeft, Pixel bottomRight, FigureAxis xAxis, FigureAxis yAxis, Language language)
    {
        this.topLeft = topLeft;
        this.bottomRight = bottomRight;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.language = language;
        var steps = (int)(Width / PixelsPerStep);
        x = new(xAxis, topLeft.X, bottomRight.X, mayGrow: true, steps);
        y = new(yAxis, bottomRight.Y, topLeft.Y, mayGrow: true, steps);
    }

    private double Width => bottomRight.X - topLeft.X;

    private double Height => bottomRight.Y - topLeft.Y;

    /// <summary>
    /// The mark of a series. Series differ in shape as well as in colour, so they can be told apart in grey.
    /// </summary>
    public static Markup Mark(Pixel at, int series, bool isHollow, Markup? tooltip = null)
    {
        var outline = (series % 4) switch
        {
            0 => "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0 -6.8 0",
            1 => "m0 -4.2l4 7h-8z",
            2 => "m-3 -3h6v6h-6z",
            _ => "m0 -4.2l4.2 4.2l-4.2 4.2l-4.2 -4.2z",
        };
        var color = FigureMarks.ColorOf(series);
        var fill = isHollow ? "none" : color;
        return Markup.Of(
            $"""<path d="M{at.X} {at.Y}{outline}" fill="{fill}" fill-opacity=".7" stroke="{color}">{tooltip}</path>"""
        );
    }

    public Markup Axes()
    {
        var xTitle = LabelText.Shorten(xAxis.Title.In(language), (int)((Width + 30) / PixelsPerLetter));
        var yTitle = LabelText.Shorten(yAxis.Title.In(language), (int)(Height / PixelsPerLetter));
        var center = new Pixel(topLeft.X + (Width / 2), topLeft.Y + (Height / 2));
        var yLabelWidth =
            y.Ticks.Select(tick => y.Label(tick, language).Length).DefaultIfEmpty().Max() * PixelsPerLetter;
        var yTitleLeft = Math.Max(12, topLeft.X - yLabelWidth - 12);
        return Markup.Of(
            $"""
            {x.Ticks.Select(XTick)}
            {y.Ticks.Select(YTick)}
            <rect x="{topLeft.X}" y="{topLeft.Y}" width="{Width}" height="{Height}"
                  fill="none" stroke="currentColor" stroke-opacity=".6"/>
            <text x="{center.X}" y="{bottomRight.Y + 30}" text-anchor="middle">{xTitle}</text>
            <text transform="translate({yTitleLeft} {center.Y}) rotate(-90)" text-anchor="middle">{yTitle}</text>
            """
        );
    }

    /// <summary>The outline of the area between two functions of X, as far as it lies within the panel.</summary>
    public Markup Between(Func<double, double> low, Func<double, double> high)
    {
        var values = Enumerable
            .Range(0, BandSamples + 1)
            .Select(step => x.ValueAt((double)step / BandSamples))
            .ToList();
        Markup Corner(double value, Func<double, double> edge) =>
            Markup.Of($"{x.PixelOf(value)},{y.PixelOf(edge(value))} ");
        var there = values.Select(value => Corner(value, low));
        var back = Enumerable.Reverse(values).Select(value => Corner(value, high));
        return Markup.Of($"{there}{back}");
    }

    /// <summary>Of many marks that fall on one spot, only the first is drawn.</summary>
    public Markup Marks(IReadOnlyList<ScatterPoint> points)
    {
        var hasTooltips = points.Count <= MostTooltips;
        Pixel PixelOf(ScatterPoint point) => new(x.PixelOf(point.At.X), y.PixelOf(point.At.Y));
        ScatterPoint SpotOf(ScatterPoint point) =>
            point with
            {
                Name = "",
                At = new(Math.Round(PixelOf(point).X / 3), Math.Round(PixelOf(point).Y / 3)),
            };

        List<Markup> marks = [];
        foreach (var point in hasTooltips ? points : points.DistinctBy(SpotOf))
        {
            var tooltip = hasTooltips ? Markup.Of($"<title>{point.Name}</title>") : null;
            marks.Add(Mark(PixelOf(point), point.Series, point.IsHollow, tooltip));
        }
        return Markup.Of($"""<g pointer-events="all">{marks}</g>""");
    }

    private Markup XTick(double tick)
    {
        var at = x.PixelOf(tick);
        var room = (int)(Width / x.Ticks.Count / PixelsPerLetter);
        var label = xAxis.Labels is null
            ? x.Label(tick, language)
            : LabelText.Shorten(x.Label(tick, language), Math.Max(3, room));
        return Markup.Of(
            $"""
            <path d="M{at} {topLeft.Y}V{bottomRight.Y}" stroke="currentColor" stroke-opacity=".13"/>
            <text x="{at}" y="{bottomRight.Y + 14}" text-anchor="middle" font-size="10">{label}</text>
            """
        );
    }

    private Markup YTick(double tick)
    {
        var at = y.PixelOf(tick);
        return Markup.Of(
            $"""
            <path d="M{topLeft.X} {at}H{bottomRight.X}" stroke="currentColor" stroke-opacity=".13"/>
            <text x="{topLeft.X - 5}" y="{at + 3.5}" text-anchor="end" font-size="10">{y.Label(tick, language)}</text>
            """
        );
    }
}
