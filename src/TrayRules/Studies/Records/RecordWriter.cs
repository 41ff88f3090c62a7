using System.Globalization;
using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;

namespace TrayRules.Studies.Records;

/// <summary>
/// Writes all that a run rested on, with its result and trace, as one JSON file (docs/audit-a-calculation.md).
/// </summary>
internal sealed class RecordWriter(RunResult result, Utf8JsonWriter output, Language language)
{
    // The digests come last, because the result is hashed while it is being written.
    public void Write()
    {
        output.WriteString("kind", AuditRecord.Kind);
        output.WriteNumber("format", AuditRecord.Format);

        Dictionary<string, string> digests = [];
        using var sources = JsonOutput.ToDocument(WriteSources);
        foreach (var part in sources.RootElement.EnumerateObject())
        {
            part.WriteTo(output);
            digests[part.Name] = Digest.Of(part.Value);
        }

        output.WriteStartObject("result");
        digests["result"] = WriteResult();
        output.WriteEndObject();

        output.WriteStartObject("digests");
        foreach (var part in AuditRecord.Parts)
            output.WriteString(part, digests[part]);
        output.WriteEndObject();
    }

    /// <summary>Returns the digest of what it wrote.</summary>
    private string WriteResult()
    {
        using var outline = JsonOutput.ToDocument(json =>
            new ResultJson(json, language).WriteMembers(result, sections: [])
        );
        var digest = "";
        foreach (var member in outline.RootElement.EnumerateObject())
        {
            if (!member.NameEquals("sections"))
            {
                member.WriteTo(output);
                continue;
            }
            output.WriteStartArray(member.Name);
            digest = Digest.Of(outline.RootElement, WriteEachSection());
            output.WriteEndArray();
        }
        return digest;
    }

    /// <summary>Writes each section when the digest asks for it, so that only one is in memory.</summary>
    private IEnumerable<JsonElement> WriteEachSection()
    {
        var detail = result.Options.Trace == TraceDetail.None ? TraceDetail.Steps : result.Options.Trace;
        foreach (var section in result.Sections)
        {
            var trace = result.TraceOf(section, detail);
            using var written = JsonOutput.ToDocument(json =>
                new ResultJson(json, language).Write(section, result, trace)
            );
            written.RootElement.WriteTo(output);
            yield return written.RootElement;
        }
    }

    private void WriteSources(Utf8JsonWriter json)
    {
        var method = result.Method;
        json.WriteString("engine", Product.Version);
        json.WriteString("created", DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture));
        json.WriteObject("case", () => WriteCase(json));
        json.WriteObject("rules", () => WriteRules(json));
        json.WriteObjects("overlays", method.Attachments.Overlays, overlay => WriteFile(json, overlay.Path, overlay));
        json.WriteObjects("tables", method.Attachments.Tables, table =>
        {
            json.WriteString("name", table.Name);
            WriteFile(json, table.Sheet.Source.Path, table.Sheet.Source);
            json.WriteAny("map", table.Map, entry =>
            {
                json.WriteString("header", entry.Header);
                json.WriteString("holds", entry.Text);
            });
        });
    }

    private void WriteCase(Utf8JsonWriter json)
    {
        var file = result.Case;
        json.WriteString("workflow", result.Workflow);
        json.WriteOptional("title", file.Title);
        ResultJson.WriteTitleBlock(json, file.Document);
        WriteValues(json, "inputs", file.Inputs);
        json.WriteObjects("sections", file.Sections, section =>
        {
            json.WriteString("name", section.Name);
            WriteValues(json, "inputs", section.Inputs);
            if (section.Place is { } place)
                json.WriteObject("place", () => WritePlace(json, place));
        });
        WriteValues(json, "set", file.Overrides);
    }

    private static void WritePlace(Utf8JsonWriter json, SectionPlace place)
    {
        if (place.Position is not null)
            json.WriteString("position", place.Position);
        if (place.Stage is { } stage)
            json.WriteNumber("stage", stage);
        if (place.Range is null)
            return;
        json.WriteString("range", place.Range);
        json.WriteStrings("from_range", place.FromRange);
        json.WriteNumber("range_size", place.RangeSize);
    }

    private void WriteRules(Utf8JsonWriter json)
    {
        json.WriteString("method", result.Method.Id);
        json.WriteObjects("sources", result.Method.Document.TextsBySource(), texts =>
            json.WriteObjects("files", texts, text => WriteFile(json, text.Name, text))
        );
    }

    private static void WriteValues(Utf8JsonWriter json, string name, IEnumerable<InputValue> values) =>
        json.WriteObjects(name, values, value =>
        {
            json.WriteString("name", value.Name);
            json.WriteString("typed", value.Text);
        });

    // Line by line, so that an auditor can read the rules in any text editor.
    private static void WriteFile(Utf8JsonWriter json, string path, SourceText text)
    {
        json.WriteString("path", path);
        json.WriteStrings("lines", text.Text.Split('\n'));
    }
}
