using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Turndown;

namespace TrayRules.Figures;

/// <summary>Draws the operating window from a section's checks: the limit of each, and where all pass.</summary>
internal sealed class WindowTracer
{
    // The cells of the grid.
    private const int FineColumns = 48;
    private const int FineRows = 36;

    /// <summary>A coarse grid has cells so many times as wide.</summary>
    private const int Coarsening = 3;

    /// <summary>About how many points a fine window takes, with those that make its lines exact.</summary>
    private const int PointsOfFineWindow = 4000;

    // Zero loads would divide by zero, so the first grid line stands just beside the axis.
    private const double NearZero = 0.02;

    /// <summary>Points nearer to each other than this share of a cell count as one.</summary>
    private const double SamePointDistance = 0.1;

    private readonly LoadProbe probe;
    private readonly LoadRange range;
    private readonly WindowExtent extent;
    private readonly bool isCoarse;

    /// <summary>At each grid point, the outcome of each check.</summary>
    private readonly bool?[,][] grid;

    public WindowTracer(LoadProbe probe, LoadRange range)
    {
        this.probe = probe;
        this.range = range;
        extent = WindowExtent.Survey(probe, range);

        var points = probe.Points;
        isCoarse = points.Steps + (points.Steps / points.PointCount * PointsOfFineWindow) > points.MostSteps / 2;
        var cellWidth = isCoarse ? Coarsening : 1;
        grid = new bool?[(FineColumns / cellWidth) + 1, (FineRows / cellWidth) + 1][];
    }

    private int Columns => grid.GetLength(0);

    private int Rows => grid.GetLength(1);

    private double GivenLiquid => probe.Liquid.Value.Number;

    private double GivenVapor => probe.Vapor.Value.Number;

    public static Figure NotDrawn(LoadProbe probe, string section, bool passes)
    {
        var given = new Point(probe.Liquid.Value.Number, probe.Vapor.Value.Number);
        var xAxis = FigureAxis.Of(probe.Liquid.Path.Heading, 0, 2 * given.X);
        var yAxis = FigureAxis.Of(probe.Vapor.Path.Heading, 0, 2 * given.Y);
        return new(Figure.Window, FigureTexts.Window, FigureTexts.NotDrawn.With(section), xAxis, yAxis)
        {
            Points = [new(LocalizedText.Same(section), given, passes, [])],
        };
    }

    public Figure Trace(string section)
    {
        for (var column = 0; column < Columns; column++)
        {
            for (var row = 0; row < Rows; row++)
                grid[column, row] = [.. probe.Checks.Select(OutcomesAt(column, row))];
        }

        var label = LocalizedText.Same(section);
        var xAxis = FigureAxis.Of(probe.Liquid.Path.Heading, 0, extent.Liquid * GivenLiquid);
        var yAxis = FigureAxis.Of(probe.Vapor.Path.Heading, 0, extent.Vapor * GivenVapor);
        return new(Figure.Window, FigureTexts.Window, isCoarse ? FigureTexts.Coarse.With(section) : label, xAxis, yAxis)
        {
            Curves = CurvesOfChecks(),
            Region = PassingRegion(),
            Points = [PointAtGivenLoads(label)],
        };
    }

    private List<Curve> CurvesOfChecks()
    {
        List<Curve> curves = [];
        foreach (var (index, check) in probe.Checks.Index())
        {
            var strokes = LimitOf(check, index);
            if (strokes.Count == 0)
                continue;

            // A check whose whole line lies on another's shares its label.
            var covering = curves.FindIndex(curve => Covers(curve, strokes));
            if (covering < 0)
            {
                curves.Add(new(check.FullTitle, strokes));
                continue;
            }
            var sharedTitle = LocalizedText.Join("; ", [curves[covering].Title, check.FullTitle]);
            curves[covering] = curves[covering] with { Title = sharedTitle };
        }
        return curves;
    }

    private List<IReadOnlyList<Point>> LimitOf(CheckResult check, int index)
    {
        bool? AtNode(int column, int row) => grid[column, row][index];
        bool? Between(double column, double row) => OutcomesAt(column, row).Invoke(check);

        var lines = new Contours(Columns, Rows, AtNode, Between).Trace(isClosed: false);
        return ToLoads(lines);
    }

    private Curve PassingRegion()
    {
        bool? AtNode(int column, int row) => Array.TrueForAll(grid[column, row], outcome => outcome == true);
        bool? Between(double column, double row) => probe.Passes(LiquidFactor(column), VaporFactor(row));

        var outlines = new Contours(Columns, Rows, AtNode, Between).Trace(isClosed: true);
        return new(FigureTexts.AllPass, ToLoads(outlines));
    }

    private WorkingPoint PointAtGivenLoads(LocalizedText label)
    {
        LoadLimit?[] limits = [range.Lower, range.Upper];
        var factors = limits.OfType<LoadLimit>().Select(limit => limit.Factor);
        var exits = factors.Select(factor => new Point(factor * GivenLiquid, factor * GivenVapor));
        return new(label, new Point(GivenLiquid, GivenVapor), probe.Passes(1, 1), [.. exits]) { HasLine = true };
    }

    private double LiquidFactor(double column) => Math.Max(column, NearZero) * extent.Liquid / (Columns - 1);

    private double VaporFactor(double row) => Math.Max(row, NearZero) * extent.Vapor / (Rows - 1);

    private Func<CheckResult, bool?> OutcomesAt(double column, double row) =>
        probe.OutcomesAt(LiquidFactor(column), VaporFactor(row));

    private Point ToLoads(Point onGrid) =>
        new(LiquidFactor(onGrid.X) * GivenLiquid, VaporFactor(onGrid.Y) * GivenVapor);

    private List<IReadOnlyList<Point>> ToLoads(List<List<Point>> lines) =>
        [.. lines.Select(line => line.ConvertAll(ToLoads))];

    private bool Covers(Curve curve, List<IReadOnlyList<Point>> strokes)
    {
        var tolerance = ToLoads(new Point(SamePointDistance, SamePointDistance));
        bool AreNear(Point first, Point second) =>
            Math.Abs(first.X - second.X) < tolerance.X && Math.Abs(first.Y - second.Y) < tolerance.Y;

        var curvePoints = curve.Strokes.SelectMany(stroke => stroke);
        var points = strokes.SelectMany(stroke => stroke);
        return points.All(point => curvePoints.Any(onCurve => AreNear(onCurve, point)));
    }
}
