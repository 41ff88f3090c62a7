using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>Limits on a value, with their clause and reason.</summary>
public sealed record Interval
{
    internal Interval(IReadOnlyList<Bound> bounds, LocalizedText? reference, LocalizedText? why)
    {
        Bounds = bounds;
        Reference = reference;
        Why = why;
    }

    /// <summary>The limits.</summary>
    public IReadOnlyList<Bound> Bounds { get; internal init; }

    internal LocalizedText? Reference { get; init; }

    /// <summary>The reason.</summary>
    public LocalizedText? Why { get; internal init; }
}

/// <summary>The value must stand in this relation to the limit.</summary>
public sealed record Bound
{
    internal Bound(Operator sign, Expression limit)
    {
        Operator = sign;
        Limit = limit;
    }

    /// <summary>The relation.</summary>
    public Operator Operator { get; internal init; }

    /// <summary>The limit.</summary>
    public Expression Limit { get; internal init; }

    /// <summary>The pack's quantities, one of which may be the limit.</summary>
    internal IReadOnlyDictionary<string, Heading>? Quantities { get; init; }

    /// <summary>
    /// In words, such as "below liquid_density (650 kg/m3)"; without the number if that is not known.
    /// </summary>
    public LocalizedText Describe(Heading subject, Value? limit = null)
    {
        var relation = Operator switch
        {
            Operator.Greater => RuleTexts.Above,
            Operator.GreaterOrEqual => RuleTexts.AtLeast,
            Operator.Less => RuleTexts.Below,
            _ => RuleTexts.AtMost,
        };
        if (Limit.Root is LiteralTerm literal)
            return relation.With(subject.Show(limit ?? literal.Value));

        var quantity = Limit.Root is NameTerm name ? Quantities?.GetValueOrDefault(name.Name) : null;
        var wording = quantity?.Mention ?? LocalizedText.Same($"{Limit}");
        if (limit is null)
            return relation.With(wording);
        return relation.With(LocalizedText.Same("{0} ({1})").With(wording, subject.Show(limit)));
    }
}
