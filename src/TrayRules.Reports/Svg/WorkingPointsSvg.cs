using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>Draws a figure's working points, and their names wherever there is room.</summary>
internal sealed class WorkingPointsSvg(PlotArea plot, LabelPlacer placer, Language language)
{
    /// <summary>More points than this are a crowd, in which only the most important ones are named.</summary>
    private const int MostNamedPoints = 10;
    private const int NamedPointsInCrowd = 3;

    private const int LongestLabel = 42;
    private const int TooltipDigits = 4;
    private const double LabelFontSize = 10.5;
    private const double LabelHeight = 13;
    private const double LabelCenterToEdge = 6;

    /// <summary>The distances from a point to its label, in the order in which they are tried.</summary>
    private static readonly int[] LabelGaps = [7, 20, 36];

    /// <summary>The directions from a point to its label, in the order in which they are tried.</summary>
    private static readonly LabelDirection[] LabelDirections =
    [
        new(1, 0),
        new(-1, 0),
        new(0, -1),
        new(0, 1),
        new(1, 1),
        new(-1, -1),
        new(1, -1),
        new(-1, 1),
    ];

    public Markup Draw(IReadOnlyList<WorkingPoint> points)
    {
        var isCrowd = points.Count > MostNamedPoints;
        List<Markup> drawn = [];
        foreach (var (rank, point) in ByImportance(points).Index())
        {
            var isNamed = !isCrowd || rank < NamedPointsInCrowd;
            drawn.Add(DrawPoint(point, isNamed));
        }
        return Markup.Join(drawn);
    }

    /// <summary>The limiting point, then the first and the last, then the others.</summary>
    private static IEnumerable<WorkingPoint> ByImportance(IReadOnlyList<WorkingPoint> points) =>
        points
            .Index()
            .OrderByDescending(point => point.Item.IsLimiting)
            .ThenByDescending(point => point.Index == 0 || point.Index == points.Count - 1)
            .Select(point => point.Item);

    // The title is a tooltip, so a point with no label still shows its name on hover.
    private Markup DrawPoint(WorkingPoint point, bool isNamed)
    {
        var center = plot.PixelOf(point.At);
        var name = point.Label.In(language);
        var xValue = NumberText.Format(point.At.X, TooltipDigits, language);
        var yValue = NumberText.Format(point.At.Y, TooltipDigits, language);
        var label = isNamed ? Label(center, name) : Markup.Empty;
        var mark = FigureMarks.WorkingPoint(center, point.Passes);
        return Markup.Of(
            $"""
            <g class="point">
              <title>{name}: {xValue}; {yValue}</title>
              {label}
              {mark}
            </g>
            """
        );
    }

    /// <summary>A name and a thin line from its point to it; nothing if there is no room.</summary>
    private Markup Label(Pixel point, string name)
    {
        var text = LabelText.Shorten(name, LongestLabel);
        var width = LabelText.WidthOf(text, LabelFontSize);
        if (placer.Place(PlacesAround(point, width)) is not { } place)
            return Markup.Empty;

        var lineEndX = Math.Clamp(point.X, place.X - (width / 2), place.X + (width / 2));
        var lineEndY = Math.Clamp(point.Y, place.Y - LabelCenterToEdge, place.Y + LabelCenterToEdge);

        // The width is only an estimate, so the text is fixed by the end that is nearer to the point.
        var textX = place.X + (Math.Sign(point.X - place.X) * width / 2);
        var anchor = TextAnchor(point, place);
        var baseline = place.Y + 3.7;
        return Markup.Of(
            $"""
            <path d="M{point.X} {point.Y}L{lineEndX} {lineEndY}" stroke="currentColor" stroke-width=".5"/>
            <text class="halo" x="{textX}" y="{baseline}" text-anchor="{anchor}" font-size="{LabelFontSize}"
                  stroke="#fff" stroke-width="2.5" stroke-linejoin="round" paint-order="stroke">{text}</text>
            """
        );
    }

    private static IEnumerable<Box> PlacesAround(Pixel point, double width)
    {
        foreach (var gap in LabelGaps)
        {
            foreach (var direction in LabelDirections)
            {
                var x = point.X + (direction.Across * ((width / 2) + gap));
                var y = point.Y + (direction.Down * (gap + LabelCenterToEdge));
                yield return new Box(x, y, width, LabelHeight);
            }
        }
    }

    private static string TextAnchor(Pixel point, Box label)
    {
        if (label.X > point.X)
            return "start";
        if (label.X < point.X)
            return "end";
        return "middle";
    }

    private readonly record struct LabelDirection(int Across, int Down);
}
