namespace TrayRules.Expressions;

/// <summary>A minus sign or <c>not</c> before a term.</summary>
public sealed class UnaryTerm : Term
{
    internal UnaryTerm(Operator sign, Term operand)
        : base(operand.Location)
    {
        Operator = sign;
        Operand = operand;
    }

    /// <summary>The operator.</summary>
    public Operator Operator { get; }

    /// <summary>The term after it.</summary>
    public Term Operand { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Term> Operands => [Operand];

    /// <inheritdoc/>
    public override Precedence Precedence => Operator == Operator.Not ? Precedence.Not : Precedence.Negation;
}
