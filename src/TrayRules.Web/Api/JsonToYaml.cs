using System.Text;
using System.Text.Json.Nodes;
using TrayRules.Reports.Templates;

namespace TrayRules.Web.Api;

/// <summary>
/// Writes a request's case or overlay as YAML. The same text is both calculated and downloaded, so the two cannot
/// differ.
/// </summary>
internal static class JsonToYaml
{
    private const string IndentStep = "  ";

    public static string Write(JsonObject map)
    {
        var text = new StringBuilder();
        WriteNode(text, map, firstPrefix: "", indent: "");
        return text.ToString();
    }

    // The node's first line starts with firstPrefix, which may hold a key or a dash. Its other lines start with indent.
    private static void WriteNode(StringBuilder text, JsonNode? node, string firstPrefix, string indent)
    {
        if (node is JsonObject { Count: > 0 } map)
            WriteMap(text, map, firstPrefix, indent);
        else if (node is JsonArray { Count: > 0 } list)
            WriteList(text, list, firstPrefix, indent);
        else
            text.Append(firstPrefix).Append(OnOneLine(node)).Append('\n');
    }

    private static void WriteMap(StringBuilder text, JsonObject map, string firstPrefix, string indent)
    {
        var innerIndent = indent + IndentStep;
        var prefix = firstPrefix;
        foreach (var (name, value) in map)
        {
            var key = $"{prefix}{YamlText.Scalar(name)}:";
            var needsOwnLines = value is JsonObject { Count: > 0 } or JsonArray { Count: > 0 };
            if (needsOwnLines)
            {
                text.Append(key).Append('\n');
                WriteNode(text, value, innerIndent, innerIndent);
            }
            else
            {
                WriteNode(text, value, key + " ", innerIndent);
            }
            prefix = indent;
        }
    }

    private static void WriteList(StringBuilder text, JsonArray list, string firstPrefix, string indent)
    {
        var prefix = firstPrefix;
        foreach (var item in list)
        {
            WriteNode(text, item, prefix + "- ", indent + IndentStep);
            prefix = indent;
        }
    }

    /// <summary>A single value, "{}" or "[]". For JSON's null it gives nothing.</summary>
    private static string? OnOneLine(JsonNode? node) =>
        node is JsonValue ? YamlText.Scalar(node.ToString()) : node?.ToJsonString();
}
