using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Figures;

/// <summary>Works out one of a pack's charts for one tray.</summary>
internal sealed class ChartPlotter(Calculator calculator, Chart chart, Scope scope)
{
    private const int Samples = 61;

    /// <summary>By default, a logarithmic axis starts this many times below the working point.</summary>
    private const double LogAxisRatio = 10;

    /// <summary>Null if the tray has no working point on this chart.</summary>
    public Figure? Plot(LocalizedText label, bool passes)
    {
        calculator.RenewBudget();
        var x = calculator.Read(chart.X.Quantity.Name, scope);
        var y = calculator.Read(chart.Y.Quantity.Name, scope);
        if (!x.Value.IsKnown || !y.Value.IsKnown)
            return null;

        var point = new Point(x.Value.Number, y.Value.Number);
        var xAxis = AxisOf(chart.X, x, defaultEnd: point.X * 2);
        var yAxis = AxisOf(chart.Y, y, defaultEnd: point.Y);
        var caption = Caption();
        var curves = chart.Lines.Select(line => CurveOf(line, xAxis)).ToList();
        var region = Region(xAxis);
        var exits = EndsOfWorkingLine(point);
        return new(chart.Heading.Name, chart.Heading.Title, caption, xAxis, yAxis)
        {
            Curves = curves.FindAll(curve => curve.Strokes.Count > 0),
            Region = region,
            Points = [new(label, point, passes, exits) { HasLine = chart.WorkingLine is not null }],
        };
    }

    private static bool IsOn(ChartAxis axis, double coordinate) => !axis.IsLog || coordinate > 0;

    private FigureAxis AxisOf(ChartAxis axis, Reading quantity, double defaultEnd)
    {
        var defaultStart = axis.IsLog ? quantity.Value.Number / LogAxisRatio : 0;
        var start = NumberOf(axis.From) is { } from && IsOn(axis, from) ? from : defaultStart;
        var end = NumberOf(axis.To) ?? defaultEnd;
        return FigureAxis.Of(quantity.Path.Heading, start, end, axis.IsLog);
    }

    private LocalizedText Caption()
    {
        List<LocalizedText> parts = [];
        foreach (var name in chart.Show)
        {
            var reading = calculator.Read(name.Name, scope);
            if (!reading.Value.IsKnown)
                continue;
            var heading = reading.Path.Heading;
            var shown = heading.Show(reading.Value, NumberText.SummaryDigits, calculator.Units);
            parts.Add(LocalizedText.Join(" ", [heading.Title, shown]));
        }
        return LocalizedText.Join("; ", parts);
    }

    private Curve CurveOf(ChartLine line, FigureAxis xAxis)
    {
        if (line.Over is not null || line.Coordinates.Count > 0)
            return new(line.Title, [.. BrokenLine.StrokesOf(OwnPointsOf(line))]);
        if (line.Y is not null)
            return new(line.Title, Sample(line, line.Y, xAxis));
        if (NumberOf(line.X) is not { } x)
            return new(line.Title, []);

        // The line is upright. An infinite end means the edge of the plot.
        var bottom = new Point(x, NumberOf(line.From) ?? double.NegativeInfinity);
        var top = new Point(x, NumberOf(line.To) ?? double.PositiveInfinity);
        Point[] stroke = [bottom, top];
        return new(line.Title, [stroke]);
    }

    /// <summary>In their own order, so the curve may turn back. Null stands for a point that has no value.</summary>
    private List<Point?> OwnPointsOf(ChartLine line)
    {
        Point? PointAt(Expression x, Expression y, Scope inner) =>
            NumberOf(x, inner) is { } across && NumberOf(y, inner) is { } up ? IfDrawable(across, up) : null;

        if (line.Over is null)
            return [.. line.Coordinates.Chunk(2).Select(pair => PointAt(pair[0], pair[1], scope))];
        var search = calculator.Read(line.Over.Name, scope);
        var candidates = search.Source?.Kept ?? [];
        return [.. candidates.Select(candidate => PointAt(line.X!, line.Y!, candidate.In(search.Scope).Scope))];
    }

    /// <summary>Null unless its lower and its upper edge are each in one piece.</summary>
    private Curve? Region(FigureAxis xAxis)
    {
        if (chart.Region is not { } region)
            return null;
        if (Sample(region, region.Y!, xAxis) is not [var bottom] || Sample(region, region.Top!, xAxis) is not [var top])
            return null;
        Point[] outline = [.. bottom, .. top.Reverse()];
        return new(region.Title, [outline]);
    }

    /// <summary>The pack gives the height of each end, on the line from the origin through the point.</summary>
    private List<Point> EndsOfWorkingLine(Point point)
    {
        double?[] heights = [NumberOf(chart.WorkingLine?.From), NumberOf(chart.WorkingLine?.To)];
        if (point.Y == 0)
            return [];
        return [.. heights.OfType<double>().Select(height => new Point(point.X * height / point.Y, height))];
    }

    /// <summary>The pieces of a curve. It breaks where it has no value, and a lone point is not drawn.</summary>
    private List<IReadOnlyList<Point>> Sample(ChartLine line, Expression curve, FigureAxis xAxis)
    {
        var from = NumberOf(line.From) is { } start && IsOn(chart.X, start) ? start : xAxis.From;
        var to = NumberOf(line.To) ?? xAxis.To;
        var heightAt = HeightOf(curve);
        List<Point?> points = [];
        for (var index = 0; index < Samples; index++)
        {
            var x = xAxis.IsLog
                ? from * Math.Pow(to / from, index / (Samples - 1.0))
                : from + ((to - from) * index / (Samples - 1));
            points.Add(double.IsFinite(x) && heightAt(x) is { } y ? IfDrawable(x, y) : null);
        }
        return [.. BrokenLine.StrokesOf(points).Where(stroke => stroke.Count > 1)];
    }

    /// <summary>A curve as a function of the chart's x quantity; null where it has no value.</summary>
    private Func<double, double?> HeightOf(Expression curve)
    {
        var quantity = calculator.Pack[chart.X.Quantity.Name].Item;
        double? Interpreted(double x) => NumberOf(curve, scope.Bind(new Binding(quantity, Value.Of(x))));
        if (calculator.QuickIn(scope) is not { } quick)
            return Interpreted;

        var (height, depth) = (quick.Rules.Terms.Of(curve.Root), quick.Slots.Depth);
        return x =>
        {
            quick.Slots.UnbindTo(depth);
            quick.Bind(quick.Rules[quantity], x);
            var y = height(quick);
            if (quick.HasGivenUp)
                return Interpreted(x);
            return double.IsNaN(y) ? null : y;
        };
    }

    private Point? IfDrawable(double x, double y) => IsOn(chart.X, x) && IsOn(chart.Y, y) ? new(x, y) : null;

    private double? NumberOf(Expression? expression, Scope? otherScope = null)
    {
        if (expression is null)
            return null;
        var value = calculator.Evaluate(expression, otherScope ?? scope, chart.Heading.Name).Value;
        return value.IsKnown ? value.Number : null;
    }
}
