using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Loading.Reading;

/// <summary>Reads the parts that all kinds of items share: headings, expressions, values and remarks.</summary>
internal sealed class PartReader(NodeReader nodes, UnitTable units, FunctionCatalog functions, List<RuleChange> changes)
{
    public NodeReader Nodes => nodes;

    public UnitTable Units => units;

    public FunctionCatalog Functions => functions;

    public PackVocabulary Vocabulary { get; set; } = new();

    /// <summary>
    /// The headings of inputs, constants and formulas, which tables and searches need before those items are built.
    /// </summary>
    public Dictionary<string, Heading> Quantities { get; } = [];

    /// <summary>For each fitted overlay, the warnings for inputs outside its data.</summary>
    public Dictionary<SourceText, List<Remark>> FittedRanges { get; } = [];

    /// <summary>The warnings that go with a changed value, if it was fitted.</summary>
    public List<Remark> RangeWarningsOf(RuleChange change) =>
        FittedRanges.GetValueOrDefault(change.Overlay!.Source) ?? [];

    /// <summary>An item's mapping; a lone value stands for the mapping with just that key.</summary>
    public YamlMap Map(YamlNode node, Shape shape, string? shorthand = null)
    {
        if (shorthand is not null && node is YamlScalar { IsNull: false })
            return YamlMap.WithOneKey(shorthand, node);
        return nodes.Map(node, shape);
    }

    /// <summary>A section such as "window" as one mapping. The pack's own keys beat those of shared rules.</summary>
    public static YamlMap OwnOverShared(List<YamlEntry> entries)
    {
        var own = entries.FindAll(entry => !RuleLibrary.IsShared(entry.Key.Location));
        var inherited = entries.Where(entry => !own.Exists(other => other.Name == entry.Name));
        return new(entries[^1].Key.Location, [.. own, .. inherited]);
    }

    public Heading Heading(YamlScalar name, YamlMap map) =>
        new(name.Text, name.Location, Title(map, name.Text))
        {
            Symbol = nodes.Localized(map["symbol"]),
            Reference = nodes.Localized(map["ref"]),
            Remarks = [.. RemarksAndErrors(map), .. ChangeMarks(name)],
            Unit = ReadUnit(map["unit"], name.Text),
            Choices = ReadChoices(map),
            Bounds = ReadInterval(map),
            Valid = map["valid"] is { } valid ? ReadInterval(nodes.Map(valid, Shapes.Valid)) : null,
            Aliases = Texts(map["aliases"]),
        };

    public List<string> Texts(YamlNode? node) => nodes.Scalars(node).ConvertAll(text => text.Text);

    public List<NameTerm> Names(YamlNode? node) => nodes.Scalars(node).ConvertAll(Name);

    public NameTerm? OptionalName(YamlNode? node) => nodes.Scalar(node) is { } name ? Name(name) : null;

    public static NameTerm Name(YamlScalar name) => new(name.Location, name.Text.Trim());

    /// <summary>An expression. Where it gives a value to something with choices, a choice may stand bare.</summary>
    public Expression? Expression(YamlNode? node, Heading? target = null)
    {
        if (nodes.Scalar(node) is not { } text)
            return null;
        var isBareChoice = target?.Choices?.Find(text.Text) is not null;
        if (isBareChoice)
            return Expressions.Expression.Constant(Value.Of(text.Text), text.Location);
        return ExpressionParser.Parse(text, functions, nodes.Diagnostics, Vocabulary);
    }

    /// <summary>A number with an optional unit, or one of the target's choices.</summary>
    public Value? Literal(YamlNode? node, Heading target)
    {
        if (nodes.Scalar(node) is not { } text)
            return null;
        var reader = new ValueReader(units, NumberHabits.Unknown, isInRules: true);
        return reader.Read(text.Text, target, target.MentionWithName, text.Location, nodes.Diagnostics);
    }

    /// <summary>The remarks that any item, step, branch or row may have.</summary>
    public List<Remark> Remarks(YamlMap map) =>
        [
            .. Remarks(map["warning"], RemarkKind.Warning),
            .. Remarks(map["note"], RemarkKind.Note),
            .. Remarks(map["notice"], RemarkKind.Notice),
            .. Remarks(map["erratum"], RemarkKind.Erratum),
            .. Remarks(map["assumption"], RemarkKind.Assumption),
        ];

    /// <summary>
    /// The remarks, and the errors under "impossible". It is not for a table's row, where that word may name a column.
    /// </summary>
    public List<Remark> RemarksAndErrors(YamlMap map)
    {
        var remarks = Remarks(map);
        foreach (var remark in Remarks(map["impossible"], RemarkKind.Warning))
            remarks.Add(remark with { IsError = true });
        return remarks;
    }

