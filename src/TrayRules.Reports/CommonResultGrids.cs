using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports;

/// <summary>Makes the tables of what all sections have in common, such as one diameter for the whole column.</summary>
internal sealed class CommonResultGrids(RunResult result, Language language)
{
    private readonly IReadOnlyList<CommonResult> commonResults = result.AcrossSections;

    public IEnumerable<Grid> All()
    {
        if (commonResults is [{ Value: { } value } only])
        {
            yield return CandidatesAt(only, value);
            yield break;
        }

        var isAnyFound = commonResults.Any(common => common.Value is not null);
        if (isAnyFound && commonResults[0].Condition is { } condition)
            yield return Overview(condition.Heading);

        // Conditions that fail for the same reason share one sentence.
        var notFound = commonResults.Where(common => common.Value is null);
        foreach (var group in notFound.GroupBy(WhyNoneSuits))
            yield return new Grid($"{TitleOf([.. group])}: {group.Key}", []);
    }

    /// <summary>The value that was found, and a row for each section's candidate at that value.</summary>
    private Grid CandidatesAt(CommonResult common, ResultValue value)
    {
        var candidates = new CandidateGrid(language);
        string[] header = [ReportWords.Section.In(language), .. candidates.HeaderOf(common.Sections[0])];
        List<string[]> rows = [header];
        foreach (var (index, candidate) in common.Sections.Index())
            rows.Add([result.Sections[index].Name, .. candidates.CellsOf(candidate)]);
        return new Grid($"{TitleOf([common])}: {value.Show(language)}", rows);
    }

    /// <summary>
    /// A row for each condition, such as a tray spacing: the value found, and what the sections take.
    /// </summary>
    private Grid Overview(Heading condition)
    {
        var first = commonResults[0];
        var spans = SpansOfEqualSections();
        string[] header =
        [
            condition.AxisTitle.In(language),
            first.Quantity.AxisTitle.In(language),
            .. spans.Select(NameOf),
        ];
        return new Grid(first.Title.In(language), [header, .. commonResults.Select(common => RowOf(common, spans))]);
    }

    private string[] RowOf(CommonResult common, List<SectionSpan> spans)
    {
        var condition = common.Condition!.ShowWithoutUnit(language);
        var value = common.Value?.ShowWithoutUnit(language) ?? ReportWords.NoValue;
        if (common.Sections.Count == 0)
            return [condition, value];
        return [condition, value, .. spans.Select(span => ShortNameOf(common.Sections[span.First]))];
    }

    /// <summary>If there are many sections, neighbours that take the same trays share a column of the table.</summary>
    private List<SectionSpan> SpansOfEqualSections()
    {
        var mayShare = result.Sections.Count > Summary.FewSections;
        List<SectionSpan> spans = [];
        for (var index = 0; index < result.Sections.Count; index++)
        {
            if (mayShare && index > 0 && !DiffersFromPrevious(index))
                spans[^1] = spans[^1] with { Last = index };
            else
                spans.Add(new SectionSpan(index, index));
        }
        return spans;
    }

    private bool DiffersFromPrevious(int index)
    {
        var found = commonResults.Where(common => common.Sections.Count > 0);
        return found.Any(common => ShortNameOf(common.Sections[index]) != ShortNameOf(common.Sections[index - 1]));
    }

    private string NameOf(SectionSpan span)
    {
        var firstName = result.Sections[span.First].Name;
        return span.First == span.Last ? firstName : $"{firstName} – {result.Sections[span.Last].Name}";
    }

    /// <summary>A candidate's words, or its first number if it has no words. All its numbers would not fit.</summary>
    private string ShortNameOf(ResultRow candidate)
    {
        var words = candidate.Cells.Where(cell => cell.Text is not null).ToList();
        var shown = words.Count > 0 ? words : candidate.Cells.Take(1);
        return string.Join(" ", shown.Select(cell => cell.ShowWithoutUnit(language)));
    }

    /// <summary>What was looked for, and under which conditions.</summary>
    private string TitleOf(List<CommonResult> group)
    {
        var title = group[0].Title.In(language);
        if (group[0].Condition is not { } condition)
            return title;

        var values = string.Join(", ", group.Select(common => common.Condition?.Show(language)));
        return $"{title} ({condition.Title.In(language)} {values})";
    }

    private string WhyNoneSuits(CommonResult common)
    {
        var suitableValuesOfFirst = common.Conflict[0].Value;
        if (suitableValuesOfFirst.Count == 0)
        {
            var names = string.Join(", ", common.Conflict.Select(section => section.Key));
            return ReportTexts.NothingSuits.Format(language, names);
        }

        List<string> sections = [];
        var unit = common.Quantity.Unit.Name.In(language);
        foreach (var (name, suitableValues) in common.Conflict)
        {
            var numbers = string.Join(", ", suitableValues.Select(value => value.ShowWithoutUnit(language)));
            var withUnit = $"{numbers} {unit}".TrimEnd();
            sections.Add($"{name} ({withUnit})");
        }
        return ReportTexts.SectionsConflict.Format(language, string.Join("; ", sections));
    }

    /// <summary>Neighbouring sections, by the indexes of the first and the last.</summary>
    private sealed record SectionSpan(int First, int Last);
}
