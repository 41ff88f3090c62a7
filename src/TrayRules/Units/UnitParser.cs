using System.Globalization;
using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Units;

/// <summary>
/// Reads a product of units. All that follows a slash divides, as printed standards have it: m3/m·h is m3/(m·h).
/// Square brackets serve as round ones.
/// </summary>
internal sealed class UnitParser(string text, Func<string, Unit?> find)
{
    private const int LongestUnit = 60;
    private const char EndOfText = '\0';

    /// <summary>The unit's Russian name, which is put together from the names of its parts.</summary>
    private readonly StringBuilder russian = new();
    private int position;
    private double factor = 1;
    private Dimension dimension = Dimension.None;

    private char Current =>
        text.ElementAtOrDefault(position) switch
        {
            '[' => '(',
            ']' => ')',
            var other => other,
        };

    /// <summary>Null if the text is not a product of known units.</summary>
    public Unit? Parse()
    {
        if (text.Length > LongestUnit || !TryReadProduct(outerSign: 1) || position != text.Length)
            return null;
        if (!double.IsFinite(factor) || factor <= 0)
            return null;
        return new(new LocalizedText(text, russian.ToString()), factor, offset: 0, dimension);
    }

    private static string RussianPower(double power) =>
        power switch
        {
            1 => "",
            2 => "²",
            3 => "³",
            _ => "^" + NumberText.Format(power, NumberText.TraceDigits, Language.Russian),
        };

    // Here and below, a sign is 1 for what multiplies and -1 for what divides.
    private bool TryReadProduct(int outerSign)
    {
        var sign = outerSign;
        while (TryReadFactor(sign))
        {
            SkipSpaces();
            if (Current is EndOfText or ')')
                return true;
            if (Current == '/')
                sign = -outerSign;
            russian.Append(Current == '/' ? '/' : '·');

            // Units may also stand side by side, with no sign between them.
            if (Current is '/' or '*' or '·' or '⋅' or '×' or '.' or '-')
                position++;
        }
        return false;
    }

    private bool TryReadFactor(int sign)
    {
        SkipSpaces();
        if (position == 0 && text.StartsWith("1/", StringComparison.Ordinal))
        {
            CopyCurrent();
            return true;
        }
        return Current == '(' ? TryReadBrackets(sign) : TryReadUnit(sign);
    }

    private bool TryReadBrackets(int sign)
    {
        CopyCurrent();
        if (!TryReadProduct(sign) || Current != ')')
            return false;
        CopyCurrent();
        return true;
    }

    private bool TryReadUnit(int sign)
    {
        var start = position;
        while (char.IsLetter(Current) || Current is '°' or '%')
            position++;
        if (position == start)
            return false;

        // A unit with an offset, such as °C, cannot be part of a product.
        if (find(text[start..position]) is not { Offset: 0 } unit)
            return false;
        if (ReadPower() is not { } power)
            return false;

        russian.Append(unit.Name.Russian).Append(RussianPower(power));
        factor *= Math.Pow(unit.Factor, sign * power);
        dimension = dimension.Times(unit.Dimension, sign * power);
        return true;
    }

    /// <summary>1 if no power is written; null if what follows a ^ is not a number.</summary>
    private double? ReadPower()
    {
        switch (Current)
        {
            case '²' or '2':
                position++;
                return 2;
            case '³' or '3':
                position++;
                return 3;
            case '^':
                position++;
                return ReadNumber();
            default:
                return 1;
        }
    }

    private double? ReadNumber()
    {
        var start = position;
        if (Current == '-')
            position++;
        while (char.IsAsciiDigit(Current) || IsAtDecimalSign())
            position++;
        var digits = text[start..position].Replace(',', '.');
        return double.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    private bool IsAtDecimalSign() => Current is '.' or ',' && char.IsAsciiDigit(text.ElementAtOrDefault(position + 1));

    private void CopyCurrent()
    {
        russian.Append(Current);
        position++;
    }

    private void SkipSpaces()
    {
        while (char.IsWhiteSpace(Current))
            position++;
    }
}
