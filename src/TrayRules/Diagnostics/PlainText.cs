using System.Buffers;

namespace TrayRules.Diagnostics;

/// <summary>
/// Keeps a user's text from moving the cursor, recolouring a terminal or reversing the text after it.
/// </summary>
public static class PlainText
{
    /// <summary>Characters that change the direction of text, and Unicode's own line and paragraph breaks.</summary>
    private const string Steering =
        "\u061C\u200E\u200F\u2028\u2029\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069";

    private static readonly SearchValues<char> Unsafe = SearchValues.Create(ControlCharacters() + Steering);

    /// <summary>Whether a character controls a terminal or the direction of text.</summary>
    public static bool IsUnsafe(char letter) => Unsafe.Contains(letter);

    /// <summary>Whether a text has no such character.</summary>
    public static bool IsSafe(ReadOnlySpan<char> text) => !text.ContainsAny(Unsafe);

    /// <summary>The text with a space for each unsafe character, line ends included.</summary>
    public static string Line(string text) => Replace(text, _ => true);

    /// <summary>The same, but line ends stay.</summary>
    public static string Lines(string text) => Replace(text, letter => letter != '\n');

    /// <summary>For a workbook, where control characters do no harm.</summary>
    public static string WithoutSteering(string text) => Replace(text, Steering.Contains);

    private static string Replace(string text, Func<char, bool> isReplaced)
    {
        if (IsSafe(text))
            return text;
        return string.Concat(text.Select(letter => IsUnsafe(letter) && isReplaced(letter) ? ' ' : letter));
    }

    private static string ControlCharacters()
    {
        var found = new System.Text.StringBuilder();
        for (var letter = '\0'; letter < '\u00A0'; letter++)
        {
            if (char.IsControl(letter))
                found.Append(letter);
        }
        return found.ToString();
    }
}
