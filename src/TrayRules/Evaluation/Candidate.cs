namespace TrayRules.Evaluation;

internal enum CandidateState
{
    /// <summary>The search had enough before it came to this one.</summary>
    Untried,

    /// <summary>It does not meet "where".</summary>
    Excluded,
    Rejected,
    Passed,
}

/// <summary>One combination of the values that a search varies.</summary>
internal sealed class Candidate(Scope scope, IReadOnlyList<Binding> bindings)
{
    public Scope Scope => scope;

    public IReadOnlyList<Binding> Bindings => bindings;

    public CandidateState State { get; set; }

    public Calculation? Where { get; set; }

    /// <summary>The keys by which the search sorts it.</summary>
    public List<Calculation> Order { get; } = [];

    /// <summary>The checks that were made: up to the first that did not pass, or all for a nearest miss.</summary>
    public List<Reading> Checks => field ??= MakeChecks?.Invoke() ?? [];

    /// <summary>Set where its checks are made only if they are shown.</summary>
    public Func<List<Reading>>? MakeChecks { get; set; }

    /// <summary>The same candidate within a scope that may bind more than the search depends on.</summary>
    public Candidate In(Scope outer) =>
        new(outer.Bind(bindings), bindings) { State = State, MakeChecks = () => Checks };
}
