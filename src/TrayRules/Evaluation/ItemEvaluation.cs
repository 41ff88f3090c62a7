using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Quick;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>
/// One item's value in one scope, and how it came about. Results, remarks and the trace are all read from these.
/// </summary>
internal sealed class ItemEvaluation(Item item, Scope scope, Binding? binding)
{
    public Item Item => item;

    public Scope Scope => scope;

    /// <summary>For a table or a search, true once there is a row or a candidate.</summary>
    public Value Value { get; set; } = Value.True;

    /// <summary>What gives the item its value in this scope, if it is bound.</summary>
    public Binding? Binding => binding;

    public bool IsBound => binding is not null;

    /// <summary>It is bound to a value that is being tried, and not by an expression.</summary>
    public bool IsChosen => IsBound && Calculation is null;

    /// <summary>What the case gives for it, if that is its value.</summary>
    public GivenValue? Given { get; set; }

    /// <summary>A formula's conditions as tried, an equation's bracket, or a table's keys.</summary>
    public List<Calculation> Conditions { get; } = [];

    /// <summary>The expression that gave the value. For an equation, the last trial.</summary>
    public Calculation? Calculation { get; set; }

    /// <summary>The other unknowns that were found together with this one.</summary>
    public IReadOnlyList<Formula> SolvedWith { get; set; } = [];

    public Branch? Branch { get; set; }

    public IReadOnlyList<Row> Rows { get; set; } = [];

    /// <summary>A table's keys, as its index codes them.</summary>
    public double[] Keys { get; set; } = [];

    public IReadOnlyList<Candidate> Candidates { get; set; } = [];

    public IReadOnlyList<Candidate> Kept { get; set; } = [];

    /// <summary>For a search that was delegated, the remarks about the method that its candidates rest on.</summary>
    public IReadOnlyList<OwnedRemark>? RemarksOnCandidates { get; set; }

    public CollectedRemarks Collected { get; set; }
}

/// <summary>Which of an evaluation's remarks have been gathered.</summary>
internal enum CollectedRemarks
{
    Nothing,
    AboutMethod,
    All,
}
