using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Studies.Checking;

/// <summary>Finds the value of an exponent such as 2/3, which is the same in every case.</summary>
internal static class FixedNumbers
{
    /// <summary>Null unless the term is arithmetic on written numbers and constants.</summary>
    public static double? ValueOf(Term term, Pack pack) =>
        term switch
        {
            LiteralTerm literal => literal.Value.Number,
            NameTerm name when pack.Find(name.Name) is Constant constant => constant.Value.Number,
            UnaryTerm negation => -ValueOf(negation.Operand, pack),
            BinaryTerm binary => Apply(binary.Operator, ValueOf(binary.Left, pack), ValueOf(binary.Right, pack)),
            _ => null,
        };

    private static double? Apply(Operator sign, double? left, double? right) =>
        sign switch
        {
            Operator.Add => left + right,
            Operator.Subtract => left - right,
            Operator.Multiply => left * right,
            Operator.Divide when right != 0 => left / right,
            _ => null,
        };
}
