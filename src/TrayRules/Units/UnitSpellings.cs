using System.Text;

namespace TrayRules.Units;

/// <summary>Finds a single unit by any of its spellings.</summary>
internal sealed class UnitSpellings
{
    private readonly Dictionary<string, Unit> exact = [];

    /// <summary>Null where two units differ only in letter case.</summary>
    private readonly Dictionary<string, Unit?> anyCase = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The spellings as they were written.</summary>
    public List<string> All { get; } = [];

    /// <summary>Spaces and full stops do not tell units apart: "мм рт. ст." is "ммртст".</summary>
    public static string Key(string spelling)
    {
        var key = new StringBuilder();
        foreach (var letter in spelling)
        {
            if (!char.IsWhiteSpace(letter) && letter is not ('.' or '^'))
                key.Append(StandardLetter(letter));
        }
        return key.ToString();
    }

    /// <summary>Returns the unit that has this spelling, which is another one if it was taken.</summary>
    public Unit Add(string spelling, Unit unit)
    {
        var key = Key(spelling);
        exact.TryAdd(key, unit);
        var isTakenInSomeCase = anyCase.TryGetValue(key, out var other) && other != unit;
        anyCase[key] = isTakenInSomeCase ? null : unit;
        All.Add(spelling);
        return exact[key];
    }

    public bool HasExactly(string spelling) => exact.ContainsKey(Key(spelling));

    public Unit? Find(string spelling)
    {
        var key = Key(spelling);
        if (exact.TryGetValue(key, out var unit))
            return unit;

        // Letter case is free, except where it tells milli from mega: mPa is not MPa, and MN is not mN.
        var isPrefixed = key is ['m' or 'M' or 'м' or 'М', 'p' or 'P' or 'п' or 'П' or 'n' or 'N' or 'н' or 'Н', ..];
        return isPrefixed ? null : anyCase.GetValueOrDefault(key);
    }

    // Some signs can be typed in several ways that look alike. The micro sign becomes the Greek mu.
    private static char StandardLetter(char letter) =>
        letter switch
        {
            '²' => '2',
            '³' => '3',
            'º' or '˚' => '°',
            'µ' => 'μ',
            _ => letter,
        };
}
