using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>The first value of one quantity, such as the diameter, that suits every section.</summary>
public sealed class CommonResult
{
    internal CommonResult(LocalizedText title, Heading quantity, ResultValue? condition)
    {
        Title = title;
        Quantity = quantity;
        Condition = condition;
    }

    /// <summary>What was looked for.</summary>
    public LocalizedText Title { get; }

    /// <summary>What it holds for, such as one tray spacing, where the case leaves that open.</summary>
    public ResultValue? Condition { get; }

    /// <summary>The value; null if none suits all sections.</summary>
    public ResultValue? Value { get; internal init; }

    /// <summary>If there is a value: each section's candidate at it, in the order of the sections.</summary>
    public IReadOnlyList<ResultRow> Sections { get; internal init; } = [];

    /// <summary>If there is none: the sections that cannot share one, each with the values that suit it.</summary>
    public IReadOnlyList<KeyValuePair<string, IReadOnlyList<ResultValue>>> Conflict { get; internal init; } = [];

    /// <summary>The heading of the quantity that was looked for.</summary>
    public Heading Quantity { get; }
}
