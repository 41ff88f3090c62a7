using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Reports.Html;
using TrayRules.Results;

namespace TrayRules.Web.Views;

/// <summary>
/// A tab for each kind of figure, and the figures of the chosen tab. <paramref name="before"/> is the same case
/// without the page's edits.
/// </summary>
internal sealed class FigureTabsHtml(RunResult result, RunResult? before, SummaryHtml summary, Language language)
{
    /// <summary>What a run must calculate for the tabs. Windows are slow, so they are made only to be shown.</summary>
    public static FigureKinds FiguresFor(CaseFile file, string? wanted)
    {
        var usual = FigureKinds.Charts | FigureKinds.Profile;
        if (wanted == Figure.Window)
            return usual | FigureKinds.Windows | FigureKinds.LoadRanges;
        if (wanted == Figure.Profile || SummaryHtml.IsLong(file))
            return usual;
        return usual | FigureKinds.WindowsIfNoChart;
    }

    public Markup Write(string? wanted)
    {
        var charts = result.Figures.Where(figure => figure.Name is not (Figure.Window or Figure.Profile)).ToList();
        var hasChecks = result.Sections.Any(section => section.AllChecks.Count > 0);
        if (!hasChecks && charts.Count == 0)
            return Markup.Empty;

        var tabs = TabsFor(charts);
        var chosen = ChooseTab(tabs, wanted);
        var buttons = tabs.Select(tab => TabButton(tab, chosen));
        var figures = summary.Figures(FiguresOfTab(chosen));
        var loadRanges = chosen == Figure.Window ? summary.Ranges() : Markup.Empty;
        return Markup.Of(
            $"""
            <div class="tabs">{buttons}</div>
            {figures}
            {loadRanges}
            """
        );
    }

    private static List<FigureTab> TabsFor(List<Figure> charts)
    {
        List<FigureTab> tabs = [];
        foreach (var chart in charts.DistinctBy(chart => chart.Name))
            tabs.Add(new FigureTab(chart.Name, chart.Title));
        tabs.Add(new FigureTab(Figure.Window, ViewTexts.OperatingWindow));
        tabs.Add(new FigureTab(Figure.Profile, ViewTexts.AlongColumn));
        return tabs;
    }

    private string ChooseTab(List<FigureTab> tabs, string? wanted)
    {
        if (tabs.Find(tab => tab.Name == wanted) is { } wantedTab)
            return wantedTab.Name;
        return SummaryHtml.IsLong(result.Case) ? Figure.Profile : tabs[0].Name;
    }

    private Markup TabButton(FigureTab tab, string chosen)
    {
        var pressed = tab.Name == chosen ? "true" : "false";
        var title = tab.Title.In(language);
        return Markup.Of($"""<button data-figure="{tab.Name}" aria-pressed="{pressed}">{title}</button>""");
    }

    private List<Figure> FiguresOfTab(string name)
    {
        var earlierFigures = before is null ? [] : SummaryHtml.FiguresNamed(before, name);
        List<Figure> figures = [];
        foreach (var figure in SummaryHtml.FiguresNamed(result, name))
        {
            var earlier = earlierFigures.FirstOrDefault(other => other.Caption == figure.Caption);
            figures.Add(WithEarlierLines(figure, earlier));
        }
        return figures;
    }

    private static Figure WithEarlierLines(Figure figure, Figure? earlier)
    {
        // A window is known only within its own axes, so those cannot grow to hold the earlier lines.
        if (earlier is null || figure.Name == Figure.Window)
            return figure with { Before = earlier };

        var tallerAxis = figure.Y with { To = Math.Max(figure.Y.To, earlier.Y.To) };
        return figure with { Before = earlier, Y = tallerAxis };
    }

    private sealed record FigureTab(string Name, LocalizedText Title);
}
