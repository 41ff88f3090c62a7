using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Units;

namespace TrayRules.Rules;

/// <summary>Reads typed text as the value of an input, a constant or a table cell.</summary>
internal sealed class ValueReader(UnitTable units, NumberHabits habits, bool isInRules = false)
{
    public QuantityReader Quantities { get; } = new(units, habits) { IsInRules = isInRules };

    /// <summary>The value, within those of its bounds that are plain numbers; null after an error.</summary>
    public Value? Read(
        string text,
        Heading target,
        object name,
        SourceLocation? location,
        List<Diagnostic> diagnostics,
        Unit? bare = null
    )
    {
        if (target.Choices is { } choices)
        {
            if (choices.Match(text) is { } key)
                return Value.Of(key);
            diagnostics.Add(
                InputMessages.UnknownChoice.At(location, name, Message.Quote(text), Spelling.Hint(text, choices.Keys))
            );
            return null;
        }

        if (Quantities.Read(text, target.Unit, name, location, diagnostics, bare) is not { } number)
            return null;
        foreach (var bound in target.Bounds?.Bounds ?? [])
        {
            if (bound.Limit.Root is LiteralTerm limit && !bound.Operator.Holds(number, limit.Value.Number))
            {
                diagnostics.Add(OutOfBounds(target, name, location, Value.Of(number), bound, limit.Value));
                return null;
            }
        }
        return Value.Of(number);
    }

    public static Diagnostic OutOfBounds(
        Heading target,
        object name,
        SourceLocation? location,
        Value value,
        Bound bound,
        Value limit
    ) =>
        InputMessages.OutOfBounds.At(
            location,
            name,
            target.Show(value),
            bound.Describe(target, limit),
            target.Bounds?.Why ?? RuleTexts.CheckTheValue
        );
}
