using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Json;

namespace TrayRules.Web.Api;

/// <summary>A case as the page holds it: the case file's form, with every value as it was typed.</summary>
internal static class CaseJson
{
    public static void WriteCase(this Utf8JsonWriter json, string name, CaseFile file, bool withSections = true)
    {
        json.WriteStartObject(name);
        json.WriteOptional("method", file.Method);
        json.WriteOptional("workflow", file.Workflow);
        json.WriteOptional("title", file.Title);
        if (file.Document is { } document)
            json.WriteObject("document", () =>
                WriteValues(json, document.Parts.Select(part => new InputValue(part.Key, part.Value)))
            );
        json.WriteObject("inputs", () => WriteValues(json, file.Inputs.Concat(file.Overrides)));
        if (file.Map.Count > 0)
        {
            var entries = file.Map.Select(entry => new InputValue(entry.Header, entry.Text));
            json.WriteObject("map", () => WriteValues(json, entries));
        }
        json.WriteObjects("sections", withSections ? file.SectionsToRun : [], section =>
            WriteSection(json, section, file)
        );
        json.WriteEndObject();
    }

    private static void WriteSection(Utf8JsonWriter json, CaseSection section, CaseFile file)
    {
        var overriddenNames = file.Overrides.Select(value => value.Name);
        var ownValues = section.Inputs.Where(value => value.Text.Length > 0 && !overriddenNames.Contains(value.Name));
        json.WriteString("name", section.Name);
        json.WriteOptional("stages", section.StageRange);
        WriteValues(json, ownValues);
    }

    // If an input has two values, the later one is used. An empty value is left out.
    private static void WriteValues(Utf8JsonWriter json, IEnumerable<InputValue> values)
    {
        foreach (var valuesOfInput in values.GroupBy(value => value.Name))
        {
            var latest = valuesOfInput.Last();
            if (latest.Text.Length > 0)
                json.WriteString(latest.Name, latest.Text);
        }
    }
}
