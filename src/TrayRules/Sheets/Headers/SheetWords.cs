using TrayRules.Files;

namespace TrayRules.Sheets.Headers;

/// <summary>The plain lists of sheet-words.yaml. Each is named there as here, in snake case.</summary>
internal enum WordList
{
    Names,
    Stages,
    Counters,
    Cases,
    Labels,
    Units,
    Symbols,
    NoUnit,
    Totals,
    Averages,
    Notes,
    Ditto,
    Equipment,
    Subheadings,
    Placeholders,
    Measured,
}

/// <summary>Words that, in any order, name an input.</summary>
/// <param name="Input">The input's name.</param>
/// <param name="Words">The words, each as the first of its synonyms.</param>
/// <param name="NeedsUnit">The words say enough only beside a unit of the right kind.</param>
/// <param name="Unit">The unit of a bare number under such a header, if the words imply one.</param>
internal sealed record HeaderPhrase(string Input, HashSet<string> Words, bool NeedsUnit = false, string Unit = "");

/// <summary>The words that people put in spreadsheets, from the sheet-words.yaml files on the search path.</summary>
internal sealed class SheetWords
{
    public const string FileName = "sheet-words.yaml";

    /// <summary>A heading over the values of one phase has at most this many words.</summary>
    private const int MostWordsInPhaseHeading = 6;

    /// <summary>Of two words that are run together, the first has at most this many letters.</summary>
    private const int LongestJoinedWord = 11;

    /// <summary><see cref="MayBeTotal"/> compares this many letters.</summary>
    private const int TotalPrefixLength = 3;

    public static readonly Shape FileShape = new(
        FileName,
        FileName,
        [
            "synonyms",
            "fillers",
            "never",
            "headers",
            "headers_with_unit",
            "loads",
            "flows",
            "sizes",
            "phases",
            "unrelated",
            .. Enum.GetValues<WordList>().Select(KeyOf),
        ]
    );

    public static readonly SheetWords None = new([], new([]));

    /// <summary>The meaning of each known word, which is the first of its synonyms.</summary>
    private readonly Dictionary<string, string> synonyms = [];

    /// <summary>The load that each word for a load stands for.</summary>
    private readonly Dictionary<string, string> loads = [];
    private readonly Dictionary<WordList, HashSet<string>> lists = [];
    private readonly List<ListedHeader> headers = [];
    private readonly HashSet<string> fillers;
    private readonly HashSet<string> phases = [];
    private readonly HashSet<string> unrelated;
    private readonly List<string> forbiddenPhrases;
    private readonly List<string> totalPrefixes;

    public SheetWords(IReadOnlyList<YamlMap> files, NodeReader reader)
    {
        List<string> TextsOf(YamlNode? node) => reader.Scalars(node).ConvertAll(scalar => scalar.Text);
        List<string> ReadList(string key) => [.. files.SelectMany(file => TextsOf(file[key]))];
        List<YamlEntry> ReadEntries(string key) => [.. files.SelectMany(file => reader.Entries(file[key]))];

        foreach (var entry in ReadEntries("synonyms"))
        {
            foreach (var word in TextsOf(entry.Value).Append(entry.Name))
                synonyms[HeaderText.Fold(word)] = HeaderText.Fold(entry.Name);
        }
        foreach (var entry in ReadEntries("loads"))
        {
            foreach (var word in TextsOf(entry.Value).Append(entry.Name))
                loads[HeaderText.Fold(word)] = entry.Name;
        }
        foreach (var list in Enum.GetValues<WordList>())
            lists[list] = [.. ReadList(KeyOf(list)).Select(HeaderText.Key)];

        // Meanings depend on the phases. The fillers are read before those, so no filler is split into two words.
        fillers = [.. ReadList("fillers").SelectMany(Meanings)];
        phases.UnionWith(ReadList("phases").Select(HeaderText.Fold));
        unrelated = [.. ReadList("unrelated").SelectMany(HeaderText.Words)];
        forbiddenPhrases = ReadList("never").ConvertAll(WordsBetweenSpaces);

        var totals = ReadList(KeyOf(WordList.Totals));
        var averages = ReadList(KeyOf(WordList.Averages));
        totalPrefixes = PrefixesOf([.. totals, .. averages, .. loads.Keys]);

        Flows = [.. ReadList("flows")];
        Sizes = [.. ReadList("sizes")];
        foreach (var entry in ReadEntries("headers"))
            AddHeaders(entry.Name, TextsOf(entry.Value), needsUnit: false);
        foreach (var entry in ReadEntries("headers_with_unit"))
            AddHeaders(entry.Name, TextsOf(entry.Value), needsUnit: true);
    }

    /// <summary>Made when first asked for, because a case with no sheet needs only the words for loads.</summary>
    public List<HeaderPhrase> Phrases => field ??= headers.ConvertAll(PhraseOf);

    /// <summary>The names of the inputs that make a table a table of loads.</summary>
    public HashSet<string> Flows { get; }

    /// <summary>The names of the inputs that are sizes of a tray.</summary>
    public HashSet<string> Sizes { get; }

    /// <summary>Whether a whole cell is in a list.</summary>
    public bool Has(WordList list, string cell) => lists[list].Contains(HeaderText.Key(cell));

