using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>
/// How a term will look when <see cref="MathWriter"/> typesets it: as a value or not, how wide, in brackets or not.
/// </summary>
internal sealed class TermAppearance(Pack pack, Language language, Func<Term, Value?> substitute, int digits)
{
    // In characters: what a term adds to the width of its operands.
    private const int FractionBarWidth = 1;
    private const int OperatorWidth = 2;
    private const int FunctionNameWidth = 6;

    /// <summary>The value that is shown for a term; null if the term is written out.</summary>
    public Value? ShownValueOf(Term term)
    {
        if (substitute(term) is { IsKnown: true } value)
            return value;
        if (term is LiteralTerm { Name: null } literal)
            return literal.Value;
        return null;
    }

    /// <summary>A number that the formula itself holds is never rounded.</summary>
    public int DigitsOf(Term term) => term is LiteralTerm ? NumberText.AllDigits : digits;

    /// <summary>A rough width, in characters.</summary>
    public int WidthOf(Term term)
    {
        if (ShownValueOf(term) is { } value)
            return value.Format(NumberText.TraceDigits, language).Length;

        return term switch
        {
            NameTerm name => WidthOfName(pack[name.Name]),
            BinaryTerm { Operator: Operator.Divide } quotient => FractionRow.Of(quotient).Sum(WidthOf),
            CallTerm { Form: FunctionForm.Total } total => WidthOfName(pack[total.Result!.Name]) + FunctionNameWidth,
            CallTerm => term.Operands.Sum(WidthOf) + FunctionNameWidth,
            _ => term.Operands.Sum(WidthOf) + OperatorWidth,
        };
    }

    /// <param name="term">The term.</param>
    /// <param name="needed">How tightly a term must bind to stand in this place without brackets.</param>
    /// <param name="isFirst">No sign of arithmetic stands before it, so it may start with a minus sign.</param>
    /// <param name="isLinear">A fraction is written with a slash, not built up.</param>
    public bool NeedsBrackets(Term term, Precedence needed, bool isFirst, bool isLinear)
    {
        var precedence = ShownPrecedenceOf(term, isLinear);
        return precedence < needed || (precedence == Precedence.Negation && !isFirst);
    }

    private int WidthOf(WrittenFraction fraction)
    {
        int WidthOfProduct(List<Term> factors) => factors.Sum(WidthOf) + (OperatorWidth * (factors.Count - 1));
        return Math.Max(WidthOfProduct(fraction.Above), WidthOfProduct(fraction.Below)) + FractionBarWidth;
    }

    private int WidthOfName(NamePath path)
    {
        var symbol = path.Heading.Symbol ?? path.Heading.Title;
        var notesWidth = path.Through.Sum(search => search.Title.In(language).Length);
        return symbol.In(language).Length + notesWidth;
    }

    private Precedence ShownPrecedenceOf(Term term, bool isLinear)
    {
        if (ShownValueOf(term) is { } value)
            return PrecedenceOfValue(value, DigitsOf(term));

        // A built-up fraction holds together by itself, except as the base of a power.
        if (term is BinaryTerm { Operator: Operator.Divide } quotient && !isLinear)
            return FractionRow.Of(quotient).Count == 1 ? Precedence.Power : Precedence.Product;
        return term.Precedence;
    }

    private Precedence PrecedenceOfValue(Value value, int shownDigits)
    {
        if (value.Number < 0)
            return Precedence.Negation;

        // A number with an exponent is shown as a product with a power of ten.
        var text = value.Format(shownDigits, language);
        var hasExponent = value.Kind == ValueKind.Number && text.Contains('e', StringComparison.OrdinalIgnoreCase);
        return hasExponent ? Precedence.Product : Precedence.Atom;
    }
}
