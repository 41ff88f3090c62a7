using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Studies.Explaining;

namespace TrayRules.Reports.Json;

/// <summary>Writes how one value came about, and what it is most sensitive to.</summary>
internal sealed class ExplanationJson(Utf8JsonWriter json, Language language)
{
    private const int FormatVersion = 1;
    private const int Decimals = 6;

    private readonly ResultJson resultJson = new(json, language);

    public void WriteMembers(Explanation explanation)
    {
        json.WriteNumber("format", FormatVersion);
        resultJson.Write("method", explanation.Method);
        json.WriteSource(explanation.Case.Source, language);
        json.WriteAny("warnings", explanation.SourceWarnings, warning => json.WriteMembers(warning, language));
        json.WriteString("name", explanation.Name);
        json.WriteObjects("sections", explanation.Sections, WriteSection);
    }

    private void WriteSection(SectionExplanation explanation)
    {
        var nodes = explanation.Node?.Upstream() ?? [];
        json.WriteString("name", explanation.Section.Name);
        json.WriteObjects("nodes", nodes, resultJson.Write);
        json.WriteObjects("sensitivities", explanation.Sensitivities, WriteSensitivity);
    }

    private void WriteSensitivity(Sensitivity sensitivity)
    {
        json.WriteString("name", sensitivity.Name);
        json.WriteString("kind", sensitivity.IsInput ? "input" : "coefficient");
        if (sensitivity.Elasticity is { } elasticity)
            json.WriteNumber("elasticity", Math.Round(elasticity, Decimals));
        json.WriteAny("steps", sensitivity.Steps, WriteStep);
    }

    private void WriteStep(NearStep step)
    {
        json.WriteString("name", step.Node.Name);
        json.WriteNumber("change", Math.Round(step.Change, Decimals));
    }
}
