using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Accounts;

/// <summary>
/// Turns what a reader left out into the entries of the account, and the warnings that stand beside the verdict.
/// </summary>
internal sealed class OmissionReport
{
    /// <summary>A warning names this many things; the account names all.</summary>
    private const int MostNamed = 6;

    /// <summary>A remedy names a longer header by its place instead.</summary>
    private const int LongestMapKey = 60;

    private readonly SourceText source;

    /// <summary>How many headers each key of a map would catch.</summary>
    private readonly Dictionary<string, int> headersByKey;

    /// <param name="omissions">What was left out.</param>
    /// <param name="read">What was read.</param>
    /// <param name="source">The file.</param>
    /// <param name="mayBe">The inputs that an omission may hold, of those that the run takes from elsewhere.</param>
    public OmissionReport(
        List<Omission> omissions,
        IEnumerable<ReadEntry> read,
        SourceText source,
        Func<Omission, List<Heading>> mayBe
    )
    {
        this.source = source;
        var headers = omissions.Select(omission => omission.Label).Concat(read.Select(entry => entry.Header));
        headersByKey = headers.SelectMany(KeysThatCatch).CountBy(key => key).ToDictionary();

        // Those that need no warning of their own share one.
        List<LeftOutEntry> otherAlarming = [];
        foreach (var omission in omissions)
        {
            var isAlarming = IsAlarming(omission);
            var mayStateValue = omission.Prose.AsSpan().ContainsAnyInRange('0', '9');
            var possibleInputs = isAlarming || mayStateValue ? mayBe(omission) : [];
            var entry = EntryOf(omission, possibleInputs.ConvertAll(input => input.Name));
            Entries.Add(entry);

            if (possibleInputs.Count > 0)
                Warnings.Add(MayBeInputWarning(entry, omission, possibleInputs));
            else if (omission.Reason.Alarm == Alarm.Always)
                Warnings.Add(NotReadWarning(entry, omission));
            else if (isAlarming)
                otherAlarming.Add(entry);
        }
        if (otherAlarming.Count > 0)
            Warnings.Add(UnreadNumbersWarning(otherAlarming));
    }

    public List<LeftOutEntry> Entries { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    private static IEnumerable<string> KeysThatCatch(string header) =>
        HeaderText.Partings(header).Select(parts => HeaderText.Key(parts.Name)).Distinct();

    private static bool IsAlarming(Omission omission)
    {
        var holdsValues = omission.Numbers > 0 || omission.Field?.Choices is not null;
        var alarm = omission.Reason.Alarm;
        return alarm == Alarm.Always || (alarm == Alarm.IfNumbers && holdsValues);
    }

    private LeftOutEntry EntryOf(Omission omission, List<string> possibleInputs)
    {
        var text = Message.Quote(omission.Label.ReplaceLineEndings(" "));
        return new LeftOutEntry(text, omission.Place, omission.Reason.Code, omission.Reason.Text)
        {
            Range = omission.Range,
            Numbers = omission.Numbers,
            MayBe = possibleInputs,
            MapHeader = omission.CanBeMapped ? MapKeyOf(omission) : null,
            IsBrief = omission.Reason.IsBrief && omission.Label.Length > 0,
        };
    }

    private Diagnostic MayBeInputWarning(LeftOutEntry entry, Omission omission, List<Heading> possibleInputs)
    {
        var firstInput = entry.MayBe[0];
        var inputs = LocalizedText.From(language =>
            string.Join(SheetTexts.Or.In(language), possibleInputs.Select(input => input.Mention.In(language)))
        );
        var cause = SheetTexts.MayBeInput.With(entry.Subject, entry.Why, inputs);
        var remedy = omission.CanBeMapped
            ? SheetTexts.MapOrIgnore.With(MapKeyOf(omission), firstInput)
            : RemedyFor(omission);
        var warning = SheetMessages.UnreadNumbers.At(omission.Locate(source), cause, remedy);
        return warning with { Input = firstInput };
    }

    private Diagnostic NotReadWarning(LeftOutEntry entry, Omission omission)
    {
        var cause = SheetTexts.NotRead.With(entry.Subject, entry.Why);
        return SheetMessages.Doubt.At(omission.Locate(source), cause, RemedyFor(omission));
    }

    private Diagnostic UnreadNumbersWarning(List<LeftOutEntry> entries)
    {
        var names = LocalizedText.Join("; ", entries.Take(MostNamed).Select(entry => entry.Subject));
        if (entries.Count > MostNamed)
            names = SheetTexts.AndMore.With(names, entries.Count - MostNamed);
        var cause = SheetTexts.NumbersNotRead.With(names);
        return SheetMessages.UnreadNumbers.At(SourceText.Outside(source.Path), cause, SheetTexts.MapOrIgnoreAny);
    }

    private LocalizedText RemedyFor(Omission omission)
    {
        if (omission.First is null && omission.OtherFields.Count == 0)
            return SheetTexts.CheckTheCase;
        return SheetTexts.MendOrIgnore.With(MapKeyOf(omission));
    }

    /// <summary>What to call an omission in --map: its label if that is short and unique, or else its place.</summary>
    private string MapKeyOf(Omission omission)
    {
        var label = WithoutShellSigns(omission.Label);
        var isUnique = headersByKey.GetValueOrDefault(HeaderText.Key(label)) == 1;
        var isUsable = isUnique && label.Length <= LongestMapKey && label.Any(char.IsLetter);
        return isUsable ? label : omission.Place.English;
    }

    // People will paste the remedy as a command, so it must hold nothing that a shell would act on. A map ignores
    // punctuation, so the label still matches.
    private static string WithoutShellSigns(string label)
    {
        var safe = string.Concat(label.Select(letter => IsSafeInShell(letter) ? letter : ' '));
        var words = safe.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words);
    }

    private static bool IsSafeInShell(char letter) => char.IsLetterOrDigit(letter) || " .,/()-_".Contains(letter);
}
