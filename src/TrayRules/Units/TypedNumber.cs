using System.Globalization;

namespace TrayRules.Units;

/// <summary>A number as a person typed it, and the text after it.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">What follows the number, trimmed.</param>
/// <param name="Shows">What its spelling proves about the file's habits.</param>
/// <param name="IsAmbiguous">It was read as a decimal but may be thousands, like 1,234.</param>
internal sealed record TypedNumber(double Value, string Unit, NumberHabits Shows, bool IsAmbiguous)
{
    private const int LongestNumber = 100;

    /// <summary>
    /// What a unit may start with besides a letter: degrees, per cent, and the marks for inches and feet.
    /// </summary>
    private const string UnitSigns = "°˚%℃\"″”'′";

    private static readonly NumberFormatInfo DecimalComma = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = "",
    };

    /// <summary>What the values of a file, taken together, prove about its commas and points.</summary>
    public static NumberHabits HabitsOf(IEnumerable<string> values)
    {
        var habits = NumberHabits.Unknown;
        foreach (var value in values)
        {
            if (value.Contains(','))
                habits |= Parse(value, NumberHabits.Unknown)?.Shows ?? NumberHabits.Unknown;
        }
        return habits;
    }

    /// <summary>Null if the text is not a number, or a number and something that may be a unit.</summary>
    public static TypedNumber? Parse(string typed, NumberHabits habits)
    {
        var text = typed.Trim().Replace('−', '-');
        var start = text is ['-' or '+', ..] ? 1 : 0;
        var end = EndOfDigits(text, start);
        if (end == start || end > LongestNumber)
            return null;
        if (PlainDigits.Read(text[start..end], habits) is not { } digits)
            return null;

        // A whole number may end in a point, as in "12." or "12.e3".
        if (end < text.Length && text[end] == '.' && !digits.Text.Contains('.'))
            end++;
        var exponent = ExponentAt(text, end);
        var unit = text[(end + exponent.Length)..].Trim();
        if (unit.Length > 0 && !StartsLikeUnit(unit))
            return null;

        var plain = text[..start] + digits.Text + exponent;
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        if (!isNumber || !double.IsFinite(value))
            return null;
        return new(value, unit, digits.Shows, digits.IsAmbiguous && exponent.Length == 0);
    }

    /// <summary>
    /// The quick way for millions of cells. For a bare number that is beyond doubt, it gives the same value as
    /// <see cref="Parse"/>. For anything else it gives NaN.
    /// </summary>
    public static double ParsePlain(ReadOnlySpan<char> cell, NumberHabits habits)
    {
        if (cell.Length is 0 or > LongestNumber)
            return double.NaN;
        var startsLikeNumber = char.IsAsciiDigit(cell[0]) || cell[0] == '-';
        if (!startsLikeNumber || !char.IsAsciiDigit(cell[^1]))
            return double.NaN;

        var format = NumberFormatInfo.InvariantInfo;
        if (cell.Contains(','))
        {
            if (habits != NumberHabits.DecimalComma || cell.ContainsAny('e', 'E'))
                return double.NaN;
            format = DecimalComma;
        }
        else if (habits.HasFlag(NumberHabits.ThousandsPoint))
        {
            return double.NaN;
        }
        return double.TryParse(cell, NumberStyles.Float, format, out var number) ? number : double.NaN;
    }

    private static int EndOfDigits(string text, int start)
    {
        var end = start;
        while (IsDigitAt(text, end) || IsSeparatorAt(text, end))
            end++;
        return end;
    }

    private static bool IsDigitAt(string text, int index) => index < text.Length && char.IsAsciiDigit(text[index]);

    private static bool IsSeparatorAt(string text, int index)
    {
        // In "5 1/s" the digit after the space belongs to the unit.
        if (!IsDigitAt(text, index + 1) || text.AsSpan(index).StartsWith(" 1/"))
            return false;
        return text[index] is '.' or ',' || IsGroupSpace(text[index]);
    }

    // Thousands may be parted by an ordinary, a no-break or a thin space, or by an apostrophe.
    private static bool IsGroupSpace(char letter) => letter is ' ' or '\u00A0' or '\u202F' or '\u2009' or '\'' or '’';

    private static bool StartsLikeUnit(string text) =>
        char.IsLetter(text[0]) || UnitSigns.Contains(text[0]) || text.StartsWith("1/", StringComparison.Ordinal);

    /// <summary>An exponent such as "e-5"; empty if there is none. A Cyrillic letter becomes the Latin one.</summary>
    private static string ExponentAt(string text, int start)
    {
        if (start >= text.Length || text[start] is not ('e' or 'E' or 'е' or 'Е'))
            return "";
        var end = start + 1;
        if (end < text.Length && text[end] is '-' or '+')
            end++;
        if (!IsDigitAt(text, end))
            return "";
        while (IsDigitAt(text, end))
            end++;
        return "e" + text[(start + 1)..end];
    }
}
