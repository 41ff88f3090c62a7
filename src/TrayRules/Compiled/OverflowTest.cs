using System.Linq.Expressions;

namespace TrayRules.Compiled;

/// <summary>
/// The statement that gives a row up unless a number is finite. It has a type of its own so that
/// <see cref="OverflowTestPruner"/> can find it.
/// </summary>
internal sealed class OverflowTest(Expression number, Expression giveUp) : Expression
{
    public Expression Number => number;

    public override ExpressionType NodeType => ExpressionType.Extension;

    public override Type Type => typeof(void);

    public override bool CanReduce => true;

    // Only a finite number less itself is a number. That is quicker to test than its bits.
    public override Expression Reduce() => IfThen(CodeWriter.Call(double.IsNaN, Subtract(number, number)), giveUp);
}
