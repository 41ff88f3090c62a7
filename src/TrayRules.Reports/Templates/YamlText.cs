using System.Text.Encodings.Web;
using System.Text.Json;

namespace TrayRules.Reports.Templates;

/// <summary>Writes users' text into YAML so that it reads back the same.</summary>
public static class YamlText
{
    private const string HarmlessSigns = " ,.-+_/*()^°²³%<>='";

    /// <summary>Plain where that is safe, else in double quotes, whose escapes YAML shares with JSON.</summary>
    public static string Scalar(string text) => IsPlain(text) ? text : Quoted(text);

    /// <summary>Always in double quotes, which is safe within brackets too.</summary>
    public static string Quoted(string text)
    {
        var escaped = JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
        return $"\"{escaped}\"";
    }

    private static bool IsPlain(string text)
    {
        if (text.Length == 0 || text == "null" || text != text.Trim())
            return false;

        var startsAsNegativeNumber = text is ['-', >= '0' and <= '9', ..];
        if (!char.IsLetterOrDigit(text[0]) && !startsAsNegativeNumber)
            return false;
        return text.All(letter => char.IsLetterOrDigit(letter) || HarmlessSigns.Contains(letter));
    }
}
