using TrayRules.Expressions;

namespace TrayRules.Quick;

/// <summary>
/// Makes closures for comparisons, "and" and "or". Each leaves in the calculator the utilization that
/// <see cref="Judgement"/> would give.
/// </summary>
internal sealed class QuickConditions(QuickTerms terms)
{
    public QuickTerm Judged(Term term)
    {
        if (term is ComparisonTerm chain)
            return Chain([.. chain.Operators], [.. chain.Operands.Select(terms.Of)]);
        if (term is BinaryTerm { IsLogical: true } logic)
            return AndOr(logic.Operator == Operator.And, Judged(logic.Left), Judged(logic.Right));

        var other = terms.Of(term);
        return calculator =>
        {
            var outcome = other(calculator);
            calculator.Utilization = double.NaN;
            return outcome;
        };
    }

    // The right side is read only if the left leaves the outcome open: true before "and", false before "or".
    private static QuickTerm AndOr(bool isAnd, QuickTerm left, QuickTerm right)
    {
        var open = isAnd ? 1 : 0;
        return calculator =>
        {
            var outcome = left(calculator);
            if (outcome != open)
                return outcome;
            var ofLeft = calculator.Utilization;
            outcome = right(calculator);
            if (outcome == open)
                calculator.Utilization = Nearer(isAnd, ofLeft, calculator.Utilization);
            return outcome;
        };
    }

    private static double Nearer(bool isAnd, double first, double second) =>
        isAnd ? Comparison.Greater(first, second) : Comparison.Lesser(first, second);

    /// <summary>A chain such as a &lt; b &lt; c has a link for each sign, and holds if all its links do.</summary>
    private static QuickTerm Chain(Operator[] signs, QuickTerm[] operands) =>
        calculator =>
        {
            var left = operands[0](calculator);
            var unknown = double.IsNaN(left) ? left : 0;
            var (allHold, utilization) = (true, double.NaN);
            for (var link = 0; link < signs.Length; link++)
            {
                var right = operands[link + 1](calculator);
                if (double.IsNaN(right))
                    unknown = Unknown.Worse(unknown, right);

                // If only one of the two fails, it governs. Otherwise the greater utilization does.
                var holds = signs[link].Holds(left, right);
                var ofLink = UtilizationOf(signs[link], left, right);
                if (holds == allHold)
                    utilization = Comparison.Greater(utilization, ofLink);
                else if (!holds)
                    utilization = ofLink;
                allHold &= holds;
                left = right;
            }
            calculator.Utilization = utilization;
            if (double.IsNaN(unknown))
                return unknown;
            return allHold ? 1 : 0;
        };

    private static double UtilizationOf(Operator sign, double left, double right) =>
        sign.Direction() switch
        {
            < 0 => Comparison.Ratio(left, right),
            > 0 => Comparison.Ratio(right, left),
            _ => double.NaN,
        };
}
