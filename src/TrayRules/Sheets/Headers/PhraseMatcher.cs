using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Sheets.Headers;

/// <summary>
/// Recognises a header by its words, in any order: "Vap. Dens.", "RATE, Kg/Hr" under "VAPOR TO TRAY", "ρж, кг/м3".
/// Every word must be accounted for, so "Vapor density at 0 °C" and "Pressure drop" match nothing.
/// </summary>
internal sealed class PhraseMatcher
{
    private readonly HeaderMatcher matcher;
    private readonly SheetWords words;
    private readonly List<FieldPhrase> phrases = [];

    public PhraseMatcher(HeaderMatcher matcher)
    {
        this.matcher = matcher;
        words = matcher.Words;
        foreach (var field in matcher.Fields.Where(field => field.Measures is null))
        {
            foreach (var phrase in PhrasesOf(field).Where(IsUsable))
                phrases.Add(new FieldPhrase(field, phrase));
        }
    }

    public HeaderMatch? Match(string header)
    {
        var text = HeaderText.WithoutAnnotations(header);
        if (text.Length == 0 || words.Forbids(text))
            return null;

        var withUnits = matcher.Units.Partings(text);
        foreach (var parts in withUnits)
        {
            if (MatchWithGoodUnit(parts) is { } match)
                return match;
        }
        if (MatchWithoutUnit(text) is { } bareMatch)
            return bareMatch;
        foreach (var parts in withUnits)
        {
            if (MatchWithBadUnit(parts) is { } match)
                return match;
        }
        return null;
    }

    private IEnumerable<HeaderPhrase> PhrasesOf(Heading field)
    {
        var usual = words.Phrases.Where(phrase => phrase.Input == field.Name);
        var spellings = HeaderMatcher.SpellingsOf(field).Append(field.Name);
        var own = spellings.Select(text => new HeaderPhrase(field.Name, words.Meanings(text)));
        return usual.Concat(own);
    }

    // An alias such as "Vapor flow (maximum)" must not hide its load from the sheet that has a minimum beside it.
    private bool IsUsable(HeaderPhrase phrase)
    {
        var namesLoad = phrase.Words.Any(word => words.LoadOfWord(word) is not null);
        var hidesLoad = namesLoad && words.Flows.Contains(phrase.Input);
        return phrase.Words.Count > 0 && !hidesLoad;
    }

    private HeaderMatch? MatchWithGoodUnit(HeaderParts parts)
    {
        var candidates = phrases.FindAll(known => matcher.Takes(known.Field, parts.Unit));
        return MatchAmong(candidates, parts, hasGoodUnit: true);
    }

    private HeaderMatch? MatchWithoutUnit(string text)
    {
        var candidates = phrases.FindAll(known => !known.Phrase.NeedsUnit);
        return MatchAmong(candidates, new HeaderParts(text, ""), hasGoodUnit: false);
    }

    private HeaderMatch? MatchWithBadUnit(HeaderParts parts)
    {
        if (!HeaderText.IsClearlyUnit(parts.Unit))
            return null;
        var candidates = phrases.FindAll(known => known.Field.Choices is null && !known.Phrase.NeedsUnit);
        var match = MatchAmong(candidates, parts, hasGoodUnit: false);
        return match is null ? null : match with { HasBadUnit = true };
    }

    private HeaderMatch? MatchAmong(List<FieldPhrase> candidates, HeaderParts parts, bool hasGoodUnit) =>
        MatchBySymbol(parts, candidates, hasGoodUnit)
        ?? MatchByWords(parts, candidates)
        ?? MatchByWordsBesideSymbol(parts, candidates);

    private static HeaderMatch? MatchBySymbol(HeaderParts parts, List<FieldPhrase> candidates, bool hasGoodUnit)
    {
        var symbol = parts.Name.Trim(' ', ',', ';', ':', '(', ')', '[', ']');
        if (symbol.Length == 0)
            return null;

        // One letter, or two Latin ones, could be anything. Such a symbol needs its unit.
        var needsUnit = symbol.Length == 1 || (symbol.Length == 2 && symbol.All(char.IsAsciiLetter));
        if (needsUnit && !hasGoodUnit)
            return null;

        var candidateFields = candidates.Select(known => known.Field).Distinct();
        var fields = candidateFields.Where(field => IsSymbolOf(field, symbol)).ToList();
        return fields.Count == 1 ? new HeaderMatch(fields, Certainty.Likely, parts.Unit) : null;
    }

