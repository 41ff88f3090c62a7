using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>A calculated quantity: a list of branches (a plain formula has one), or an equation to solve.</summary>
public sealed class Formula : Quantity
{
    internal Formula(Heading heading, IReadOnlyList<Branch> branches, Equation? equation = null)
        : base(heading)
    {
        Branches = branches;
        Equation = equation;
    }

    /// <summary>Its cases, in the order in which they are tried.</summary>
    public IReadOnlyList<Branch> Branches { get; }

    /// <summary>Its equation, if it is solved for.</summary>
    public Equation? Equation { get; }

    /// <summary>The arguments of a function; empty for a formula that is read by its name.</summary>
    public IReadOnlyList<Heading> Arguments { get; internal init; } = [];

    /// <summary>It is a correlation, whose coefficients hide units.</summary>
    public bool IsEmpirical { get; internal init; }

    internal override IEnumerable<Expression> Expressions =>
        Equation is not null
            ? [Equation.Low, Equation.High, Equation.Sides]
            : Branches.SelectMany(branch => new[] { branch.When, branch.Value }).OfType<Expression>();
}

/// <summary>One case of a formula. The last has no condition; one with no value makes the formula absent.</summary>
public sealed record Branch
{
    internal Branch(SourceLocation location, Expression? when, Expression? value)
    {
        Location = location;
        When = when;
        Value = value;
    }

    internal SourceLocation Location { get; init; }

    /// <summary>Its condition.</summary>
    public Expression? When { get; internal init; }

    /// <summary>Its value.</summary>
    public Expression? Value { get; internal init; }

    /// <summary>Why there is no value.</summary>
    public LocalizedText? Reason { get; internal init; }

    /// <summary>Its clause or equation.</summary>
    public LocalizedText? Reference { get; internal init; }

    /// <summary>What the pack says on it.</summary>
    public IReadOnlyList<Remark> Remarks { get; internal init; } = [];
}

/// <summary>An equation in the formula's own name, with a bracket around its root.</summary>
public sealed record Equation
{
    internal Equation(Expression sides, Expression low, Expression high)
    {
        Sides = sides;
        Low = low;
        High = high;
    }

    /// <summary>The two sides, joined by <c>==</c>.</summary>
    public Expression Sides { get; internal init; }

    /// <summary>One end of the bracket.</summary>
    public Expression Low { get; internal init; }

    /// <summary>The other end.</summary>
    public Expression High { get; internal init; }
}
