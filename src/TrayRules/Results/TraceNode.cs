using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>How much of its trace a run gives.</summary>
public enum TraceDetail
{
    /// <summary>Results only.</summary>
    None,

    /// <summary>Every step. A candidate that a search tried takes one line.</summary>
    Steps,

    /// <summary>Every step, and the steps of every candidate.</summary>
    Full,
}

/// <summary>What a node of a trace stands for.</summary>
public enum TraceKind
{
    /// <summary>A step of a workflow; its children are what it needed.</summary>
    Step,

    /// <summary>An input: given, or taken from its default or fallback.</summary>
    Input,

    /// <summary>A coefficient.</summary>
    Constant,

    /// <summary>A table lookup.</summary>
    Table,

    /// <summary>A calculated value.</summary>
    Formula,

    /// <summary>A value that a scenario or a search binds anew.</summary>
    Setting,

    /// <summary>A check.</summary>
    Check,

    /// <summary>A search; its children are its candidates.</summary>
    Search,

    /// <summary>One candidate of a search.</summary>
    Candidate,
}

/// <summary>One node of the trace. Whatever a node reads comes before it.</summary>
public sealed record TraceNode
{
    internal TraceNode(TraceKind kind, Heading heading)
    {
        Kind = kind;
        Heading = heading;
    }

    /// <summary>What it stands for.</summary>
    public TraceKind Kind { get; }

    /// <summary>The item's name; empty for steps and candidates.</summary>
    public string Name => Heading.Name;

    /// <summary>Its title.</summary>
    public LocalizedText Title => Heading.Title;

    /// <summary>Its symbol in the standard.</summary>
    public LocalizedText? Symbol => Heading.Symbol;

    /// <summary>The clause or equation.</summary>
    public LocalizedText? Reference => Heading.Reference;

    /// <summary>Where the rule is written.</summary>
    public SourceLocation Source => Heading.Location;

    /// <summary>The conditions that were tried, in order, to choose its branch or to admit it.</summary>
    public IReadOnlyList<TraceFormula> Conditions { get; internal init; } = [];

    /// <summary>Its formula, equation or requirement.</summary>
    public TraceFormula? Formula { get; internal init; }

    /// <summary>Its value. For a table, the cells that were read; for a candidate, what it tries.</summary>
    public IReadOnlyList<ResultValue> Values { get; internal init; } = [];

    /// <summary>For a check, its outcome; for a candidate, the check that rejected it.</summary>
    public CheckResult? Check { get; internal init; }

    /// <summary>In words: where the value came from, the table rows taken, or why there is no value.</summary>
    public LocalizedText? Detail { get; internal init; }

    /// <summary>What the pack says on it.</summary>
    public IReadOnlyList<ResultRemark> Remarks { get; internal init; } = [];

    /// <summary>The nodes under a step, a search or a candidate.</summary>
    public IReadOnlyList<TraceNode> Children { get; internal init; } = [];

    /// <summary>The heading of its item, with the place and clause of the branch taken.</summary>
    public Heading Heading { get; }

    /// <summary>Unique within a section's trace.</summary>
    public int Id { get; internal init; }

    /// <summary>The bindings under which it was calculated, where they are not its step's.</summary>
    public IReadOnlyList<ResultValue> Context { get; internal init; } = [];

    /// <summary>The nodes that it read.</summary>
    public IReadOnlyList<TraceNode> Reads { get; internal init; } = [];

    /// <summary>The rule behind it.</summary>
    public Item? Item { get; internal init; }

    /// <summary>For a table, the rows taken.</summary>
    public IReadOnlyList<Row> Rows { get; internal init; } = [];

    /// <summary>For a table, its keys' values.</summary>
    public IReadOnlyList<TraceOperand> Keys { get; internal init; } = [];

    /// <summary>The formula is an equation of which the value is the root.</summary>
    public bool IsSolved => Kind == TraceKind.Formula && Item is Formula { Equation: not null };

    /// <summary>This node and all that it rests on, each once.</summary>
    public IReadOnlyList<TraceNode> Upstream()
    {
        List<TraceNode> nodes = [this];
        HashSet<int> seen = [Id];
        for (var index = 0; index < nodes.Count; index++)
            nodes.AddRange(nodes[index].Reads.Where(read => seen.Add(read.Id)));
        return nodes;
    }

    internal IEnumerable<TraceNode> Flatten() => Children.SelectMany(child => child.Flatten()).Prepend(this);
}
