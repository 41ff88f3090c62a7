namespace TrayRules.Reports.Svg;

/// <summary>Measures and shortens the text of labels.</summary>
internal static class LabelText
{
    /// <summary>The East Asian scripts, whose letters are square, come after this character.</summary>
    private const char LastNarrowLetter = '\u2E00';

    /// <summary>A generous width in pixels, since the reader's font is not known.</summary>
    public static double WidthOf(string text, double fontSize) => text.Sum(WidthInEms) * fontSize;

    /// <summary>Cuts a text to so many characters, the last of which is an ellipsis.</summary>
    public static string Shorten(string text, int length)
    {
        if (text.Length <= length)
            return text;

        var kept = length - 1;
        if (char.IsHighSurrogate(text[kept - 1]))
            kept--;
        return text[..kept] + "…";
    }

    private static double WidthInEms(char letter)
    {
        if (letter > LastNarrowLetter)
            return 1.05;
        if (char.IsUpper(letter))
            return 0.76;
        if (char.IsAscii(letter))
            return 0.57;
        return 0.64;
    }
}
