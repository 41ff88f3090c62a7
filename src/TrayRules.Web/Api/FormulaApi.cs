using System.Text.Json;
using System.Text.Json.Nodes;
using TrayRules.Diagnostics;
using TrayRules.Loading;

namespace TrayRules.Web.Api;

/// <summary>
/// Finds the errors and unit warnings of each formula and check in a request's overlay. Each is tried by itself, so
/// that a fault stands under the edit that caused it, wherever in the method it shows.
/// </summary>
internal static class FormulaApi
{
    private static readonly string[] Sections = ["formulas", "functions", "checks"];

    public static void Write(Utf8JsonWriter json, ApiRequest request)
    {
        var method = request.LoadMethod(withOverlay: false);
        var knownBefore = request.Engine.Check(method).Select(warning => warning.Message).ToHashSet();
        var overlay = request.Member<JsonObject>("overlay");

        json.WriteStartArray("faults");
        foreach (var section in Sections)
        {
            foreach (var (item, body) in overlay?[section] as JsonObject ?? [])
            {
                var faults = FaultsOf(request, method, OverlayOfOne(method, section, item, body));
                foreach (var fault in faults.Where(fault => !knownBefore.Contains(fault.Message)))
                    WriteFault(json, item, fault, request.Language);
            }
        }
        json.WriteEndArray();
    }

    private static SourceText OverlayOfOne(Method method, string section, string item, JsonNode? body)
    {
        JsonObject overlay = new()
        {
            ["overlay"] = method.Id,
            ["reason"] = item,
            [section] = new JsonObject { [item] = body?.DeepClone() },
        };
        return SourceText.Of(JsonToYaml.Write(overlay), item);
    }

    private static IEnumerable<Diagnostic> FaultsOf(ApiRequest request, Method method, SourceText overlay)
    {
        try
        {
            var findings = request.Engine.Check(request.Engine.AddOverlay(method, overlay));

            // The edit leaves the rest of the method as it was, so what is now unused there is no slip.
            return findings.Where(finding => finding.Location?.Source == overlay);
        }
        catch (TrayRulesException failure)
        {
            return failure.Diagnostics.Where(fault => fault.IsError);
        }
    }

    private static void WriteFault(Utf8JsonWriter json, string item, Diagnostic fault, Language language)
    {
        json.WriteStartObject();
        json.WriteString("item", item);
        json.WriteString("code", fault.Code);
        json.WriteString("severity", fault.IsError ? "error" : "warning");
        json.WriteString("text", PageWording.Of(fault, language));
        json.WriteEndObject();
    }
}
