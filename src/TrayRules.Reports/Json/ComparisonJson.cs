using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Studies.Comparing;

namespace TrayRules.Reports.Json;

/// <summary>Writes several methods' results: first side by side for each section, and then each in full.</summary>
internal sealed class ComparisonJson(Utf8JsonWriter json, Language language)
{
    private const int FormatVersion = 1;

    private readonly ResultJson resultJson = new(json, language);

    public void WriteMembers(MethodComparison comparison)
    {
        var sectionIndexes = Enumerable.Range(0, comparison.Contenders[0].Result.Sections.Count);
        json.WriteNumber("format", FormatVersion);
        json.WriteObjects("sections", sectionIndexes, index => WriteSection(comparison, index));
        json.WriteObjects("methods", comparison.Contenders, WriteContender);
    }

    private void WriteSection(MethodComparison comparison, int index)
    {
        List<RunResult> results = [.. comparison.Contenders.Select(contender => contender.Result)];
        json.WriteString("name", results[0].Sections[index].Name);
        json.WriteObjects("methods", results, result =>
        {
            var section = result.Sections[index];
            json.WriteString("id", result.Method.Id);
            json.WriteString("verdict", JsonOutput.KeyOf(section.Verdict));
            resultJson.Write(comparison.RowOf(section));
        });
    }

    private void WriteContender(Contender contender)
    {
        json.WriteStrings("unused_inputs", contender.Unused);
        json.WriteStrings("borrowed_inputs", contender.Borrowed);
        json.WriteObject("result", () => resultJson.WriteMembers(contender.Result));
    }
}
