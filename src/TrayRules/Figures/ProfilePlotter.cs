using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Figures;

/// <summary>Plots the utilization of each check along the column, in per cent. Sections count from 1.</summary>
internal sealed class ProfilePlotter(RunResult result)
{
    private const double Limit = 100;
    private const double LeastHeight = 110;

    /// <summary>Per cent, with some room above the highest line.</summary>
    private const double HeightPerUtilization = 104;
    private const double HalfDash = 0.3;

    public Figure Plot()
    {
        var sections = result.Sections;
        var allChecks = sections.SelectMany(section => section.AllChecks);
        var checks = allChecks.Where(check => check.Utilization is not null).ToList();
        var height = checks.Select(check => check.Utilization!.Value * HeightPerUtilization).Append(LeastHeight).Max();
        var start = 0.5;
        var end = sections.Count + 0.5;

        var names = sections.Select(section => section.Name).ToList();
        var xAxis = new FigureAxis(FigureTexts.Section, start, end, Labels: names);
        var yAxis = new FigureAxis(FigureTexts.Utilization, 0, height);
        Point[] withinLimit = [new(start, 0), new(end, 0), new(end, Limit), new(start, Limit)];
        return new(Figure.Profile, FigureTexts.Profile, LocalizedText.Same(result.Case.Title ?? ""), xAxis, yAxis)
        {
            Curves = [.. checks.DistinctBy(check => check.Name).Select(CurveOf)],
            Region = new(FigureTexts.WithinLimit, [withinLimit]),
            Points = LimitingPoint() is { } point ? [point] : [],
        };
    }

    private static Point? PointOf(SectionResult section, string check) =>
        section.Checks.GetValueOrDefault(check)?.Utilization is { } share ? new(section.Index + 1, share * 100) : null;

    // A lone value is drawn as a short dash.
    private static List<Point> Visible(List<Point> stroke) =>
        stroke is [var only] ? [only with { X = only.X - HalfDash }, only with { X = only.X + HalfDash }] : stroke;

    private Curve CurveOf(CheckResult check)
    {
        var points = result.Sections.Select(section => PointOf(section, check.Name));
        return new(check.FullTitle, BrokenLine.StrokesOf(points).ConvertAll(Visible));
    }

    private WorkingPoint? LimitingPoint()
    {
        if (result.Limiting is not { } section || PointOf(section, section.Limiting!.Name) is not { } point)
            return null;
        return new(FigureTexts.Limiting.With(section.Name), point, section.Verdict == Verdict.Pass, []);
    }
}
