using NCalc;
using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>A part of an expression.</summary>
public abstract class Term
{
    private protected Term(SourceLocation location)
    {
        Location = location;
    }

    internal SourceLocation Location { get; }

    /// <summary>The node as NCalc parsed it.</summary>
    internal LogicalExpression? Syntax { get; set; }

    /// <summary>The terms inside it, from the left.</summary>
    public virtual IReadOnlyList<Term> Operands => [];

    /// <summary>How tightly it binds, so that a writer knows where brackets are needed.</summary>
    public virtual Precedence Precedence => Precedence.Atom;
}
