using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Studies.Testing;

/// <summary>How one example or one invariant came out.</summary>
/// <param name="Name">The example's path, or the invariant's name.</param>
/// <param name="Count">How many values the example expects, or at how many points the invariant was tried.</param>
/// <param name="Mismatches">What is not as expected.</param>
/// <param name="Errors">Faults that kept it from being judged.</param>
public sealed record TestOutcome(
    string Name,
    int Count,
    IReadOnlyList<Diagnostic> Mismatches,
    IReadOnlyList<Diagnostic> Errors
)
{
    /// <summary>For an example that ran, its results.</summary>
    public RunResult? Result { get; init; }

    internal IReadOnlyList<ExampleMiss> Misses { get; init; } = [];

    /// <summary>The values and checks of which the example says what they must be.</summary>
    internal IReadOnlyList<string> AssertedNames { get; init; } = [];

    /// <summary>All is as expected.</summary>
    public bool Holds => Mismatches.Count + Errors.Count == 0;
}

/// <summary>A pack, held against its own examples and invariants.</summary>
/// <param name="Examples">The examples, by the names of their files.</param>
/// <param name="Invariants">The invariants.</param>
/// <param name="Gaps">A warning for each formula or branch that no example reaches.</param>
public sealed record PackTest(
    IReadOnlyList<TestOutcome> Examples,
    IReadOnlyList<TestOutcome> Invariants,
    IReadOnlyList<Diagnostic> Gaps
)
{
    /// <summary>Each accuracy that the pack states, held against its measurements.</summary>
    public IReadOnlyList<TestOutcome> Evidence { get; init; } = [];

    /// <summary>If it fails, why: the edits that explain it, or else the first step that differs.</summary>
    public IReadOnlyList<Diagnostic> Causes { get; init; } = [];

    /// <summary>The outcome. A pack with no examples fails, because none of its results is tested.</summary>
    public Verdict Verdict
    {
        get
        {
            List<TestOutcome> all = [.. Examples, .. Invariants, .. Evidence];
            if (all.Exists(outcome => outcome.Errors.Count > 0))
                return Verdict.Error;
            return Examples.Count > 0 && all.TrueForAll(outcome => outcome.Holds) ? Verdict.Pass : Verdict.Fail;
        }
    }
}
