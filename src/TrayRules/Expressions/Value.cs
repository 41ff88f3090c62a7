using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>What a value is.</summary>
public enum ValueKind
{
    /// <summary>A number in the unit of its item.</summary>
    Number,

    /// <summary>A word, such as a tray's type.</summary>
    Text,

    /// <summary>True or false.</summary>
    Condition,

    /// <summary>The method itself says that there is no value here.</summary>
    Absent,

    /// <summary>An input is missing or bad, or a rule is broken.</summary>
    Error,
}

/// <summary>
/// The result of an expression. Absence and errors are values, so they spread only to what reads them.
/// </summary>
public sealed class Value
{
    /// <summary>A condition that holds.</summary>
    public static readonly Value True = new(ValueKind.Condition) { Number = 1 };

    /// <summary>A condition that does not hold.</summary>
    public static readonly Value False = new(ValueKind.Condition);

    private Value(ValueKind kind) => Kind = kind;

    /// <summary>What it is.</summary>
    public ValueKind Kind { get; }

    /// <summary>The number; 0 for a word.</summary>
    public double Number { get; private init; }

    /// <summary>The word; empty for anything else.</summary>
    public string Text { get; private init; } = "";

    internal LocalizedText? Reason { get; private init; }

    internal IReadOnlyList<Diagnostic> Errors { get; private init; } = [];

    /// <summary>It is neither absent nor an error.</summary>
    public bool IsKnown => Kind is not (ValueKind.Absent or ValueKind.Error);

    internal bool IsError => Kind == ValueKind.Error;

    /// <summary>A number.</summary>
    public static Value Of(double number) => new(ValueKind.Number) { Number = number };

    /// <summary>A word.</summary>
    public static Value Of(string text) => new(ValueKind.Text) { Text = text };

    internal static Value Of(bool condition) => condition ? True : False;

    /// <summary>No value, for a reason that the method gives.</summary>
    public static Value Absent(LocalizedText reason) => new(ValueKind.Absent) { Reason = reason };

    internal static Value Error(params IReadOnlyList<Diagnostic> errors) => new(ValueKind.Error) { Errors = errors };

    /// <summary>Of two unknown values, the one to pass on: errors add up, and an error beats absence.</summary>
    internal static Value Worse(Value? first, Value second)
    {
        if (first is null)
            return second;
        if (first.IsError && second.IsError && first != second)
            return Error([.. first.Errors.Union(second.Errors)]);
        return second.IsError ? second : first;
    }

    /// <summary>The absence or the errors among the values; null if all are known.</summary>
    internal static Value? WorstUnknown(Value[] values)
    {
        Value? worst = null;
        foreach (var value in values)
        {
            if (!value.IsKnown)
                worst = Worse(worst, value);
        }
        return worst;
    }

    /// <summary>Whether two values are equal, apart from rounding.</summary>
    public bool SameAs(Value other) => Kind == other.Kind && Text == other.Text && Numbers.Same(Number, other.Number);

    /// <summary>Ascending, with unknown values last.</summary>
    internal static int Compare(Value first, Value second)
    {
        if (!first.IsKnown || !second.IsKnown)
            return second.IsKnown.CompareTo(first.IsKnown);
        if (first.Kind == ValueKind.Text)
            return string.CompareOrdinal(first.Text, second.Text);
        return first.Number.CompareTo(second.Number);
    }

    /// <summary>The values in ascending order, each of them once.</summary>
    internal static List<Value> Ascending(IEnumerable<Value> values)
    {
        var sorted = values.ToList();
        sorted.Sort(Compare);
        return [.. sorted.Where((value, index) => index == 0 || !value.SameAs(sorted[index - 1]))];
    }

    /// <summary>The value without a unit; a dash if it is not known.</summary>
    public string Format(int digits, Language language) =>
        Kind switch
        {
            ValueKind.Number => NumberText.Format(Number, digits, language),
            ValueKind.Text => Text,
            ValueKind.Condition => (this == True ? ExpressionTexts.True : ExpressionTexts.False).In(language),
            _ => "—",
        };
}
