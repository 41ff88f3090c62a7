using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>A named value: a number in its declared unit, a word or a condition.</summary>
public sealed class ResultValue
{
    internal ResultValue(string name, Heading heading, Value value)
    {
        Name = name;
        Heading = heading;
        Value = value;
    }

    /// <summary>Its name, after the scenario's if it has one: <c>central.weir_load</c>.</summary>
    public string Name { get; }

    /// <summary>Its title.</summary>
    public LocalizedText Title => Heading.Title;

    /// <summary>The number, if it is one.</summary>
    public double? Number => Value.Kind == ValueKind.Number ? Value.Number : null;

    /// <summary>The word, if it is one; for a condition, <c>true</c> or <c>false</c>.</summary>
    public string? Text =>
        Value.Kind is ValueKind.Text or ValueKind.Condition ? Value.Format(0, Language.English) : null;

    /// <summary>The unit as the pack writes it; null for none.</summary>
    public string? Unit => Heading.Unit.Name.English is { Length: > 0 } unit ? unit : null;

    /// <summary>The heading of its item.</summary>
    public Heading Heading { get; }

    /// <summary>The value, which may be absent.</summary>
    public Value Value { get; }

    /// <summary>A search chose it, so it is part of a design.</summary>
    public bool IsChosen { get; internal init; }

    /// <summary>The value with its unit, in English.</summary>
    public override string ToString() => Show(Language.English);

    /// <summary>The value with its unit, or the title of a word.</summary>
    public string Show(Language language, int digits = NumberText.TraceDigits) =>
        Heading.Show(Value, digits).In(language);

    /// <summary>Without its unit, for a table that gives the unit once.</summary>
    public string ShowWithoutUnit(Language language, int digits = NumberText.SummaryDigits) =>
        Value.Kind == ValueKind.Number ? Value.Format(digits, language) : Show(language);
}
