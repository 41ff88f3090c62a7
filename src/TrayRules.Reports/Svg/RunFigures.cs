using TrayRules.Results;

namespace TrayRules.Reports.Svg;

/// <summary>Chooses which of a run's figures to show.</summary>
internal static class RunFigures
{
    public static IEnumerable<string> Names(RunResult result) =>
        [.. result.Method.Pack.ChartNames, Figure.Window, Figure.Profile];

    /// <summary>What a run must calculate for <see cref="Named"/>.</summary>
    public static FigureKinds KindsFor(string? name) =>
        name switch
        {
            null => FigureKinds.Charts | FigureKinds.WindowsIfNoChart,
            Figure.Window => FigureKinds.Windows,
            Figure.Profile => FigureKinds.Profile,
            _ => FigureKinds.Charts,
        };

    /// <summary>The figures of one name. With no name, the <see cref="Usual"/> ones.</summary>
    public static List<Figure> Named(RunResult result, string? name)
    {
        if (name is null)
            return Usual(result);
        return [.. result.Figures.Where(figure => figure.Name == name)];
    }

    /// <summary>The pack's own charts, the limiting section's first. If it has none, the operating windows.</summary>
    public static List<Figure> Usual(RunResult result)
    {
        var charts = result.Figures.Where(figure => figure.Name is not (Figure.Window or Figure.Profile)).ToList();
        if (charts.Count == 0)
            return Named(result, Figure.Window);
        return [.. charts.OrderByDescending(chart => chart.Points.Any(point => point.IsLimiting))];
    }
}
