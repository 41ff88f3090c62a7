namespace TrayRules.Expressions;

/// <summary>One comparison, or a chain such as 10 ≤ x ≤ 20.</summary>
public sealed class ComparisonTerm : Term
{
    private readonly IReadOnlyList<Term> operands;

    internal ComparisonTerm(IReadOnlyList<Operator> signs, IReadOnlyList<Term> operands)
        : base(operands[0].Location.Through(operands[^1].Location))
    {
        Operators = signs;
        this.operands = operands;
    }

    /// <summary>The sign between each two operands.</summary>
    public IReadOnlyList<Operator> Operators { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<Term> Operands => operands;

    /// <inheritdoc/>
    public override Precedence Precedence => Precedence.Comparison;
}
