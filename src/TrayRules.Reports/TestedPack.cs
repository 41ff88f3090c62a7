using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Studies.Testing;

namespace TrayRules.Reports;

/// <summary>All that was found in testing one pack.</summary>
/// <param name="Id">The pack's id.</param>
public sealed record TestedPack(string Id)
{
    /// <summary>The faults that kept it from being tested.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; init; } = [];

    /// <summary>What was accepted before the test, if that was asked for.</summary>
    public Acceptance? Acceptance { get; init; }

    /// <summary>Its examples and invariants; null after an error.</summary>
    public PackTest? Test { get; init; }

    /// <summary>What they do not hold, if that was asked for.</summary>
    public MutationTest? Mutation { get; init; }

    /// <summary>The outcome.</summary>
    public Verdict Verdict => Test?.Verdict ?? Verdict.Error;
}
