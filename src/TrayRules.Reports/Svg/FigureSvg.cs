using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>Draws a figure. Lines differ by number and dash as well as by colour, so it can be read in grey.</summary>
internal sealed class FigureSvg : IDrawing
{
    public const double Width = 760;
    public const double FontSize = 11;
    public const string FontFamily = "Arial, 'Liberation Sans', sans-serif";

    // In characters.
    private const int LongestTitle = 85;
    private const int LongestCaption = 105;

    // The sides of the squares that a label must not cover, in pixels.
    private const double PointMarkSize = 9;
    private const double CurveNumberSize = 17;

    /// <summary>With more points than this, only the limiting one gets its working line.</summary>
    private const int MostWorkingLines = 4;

    private const int MostNumbersPerCurve = 3;
    private const int MostSamplesInShortStroke = 8;

    /// <summary>The best place for a curve's number, as a share of the way along the stroke.</summary>
    private const double BestNumberPosition = 0.4;

    private readonly Figure figure;
    private readonly Language language;
    private readonly PlotArea plot;
    private readonly LabelPlacer placer = new();
    private readonly Markup body;

    public FigureSvg(Figure figure, Language language)
    {
        this.figure = figure;
        this.language = language;

        // A window is known only as far as it was traced, so its axes must not grow past that.
        plot = new PlotArea(figure, axesMayGrow: figure.Name != Figure.Window);
        var axes = new AxesSvg(figure, plot, language);
        var legend = new LegendSvg(figure, figure.Points.Any(ShowsWorkingLine), language);
        Height = Math.Max(axes.Bottom, legend.Bottom);

        // The order matters: marks and lines tell the placer where they are before any label asks for room.
        ReservePointMarks();
        body = Markup.Join([
            axes.Draw(),
            Region(),
            BeforeEdit(),
            .. figure.Curves.Select(CurveLine),
            .. figure.Points.Where(ShowsWorkingLine).Select(WorkingLine),
            .. figure.Curves.Select(CurveNumbers),
            new WorkingPointsSvg(plot, placer, language).Draw(figure.Points),
            legend.Draw(),
        ]);
    }

    public double Height { get; }

    public Markup Draw(double top = 0)
    {
        var title = figure.Title.In(language);
        var caption = figure.Caption.In(language);
        var shortTitle = LabelText.Shorten(title, LongestTitle);
        var shortCaption = LabelText.Shorten(caption, LongestCaption);
        return Markup.Of(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" class="figure"
                 y="{top}" width="{Width}" height="{Height}" viewBox="0 0 {Width} {Height}" role="img"
                 font-family="{FontFamily}" font-size="{FontSize}" color="#1a202c" fill="currentColor">
              <title>{title}: {caption}</title>
              <rect class="paper" width="{Width}" height="{Height}" fill="#fff"/>
              <text x="{PlotArea.Left}" y="17" font-size="13" font-weight="bold">{shortTitle}</text>
              <text x="{PlotArea.Left}" y="34">{shortCaption}</text>
              {body}
            </svg>
            """
        );
    }

    private bool ShowsWorkingLine(WorkingPoint point) =>
        point.HasLine && (figure.Points.Count <= MostWorkingLines || point.IsLimiting);

    private void ReservePointMarks()
    {
        foreach (var point in figure.Points)
        {
            var exits = ShowsWorkingLine(point) ? point.Exits : [];
            foreach (var mark in exits.Append(point.At))
                placer.Reserve(Box.Square(plot.PixelOf(mark), PointMarkSize));
        }
    }

    private Markup Region()
    {
        if (figure.Region is null)
            return Markup.Empty;

        var outline = plot.PathThrough(figure.Region.Strokes, isClosed: true);
        return Markup.Of($"""<path class="region" d="{outline}" {FigureMarks.RegionFill} fill-rule="evenodd"/>""");
    }

    // The axes were not chosen for the old figure, so it stands in an inner picture that clips it.
    private Markup BeforeEdit()
    {
        if (figure.Before is not { } before)
            return Markup.Empty;

        var curves = plot.PathThrough(before.Curves.SelectMany(curve => curve.Strokes));
        var centers = before.Points.Select(point => plot.PixelOf(point.At));
        var circles = centers.Select(center => Markup.Of($"""<circle cx="{center.X}" cy="{center.Y}" r="5"/>"""));
        return Markup.Of(
            $"""
            <svg class="before"
                 x="{PlotArea.Left}" y="{PlotArea.Top}" width="{PlotArea.Width}" height="{PlotArea.Height}"
                 viewBox="{PlotArea.Left} {PlotArea.Top} {PlotArea.Width} {PlotArea.Height}"
                 fill="none" {FigureMarks.BeforeStroke}>
              <path d="{curves}"/>
              {circles}
            </svg>
            """
        );
    }

    private Markup CurveLine(Curve curve, int curveIndex)
    {
        placer.AddLine(curve, curve.Strokes.SelectMany(plot.SamplesAlong));

        var path = plot.PathThrough(curve.Strokes);
        var stroke = FigureMarks.CurveStroke(curveIndex);
        var title = curve.Title.In(language);
        return Markup.Of(
            $"""
            <path d="{path}" fill="none" {stroke} stroke-linejoin="round">
              <title>{title}</title>
            </path>
            """
        );
    }

    /// <summary>The longest stroke of a curve gets its number, and so do the next ones if they are not short.</summary>
    private Markup CurveNumbers(Curve curve, int curveIndex)
    {
        var longestFirst = curve.Strokes.Select(plot.SamplesAlong).OrderByDescending(samples => samples.Count);
        List<Markup> numbers = [];
        foreach (var (rank, samples) in longestFirst.Take(MostNumbersPerCurve).Index())
        {
            if (rank > 0 && samples.Count <= MostSamplesInShortStroke)
                break;
            if (placer.Place(PlacesForNumber(samples), curve) is { } place)
                numbers.Add(FigureMarks.CurveNumber(new Pixel(place.X, place.Y), curveIndex));
        }
        return Markup.Join(numbers);
    }

    /// <summary>The places along a stroke, from the best one outward.</summary>
    private static IEnumerable<Box> PlacesForNumber(List<Pixel> samples)
    {
        var bestIndex = samples.Count * BestNumberPosition;
        var bestFirst = samples.Index().OrderBy(sample => Math.Abs(sample.Index - bestIndex));
        return bestFirst.Select(sample => Box.Square(sample.Item, CurveNumberSize));
    }

    private Markup WorkingLine(WorkingPoint point)
    {
        // The line comes from the origin, which may lie outside the plot. It is drawn from where it enters the plot.
        var end = point.Exits.Append(point.At).MaxBy(mark => mark.X)!;
        var hiddenShare = Math.Clamp(Math.Max(plot.X.Least / end.X, plot.Y.Least / end.Y), 0, 1);
        var start = new Point(end.X * hiddenShare, end.Y * hiddenShare);
        Point[] line = [start, end];
        placer.AddLine(point, plot.SamplesAlong(line));

        var path = plot.PathThrough([line]);
        var exits = point.Exits.Select(plot.PixelOf).Select(FigureMarks.Exit);
        return Markup.Of($"""<path d="{path}" {FigureMarks.WorkingLineStroke}/>{exits}""");
    }
}
