using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Sheets.Headers;

/// <summary>Recognises a quantity in the text of one header.</summary>
internal sealed class HeaderMatcher
{
    private const int LongestHeader = 200;
    private const int MostRemembered = 10_000;

    private readonly Dictionary<string, List<Heading>> fieldsBySpelling = [];
    private readonly Dictionary<string, HeaderMatch?> rememberedMatches = [];
    private readonly Lazy<PhraseMatcher> phrases;
    private readonly MeasuredHeaderMatcher measurements;
    private readonly Func<Heading, Unit, bool> alsoTakes;

    /// <param name="fields">The inputs of a pack, or the columns of a table.</param>
    /// <param name="units">The units.</param>
    /// <param name="words">The usual words.</param>
    /// <param name="alsoTakes">Whether a field also takes a unit of another kind, as a flow takes kg/h.</param>
    public HeaderMatcher(
        IReadOnlyList<Heading> fields,
        SheetUnits units,
        SheetWords words,
        Func<Heading, Unit, bool>? alsoTakes = null
    )
    {
        Fields = fields;
        Units = units;
        Words = words;
        this.alsoTakes = alsoTakes ?? ((_, _) => false);
        phrases = new(() => new PhraseMatcher(this));
        measurements = new(this);

        var givenFields = fields.Where(field => field.Measures is null).ToList();
        foreach (var field in givenFields)
            AddSpellings(field);
        foreach (var field in givenFields)
            AddName(field);
    }

    public IReadOnlyList<Heading> Fields { get; }

    public SheetUnits Units { get; }

    public SheetWords Words { get; }

    /// <summary>A field's titles and aliases.</summary>
    public static IEnumerable<string> SpellingsOf(Heading field) =>
        field.Aliases.Append(field.Title.English).Append(field.Title.Russian);

    /// <summary>Null if the text names nothing that we know.</summary>
    public HeaderMatch? Match(string text)
    {
        if (rememberedMatches.TryGetValue(text, out var remembered))
            return remembered;
        if (rememberedMatches.Count >= MostRemembered)
            rememberedMatches.Clear();

        var match = FindMatch(text);
        rememberedMatches[text] = match;
        return match;
    }

    /// <summary>Whether a field's values can be in this unit.</summary>
    public bool Takes(Heading field, string unit)
    {
        if (field.Choices is not null || Units.Parse(unit) is not { } parsed)
            return false;
        return parsed.Matches(field.Unit) || alsoTakes(field, parsed);
    }

    private void AddSpellings(Heading field)
    {
        foreach (var spelling in SpellingsOf(field).Select(HeaderText.Fold).Distinct())
        {
            fieldsBySpelling.TryAdd(spelling, []);
            fieldsBySpelling[spelling].Add(field);
        }
    }

    // A field's name beats the titles of other fields, unless the field has that title too.
    private void AddName(Heading field)
    {
        var name = HeaderText.Fold(field.Name);
        var isAlsoOwnTitle = fieldsBySpelling.TryGetValue(name, out var fields) && fields.Contains(field);
        if (!isAlsoOwnTitle)
            fieldsBySpelling[name] = [field];
    }

    private HeaderMatch? FindMatch(string text)
    {
        var exact = FindExactMatch(text);
        if (exact is { HasBadUnit: false } || text.Length > LongestHeader)
            return exact;
        if (measurements.Match(text) is { } measured)
            return measured;

        // In "Vapor flow (max)" the brackets hold no unit, so the words are tried before the unit is called bad.
        var likely = phrases.Value.Match(text);
        if (likely is { HasBadUnit: false })
            return likely;
        return exact ?? likely;
    }

    private HeaderMatch? FindExactMatch(string text)
    {
        foreach (var parts in HeaderText.Partings(text))
        {
            var key = HeaderText.Fold(parts.Name);
            if (key.Length == 0 || !fieldsBySpelling.TryGetValue(key, out var fields))
                continue;

            // Folding drops a sign such as %, which would then not be read as the unit.
            var field = fields[0];
            if (HeaderText.HasUnitSign(parts.Name) && !SpellingsOf(field).Any(HeaderText.HasUnitSign))
                continue;

            var unit = HeaderText.UnitCell(parts.Unit);
            if (field.Choices is not null || Words.Has(WordList.NoUnit, unit))
                unit = "";
            var hasBadUnit = unit.Length > 0 && !Takes(field, unit);
            return new HeaderMatch(fields, Certainty.Exact, unit) { HasBadUnit = hasBadUnit };
        }
        return null;
    }
}
