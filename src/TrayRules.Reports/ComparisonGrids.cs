using TrayRules.Diagnostics;
using TrayRules.Reports.Text;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Studies.Comparing;

namespace TrayRules.Reports;

/// <summary>The tables of a comparison of methods, once for all formats.</summary>
internal sealed class ComparisonGrids(MethodComparison comparison, Language language)
{
    private readonly List<RunResult> results = [.. comparison.Contenders.Select(contender => contender.Result)];

    /// <summary>The rows of a table for each section, under a header with these names for the methods.</summary>
    public IEnumerable<List<string[]>> OfSections(List<string> methodNames) =>
        Enumerable.Range(0, results[0].Sections.Count).Select(index => OfSection(index, methodNames));

    /// <summary>Inputs of any of the methods, as a message calls them.</summary>
    public string ListOfInputs(IEnumerable<string> names)
    {
        Item? InputNamed(string name) =>
            results.Select(result => result.Method.Pack.Find(name)).OfType<Input>().FirstOrDefault();

        return string.Join(", ", names.Select(name => InputNamed(name)?.Heading.Mention.In(language) ?? name));
    }

    private List<string[]> OfSection(int index, List<string> methodNames)
    {
        var sections = results.ConvertAll(result => result.Sections[index]);
        var title = $"{ReportWords.Section.In(language)} {sections[0].Name}";

        List<string[]> rows =
        [
            [title, .. methodNames],
        ];
        void AddRow(LocalizedText label, Func<SectionResult, string?> cellOf) =>
            rows.Add([label.In(language), .. sections.Select(section => cellOf(section) ?? ReportWords.NoValue)]);

        AddRow(ReportWords.Verdict, VerdictCell);
        foreach (var quantity in comparison.Columns)
            AddRow(quantity.AxisTitle, section => ValueCell(section, quantity));
        AddRow(ReportWords.Limiting, section => section.Limiting?.Title.In(language));
        AddRow(LocalizedText.Empty, LimitingOutcomeCell);
        return rows;
    }

    private string VerdictCell(SectionResult section)
    {
        var verdict = section.IsUnchecked ? ConsoleTexts.NoChecks : ReportWords.Of(section.Verdict);
        return verdict.In(language);
    }

    private string? ValueCell(SectionResult section, Heading quantity) =>
        MethodComparison.ValueOf(section, quantity)?.ShowWithoutUnit(language);

    private string? LimitingOutcomeCell(SectionResult section) =>
        section.Limiting is { } check ? ReportWords.CheckCell(check, language) : null;
}
