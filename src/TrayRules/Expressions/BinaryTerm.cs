namespace TrayRules.Expressions;

/// <summary>Arithmetic, <c>and</c> or <c>or</c>.</summary>
public sealed class BinaryTerm : Term
{
    internal BinaryTerm(Operator sign, Term left, Term right)
        : base(left.Location.Through(right.Location))
    {
        Operator = sign;
        Left = left;
        Right = right;
    }

    /// <summary>The operator.</summary>
    public Operator Operator { get; }

    /// <summary>The term before it.</summary>
    public Term Left { get; }

    /// <summary>The term after it.</summary>
    public Term Right { get; }

    /// <summary>It is <c>and</c> or <c>or</c>.</summary>
    public bool IsLogical => Operator is Operator.And or Operator.Or;

    /// <inheritdoc/>
    public override IReadOnlyList<Term> Operands => [Left, Right];

    /// <inheritdoc/>
    public override Precedence Precedence =>
        Operator switch
        {
            Operator.Or => Precedence.Or,
            Operator.And => Precedence.And,
            Operator.Add or Operator.Subtract => Precedence.Sum,
            Operator.Power => Precedence.Power,
            _ => Precedence.Product,
        };
}
