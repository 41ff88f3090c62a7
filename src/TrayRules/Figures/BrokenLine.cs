using TrayRules.Results;

namespace TrayRules.Figures;

/// <summary>A line that has no value in some places.</summary>
internal static class BrokenLine
{
    /// <summary>The runs of points between the gaps. A null stands for a gap.</summary>
    public static List<List<Point>> StrokesOf(IEnumerable<Point?> points)
    {
        List<List<Point>> strokes = [];
        var isAfterGap = true;
        foreach (var point in points)
        {
            if (point is not null)
            {
                if (isAfterGap)
                    strokes.Add([]);
                strokes[^1].Add(point);
            }
            isAfterGap = point is null;
        }
        return strokes;
    }
}
