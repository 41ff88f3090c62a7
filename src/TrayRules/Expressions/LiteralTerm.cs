using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>A number, a word or a condition that is written out.</summary>
public sealed class LiteralTerm : Term
{
    internal LiteralTerm(SourceLocation location, Value value, string? name = null)
        : base(location)
    {
        Value = value;
        Name = name;
    }

    /// <summary>The value.</summary>
    public Value Value { get; }

    /// <summary>Set for pi, which is shown by name.</summary>
    public string? Name { get; }
}
