using TrayRules.Rules;

namespace TrayRules.Sheets.Headers;

/// <summary>
/// Recognises a column of measurements: a word such as "measured" beside the name, title or symbol of a result.
/// </summary>
internal sealed class MeasuredHeaderMatcher(HeaderMatcher matcher)
{
    private static readonly char[] Punctuation = [' ', ',', ';', ':', '.', '_', '-', '\n'];

    private readonly List<Heading> fields = [.. matcher.Fields.Where(field => field.Measures is not null)];

    /// <summary>What a header says apart from its word for "measured"; null if it has no such word.</summary>
    public static string? SubjectOf(string header, SheetWords words)
    {
        for (var start = 0; start < header.Length; start++)
        {
            var end = start;
            while (end < header.Length && char.IsLetter(header[end]))
                end++;
            if (end > start && words.Has(WordList.Measured, header[start..end]))
                return Without(header, start, end);
            start = end;
        }
        return null;
    }

    /// <summary>Null if the text names no measurement.</summary>
    public HeaderMatch? Match(string text)
    {
        if (fields.Count == 0 || SubjectOf(text, matcher.Words) is not { } subject)
            return null;

        // The end of a name, as in "head_in", is no unit.
        if (fields.Find(field => subject.Equals(field.Measures, StringComparison.OrdinalIgnoreCase)) is not null)
            return MatchParts(new(subject, ""));

        // Otherwise the whole text is tried last, or "tray_drop [Pa]" would be read as tray_drop_pa with no unit.
        var partings = HeaderText.Partings(subject).ToList();
        IEnumerable<HeaderParts> readings = [.. partings[1..], .. matcher.Units.Partings(subject), partings[0]];
        var matches = readings.Select(MatchParts).OfType<HeaderMatch>().ToList();
        return matches.Find(match => !match.HasBadUnit) ?? matches.FirstOrDefault();
    }

    // The word takes its full stop and its own brackets with it, as in "Drop (meas.), Pa".
    private static string Without(string header, int start, int end)
    {
        var before = header[..start];
        var after = header[end..].TrimStart('.');
        if (before.EndsWith('(') && after.StartsWith(')'))
            return (before[..^1] + after[1..]).Trim(Punctuation);
        return (before + after).Trim(Punctuation);
    }

    private HeaderMatch? MatchParts(HeaderParts parts)
    {
        var named = FieldsCalled(parts.Name.Trim(Punctuation));
        if (named.Count == 0)
            return null;

        var unit = HeaderText.UnitCell(parts.Unit);
        if (unit.Length == 0 || matcher.Words.Has(WordList.NoUnit, unit))
            return new(named, Certainty.Exact, "");

        // A pack may give one result in two kinds of unit, as a head and as a pressure, under the same title.
        var fitting = named.FindAll(field => matcher.Takes(field, unit));
        if (fitting.Count == 0)
            fitting = fields.FindAll(field => IsTwin(field, named[0]) && matcher.Takes(field, unit));
        if (fitting.Count == 0)
            return new([named[0]], Certainty.Exact, unit) { HasBadUnit = true };
        return new(fitting, Certainty.Exact, unit);
    }

    private List<Heading> FieldsCalled(string text)
    {
        if (fields.Find(field => field.Measures == text) is { } exact)
            return [exact];

        // Folding drops a sign such as %, which would then not be read as the unit.
        var key = HeaderText.Fold(text);
        if (key.Length == 0 || HeaderText.HasUnitSign(text))
            return [];
        var byName = fields.FindAll(field => HeaderText.Fold(field.Measures!) == key);
        if (byName.Count > 0)
            return byName;

        // A scenario's results have the titles of the section's own, so only their names can tell them.
        var own = fields.FindAll(field => ScenarioOf(field).Length == 0);
        var byTitle = own.FindAll(field => HeaderMatcher.SpellingsOf(field).Select(HeaderText.Fold).Contains(key));
        return byTitle.Count > 0 ? byTitle : own.FindAll(field => PhraseMatcher.IsSymbolOf(field, text));
    }

    private static bool IsTwin(Heading field, Heading other) =>
        field.Title == other.Title && ScenarioOf(field) == ScenarioOf(other);

    private static string ScenarioOf(Heading field) => field.Measures![..(field.Measures!.LastIndexOf('.') + 1)];
}
