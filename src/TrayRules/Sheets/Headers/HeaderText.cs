using System.Text;
using System.Text.RegularExpressions;

namespace TrayRules.Sheets.Headers;

/// <summary>A way to split a header into what it names and its unit, which may be empty.</summary>
internal sealed record HeaderParts(string Name, string Unit);

/// <summary>The plain text work on headers as people write them: "Weir length [m]", "Периметр слива B, м".</summary>
internal static partial class HeaderText
{
    /// <summary>Signs that carry a unit or a factor, and so may not be dropped as punctuation.</summary>
    private const string MeaningfulSigns = "%‰°″′×/";

    /// <summary>The usual ways to split a header into a name and a unit. The first is the whole header.</summary>
    public static IEnumerable<HeaderParts> Partings(string header)
    {
        var text = header.Trim().TrimEnd(':');
        yield return new HeaderParts(text, "");

        var bracket = StartOfFinalBrackets(text);
        if (bracket > 0)
            yield return new HeaderParts(text[..bracket], text[(bracket + 1)..^1].Trim());

        var comma = text.LastIndexOf(',');
        if (comma > 0)
            yield return new HeaderParts(text[..comma], text[(comma + 1)..].Trim());

        var space = text.LastIndexOf(' ');
        if (space > 0 && text.AsSpan(space).ContainsAny("/%°²³"))
            yield return new HeaderParts(text[..space], text[(space + 1)..]);
    }

    /// <summary>The first of the <see cref="Partings"/> that splits the text; if none does, the whole text.</summary>
    public static HeaderParts SplitOffUnit(string text) => Partings(text).Take(2).Last();

    /// <summary>A unit without its brackets. A dash means none.</summary>
    public static string UnitCell(string cell)
    {
        var isBracketed = StartOfFinalBrackets(cell) == 0;
        var text = isBracketed ? cell[1..^1].Trim() : cell;
        return SheetCell.IsBlank(text) ? "" : text;
    }

    /// <summary>Whether text that looks like a unit cannot be an ordinary word, as "in" and "at" can.</summary>
    public static bool IsClearlyUnit(string unit) => unit.AsSpan().ContainsAny('/', '%');

    /// <summary>A name as it is compared: only its letters and digits, in capitals.</summary>
    public static string Fold(string name)
    {
        var folded = new StringBuilder();
        foreach (var letter in name)
        {
            if (char.IsLetterOrDigit(letter))
                folded.Append(char.ToUpperInvariant(letter));
        }
        return folded.Replace('Ё', 'Е').ToString();
    }

    /// <summary>As <see cref="Fold"/>, but a sign that stands alone, such as "№", is kept.</summary>
    public static string Key(string text)
    {
        var folded = Fold(text);
        return folded.Length > 0 ? folded : text.Trim();
    }

    /// <summary>Whether folding would lose a unit that is only a sign: per cent, inches or feet.</summary>
    public static bool HasUnitSign(string name)
    {
        if (name.AsSpan().ContainsAny("%‰″′"))
            return true;

        // A quote at the end means inches or feet, unless it closes a pair of quotes.
        var text = name.AsSpan().TrimEnd(" )]");
        var endsWithQuote = text is [.., '"' or '”' or '\''];
        return endsWithQuote && text.Count(text[^1]) == 1;
    }

    /// <summary>Without a leading number, marks of footnotes, and conditions such as "(@T &amp; P)".</summary>
    public static string WithoutAnnotations(string header) => Annotation().Replace(header, " ").Trim();

    /// <summary>The folded words of a text. "VapDens" and "ρп" are two words each.</summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        var start = 0;
        while (start < text.Length)
        {
            if (char.IsLetterOrDigit(text[start]))
            {
                var end = EndOfWord(text, start);
                words.Add(Fold(text[start..end]));
                start = end;
                continue;
            }
            if (MeaningfulSigns.Contains(text[start]))
                words.Add(text[start].ToString());
            start++;
        }
        return words;
    }

    /// <summary>Whether a word has the look of a quantity's symbol: D, Lc, h_w, f100, ρж, Sраб.</summary>
    public static bool IsSymbol(string word) => Symbol().IsMatch(word);

    private static int EndOfWord(string text, int start)
    {
        var end = start + 1;
        while (end < text.Length && char.IsLetterOrDigit(text[end]) && !StartsNewWord(text[end - 1], text[end]))
            end++;
        return end;
    }

    private static bool StartsNewWord(char before, char letter)
    {
        if (!char.IsLetter(before) || !char.IsLetter(letter))
            return false;
        var isCapitalAfterSmall = char.IsLower(before) && char.IsUpper(letter);
        return isCapitalAfterSmall || AlphabetOf(before) != AlphabetOf(letter);
    }

    // Latin, Greek and Cyrillic letters lie in different blocks of 256 characters. Latin takes the first three.
    private static int AlphabetOf(char letter)
    {
        const int BlockSize = 256;
        const int LastLatinBlock = 2;
        const char MicroSign = '\u00B5';
        const char GreekMu = '\u03BC';

        // The micro sign lies among the Latin letters, but people type it for the Greek one.
        if (letter == MicroSign)
            letter = GreekMu;
        return Math.Max(LastLatinBlock, letter / BlockSize);
    }

    /// <summary>Where the brackets that end a text open; -1 if it does not end with a pair of brackets.</summary>
    private static int StartOfFinalBrackets(string text)
    {
        if (text.EndsWith(']'))
            return MatchingBracket(text, '[', ']');
        if (text.EndsWith(')'))
            return MatchingBracket(text, '(', ')');
        return -1;
    }

    private static int MatchingBracket(string text, char open, char close)
    {
        var depth = 0;
        for (var index = text.Length - 1; index >= 0; index--)
        {
            if (text[index] == close)
                depth++;
            else if (text[index] == open)
                depth--;
            if (depth == 0)
                return index;
        }
        return -1;
    }

    [GeneratedRegex(
        """
            ^\d{1,2}[.)]\s                                # a leading number: "3. "
            | \((?:[Nn]ote\ |NOTE\ |[Пп]рим\.\ ?)?\d\)    # a footnote: "(2)", "(Note 2)"
            | \*+(?=$|[,;\ ])                             # stars that end a word
            | \(?@\ ?[TP](?:\ ?[&,]\ ?[TP])?\b\)?         # conditions: "(@T & P)"
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Annotation();

    [GeneratedRegex(
        """
            ^(?:
              \p{L}(?:_\w{1,4}|\d{1,3})?    # D, h_w, f100
              | \p{Lu}\p{Ll}                # Lc
              | [A-Za-zα-ωµ][а-я]{1,4}      # a Latin or Greek letter with a Russian index
              | [α-ωµ][A-Za-z]{1,3}         # a Greek letter with a Latin index
            )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Symbol();
}
