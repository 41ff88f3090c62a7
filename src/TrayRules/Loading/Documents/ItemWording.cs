using System.Text.Json.Nodes;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Documents;

/// <summary>A formula or a check as its file has it, in the form in which an overlay could give it again.</summary>
/// <param name="Section">The part of an overlay that it belongs in, such as "formulas".</param>
/// <param name="Body">Its "value", "cases", "solve" and "between", or "require". Every scalar is a text.</param>
public sealed record ItemWording(string Section, JsonObject Body)
{
    private static readonly string[] Sections = ["formulas", "functions", "checks"];
    private static readonly string[] BodyKeys = ["value", "cases", "solve", "between", "require"];

    internal static ItemWording? Of(Item item, PackDocument document)
    {
        foreach (var section in Sections)
        {
            if (document.Sections[section].Find(entry => entry.Name == item.Name) is not { } entry)
                continue;
            var keyOfLoneValue = item is Check ? "require" : "value";
            var map = entry.Value as YamlMap ?? YamlMap.WithOneKey(keyOfLoneValue, entry.Value);
            return new(section, ToJson(map.Entries.Where(part => BodyKeys.Contains(part.Name))));
        }
        return null;
    }

    private static JsonObject ToJson(IEnumerable<YamlEntry> entries)
    {
        JsonObject json = [];
        foreach (var entry in entries.Where(entry => !entry.Value.IsNull))
            json[entry.Name] = ToJson(entry.Value);
        return json;
    }

    private static JsonNode ToJson(YamlNode node) =>
        node switch
        {
            YamlMap map => ToJson(map.Entries),
            YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
            _ => JsonValue.Create(((YamlScalar)node).Text),
        };
}
