using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>Draws a figure's grid and frame, the labels of the ticks and the titles of the axes.</summary>
internal sealed class AxesSvg(Figure figure, PlotArea plot, Language language)
{
    // In characters.
    private const int LongestTurnedLabel = 14;
    private const int LongestXTitle = 70;
    private const int LongestYTitle = 50;

    /// <summary>Where the picture may end, under the title of the X axis.</summary>
    public double Bottom => XTitleBaseline + (HasTurnedLabels ? 6 : 8);

    private double XTitleBaseline => PlotArea.Bottom + (HasTurnedLabels ? 98 : 34);

    /// <summary>Names along the X axis are turned to read upward if they would not fit side by side.</summary>
    private bool HasTurnedLabels
    {
        get
        {
            if (figure.X.Labels is not { } labels)
                return false;
            var widest = labels.Max(label => LabelText.WidthOf(label, FigureSvg.FontSize));
            return widest * plot.X.Ticks.Count > PlotArea.Width;
        }
    }

    public Markup Draw()
    {
        var verticalLines = plot.X.Ticks.Select(VerticalGridLine);
        var horizontalLines = plot.Y.Ticks.Select(HorizontalGridLine);
        var xLabels = HasTurnedLabels ? plot.X.Ticks.Select(TurnedXLabel) : plot.X.Ticks.Select(XLabel);
        var yLabels = plot.Y.Ticks.Select(YLabel);
        var xTitle = LabelText.Shorten(figure.X.Title.In(language), LongestXTitle);
        var yTitle = LabelText.Shorten(figure.Y.Title.In(language), LongestYTitle);
        return Markup.Of(
            $"""
            <path d="{verticalLines}{horizontalLines}" stroke="currentColor" stroke-opacity=".13"/>
            <rect x="{PlotArea.Left}" y="{PlotArea.Top}" width="{PlotArea.Width}" height="{PlotArea.Height}"
                  fill="none" stroke="currentColor" stroke-opacity=".6"/>
            {xLabels}
            {yLabels}
            <text x="{PlotArea.CenterX}" y="{XTitleBaseline}" text-anchor="middle">{xTitle}</text>
            <text transform="translate(14 {PlotArea.CenterY}) rotate(-90)" text-anchor="middle">{yTitle}</text>
            """
        );
    }

    private Markup VerticalGridLine(double tick)
    {
        var x = plot.X.PixelOf(tick);
        return Markup.Of($"M{x} {PlotArea.Top}V{PlotArea.Bottom}");
    }

    private Markup HorizontalGridLine(double tick)
    {
        var y = plot.Y.PixelOf(tick);
        return Markup.Of($"M{PlotArea.Left} {y}H{PlotArea.Right}");
    }

    private Markup XLabel(double tick)
    {
        var x = plot.X.PixelOf(tick);
        var y = PlotArea.Bottom + 15;
        var label = plot.X.Label(tick, language);
        return Markup.Of($"""<text x="{x}" y="{y}" text-anchor="middle">{label}</text>""");
    }

    private Markup TurnedXLabel(double tick)
    {
        var x = plot.X.PixelOf(tick) + 3.5;
        var y = PlotArea.Bottom + 6;
        var label = LabelText.Shorten(plot.X.Label(tick, language), LongestTurnedLabel);
        return Markup.Of(
            $"""<text transform="translate({x} {y}) rotate(-90)" text-anchor="end" font-size="9.5">{label}</text>"""
        );
    }

    private Markup YLabel(double tick)
    {
        var x = PlotArea.Left - 6;
        var y = plot.Y.PixelOf(tick) + 4;
        var label = plot.Y.Label(tick, language);
        return Markup.Of($"""<text x="{x}" y="{y}" text-anchor="end">{label}</text>""");
    }
}
