using System.Linq.Expressions;
using TrayRules.Expressions;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Compiles comparisons, "and" and "or", with the utilizations that <see cref="Judgement"/> gives.</summary>
internal sealed class ConditionCompiler(CodeWriter code, TermCompiler terms)
{
    /// <summary>The code for <see cref="Operators.Holds"/>.</summary>
    public static Linq Holds(Operator sign, Linq left, Linq right) =>
        sign switch
        {
            Operator.Less => Linq.Not(AtMost(right, left)),
            Operator.LessOrEqual => AtMost(left, right),
            Operator.Greater => Linq.Not(AtMost(left, right)),
            Operator.GreaterOrEqual => AtMost(right, left),
            Operator.Equal => CodeWriter.Call(Numbers.Same, left, right),
            _ => Linq.Not(CodeWriter.Call(Numbers.Same, left, right)),
        };

    /// <summary>
    /// A condition's outcome. If a variable is passed, it gets the utilization of the governing comparison, or NaN.
    /// </summary>
    public Code Judge(Term term, Linq? utilization)
    {
        if (term is ComparisonTerm chain)
            return Compare(chain, utilization);
        if (term is BinaryTerm { IsLogical: true } logic)
            return AndOr(logic, utilization);
        if (utilization is not null)
            code.Set(utilization, Code.NaN);
        return terms.Compile(term);
    }

    // Against a fixed number, the tolerance is worked out now, and one plain comparison is left.
    private static Linq AtMost(Linq first, Linq second)
    {
        if (second is ConstantExpression { Value: double upper } && Numbers.GreatestAtMost(upper) is { } greatest)
            return Linq.LessThanOrEqual(first, Linq.Constant(greatest));
        if (first is ConstantExpression { Value: double lower } && Numbers.LeastAtLeast(lower) is { } least)
            return Linq.GreaterThanOrEqual(second, Linq.Constant(least));
        return CodeWriter.Call(Numbers.AtMost, first, second);
    }

    private static Linq LinkHolds(Operator sign, Code left, Code right)
    {
        if (left.Kind == ValueKind.Number)
            return Holds(sign, left.Tree, right.Tree);
        if (sign == Operator.Equal)
            return Linq.Equal(left.Number, right.Number);
        return Linq.NotEqual(left.Number, right.Number);
    }

    private static Linq LinkUtilization(Operator sign, Code left, Code right) =>
        sign switch
        {
            Operator.Less or Operator.LessOrEqual => CodeWriter.Call(Comparison.Ratio, left.Tree, right.Tree),
            Operator.Greater or Operator.GreaterOrEqual => CodeWriter.Call(Comparison.Ratio, right.Tree, left.Tree),
            _ => Code.NaN,
        };

    private Code AndOr(BinaryTerm logic, Linq? utilization)
    {
        // The right side is read only if the left leaves the outcome open: true before "and", false before "or".
        var isAnd = logic.Operator == Operator.And;
        var left = Judge(logic.Left, utilization);
        var isAlwaysSettled = left == Code.Absent || left.FixedOutcome == !isAnd;
        if (isAlwaysSettled)
            return left;
        if (left.FixedOutcome is not null && utilization is null)
            return Judge(logic.Right, utilization: null);

        var outcome = new CodeVariable(code);
        var isOpen = isAnd ? left.IsTrue : left.IsFalse;
        code.If(isOpen, JudgeRight, otherwise: () => outcome.Set(left));
        return outcome.Value;

        void JudgeRight()
        {
            var rightUtilization = utilization is null ? null : code.Variable();
            var right = Judge(logic.Right, rightUtilization);
            outcome.Set(right);
            if (utilization is null)
                return;

            // A right side that settles the outcome governs. Otherwise the side that is nearer to doing so governs.
            var nearer = CodeWriter.Call(
                isAnd ? Comparison.Greater : Comparison.Lesser,
                utilization,
                rightUtilization!
            );
            code.Set(utilization, Linq.Condition(isAnd ? right.IsTrue : right.IsFalse, nearer, rightUtilization!));
        }
    }

    private Code Compare(ComparisonTerm chain, Linq? utilization)
    {
        var values = chain.Operands.Select(terms.Compile).ToList();
        if (!values.Exists(value => value.MayBeAbsent))
            return CompareLinks(chain.Operators, values, utilization);
        return terms.IfAllPresent(values, () => CompareLinks(chain.Operators, values, utilization));
    }

    /// <summary>A chain such as a &lt; b &lt; c has a link for each sign, and holds if all its links do.</summary>
    private Code CompareLinks(IReadOnlyList<Operator> signs, List<Code> values, Linq? utilization)
    {
        if (utilization is null)
        {
            var links = signs.Select((sign, index) => LinkHolds(sign, values[index], values[index + 1]));
            return new(code.Keep(links.Aggregate(Linq.AndAlso)), ValueKind.Condition);
        }

        var allHold = code.Variable(typeof(bool));
        code.Set(allHold, LinkHolds(signs[0], values[0], values[1]));
        code.Set(utilization, LinkUtilization(signs[0], values[0], values[1]));
        for (var index = 1; index < signs.Count; index++)
        {
            // If only one of the two fails, it governs. Otherwise the greater utilization does.
            var linkHolds = code.Keep(LinkHolds(signs[index], values[index], values[index + 1]));
            var ofLink = code.Keep(LinkUtilization(signs[index], values[index], values[index + 1]));
            var ofFailing = Linq.Condition(linkHolds, utilization, ofLink);
            var greater = CodeWriter.Call(Comparison.Greater, utilization, ofLink);
            code.Set(utilization, Linq.Condition(Linq.Equal(allHold, linkHolds), greater, ofFailing));
            code.Set(allHold, Linq.And(allHold, linkHolds));
        }
        return new(allHold, ValueKind.Condition);
    }
}
