using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Rules;

/// <summary>One word that a quantity can be.</summary>
public sealed record Choice
{
    internal Choice(string key, LocalizedText title, IReadOnlyList<string> aliases)
    {
        Key = key;
        Title = title;
        Aliases = aliases;
    }

    /// <summary>The word as rules spell it.</summary>
    public string Key { get; internal init; }

    /// <summary>Its title.</summary>
    public LocalizedText Title { get; internal init; }

    internal IReadOnlyList<string> Aliases { get; init; }
}

/// <summary>The words that a quantity can be.</summary>
public sealed class ChoiceSet
{
    private const string Cyrillic = "АВЕКМНОРСТХБ";
    private const string Latin = "ABEKMHOPCTXB";

    /// <summary>Any word: a text column, or a key whose table has not been read yet.</summary>
    internal static readonly ChoiceSet Open = new([]);

    internal ChoiceSet(IReadOnlyList<Choice> choices)
    {
        Choices = choices;
    }

    /// <summary>The words, in their order.</summary>
    public IReadOnlyList<Choice> Choices { get; }

    /// <summary>Their keys.</summary>
    public IEnumerable<string> Keys => Choices.Select(choice => choice.Key);

    /// <summary>Any word is taken.</summary>
    public bool IsOpen => Choices.Count == 0;

    /// <summary>
    /// The table whose rows they are. A user may replace it, so its rows can differ from those that the formulas name.
    /// </summary>
    internal string? Table { get; init; }

    /// <summary>The word with this key, if there is one.</summary>
    public Choice? Find(string key) => Choices.FirstOrDefault(choice => choice.Key == key);

    /// <summary>
    /// The one choice that typed text means: by key, title or alias, in any case, and with look-alike letters mixed up.
    /// </summary>
    public string? Match(string typed)
    {
        if (IsOpen)
            return typed.Trim();
        return Find(typed.Trim())?.Key ?? Match(typed, mixAlphabets: false) ?? Match(typed, mixAlphabets: true);
    }

    private static string[] SpellingsOf(Choice choice) =>
        [.. choice.Aliases, choice.Key, choice.Title.English, choice.Title.Russian];

    private string? Match(string typed, bool mixAlphabets)
    {
        var wanted = Fold(typed, mixAlphabets);
        bool IsWanted(string spelling) => Fold(spelling, mixAlphabets) == wanted;
        var found = Choices.Where(choice => SpellingsOf(choice).Any(IsWanted)).ToList();
        return found.Count == 1 ? found[0].Key : null;
    }

    private static string Fold(string text, bool mixAlphabets)
    {
        var folded = new StringBuilder();
        foreach (var letter in text.ToUpperInvariant().Replace('Ё', 'Е'))
        {
            if (char.IsWhiteSpace(letter) || letter is '-' or '_' or '–' or '—' or '‑' or '−')
                continue;
            var lookAlike = mixAlphabets ? Cyrillic.IndexOf(letter) : -1;
            folded.Append(lookAlike >= 0 ? Latin[lookAlike] : letter);
        }
        return folded.ToString();
    }
}
