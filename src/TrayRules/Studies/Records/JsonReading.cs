using System.Text.Json;

namespace TrayRules.Studies.Records;

/// <summary>Reads JSON that anyone may have edited.</summary>
internal static class JsonReading
{
    /// <summary>A member of an object; undefined if there is no such member, or the element is no object.</summary>
    public static JsonElement Member(this JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var member) ? member : default;

    public static bool IsMissing(this JsonElement element) =>
        element.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null;

    /// <summary>The items of a list; none for anything else.</summary>
    public static IEnumerable<JsonElement> Items(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

    /// <summary>The members of an object; none for anything else.</summary>
    public static IEnumerable<JsonProperty> Members(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Object ? element.EnumerateObject() : [];

    /// <summary>A text without its quotes, and any other value as it is written; null if it is missing.</summary>
    public static string? AsText(this JsonElement element)
    {
        if (element.IsMissing())
            return null;
        return element.ValueKind == JsonValueKind.String ? element.GetString() : element.GetRawText();
    }

    /// <exception cref="FormatException">The member is missing.</exception>
    public static JsonElement Required(this JsonElement element, string name)
    {
        var member = element.Member(name);
        return member.IsMissing() ? throw new FormatException($"\"{name}\" is missing.") : member;
    }

    public static string RequiredText(this JsonElement element, string name) => element.Required(name).GetString()!;

    public static IEnumerable<JsonElement> RequiredList(this JsonElement element, string name) =>
        element.Required(name).EnumerateArray();
}
