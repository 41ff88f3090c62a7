using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>Makes tables with a row for each candidate of a search: its values, and then its limiting check.</summary>
internal sealed class CandidateGrid(Language language)
{
    public Grid Of(ResultList list)
    {
        List<string[]> rows = [HeaderOf(list.Rows[0]), .. list.Rows.Select(CellsOf)];
        return new Grid(list.Title.In(language), rows);
    }

    public string[] HeaderOf(ResultRow candidate)
    {
        var titles = candidate.Cells.Select(cell => cell.Heading.AxisTitle.In(language)).ToList();
        if (candidate.Limiting is not null)
            titles.Add(ReportWords.Limiting.In(language));
        return [.. titles];
    }

    public string[] CellsOf(ResultRow candidate)
    {
        var cells = candidate.Cells.Select(cell => cell.ShowWithoutUnit(language)).ToList();
        if (candidate.Limiting is { } check)
            cells.Add($"{check.Title.In(language)} {ReportWords.CheckCell(check, language)}");
        return [.. cells];
    }
}
