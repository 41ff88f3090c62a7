namespace TrayRules.Reports.Svg;

/// <summary>The marks and styles that look the same in a plot and in its legend.</summary>
internal static class FigureMarks
{
    private const string FailingColor = "#c0392b";

    private static readonly string[] CurveColors =
    [
        "#2b6cb0",
        "#b7601b",
        "#2f855a",
        "#805ad5",
        "#b83280",
        "#718096",
        "#0987a0",
    ];

    private static readonly string[] CurveDashes = ["none", "9 4", "2 3", "10 3 2 3", "5 3", "14 4"];

    /// <summary>The attributes that shade the region.</summary>
    public static Markup RegionFill => Markup.Of($"fill=\"#38a169\" fill-opacity=\".18\"");

    /// <summary>The attributes of the pale lines that show a figure before an edit of the rules.</summary>
    public static Markup BeforeStroke =>
        Markup.Of($"stroke=\"currentColor\" stroke-opacity=\".22\" stroke-width=\"4\"");

    /// <summary>The attributes of a working line.</summary>
    public static Markup WorkingLineStroke => Markup.Of($"stroke=\"currentColor\" stroke-width=\".7\"");

    /// <summary>The attributes that give a curve its own colour and dash.</summary>
    public static Markup CurveStroke(int curveIndex)
    {
        var color = ColorOf(curveIndex);
        var dash = CurveDashes[curveIndex % CurveDashes.Length];
        return Markup.Of($"stroke=\"{color}\" stroke-width=\"1.7\" stroke-dasharray=\"{dash}\"");
    }

    /// <summary>A curve's number in a circle.</summary>
    public static Markup CurveNumber(Pixel center, int curveIndex)
    {
        var color = ColorOf(curveIndex);
        var baseline = center.Y + 3.6;
        var number = curveIndex + 1;
        return Markup.Of(
            $"""
            <circle class="paper" cx="{center.X}" cy="{center.Y}" r="7.5" fill="#fff" stroke="{color}"/>
            <text x="{center.X}" y="{baseline}" text-anchor="middle" font-size="10" font-weight="bold">{number}</text>
            """
        );
    }

    /// <summary>A dot for a working point that passes, and a cross for one that fails.</summary>
    public static Markup WorkingPoint(Pixel center, bool passes)
    {
        if (passes)
            return Markup.Of($"""<circle cx="{center.X}" cy="{center.Y}" r="3.6"/>""");

        var left = center.X - 4;
        var top = center.Y - 4;
        return Markup.Of($"""<path d="M{left} {top}l8 8m0 -8l-8 8" stroke="{FailingColor}" stroke-width="2.4"/>""");
    }

    /// <summary>A diamond where a working line enters or leaves the region.</summary>
    public static Markup Exit(Pixel center)
    {
        var top = center.Y - 4;
        return Markup.Of(
            $"""<path class="paper" d="M{center.X} {top}l4 4l-4 4l-4 -4z" fill="#fff" stroke="currentColor"/>"""
        );
    }

    public static string ColorOf(int curveIndex) => CurveColors[curveIndex % CurveColors.Length];
}
