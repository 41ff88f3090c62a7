using TrayRules.Rules;

namespace TrayRules.Sheets.Headers;

/// <summary>
/// How a header came to be understood. A later member beats an earlier one that gives the same quantity.
/// </summary>
internal enum Certainty
{
    /// <summary>By its words. If anything else about such a column is wrong, it is left out with a warning.</summary>
    Likely = 0,

    /// <summary>By a name, title or alias of the pack. If anything else is wrong, the file is refused.</summary>
    Exact = 1,

    /// <summary>By the user's map.</summary>
    Mapped = 2,
}

/// <summary>What a header names: one quantity, or several that share a title.</summary>
internal sealed record HeaderMatch(IReadOnlyList<Heading> Fields, Certainty Certainty, string Unit)
{
    /// <summary>The load that it names too, such as "max".</summary>
    public string? Load { get; init; }

    /// <summary>The unit is not written, but follows from the words, as for a specific gravity.</summary>
    public bool IsUnitImplied { get; init; }

    /// <summary>The unit is unknown, or of the wrong kind.</summary>
    public bool HasBadUnit { get; init; }
}
