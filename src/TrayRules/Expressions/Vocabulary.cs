using System.Collections.Concurrent;

namespace TrayRules.Expressions;

/// <summary>
/// Numbers for words, so that indexes and untraced code handle nothing but doubles. It serves the whole process, and
/// holds only the choices that packs and their tables declare. Any thread may read it while one adds.
/// </summary>
internal static class Vocabulary
{
    private const int InitialCapacity = 64;

    private static readonly Lock Adding = new();
    private static readonly ConcurrentDictionary<string, int> NumbersByWord = [];
    private static volatile string[] words = new string[InitialCapacity];

    // Asking the dictionary for its count would start its event source, which costs a short run several milliseconds.
    private static int wordCount;

    public static string WordOf(double number) => words[(int)number];

    /// <summary>A condition is 0 or 1, and a value that is not known is NaN.</summary>
    public static double NumberOf(Value value)
    {
        if (value.Kind != ValueKind.Text)
            return value.IsKnown ? value.Number : double.NaN;
        return NumbersByWord.TryGetValue(value.Text, out var number) ? number : Add(value.Text);
    }

    private static int Add(string word)
    {
        lock (Adding)
        {
            if (NumbersByWord.TryGetValue(word, out var known))
                return known;
            var number = wordCount++;
            if (number == words.Length)
                words = [.. words, .. new string[number]];
            words[number] = word;
            return NumbersByWord[word] = number;
        }
    }
}
