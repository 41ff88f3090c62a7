namespace TrayRules.Diagnostics;

/// <summary>"Did you mean" hints.</summary>
public static class Spelling
{
    private const int LongestList = 16;
    private const int LongestWord = 100;
    private const string CyrillicLookAlikes = "аеорсхукАВЕКМНОРСТХ";
    private const string LatinLookAlikes = "aeopcxykABEKMHOPCTX";

    /// <summary>The nearest known word; failing that the whole list, if it is short.</summary>
    public static LocalizedText Hint(string word, IEnumerable<string> known)
    {
        var words = known.Distinct().ToList();
        if (OtherAlphabetHint(word, words) is { } alphabetHint)
            return alphabetHint;
        if (Nearest(word, words) is { } nearest)
            return SpellingTexts.DidYouMean.With(nearest);
        return words.Count is > 0 and <= LongestList
            ? SpellingTexts.Known.With(string.Join(", ", words))
            : LocalizedText.Empty;
    }

    internal static bool IsCyrillic(char letter) => letter is >= '\u0400' and <= '\u04FF';

    internal static string? Nearest(string word, IEnumerable<string> known, int mostEdits = 4)
    {
        if (word.Length > LongestWord)
            return null;
        string? nearest = null;
        var least = Math.Clamp(word.Length / 3, 1, mostEdits) + 1;
        foreach (var candidate in known)
        {
            if (Math.Abs(candidate.Length - word.Length) >= least)
                continue;
            var distance = Distance(word.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < least && distance < word.Length)
            {
                nearest = candidate;
                least = distance;
            }
        }
        return nearest;
    }

    // On the screen such a word looks right, so "did you mean" alone would puzzle its author.
    private static LocalizedText? OtherAlphabetHint(string word, List<string> known)
    {
        var inLatin = InLatinLetters(word);
        if (known.Find(other => other != word && InLatinLetters(other) == inLatin) is not { } meant)
            return null;
        var index = word.AsSpan().CommonPrefixLength(meant);
        var text = IsCyrillic(word[index]) ? SpellingTexts.CyrillicLetter : SpellingTexts.LatinLetter;
        return text.With(index + 1, word[index], meant);
    }

    private static string InLatinLetters(string word) => string.Concat(word.Select(InLatin));

    private static char InLatin(char letter)
    {
        var index = CyrillicLookAlikes.IndexOf(letter, StringComparison.Ordinal);
        return index < 0 ? letter : LatinLookAlikes[index];
    }

    // Edit distance in which swapping two neighbours counts once.
    private static int Distance(string first, string second)
    {
        var cost = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
            cost[i, 0] = i;
        for (var j = 0; j <= second.Length; j++)
            cost[0, j] = j;

        for (var i = 1; i <= first.Length; i++)
        {
            for (var j = 1; j <= second.Length; j++)
            {
                var byAddingOrDropping = Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1;
                var byReplacing = cost[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(byAddingOrDropping, byReplacing);

                var isSwapped = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                if (isSwapped)
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[first.Length, second.Length];
    }
}
