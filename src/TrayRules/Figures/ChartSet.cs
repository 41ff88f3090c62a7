using System.Runtime.InteropServices;
using System.Security.Cryptography;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Figures;

/// <summary>
/// Gathers the sections' charts. Those with the same caption and the same lines become one, with all their points.
/// </summary>
internal sealed class ChartSet
{
    /// <summary>Room beyond the furthest point.</summary>
    private const double Margin = 1.04;

    private readonly OrderedDictionary<ChartKey, SharedChart> charts = [];

    public void Add(IEnumerable<ChartPoint> points)
    {
        foreach (var (figure, checks) in points)
        {
            var key = new ChartKey(figure.Name, figure.Caption, OutlineOf(figure));
            charts.TryAdd(key, new(figure, []));
            charts[key].Points.Add(new(figure.Points[0], checks));
        }
    }

    /// <param name="limiting">The limiting check of the run, which marks one of the points.</param>
    /// <param name="isUnchecked">The run made no checks.</param>
    public List<Figure> Finish(CheckResult? limiting, bool isUnchecked)
    {
        List<Figure> figures = [];
        foreach (var chart in charts.Values)
        {
            var points = chart.Points.ConvertAll(one => one.Point with { IsLimiting = one.Checks.Contains(limiting) });
            var figure = chart.First with { Points = points, IsUnchecked = isUnchecked };
            var xAxis = Widen(figure.X, figure, point => point.X);
            var yAxis = Widen(figure.Y, figure, point => point.Y);
            figures.Add(figure with { X = xAxis, Y = yAxis });
        }
        return figures;
    }

    // A hash of every coordinate, line by line, so that only figures that are drawn alike are equal.
    private static string OutlineOf(Figure figure)
    {
        List<long> outline = [];
        foreach (var curve in figure.Curves.Append(figure.Region).OfType<Curve>())
        {
            outline.Add(curve.Title.English.Length);
            outline.AddRange(curve.Title.English.Select(letter => (long)letter));
            outline.Add(curve.Strokes.Count);
            foreach (var stroke in curve.Strokes)
            {
                outline.Add(stroke.Count);
                foreach (var point in stroke)
                    outline.AddRange(Rounded(point.X), Rounded(point.Y));
            }
        }
        return Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(outline))));
    }

    /// <summary>The bits of a number, to about twelve digits.</summary>
    private static long Rounded(double number)
    {
        const int DroppedBits = 12;
        return (BitConverter.DoubleToInt64Bits(number) + (1 << (DroppedBits - 1))) >> DroppedBits;
    }

    private static FigureAxis Widen(FigureAxis axis, Figure figure, Func<Point, double> coordinate)
    {
        var ofPoints = figure.Points.Select(point => coordinate(point.At)).ToList();
        var ofLines = figure.Curves.SelectMany(curve => curve.Strokes).SelectMany(stroke => stroke).Select(coordinate);
        var withMargin = ofPoints.Select(value => value * Margin);
        List<double> reached = [axis.From, axis.To, .. ofLines, .. ofPoints, .. withMargin];

        var drawable = reached.FindAll(value => double.IsFinite(value) && (!axis.IsLog || value > 0));
        if (drawable.Count == 0)
            drawable.Add(1);
        return axis with { From = drawable.Min(), To = drawable.Max() };
    }

    private sealed record ChartKey(string Name, LocalizedText Caption, string Outline);

    private sealed record CheckedPoint(WorkingPoint Point, IReadOnlyList<CheckResult> Checks);

    private sealed record SharedChart(Figure First, List<CheckedPoint> Points);
}
