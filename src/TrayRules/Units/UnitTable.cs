using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Units;

/// <summary>The units of units.yaml, by every spelling.</summary>
internal sealed class UnitTable
{
    public static readonly Shape UnitShape = new(
        UnitTexts.AUnit.English,
        UnitTexts.AUnit.Russian,
        "is",
        "offset",
        "ru",
        "also"
    );

    private readonly UnitSpellings main = new();
    private readonly UnitSpellings further = new();
    private readonly List<string> notActual;
    private readonly List<YamlEntry> sets;
    private readonly List<LocalizedText> baseUnits = [];

    /// <summary>Reads definitions in order. One that uses a unit from further on waits for it.</summary>
    public UnitTable(UnitDefinitions definitions, NodeReader reader)
    {
        notActual = definitions.NotActual;
        sets = definitions.Sets;
        List<PendingUnit> waiting =
        [
            .. definitions.Units.Select(definition => new PendingUnit(definition, main)),
            .. definitions.FurtherUnits.Select(definition => new PendingUnit(definition, further)),
        ];
        int definedCount;
        do
        {
            definedCount = waiting.RemoveAll(unit => TryDefine(unit, reader));
        } while (definedCount > 0);

        // What still waits has a fault, which this reports.
        foreach (var unit in waiting)
            Define(unit.Definition, unit.Spellings, reader);
    }

    /// <summary>A unit or a product of units, such as kg/(m2*s); null if any part is unknown.</summary>
    public Unit? Parse(string text) => HasDoubtfulPrefix(text.Trim()) ? null : ParseInAnyCase(text.Trim());

    /// <summary>
    /// The same for a unit in a pack. There a doubtful capital M is read as milli, with a warning, so that stored packs
    /// still load.
    /// </summary>
    public Unit? ParseInRules(string text, object owner, SourceLocation? location, List<Diagnostic> diagnostics)
    {
        var unit = ParseInAnyCase(text.Trim());
        if (unit is null)
            diagnostics.Add(Unknown(text, owner, location));
        else if (HasDoubtfulPrefix(text.Trim()))
            diagnostics.Add(UnitMessages.TakenForMilli(location, owner, text));
        return unit;
    }

