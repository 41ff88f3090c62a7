using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Units;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Says which inputs some unread numbers may be, of those that the run takes from the case or a default. It goes by
/// their header's words, then by their unit, then by their size. A guess only words a warning: nothing is read by it.
/// </summary>
internal sealed class InputGuesser
{
    private const int MostGuesses = 4;

    /// <summary>Numbers within this factor of the case's value may stand for it.</summary>
    private const double NearFactor = 10;

    /// <summary>A shorter word must be spelled exactly to count.</summary>
    private const int ShortestMisspelledWord = 5;

    // A phase alone says little: "Vapor enthalpy" is no vapor density.
    private const int PhaseWordScore = 1;
    private const int OtherWordScore = 2;

    private readonly SheetContext context;

    /// <summary>The inputs that the run uses and the file does not give.</summary>
    private readonly List<Input> missing;

    public InputGuesser(SheetContext context, IEnumerable<Input> read)
    {
        this.context = context;
        var used = new Usage(context.Pack, [context.Workflow], withChartsAndInvariants: false).Items;
        var familiesRead = read.Select(context.FamilyOf).ToHashSet();
        var needed = context.Pack.Inputs.Where(input => used.Contains(input) && GetsValue(input));
        missing = [.. needed.Where(input => !IsAmong(input, familiesRead) && !IsIgnoredByWorkflow(input))];
    }

    /// <summary>The inputs that the numbers may be, the likeliest first.</summary>
    public List<Heading> MayBe(Omission omission)
    {
        var fields = omission.OtherFields.Prepend(omission.Field).OfType<Heading>().ToList();
        var guesses = fields.Count > 0 ? fields.Select(context.InputOf).Where(GivesMissingInput) : Guess(omission);
        var families = guesses.Select(context.FamilyOf).Distinct();
        return [.. families.Take(MostGuesses).Select(input => input.Heading)];
    }

    private bool GetsValue(Input input) =>
        !input.IsOptional || input.Substitute is not null || context.CaseGives(input.Name);

    private bool IsAmong(Input input, HashSet<Input> families) =>
        families.Contains(context.FamilyOf(input)) || context.AlternativesOf(input).Exists(families.Contains);

    private bool IsIgnoredByWorkflow(Input input) => context.Workflow.Ignores.Any(name => name.Name == input.Name);

    private bool GivesMissingInput(Input input) =>
        missing.Exists(other => context.AreOneFamily(other, input) || context.AlternativesOf(other).Contains(input));

    private List<Input> Guess(Omission omission)
    {
        if (omission.Prose.Length > 0)
            return GuessFromProse(omission.Prose);
        if (!omission.CanBeMapped || omission.Sample is null)
            return [];
        if (
            context.Words.IsUnrelated(omission.Label)
            || NamesSomethingElse(omission.Context)
            || IsMeasuredResult(omission.Label)
        )
            return [];
        return GuessFromHeader(omission.Context, omission.Sample, UnitOf(omission));
    }

    // Such as "Tray spacing is 500 mm throughout", or "Ø2200" in a title.
    private List<Input> GuessFromProse(string prose)
    {
        var withoutDigits = string.Concat(prose.Select(letter => char.IsAsciiDigit(letter) ? ' ' : letter));
        return missing.FindAll(input => IsNamedIn(withoutDigits, input));
    }

    private List<Input> GuessFromHeader(string header, string sample, string? unit)
    {
        // The g of g/cm3 does not stand for gas.
        var withoutUnit = unit is null ? header : header.Replace(unit, " ");
        var words = context.Words.Meanings(withoutUnit).Where(word => !context.Words.IsFiller(word)).ToList();

        // A header that has the whole name of an input counts for it even with the wrong unit.
        var numeric = missing.FindAll(input => input.Heading.Choices is null);
        var candidates = numeric.FindAll(input => AcceptsUnit(input, unit) || IsNamedIn(header, input));
        var scores = candidates.ToDictionary(input => input, input => ScoreSharedWords(input, words));
        var bestScore = scores.Values.DefaultIfEmpty().Max();
        candidates.RemoveAll(input => scores[input] < bestScore);

        // With neither words nor a unit to go by, only the inputs of about this size are named.
        if (bestScore == 0 && unit is null)
            candidates = candidates.FindAll(input => DistanceTo(input, sample, unit) <= Math.Log(NearFactor));
        return [.. candidates.OrderBy(input => DistanceTo(input, sample, unit))];
    }

    private bool AcceptsUnit(Input input, string? unit) => unit is null || context.Matcher.Takes(input.Heading, unit);

