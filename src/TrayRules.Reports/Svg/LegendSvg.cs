using TrayRules.Diagnostics;
using TrayRules.Reports.Text;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>Draws the legend to the right of a plot. Each entry is a sample of a mark with its title.</summary>
internal sealed class LegendSvg
{
    private const double Left = 540;
    private const double SampleCenter = Left + 19;
    private const double TitleLeft = Left + 52;
    private const double LineHeight = 13;
    private const double GapBetweenEntries = 8;

    // In characters. A word that is too long to wrap may stand out a little before it is cut.
    private const int WrapWidth = 28;
    private const int LongestLine = 30;

    private readonly Language language;
    private readonly List<Markup> parts = [];

    public LegendSvg(Figure figure, bool hasWorkingLines, Language language)
    {
        this.language = language;

        foreach (var (index, curve) in figure.Curves.Index())
            AddEntry(curve.Title, center => CurveSample(center, index));
        if (figure.Region is { Strokes.Count: > 0, Title.English.Length: > 0 } region)
            AddEntry(region.Title, RegionSample);
        if (figure.Before is not null)
            AddEntry(SvgTexts.BeforeEdit, center => LineSample(center, FigureMarks.BeforeStroke));
        if (hasWorkingLines)
            AddEntry(SvgTexts.WorkingLine, WorkingLineSample);
        if (figure.Points.Any(point => point.Passes))
            AddPointEntry(passes: true, figure.IsUnchecked);
        if (figure.Points.Any(point => !point.Passes))
            AddPointEntry(passes: false, figure.IsUnchecked);
    }

    /// <summary>Where the legend ends, and where another entry would stand.</summary>
    public double Bottom { get; private set; } = PlotArea.Top + 6;

    public Markup Draw() => Markup.Join(parts);

    private void AddPointEntry(bool passes, bool isUnchecked)
    {
        var checkedTitle = passes ? SvgTexts.PassingPoint : SvgTexts.FailingPoint;
        var title = isUnchecked ? SvgTexts.UncheckedPoint : checkedTitle;
        AddEntry(title, center => FigureMarks.WorkingPoint(center, passes));
    }

    private void AddEntry(LocalizedText title, Func<Pixel, Markup> drawSample)
    {
        parts.Add(drawSample(new Pixel(SampleCenter, Bottom)));

        var lines = TextPage.Wrap(title.In(language), WrapWidth);
        foreach (var (index, line) in lines.Index())
        {
            var baseline = Bottom + 4 + (index * LineHeight);
            var text = LabelText.Shorten(line, LongestLine);
            parts.Add(Markup.Of($"""<text x="{TitleLeft}" y="{baseline}" font-size="10.5">{text}</text>"""));
        }
        Bottom += (lines.Count * LineHeight) + GapBetweenEntries;
    }

    private static Markup CurveSample(Pixel center, int curveIndex)
    {
        var left = center.X - 27;
        var stroke = FigureMarks.CurveStroke(curveIndex);
        var number = FigureMarks.CurveNumber(center, curveIndex);
        return Markup.Of($"""<path d="M{left} {center.Y}h54" {stroke}/>{number}""");
    }

    private static Markup RegionSample(Pixel center)
    {
        var left = center.X - 14;
        var top = center.Y - 6;
        return Markup.Of($"""<rect x="{left}" y="{top}" width="28" height="12" {FigureMarks.RegionFill}/>""");
    }

    private static Markup WorkingLineSample(Pixel center) =>
        Markup.Join([LineSample(center, FigureMarks.WorkingLineStroke), FigureMarks.Exit(center)]);

    private static Markup LineSample(Pixel center, Markup stroke)
    {
        var left = center.X - 18;
        return Markup.Of($"""<path d="M{left} {center.Y}h36" {stroke}/>""");
    }
}
