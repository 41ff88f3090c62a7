using System.Globalization;

namespace TrayRules.Diagnostics;

/// <summary>Writes numbers for people. The machine's locale plays no part.</summary>
public static class NumberText
{
    /// <summary>Significant digits of a result in a summary.</summary>
    public const int SummaryDigits = 4;

    /// <summary>Significant digits in a trace or a message.</summary>
    public const int TraceDigits = 7;

    /// <summary>As many digits as it takes to read the same double back.</summary>
    public const int AllDigits = 17;

    /// <summary>A number to so many significant digits, without trailing zeros.</summary>
    public static string Format(double number, int digits, Language language = Language.English)
    {
        var size = Math.Abs(number);
        string text;
        if (number == 0)
            text = "0";
        else if (digits >= AllDigits || !double.IsFinite(number))
            text = number.ToString("R", CultureInfo.InvariantCulture);
        else if (size is < 1e-7 or >= 1e15)
            text = number.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        else
            text = Fixed(number, Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(size))));
        return Localize(text, language);
    }

    /// <summary>
    /// Whole per cent, with decimals where rounding would hide on which side of 100 % the share lies.
    /// </summary>
    public static string Percent(double share, Language language)
    {
        var percent = share * 100;
        var decimals = 0;
        while (decimals < 6 && Math.Abs(percent - 100) > 1e-9 && Math.Abs(percent - 100) < Math.Pow(10, -decimals))
            decimals++;
        return Localize(Fixed(percent, decimals), language) + " %";
    }

    /// <summary>A share in per cent, to a tenth at most: "8.5 %".</summary>
    public static LocalizedText Share(double share) =>
        LocalizedText.From(language => Format(Math.Round(share * 100, 1), TraceDigits, language) + " %");

    /// <summary>The same with a plus sign if it is positive.</summary>
    public static LocalizedText SignedShare(double share) =>
        Math.Round(share * 100, 1) > 0 ? LocalizedText.Same("+{0}").With(Share(share)) : Share(share);

    /// <summary>The nearest number that has so many significant digits.</summary>
    public static double Round(double number, int digits) =>
        double.Parse(number.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>
    /// Drops the noise in the last binary digits that a conversion leaves, so 0.6 m is exactly 600 mm.
    /// </summary>
    public static double Clean(double number)
    {
        // Within the exact powers of ten, a whole number over one of them is the double nearest to that decimal.
        if (Math.Abs(number) is >= 1e-7 and < 1e14 and var size)
        {
            var scale = 1e1;
            while (size * scale < 1e14)
                scale *= 10;
            return Math.Round(number * scale) / scale;
        }
        return double.IsFinite(number)
            ? double.Parse(number.ToString("E14", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : number;
    }

    private static string Fixed(double number, int decimals)
    {
        var text = number.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return decimals > 0 ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    private static string Localize(string text, Language language) =>
        language == Language.Russian ? text.Replace('.', ',') : text;
}
