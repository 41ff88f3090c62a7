using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading.Documents;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Comparing;

/// <summary>What kind of thing differs between two runs.</summary>
public enum MoveKind
{
    /// <summary>A section's verdict.</summary>
    Verdict,

    /// <summary>A value that a search chose.</summary>
    Design,

    /// <summary>The outcome of a check.</summary>
    Check,

    /// <summary>A calculated value.</summary>
    Value,

    /// <summary>The utilization of a check.</summary>
    Utilization,
}

/// <summary>Something that differs between two runs.</summary>
public sealed class Move
{
    internal Move(ResultFact subject, Value? before, Value? after, IReadOnlyList<RuleChange> causes)
    {
        Kind = subject.Key.Kind;
        Section = subject.Key.Section;
        Name = subject.Key.Name;
        Heading = subject.Heading;
        Before = before;
        After = after;
        Causes = causes;
    }

    /// <summary>What kind of thing it is.</summary>
    public MoveKind Kind { get; }

    /// <summary>The name of its section; null for what the sections have in common.</summary>
    public string? Section { get; }

    /// <summary>The name of the value or the check.</summary>
    public string Name { get; }

    /// <summary>For a value, the heading that gives its unit.</summary>
    public Heading? Heading { get; }

    /// <summary>
    /// What it was; null if the earlier run lacks it. A verdict or an outcome is a word, such as "pass".
    /// </summary>
    public Value? Before { get; }

    /// <summary>What it is now; null if the later run lacks it.</summary>
    public Value? After { get; }

    /// <summary>The changes to the rules that moved it.</summary>
    public IReadOnlyList<RuleChange> Causes { get; }

    /// <summary>It is a verdict, a design or the outcome of a check, and not a number that merely moves.</summary>
    public bool IsDecision => Kind is MoveKind.Verdict or MoveKind.Design or MoveKind.Check;

    /// <summary>For a number, its change as a share of what it was.</summary>
    public double? Share
    {
        get
        {
            if (Before is not { Kind: ValueKind.Number, Number: not 0 } || After is not { Kind: ValueKind.Number })
                return null;
            return (After.Number - Before.Number) / Math.Abs(Before.Number);
        }
    }
}

/// <summary>What a change of the rules does to one case.</summary>
/// <param name="Before">The run on the earlier rules.</param>
/// <param name="After">The run on the later ones.</param>
/// <param name="Changes">How the rules differ.</param>
/// <param name="Moves">How the results differ.</param>
public sealed record CaseDifference(
    RunResult Before,
    RunResult After,
    IReadOnlyList<RuleChange> Changes,
    IReadOnlyList<Move> Moves
)
{
    /// <summary>What reports call the case, such as the path of its file.</summary>
    public string Name { get; init; } = After.Case.Location?.File ?? "";

    /// <summary>A verdict flips, or a design changes.</summary>
    public bool ChangesOutcome => Moves.Any(move => move.Kind is MoveKind.Verdict or MoveKind.Design);

    /// <summary>Doubts about what was read from the user's files.</summary>
    public IEnumerable<Diagnostic> SourceWarnings => After.SourceWarnings.Where(Matters);

    /// <summary>The errors and warnings of both runs.</summary>
    public IEnumerable<Diagnostic> Diagnostics => Before.Diagnostics.Concat(After.Diagnostics).Where(Matters);

    // In a comparison, one copy of a pack is meant to hide the other.
    private static bool Matters(Diagnostic warning) => warning.Code != LibraryMessages.HiddenPack.Code;
}