    public List<Remark> Remarks(YamlNode? node, RemarkKind kind)
    {
        List<Remark> remarks = [];
        foreach (var item in NodeReader.Items(node))
            remarks.Add(ReadRemark(item, kind));
        return remarks;
    }

    private Remark ReadRemark(YamlNode node, RemarkKind kind)
    {
        var isErratum = kind == RemarkKind.Erratum;
        var map = isErratum ? nodes.Map(node, Shapes.Erratum) : Map(node, Shapes.Remark, shorthand: "en");
        var text = isErratum ? ReadErratum(map) : nodes.Translated(map);
        var remark = new Remark(kind, node.Location, text)
        {
            Id = nodes.Text(map["id"]),
            When = Expression(map["when"]),
            IsBesideVerdict = nodes.Flag(map["beside_verdict"]),
        };
        return remark.IsAboutMethod ? remark : remark with { Quoted = QuotedNames(text, node.Location) };
    }

    // A remark quotes a value by its name in braces.
    private List<NameTerm> QuotedNames(LocalizedText text, SourceLocation location)
    {
        List<NameTerm> names = [];
        var bothLanguages = text.English + text.Russian;
        foreach (var afterBrace in bothLanguages.Split('{')[1..])
        {
            var end = afterBrace.IndexOf('}');
            if (end <= 0 || !Tokenizer.IsNameStart(afterBrace[0]))
                continue;
            var name = afterBrace[..end];
            if (!names.Exists(known => known.Written == name))
                names.Add(Vocabulary.Name(location, name));
        }
        return names;
    }

    private LocalizedText ReadErratum(YamlMap map)
    {
        LocalizedText Part(string key) =>
            nodes.Localized(nodes.Required(map, key, Shapes.Erratum)) ?? LocalizedText.Empty;

        return PackReadingTexts.Erratum.With(Part("printed"), Part("used"), Part("why"));
    }

    private List<Remark> ChangeMarks(YamlScalar name)
    {
        // A column or a workflow may share a changed item's name, but only the item is located in the overlay.
        var isChanged = changes.Exists(change => change.Location == name.Location);
        if (!isChanged)
            return [];
        var ownChanges = changes.FindAll(change => change.Row is null && change.Item == name.Text);
        return [.. ownChanges.Select(change => change.Mark), .. ownChanges.TakeLast(1).SelectMany(RangeWarningsOf)];
    }

    private LocalizedText Title(YamlMap map, string name) => nodes.Localized(map["title"]) ?? LocalizedText.Same(name);

    private Unit ReadUnit(YamlNode? node, string owner)
    {
        if (nodes.Scalar(node) is not { } text)
            return Unit.None;
        return units.ParseInRules(text.Text, owner, text.Location, nodes.Diagnostics) ?? Unit.None;
    }

    private ChoiceSet? ReadChoices(YamlMap item)
    {
        if (item["choices_from"] is not null || nodes.Flag(item["text"]))
            return ChoiceSet.Open;

        var choices = item["choices"];
        if (choices is null)
            return null;
        if (choices is YamlMap)
            return new(nodes.Entries(choices).ConvertAll(ReadChoice));
        return new(Texts(choices).ConvertAll(key => new Choice(key, LocalizedText.Same(key), [])));
    }

    private Choice ReadChoice(YamlEntry entry)
    {
        var map = Map(entry.Value, Shapes.Choice, shorthand: "title");
        return new(entry.Name, Title(map, entry.Name), Texts(map["aliases"]));
    }

    private Interval? ReadInterval(YamlMap map)
    {
        List<Bound> bounds = [];
        AddBound(bounds, Operator.Greater, map["above"]);
        AddBound(bounds, Operator.GreaterOrEqual, map["at_least"]);
        AddBound(bounds, Operator.Less, map["below"]);
        AddBound(bounds, Operator.LessOrEqual, map["at_most"]);
        if (bounds.Count == 0)
            return null;
        return new(bounds, nodes.Localized(map["ref"]), nodes.Localized(map["why"]));
    }

    private void AddBound(List<Bound> bounds, Operator comparison, YamlNode? node)
    {
        if (Expression(node) is { } limit)
            bounds.Add(new(comparison, FoldNegativeNumber(limit)) { Quantities = Quantities });
    }

    // -273.15 parses as a negation, but it is a plain limit like any other.
    private static Expression FoldNegativeNumber(Expression limit)
    {
        if (limit.Root is not UnaryTerm { Operator: Operator.Negate } negation)
            return limit;
        if (negation.Operand is not LiteralTerm { Value.Kind: ValueKind.Number } size)
            return limit;
        return Expressions.Expression.Constant(Value.Of(-size.Value.Number), limit.Location);
    }
}
