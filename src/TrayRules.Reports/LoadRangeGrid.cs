using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>Makes the table of how far each section's loads can fall and rise together.</summary>
/// <param name="nameOf">What to call the check that ends a range.</param>
/// <param name="language">The language.</param>
internal sealed class LoadRangeGrid(Func<CheckResult, string> nameOf, Language language)
{
    private const int RatioDigits = 3;

    public Grid Of(IEnumerable<SectionResult> sections)
    {
        List<string[]> rows = [ReportWords.Translate(ReportTexts.LoadRangesHeader, language)];
        foreach (var section in sections)
        {
            if (section.LoadRange is { } range)
                rows.Add(RowOf(section.Name, range));
            if (section.IsLoadRangeLeftOut)
                rows.Add([section.Name, ReportWords.NoValue, ReportTexts.LoadRangeLeftOut.In(language)]);
        }
        return new Grid(ReportTexts.LoadRangesTitle.In(language), rows);
    }

    private string[] RowOf(string sectionName, LoadRange range)
    {
        if (range.IsEmpty)
            return [sectionName, ReportWords.NoValue, ReportTexts.NoLoadPasses.In(language)];

        var ratio = range.Ratio is null
            ? ReportWords.NoValue
            : NumberText.Format(range.Ratio.Value, RatioDigits, language);
        return [sectionName, .. CellsOf(range.Lower), .. CellsOf(range.Upper), ratio];
    }

    private string[] CellsOf(LoadLimit? limit)
    {
        if (limit is null)
            return [ReportWords.NoValue, ""];
        return [NumberText.Percent(limit.Factor, language), nameOf(limit.Checks[0])];
    }
}
