using TrayRules.Diagnostics;
using TrayRules.Units;

namespace TrayRules.Sheets;

/// <summary>
/// What a sheet's own numbers show about its commas and points, and so what "4,320" and "100.800" mean in it.
/// </summary>
/// <param name="separator">What separates the sheet's cells; null for a worksheet.</param>
internal sealed class NumberStyle(char? separator)
{
    private const int DigitsInGroup = 3;

    /// <summary>A sign and one group of digits, as in "-100.800".</summary>
    private const int LongestLeadingGroup = 1 + DigitsInGroup;

    /// <summary>The habits that the numbers seen so far have proved.</summary>
    private NumberHabits shown;
    private bool anyCellHasPoint;
    private bool valuesHaveDecimalPoint;

    /// <summary>The first value such as 100.800, whose point may be a decimal one or may mark thousands.</summary>
    private string? firstPointGroup;

    /// <summary>
    /// The habits to read the sheet by. A program that separates cells with commas and writes decimal points means
    /// thousands by a quoted "1,234".
    /// </summary>
    public NumberHabits Habits
    {
        get
        {
            var impliesThousandsComma = shown == NumberHabits.Unknown && separator == ',' && anyCellHasPoint;
            return impliesThousandsComma ? NumberHabits.ThousandsComma : shown;
        }
    }

    /// <summary>A number such as 100.800 that is read as a decimal although nothing in the sheet proves it.</summary>
    public string? UnprovenDecimal
    {
        get
        {
            var hasEvidence = valuesHaveDecimalPoint || separator == ',' || shown.HasFlag(NumberHabits.ThousandsComma);
            var isProven = hasEvidence && !shown.HasFlag(NumberHabits.DecimalComma);
            return PointIsDecimal && !isProven ? firstPointGroup : null;
        }
    }

    /// <summary>A number such as 100.800 that is read as thousands only because the sheet has decimal commas.</summary>
    public string? UnprovenThousands
    {
        get
        {
            var isProven = shown.HasFlag(NumberHabits.ThousandsPoint);
            return PointIsThousands && !isProven ? firstPointGroup : null;
        }
    }

    private bool PointIsThousands
    {
        get
        {
            if (valuesHaveDecimalPoint)
                return false;
            var hasOnlyDecimalCommas = shown == NumberHabits.DecimalComma && separator != ',';
            return shown.HasFlag(NumberHabits.ThousandsPoint) || hasOnlyDecimalCommas;
        }
    }

    private bool PointIsDecimal
    {
        get
        {
            if (shown.HasFlag(NumberHabits.ThousandsPoint))
                return false;

            // People mix 0.6 and 2,9 in one file, so decimal commas alone do not rule a decimal point out.
            return valuesHaveDecimalPoint || !shown.HasFlag(NumberHabits.DecimalComma);
        }
    }

    /// <summary>Whether a number has one point, with one to three digits before it and exactly three after.</summary>
    public static bool IsPointGroup(string cell) =>
        !cell.Contains(',') && TypedNumber.Parse(cell, NumberHabits.ThousandsPoint) is { IsAmbiguous: true };

    /// <summary>
    /// Learns from one cell. Only a cell that is read as a value can prove a decimal point, because 1.1 may also be the
    /// number of a row.
    /// </summary>
    public void Observe(ReadOnlySpan<char> cell, bool isValue)
    {
        var firstMark = cell.IndexOfAny(',', '.');
        if (firstMark < 0 || !MayShowSomethingNew(cell, firstMark, isValue))
            return;
        var text = cell.ToString();
        if (TypedNumber.Parse(text, NumberHabits.Unknown) is not { } number)
            return;

        shown |= number.Shows;
        if (number.Unit.Length == 0 && text.Contains('.'))
            anyCellHasPoint = true;

        var digits = text[..^number.Unit.Length];
        if (!isValue || !digits.Contains('.') || number.Shows.HasFlag(NumberHabits.ThousandsPoint))
            return;
        if (IsPointGroup(text))
            firstPointGroup ??= text;
        else
            valuesHaveDecimalPoint = true;
    }

    /// <summary>
    /// Rewrites a cell so that it means the same in any file. Returns null if this sheet does not show what it means.
    /// </summary>
    public string? Settle(string cell)
    {
        if (TypedNumber.Parse(cell, NumberHabits.Unknown) is not { } number)
            return cell;
        if (number.IsAmbiguous)
        {
            var settled = TypedNumber.Parse(cell, Habits)!;
            return settled.IsAmbiguous ? null : Format(settled);
        }
        if (PointIsDecimal || !IsPointGroup(cell))
            return cell;
        return PointIsThousands ? cell.Remove(cell.IndexOf('.'), 1) : null;
    }

    /// <summary>The quick way for millions of cells: a bare number that is beyond doubt, else NaN.</summary>
    public double ParseBare(ReadOnlySpan<char> cell)
    {
        if (PointIsDecimal || !cell.Contains('.'))
        {
            var plain = TypedNumber.ParsePlain(cell, Habits);
            if (!double.IsNaN(plain))
                return plain;
        }

        if (Settle(cell.ToString()) is not { } settled)
            return double.NaN;
        var number = TypedNumber.Parse(settled, Habits);
        return number is { IsAmbiguous: false, Unit: "" } ? number.Value : double.NaN;
    }

    private static string Format(TypedNumber number) =>
        $"{NumberText.Format(number.Value, NumberText.AllDigits)} {number.Unit}".TrimEnd();

    // Most cells of a large file repeat what is known, and are not worth parsing.
    private bool MayShowSomethingNew(ReadOnlySpan<char> cell, int firstMark, bool isValue)
    {
        var hasSecondMark = cell[(firstMark + 1)..].ContainsAny(',', '.');
        if (hasSecondMark)
            return true;
        if (cell[firstMark] == ',')
            return !shown.HasFlag(NumberHabits.DecimalComma);
        if (!anyCellHasPoint)
            return true;
        if (!isValue)
            return false;
        if (!valuesHaveDecimalPoint)
            return true;
        return firstPointGroup is null && MayBePointGroup(cell, firstMark);
    }

    private static bool MayBePointGroup(ReadOnlySpan<char> cell, int point)
    {
        var groupEnd = point + 1 + DigitsInGroup;
        if (point > LongestLeadingGroup || cell.Length < groupEnd)
            return false;
        return cell.Length == groupEnd || !char.IsAsciiDigit(cell[groupEnd]);
    }
}