    public static bool IsSymbolOf(Heading field, string text) =>
        field.Symbol is { } symbol && (IsSameSymbol(symbol.English, text) || IsSameSymbol(symbol.Russian, text));

    private static bool IsSameSymbol(string one, string other) => one.Replace("_", "") == other.Replace("_", "");

    /// <summary>The longest phrase that fits wins, unless a phrase of another field is as long.</summary>
    private HeaderMatch? MatchByWords(HeaderParts parts, List<FieldPhrase> candidates)
    {
        var meanings = words.Meanings(parts.Name);
        var fitting = candidates.FindAll(known => ExplainsAllWords(known.Phrase, meanings));
        if (fitting.Count == 0)
            return null;

        var mostWords = fitting.Max(known => known.Phrase.Words.Count);
        var longest = fitting.FindAll(known => known.Phrase.Words.Count == mostWords);
        var best = longest[0];
        if (longest.Exists(known => known.Field != best.Field))
            return null;

        var isUnitImplied = parts.Unit.Length == 0 && best.Phrase.Unit.Length > 0;
        var unit = isUnitImplied ? best.Phrase.Unit : parts.Unit;
        var otherWords = meanings.Except(best.Phrase.Words);
        var load = otherWords.Select(words.LoadOfWord).OfType<string>().FirstOrDefault();
        return new HeaderMatch([best.Field], Certainty.Likely, unit) { IsUnitImplied = isUnitImplied, Load = load };
    }

    // Beside the phrase, a header may hold only fillers and one load.
    private bool ExplainsAllWords(HeaderPhrase phrase, HashSet<string> meanings)
    {
        if (!phrase.Words.IsSubsetOf(meanings))
            return false;
        var others = meanings.Where(word => !phrase.Words.Contains(word) && !words.IsFiller(word)).ToList();
        if (others.Count == 0)
            return true;
        return others.Count == 1 && words.LoadOfWord(others[0]) is not null;
    }

    // For headers such as "Диаметр колонны D, мм". The last word of each piece is tried as the symbol.
    private HeaderMatch? MatchByWordsBesideSymbol(HeaderParts parts, List<FieldPhrase> candidates)
    {
        var hasUnit = parts.Unit.Length > 0;
        var pieces = parts.Name.Split([',', ';', '(', '[', ')', ']']);
        for (var index = 0; index < pieces.Length; index++)
        {
            var piece = pieces[index].Trim();
            var symbol = piece[(piece.LastIndexOf(' ') + 1)..];
            if (symbol.Length == 0)
                continue;

            // Two spaces are left where the unit was taken out. A letter just before it may be a factor: "K lb/h".
            var isBeforeUnit = hasUnit && pieces[index].EndsWith("  ", StringComparison.Ordinal);
            var isBracketed = parts.Name.Contains($"({symbol})", StringComparison.Ordinal);
            var mayBeOwnSymbol = !isBeforeUnit || index == 0;
            var mayBeOtherSymbol =
                HeaderText.IsSymbol(symbol) && !isBeforeUnit && !isBracketed && !symbol.StartsWith('Δ');

            bool CanHaveThisSymbol(Heading field)
            {
                if (IsSymbolOf(field, symbol))
                    return mayBeOwnSymbol;

                // In a header without a unit, an unknown letter may be the unit.
                return mayBeOtherSymbol && (hasUnit || field.Unit == Unit.None);
            }

            string[] otherPieces = [.. pieces[..index], piece[..^symbol.Length], .. pieces[(index + 1)..]];
            var withoutSymbol = parts with { Name = string.Join(' ', otherPieces) };
            var fitting = candidates.FindAll(known => CanHaveThisSymbol(known.Field));
            if (MatchByWords(withoutSymbol, fitting) is { } match)
                return match;
        }
        return null;
    }

    private sealed record FieldPhrase(Heading Field, HeaderPhrase Phrase);
}
