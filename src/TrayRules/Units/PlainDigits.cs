namespace TrayRules.Units;

/// <summary>The digits of a typed number, after deciding what its commas, points and spaces mean.</summary>
/// <param name="Text">The digits, with a decimal point and without grouping.</param>
/// <param name="Shows">What their spelling proves about the file's habits.</param>
/// <param name="IsAmbiguous">They were read as a decimal but may be thousands, like 1,234.</param>
internal readonly record struct PlainDigits(string Text, NumberHabits Shows, bool IsAmbiguous)
{
    private const int GroupLength = 3;

    /// <summary>Null if the separators make no sense, as in 1.2.3 or 12 34.</summary>
    public static PlainDigits? Read(string digits, NumberHabits habits)
    {
        // Only the last comma or point can be the decimal sign, and only if it is the only one of its kind.
        var markIndex = digits.AsSpan().LastIndexOfAny('.', ',');
        if (markIndex < 0 || digits.IndexOf(digits[markIndex]) != markIndex)
            return ReadWhole(digits);

        var mark = digits[markIndex];
        if (markIndex <= GroupLength && IsGrouped(digits, mark))
            return ReadDecimalOrThousands(digits, mark, habits);

        var fraction = digits[(markIndex + 1)..];
        if (fraction.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return null;
        if (ReadWhole(digits[..markIndex]) is not { } whole)
            return null;
        var markShows = mark == ',' ? NumberHabits.DecimalComma : NumberHabits.Unknown;
        return new(whole.Text + "." + fraction, whole.Shows | markShows, IsAmbiguous: false);
    }

    // 1,234 and 1.234 can be read in both ways, so the file's habits decide.
    private static PlainDigits ReadDecimalOrThousands(string digits, char mark, NumberHabits habits)
    {
        if (mark == '.')
            return new(digits, NumberHabits.Unknown, IsAmbiguous: habits.HasFlag(NumberHabits.ThousandsPoint));
        if (habits == NumberHabits.ThousandsComma)
            return new(digits.Replace(",", ""), NumberHabits.Unknown, IsAmbiguous: false);

        var isSurelyDecimal = habits.HasFlag(NumberHabits.DecimalComma) && !habits.HasFlag(NumberHabits.ThousandsComma);
        return new(digits.Replace(',', '.'), NumberHabits.Unknown, IsAmbiguous: !isSurelyDecimal);
    }

    private static PlainDigits? ReadWhole(string digits)
    {
        var separatorIndex = digits.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (separatorIndex < 0)
            return new(digits, NumberHabits.Unknown, IsAmbiguous: false);

        var separator = digits[separatorIndex];
        if (!IsGrouped(digits, separator))
            return null;
        var shows = separator switch
        {
            ',' => NumberHabits.ThousandsComma,
            '.' => NumberHabits.ThousandsPoint,
            _ => NumberHabits.Unknown,
        };
        return new(digits.Replace(separator.ToString(), ""), shows, IsAmbiguous: false);
    }

    /// <summary>Whether the separator stands where it would between thousands, as in 12 345 678.</summary>
    private static bool IsGrouped(string digits, char separator)
    {
        var groups = digits.Split(separator);
        var first = groups[0];
        if (first.Length is 0 or > GroupLength || first[0] == '0')
            return false;
        return groups.Skip(1).All(group => group.Length == GroupLength)
            && groups.All(group => group.All(char.IsAsciiDigit));
    }
}
