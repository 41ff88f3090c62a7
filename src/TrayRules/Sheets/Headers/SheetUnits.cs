using System.Buffers;
using System.Text.RegularExpressions;
using TrayRules.Units;

namespace TrayRules.Sheets.Headers;

/// <summary>
/// Tells units and numbers from other text in a sheet's cells. One instance serves one reading of a file.
/// </summary>
internal sealed partial class SheetUnits(UnitTable table)
{
    private const int LongestUnit = 24;
    private const int LongestUnknownNumerator = 8;
    private const int MostRemembered = 10_000;

    private const string RussianThousand = "тыс";
    private const string RussianMillion = "млн";

    private static readonly SearchValues<char> PartsOfNumbers = SearchValues.Create("0123456789.,-");

    private static readonly string[] Factors =
    [
        "10^",
        "10²",
        "10³",
        "10⁶",
        "10⁻",
        RussianThousand,
        RussianMillion,
        "thousand",
        "million",
    ];

    private readonly Dictionary<string, Unit?> rememberedUnits = [];

    public UnitTable Table => table;

    public Unit? Parse(string text)
    {
        if (rememberedUnits.TryGetValue(text, out var remembered))
            return remembered;
        if (rememberedUnits.Count >= MostRemembered)
            rememberedUnits.Clear();

        var unit = table.Parse(text);
        rememberedUnits[text] = unit;
        return unit;
    }

    /// <summary>Whether text is meant as a unit or a factor, known to us or not: "kg/h", "Nm3/h", "x1000".</summary>
    public bool LooksLikeUnit(string text)
    {
        if (text.Length is 0 or > LongestUnit)
            return false;

        // Most cells are plain numbers, and those must not cost a parse each. A lone 1 is the unit of a plain number.
        if (text.Length > 1 && !text.AsSpan().ContainsAnyExcept(PartsOfNumbers))
            return false;
        return Parse(text) is not null || table.IsNotActual(text) || IsFactor(text) || IsSomethingPerKnownUnit(text);
    }

    /// <summary>Whether a cell is meant as a number, with or without a unit, even if mistyped. A date is not.</summary>
    public bool IsNumber(ReadOnlySpan<char> cell)
    {
        if (cell.StartsWith(SheetCell.UnsavedFormula))
            return true;
        if (!cell.ContainsAnyInRange('0', '9'))
            return false;
        if (!HasLetter(cell))
            return !IsDate(cell);
        if (char.IsLetter(cell[0]))
            return false;

        var number = TypedNumber.Parse(cell.ToString(), NumberHabits.Unknown);
        return number is not null && (number.Unit.Length == 0 || LooksLikeUnit(number.Unit));
    }

    /// <summary>Every way to take a unit out of a header, the longest unit first. A space takes its place.</summary>
    public List<HeaderParts> Partings(string header)
    {
        List<HeaderParts> partings = [];
        for (var start = 0; start < header.Length; start++)
        {
            if (!UnitCanStartAt(header, start))
                continue;
            var lastEnd = Math.Min(header.Length, start + LongestUnit);
            for (var end = start + 1; end <= lastEnd; end++)
            {
                if (UnitCanEndAt(header, end) && LooksLikeUnit(header[start..end]))
                    partings.Add(new HeaderParts($"{header[..start]} {header[end..]}", header[start..end]));
            }
        }
        return [.. partings.OrderByDescending(parting => parting.Unit.Length)];
    }

    // "kNm3/h", "M lb/h".
    private bool IsSomethingPerKnownUnit(string text)
    {
        if (text.Split('/', 2, StringSplitOptions.TrimEntries) is not [var numerator, var denominator])
            return false;

        var isShort = numerator.Length is > 1 and <= LongestUnknownNumerator;
        var startsWithWord = numerator.IndexOf(' ') > 1;
        var hasPunctuation = numerator.AsSpan().ContainsAny(",;([");
        if (!isShort || startsWithWord || hasPunctuation)
            return false;
        return denominator.Length > 0 && Parse(denominator) is not null;
    }

    // The cheap test comes first, so that reading a pack's own tables at start-up loads no regular expression.
    private static bool IsDate(ReadOnlySpan<char> cell)
    {
        var mayBeDate = cell.ContainsAny("/-:") || cell.Count('.') > 1;
        return mayBeDate && Date().IsMatch(cell);
    }

    // A factor stands first, and is a power of ten or a word for one: "x1000", "10^3", "1000 kg/h", "тыс. м3/ч".
    private static bool IsFactor(string text)
    {
        var bare = text.TrimStart('x', 'X', '×', '*', ' ');
        var hasTimesSign = bare.Length < text.Length;
        if (hasTimesSign && bare.StartsWith("10", StringComparison.Ordinal))
            return true;
        if (bare.StartsWith("1000 ", StringComparison.Ordinal) && bare.Contains('/'))
            return true;
        return Array.Exists(Factors, factor => text.StartsWith(factor, StringComparison.OrdinalIgnoreCase));
    }

    private static bool HasLetter(ReadOnlySpan<char> cell)
    {
        foreach (var letter in cell)
        {
            if (char.IsLetter(letter))
                return true;
        }
        return false;
    }

    private static bool UnitCanStartAt(string header, int index)
    {
        if (header[index] is ' ' or '\n' or '(' or '[' or ',' or ';')
            return false;

        // These signs need no space before them.
        if (header[index] is '%' or '"' or '″' or '°')
            return true;
        return index > 0 && header[index - 1] is ' ' or '\n' or '\u00A0' or '(' or '[' or ',' or ';' or ':' or '_';
    }

    private static bool UnitCanEndAt(string header, int end)
    {
        if (header[end - 1] == ' ')
            return false;
        var rest = header.AsSpan(end);
        if (rest is "" or ".")
            return true;
        return rest[0] is ' ' or '\n' or '(' or ')' or ']' or ',' or ';' or ':';
    }

    // "2024-03-15", "15.03.24" or "14:30", perhaps followed by a time.
    [GeneratedRegex(@"^(?:\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{2,4}|\d\d?:\d\d)(?:[ :\d]*)$")]
    private static partial Regex Date();
}
