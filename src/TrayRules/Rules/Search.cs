using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>
/// Names bound anew. A search tries candidates and keeps some; a scenario is a search that varies nothing.
/// <c>search.name</c> reads a name under the bindings of the first candidate kept.
/// </summary>
public sealed class Search : Item
{
    internal Search(Heading heading)
        : base(heading) { }

    /// <summary>The names whose values it tries.</summary>
    public IReadOnlyList<Variation> Vary { get; internal init; } = [];

    /// <summary>Keys that are not varied, whose current values narrow the rows that the candidates come from.</summary>
    public IReadOnlyList<NameTerm> Within { get; internal init; } = [];

    /// <summary>The names that it sets.</summary>
    public IReadOnlyList<Assignment> With { get; internal init; } = [];

    /// <summary>The condition that admits a candidate.</summary>
    public Expression? Where { get; internal init; }

    /// <summary>What the candidates are sorted by.</summary>
    public IReadOnlyList<Expression> OrderBy { get; internal init; } = [];

    /// <summary>Those of <see cref="OrderBy"/> by which the greatest comes first.</summary>
    public IReadOnlyList<Expression> Descending { get; internal init; } = [];

    /// <summary>A candidate passes if every check of these steps does.</summary>
    public IReadOnlyList<Step> Steps { get; internal init; } = [];

    /// <summary>How many passing candidates to keep.</summary>
    public int Keep { get; internal init; } = 1;

    /// <summary>Keep the one candidate whose worst utilization is least, whether it passes or not.</summary>
    public bool KeepsNearest { get; internal init; }

    /// <summary>The name of the search that falls back on this one, if any does.</summary>
    internal string? MissOf { get; init; }

    /// <summary>The table whose every row it takes, whatever the case gives. Totals run over such a search.</summary>
    internal Table? EveryRowOf { get; init; }

    /// <summary>It picks among candidates, so what it finds depends on the loads.</summary>
    internal bool Chooses => !IsScenario && EveryRowOf is null;

    /// <summary>The columns when a step lists it.</summary>
    internal IReadOnlyList<NameTerm> Show { get; init; } = [];

    /// <summary>It has steps of its own, which the trace shows for every candidate.</summary>
    internal bool TracesCandidates { get; init; }

    /// <summary>Makes it an invariant: "test" requires this of every candidate.</summary>
    public Expression? Requirement { get; internal init; }

    /// <summary>It varies nothing.</summary>
    public bool IsScenario => Vary.Count == 0;

    /// <summary>It only sets names, so it always has its one candidate.</summary>
    internal bool IsPlainScenario => IsScenario && Where is null && Steps.Count + OrderBy.Count == 0;

    internal static Search OverRowsOf(Table table)
    {
        var tableName = new NameTerm(table.Location, table.Name);
        return new(new Heading(PackVocabulary.RowsName(table.Name), table.Location, table.Title))
        {
            Vary = [.. table.Keys.Select(key => new Variation(key.Quantity, tableName, []))],
            Keep = int.MaxValue,
            EveryRowOf = table,
        };
    }

    internal override IEnumerable<Expression> Expressions =>
        With.Select(assignment => assignment.Value).Append(Where).Concat(OrderBy).OfType<Expression>();
}

/// <summary>A name to vary, over a table's key column or over listed values.</summary>
public sealed record Variation
{
    internal Variation(NameTerm target, NameTerm? table, IReadOnlyList<Value> values)
    {
        Target = target;
        Table = table;
        Values = values;
    }

    /// <summary>The name.</summary>
    public NameTerm Target { get; internal init; }

    /// <summary>The table that its values come from, if any.</summary>
    public NameTerm? Table { get; internal init; }

    /// <summary>Its values, if they are listed.</summary>
    public IReadOnlyList<Value> Values { get; internal init; }
}

/// <summary>A name that a scenario or a search sets.</summary>
public sealed record Assignment
{
    internal Assignment(NameTerm target, Expression value)
    {
        Target = target;
        Value = value;
    }

    /// <summary>The name.</summary>
    public NameTerm Target { get; internal init; }

    /// <summary>Its new value.</summary>
    public Expression Value { get; internal init; }
}
