using TrayRules.Expressions;

namespace TrayRules.Reports.Html;

/// <summary>The factors above and below one fraction bar.</summary>
internal sealed record WrittenFraction(List<Term> Above, List<Term> Below);

/// <summary>
/// Lays out a chain of * and / as a standard prints it: a * b / c * d / e is two fractions in a row, and a / b / c is
/// one, with b and c below the bar.
/// </summary>
internal static class FractionRow
{
    public static List<WrittenFraction> Of(BinaryTerm quotient)
    {
        List<WrittenFraction> row = [new([], [])];
        AddChain(quotient, row);
        return row;
    }

    private static void AddChain(Term term, List<WrittenFraction> row)
    {
        if (term is not BinaryTerm { Operator: Operator.Multiply or Operator.Divide } link)
        {
            row[^1].Above.Add(term);
            return;
        }

        AddChain(link.Left, row);
        if (link.Operator == Operator.Divide)
            row[^1].Below.Add(link.Right);
        else if (row[^1].Below.Count == 0)
            row[^1].Above.Add(link.Right);
        else
            row.Add(new([link.Right], []));
    }
}