    /// <summary>Whether any word of a text is in a list.</summary>
    public bool Mentions(WordList list, string text) => HeaderText.Words(text).Exists(lists[list].Contains);

    /// <summary>The words of a text, each as the first of its synonyms.</summary>
    public HashSet<string> Meanings(string text) => [.. HeaderText.Words(text).SelectMany(MeaningsOfWord)];

    public bool IsFiller(string meaning) => fillers.Contains(meaning);

    public bool IsPhaseWord(string meaning) => phases.Contains(meaning);

    /// <summary>The load that a word stands for, such as "max"; null for any other word.</summary>
    public string? LoadOfWord(string meaning) => loads.GetValueOrDefault(meaning);

    /// <summary>The load that a whole cell stands for: "Max.", "maximum load".</summary>
    public string? LoadOf(string cell)
    {
        var words = HeaderText.Words(cell).FindAll(word => !IsFiller(word) && !Has(WordList.Cases, word));
        return words.Count == 1 ? LoadOfWord(words[0]) : null;
    }

    /// <summary>Whether a cell is a heading over the values of one phase: "VAPOR TO TRAY:".</summary>
    public bool IsPhase(string cell)
    {
        var namesOnePhase = Meanings(cell).Count(IsPhaseWord) == 1;
        return namesOnePhase && !HeaderText.IsSymbol(cell) && HeaderText.Words(cell).Count <= MostWordsInPhaseHeading;
    }

    /// <summary>Whether a text has a word such as "flow" or "density".</summary>
    public bool NamesQuantity(string text) => LoadOf(text) is null && Meanings(text).Any(IsQuantityWord);

    public bool IsUnrelated(string text) => HeaderText.Words(text).Exists(unrelated.Contains);

    /// <summary>Whether a text says that its value is not the one at the tray's conditions.</summary>
    public bool Forbids(string text)
    {
        var words = WordsBetweenSpaces(text);
        return forbiddenPhrases.Exists(phrase => words.Contains(phrase, StringComparison.Ordinal));
    }

    /// <summary>
    /// Whether a row's label is "Total", "Итого по колонне", "Design margin, %" or the like. "Total reflux" is not.
    /// </summary>
    public bool IsTotal(string label)
    {
        if (Has(WordList.Totals, label))
            return true;
        var words = HeaderText.Words(label).SkipWhile(word => LoadOfWord(word) is not null).ToList();
        return words.Count > 0 && Has(WordList.Totals, words[0]) && words.Skip(1).All(CanFollowTotal);
    }

    /// <summary>A quick test that lets through every total and average, and makes no strings.</summary>
    public bool MayBeTotal(ReadOnlySpan<char> label)
    {
        foreach (var prefix in totalPrefixes)
        {
            if (label.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
                return true;
        }
        return false;
    }

    /// <summary>Whether a text starts as a footnote does: "Note 1:", "* at 110 %", "(2) ...".</summary>
    public bool IsNote(string text)
    {
        var startsWithMark = text is ['*' or '†' or '¹' or '²' or '³', ..];
        var afterBracket = text.AsSpan(text.StartsWith('(') ? 1 : 0);
        var startsWithNumber = afterBracket is [>= '0' and <= '9', ')', ' ', ..];
        if (startsWithMark || startsWithNumber)
            return true;

        var words = HeaderText.Words(text);
        return words.Count > 0 && Has(WordList.Notes, words[0]);
    }

    private static string KeyOf(WordList list) =>
        list == WordList.NoUnit ? "no_unit" : list.ToString().ToLowerInvariant();

    // With a space on each side of every word, a search finds only whole words.
    private static string WordsBetweenSpaces(string text) => $" {string.Join(' ', HeaderText.Words(text))} ";

    private static List<string> PrefixesOf(List<string> words) =>
        [.. words.Select(word => word[..Math.Min(TotalPrefixLength, word.Length)]).Distinct()];

    private bool IsQuantityWord(string meaning) =>
        synonyms.ContainsKey(meaning) && !IsFiller(meaning) && !IsPhaseWord(meaning);

    private bool CanFollowTotal(string word) =>
        word == "%" || IsFiller(word) || Has(WordList.Names, word) || synonyms.ContainsKey(word);

    private void AddHeaders(string input, List<string> texts, bool needsUnit) =>
        headers.AddRange(texts.Select(text => new ListedHeader(input, text, needsUnit)));

    private HeaderPhrase PhraseOf(ListedHeader header)
    {
        var parts = HeaderText.SplitOffUnit(header.Text);
        return new HeaderPhrase(header.Input, Meanings(parts.Name), header.NeedsUnit, parts.Unit);
    }

    // An unknown word may be a quantity and its phase run together: "rhov", "vapdens", "Ql".
    private IEnumerable<string> MeaningsOfWord(string word)
    {
        if (synonyms.TryGetValue(word, out var meaning))
            return [meaning];
        for (var cut = 1; cut < word.Length && cut <= LongestJoinedWord; cut++)
        {
            if (!synonyms.TryGetValue(word[..cut], out var first) || !synonyms.TryGetValue(word[cut..], out var second))
                continue;
            if (IsPhaseWord(first) != IsPhaseWord(second))
                return [first, second];
        }
        return [word];
    }

    private sealed record ListedHeader(string Input, string Text, bool NeedsUnit);
}