    private bool IsNamedIn(string header, Input input) =>
        PhrasesIn(header).Exists(phrase => phrase.Input == input.Name);

    private List<HeaderPhrase> PhrasesIn(string header)
    {
        var words = context.Words.Meanings(header);
        return context.Words.Phrases.FindAll(phrase => !phrase.NeedsUnit && phrase.Words.IsSubsetOf(words));
    }

    // Such as "Surface tension", for a method that has no use for it.
    private bool NamesSomethingElse(string header)
    {
        var phrases = PhrasesIn(header);
        return phrases.Count > 0 && phrases.TrueForAll(phrase => context.Pack.Find(phrase.Input) is not Input);
    }

    // Such as "measured froth_height [mm]", which is for "validate" and must not be mapped to an input.
    private bool IsMeasuredResult(string header)
    {
        var words = MeasuredHeaderMatcher.SubjectOf(header, context.Words)?.Split(' ', '.', ',', '[', '(') ?? [];
        return Array.Exists(words, word => context.Pack.Find(word) is Formula);
    }

    // The first known unit, from the surest place to the least sure.
    private string? UnitOf(Omission omission)
    {
        var inCell = TypedNumber.Parse(omission.Sample!, default)?.Unit ?? "";
        var inLabel = HeaderText.Partings(omission.Label).Select(parts => parts.Unit);
        var inHeader = context.Units.Partings(omission.Context).Select(parts => parts.Unit).Where(CanOnlyBeUnit);
        string[] units = [omission.Unit, inCell, .. inLabel, .. inHeader];
        return Array.Find(units, unit => unit.Length > 0 && context.Units.Parse(unit) is not null);
    }

    // "in" is also a plain word, and "min" is also a load.
    private bool CanOnlyBeUnit(string text) =>
        text.Length > 1 && !context.Words.IsFiller(HeaderText.Fold(text)) && context.Words.LoadOf(text) is null;

    private int ScoreSharedWords(Input input, List<string> words)
    {
        var inputWords = WordsFor(input);
        var phases = words.FindAll(context.Words.IsPhaseWord);
        var bothNamePhase = phases.Count > 0 && inputWords.Any(context.Words.IsPhaseWord);

        // The wrong phase rules an input out.
        if (bothNamePhase && !phases.Exists(inputWords.Contains))
            return 0;

        var shared = words.Where(word => inputWords.Contains(word) || IsMisspelling(word, inputWords));
        return shared.Sum(word => context.Words.IsPhaseWord(word) ? PhaseWordScore : OtherWordScore);
    }

    private HashSet<string> WordsFor(Input input)
    {
        string[] names = [input.Name, input.Title.English, input.Title.Russian];
        var phrases = context.Words.Phrases.Where(phrase => phrase.Input == input.Name);
        return [.. names.SelectMany(context.Words.Meanings), .. phrases.SelectMany(phrase => phrase.Words)];
    }

    private static bool IsMisspelling(string word, HashSet<string> known) =>
        word.Length >= ShortestMisspelledWord && Spelling.Nearest(word, known, mostEdits: 2) is not null;

    // How many times larger or smaller than the input's usual value the number is, as a logarithm.
    private double DistanceTo(Input input, string sample, string? unit)
    {
        var number = InOwnUnit(input, sample, unit);
        var usual = UsualValue(input);
        return number > 0 && usual > 0 ? Math.Abs(Math.Log(number / usual)) : double.MaxValue;
    }

    private double InOwnUnit(Input input, string text, string? unit)
    {
        if (TypedNumber.Parse(text, default) is not { } number)
            return 0;
        var unitText = number.Unit.Length > 0 ? number.Unit : unit;
        var given = context.Units.Parse(unitText ?? "");
        if (given is null || !given.Matches(input.Heading.Unit))
            return number.Value;
        return given.Convert(number.Value, input.Heading.Unit);
    }

    // The case's value; failing that the default, or the upper bound of a factor that is worked out. Otherwise 0.
    private double UsualValue(Input input)
    {
        var typed = context.Case.Inputs.Concat(context.Case.Overrides).LastOrDefault(value => value.Name == input.Name);
        if (typed is not null)
            return InOwnUnit(input, typed.Text, null);
        if (input.Substitute?.Root is LiteralTerm defaultValue)
            return defaultValue.Value.Number;
        if (input.Heading.Unit != Unit.None)
            return 0;

        var bounds = input.Heading.Bounds?.Bounds;
        var upperBound = bounds?.FirstOrDefault(bound => bound.Operator is Operator.Less or Operator.LessOrEqual);
        return upperBound?.Limit.Root is LiteralTerm limit ? limit.Value.Number : 0;
    }
}