    /// <summary>A set is read only when it is asked for, so that other runs spend no time on it.</summary>
    public UnitSet SetNamed(string name, SourceLocation? place)
    {
        var named = sets.FindAll(set => set.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (named.Count == 0)
            throw FileMessages.WrongShape.Stop(
                place,
                UnitTexts.KnownSets.With(string.Join(", ", sets.Select(set => set.Name).Distinct()))
            );

        var reader = new NodeReader([]);
        var quantities = new QuantityReader(this, default) { IsInRules = true };
        List<KeyValuePair<Unit, Unit>> replacements = [];
        foreach (var entry in named.SelectMany(set => reader.Entries(set.Value)))
        {
            var declared = ParseInRules(entry.Name, name, entry.Key.Location, reader.Diagnostics);
            if (declared is null || reader.Scalar(entry.Value) is not { } text)
                continue;
            if (quantities.ReadUnit(text.Text, declared, entry.Name, text.Location, reader.Diagnostics) is { } shown)
                replacements.Add(KeyValuePair.Create(declared, shown));
        }
        TrayRulesException.ThrowIfErrors(reader.Diagnostics);
        return new(named[0].Name, replacements);
    }

    /// <summary>A dimension as a product of base units, such as kg/(m*s2).</summary>
    public LocalizedText InBaseUnits(Dimension dimension) => dimension.Write(baseUnits);

    /// <summary>Whether the text is a molar flow, or a flow at standard conditions.</summary>
    public bool IsNotActual(string text)
    {
        var amount = UnitSpellings.Key(text.Split('/')[0]);
        return notActual.Select(UnitSpellings.Key).Contains(amount, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>The error for text that <see cref="Parse"/> does not take.</summary>
    public Diagnostic Unknown(string text, object owner, SourceLocation? location)
    {
        var quoted = Message.Quote(text);
        if (IsNotActual(text))
            return UnitMessages.NotActual(location, owner, quoted);
        if (HasDoubtfulPrefix(text))
            return UnitMessages.DoubtfulPrefix(location, owner, quoted);
        return InputMessages.UnknownUnit.At(location, owner, quoted, Hint(text));
    }

    private LocalizedText Hint(string text)
    {
        var known = main.All.Concat(further.All).ToList();
        var inOtherCase = known.FindAll(spelling => spelling.Equals(text, StringComparison.OrdinalIgnoreCase));

        // Whoever typed a capital first letter meant mega, so Mpa is not offered mPa.
        if (inOtherCase.Find(spelling => char.IsUpper(text[0]) && spelling[0] == text[0]) is { } capital)
            return Spelling.Hint(text, [capital]);
        if (inOtherCase.Count > 1)
            return UnitMessages.OneOf.With(string.Join(", ", inOtherCase));
        return Spelling.Hint(text, known);
    }

    private Unit? ParseInAnyCase(string text)
    {
        var unit = Find(text) ?? new UnitParser(text, Find).Parse();
        if (unit is null)
            return null;
        var name = new LocalizedText(text, unit.Name.Russian);
        return new(name, unit.Factor, unit.Offset, unit.Dimension);
    }

    private Unit? Find(string spelling) => main.Find(spelling) ?? further.Find(spelling);

    private bool HasExactly(string spelling) => main.HasExactly(spelling) || further.HasExactly(spelling);

    private bool IsOfSameKind(Unit unit, string spelling) => Find(spelling) is { } other && unit.Matches(other);

    // Before a volume or a mass, a capital M means a thousand or a million to some and milli to others: Mm3/d, ML/d.
    // Before a length or a pressure it can only be milli typed in capitals: MM, MBAR.
    private bool HasDoubtfulPrefix(string text)
    {
        if (text is not ['M' or 'М', _, ..] || HasExactly(text))
            return false;
        var word = string.Concat(text.TakeWhile(char.IsLetter));
        var isKnownOnlyInOtherCase = word.Length > 1 && !HasExactly(word) && Find(word) is not null;
        if (!isKnownOnlyInOtherCase)
            return false;
        if (Find(word[1..]) is not { } afterPrefix || IsOfSameKind(afterPrefix, "Pa"))
            return false;

        var isCubed = text[word.Length..].TrimStart('^') is ['3' or '³', ..];
        return isCubed || !IsOfSameKind(afterPrefix, "m");
    }

    /// <summary>False, with nothing reported, if the definition uses a unit that is not defined yet.</summary>
    private bool TryDefine(PendingUnit unit, NodeReader reader)
    {
        var trial = new NodeReader([]);
        Define(unit.Definition, unit.Spellings, trial);
        if (trial.Diagnostics.Exists(fault => fault.Code == InputMessages.UnknownUnit.Code))
            return false;
        reader.Diagnostics.AddRange(trial.Diagnostics);
        return true;
    }

    private void Define(YamlEntry definition, UnitSpellings spellings, NodeReader reader)
    {
        var map = reader.Map(definition.Value, UnitShape);
        var name = new LocalizedText(definition.Name, reader.Text(map["ru"]) ?? definition.Name);
        if (reader.Scalar(reader.Required(map, "is", UnitShape)) is not { } meaning)
            return;
        var size = meaning.Text == "base" ? NewBaseUnit(name) : ReadAmount(meaning, definition.Name, reader);
        double? offset = 0;
        if (reader.Scalar(map["offset"]) is { } offsetText)
            offset = ReadAmount(offsetText, definition.Name, reader)?.Factor;
        if (size is null || offset is null)
            return;

        var unit = new Unit(name, size.Factor, offset.Value, size.Dimension);
        var aliases = reader.Scalars(map["also"]).Select(alias => alias.Text);
        string[] allSpellings = [name.English, name.Russian, .. aliases];
        foreach (var spelling in allSpellings)
        {
            var owner = spellings.Add(spelling, unit);
            if (owner != unit)
                reader.Report(FileMessages.DuplicateKey, definition.Key.Location, spelling, owner.Name);
        }
    }

    private Unit NewBaseUnit(LocalizedText name)
    {
        var dimension = Dimension.Base(baseUnits.Count);
        baseUnits.Add(name);
        return new(name, factor: 1, offset: 0, dimension);
    }

    /// <summary>An amount such as "1000 kg", as a unit of that size; null after an error.</summary>
    private Unit? ReadAmount(YamlScalar amount, string owner, NodeReader reader)
    {
        if (TypedNumber.Parse(amount.Text, NumberHabits.Unknown) is not { Value: > 0 } number)
        {
            reader.Report(InputMessages.NotANumber, amount.Location, owner, amount.Text);
            return null;
        }
        var unit = Unit.None;
        if (number.Unit.Length > 0)
            unit = ParseInRules(number.Unit, owner, amount.Location, reader.Diagnostics);
        return unit is null ? null : new(unit.Name, number.Value * unit.Factor, offset: 0, unit.Dimension);
    }

    private sealed record PendingUnit(YamlEntry Definition, UnitSpellings Spellings);
}
