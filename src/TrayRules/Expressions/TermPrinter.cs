using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>Writes a term on one line, with the brackets that its structure needs.</summary>
/// <param name="digits">Significant digits of substituted numbers.</param>
/// <param name="language">Decides the decimal sign.</param>
/// <param name="substitute">A value to show in place of a term, or null to show the term.</param>
internal sealed class TermPrinter(int digits, Language language, Func<Term, Value?> substitute)
{
    public static readonly TermPrinter Names = new(NumberText.AllDigits, Language.English, _ => null);

    public string Print(Term term) => Print(term, Precedence.Or, isFirst: true);

    /// <param name="term">The term.</param>
    /// <param name="needed">It gets brackets if it binds less tightly than this.</param>
    /// <param name="isFirst">No arithmetic sign stands just before it.</param>
    private string Print(Term term, Precedence needed, bool isFirst = false)
    {
        if (substitute(term) is { IsKnown: true } value)
            return PrintSubstitute(value, needed, isFirst);

        var text = Write(term, isFirst || term.Precedence < needed);
        return NeedsBrackets(term.Precedence, needed, isFirst) ? $"({text})" : text;
    }

    private string PrintSubstitute(Value value, Precedence needed, bool isFirst)
    {
        var text = WriteValue(value, digits);
        var precedence = value.Number < 0 ? Precedence.Negation : Precedence.Atom;

        // Without brackets, 1e-5^2 could be read as a power of the exponent.
        var isScientific = value.Kind == ValueKind.Number && text.Contains('e', StringComparison.OrdinalIgnoreCase);
        var isScientificInPower = isScientific && needed == Precedence.Atom;
        return isScientificInPower || NeedsBrackets(precedence, needed, isFirst) ? $"({text})" : text;
    }

    private static bool NeedsBrackets(Precedence own, Precedence needed, bool isFirst)
    {
        // "a - -b" and "2 * -3" are correct but easily misread.
        var isSignAfterSign = own == Precedence.Negation && !isFirst;
        return own < needed || isSignAfterSign;
    }

    private string Write(Term term, bool isFirst) =>
        term switch
        {
            LiteralTerm literal => literal.Name ?? WriteValue(literal.Value, NumberText.AllDigits),
            NameTerm name => name.Written,
            UnaryTerm { Operator: Operator.Not } not => "not " + Print(not.Operand, Precedence.Sum),
            UnaryTerm negation => "-" + Print(negation.Operand, Precedence.Power),
            BinaryTerm { Operator: Operator.Power } power => WritePower(power),
            BinaryTerm binary => WriteBinary(binary, isFirst),
            ComparisonTerm chain => WriteChain(chain),
            _ => WriteCall((CallTerm)term),
        };

    private string WritePower(BinaryTerm power) =>
        $"{Print(power.Left, Precedence.Atom)}^{Print(power.Right, Precedence.Atom)}";

    private string WriteBinary(BinaryTerm binary, bool isFirst)
    {
        // Operators group from the left, so the right side must bind more tightly: a - (b - c).
        var tighter = binary.Precedence + 1;
        var left = Print(binary.Left, binary.Precedence, isFirst || binary.IsLogical);
        var right = Print(binary.Right, tighter, isFirst: binary.IsLogical);
        return $"{left} {binary.Operator.Sign()} {right}";
    }

    private string WriteChain(ComparisonTerm chain)
    {
        var text = Print(chain.Operands[0], Precedence.Sum, isFirst: true);
        for (var index = 0; index < chain.Operators.Count; index++)
        {
            var operand = Print(chain.Operands[index + 1], Precedence.Sum, isFirst: true);
            text += $" {chain.Operators[index].Sign()} {operand}";
        }
        return text;
    }

    private string WriteCall(CallTerm call)
    {
        // In Russian the comma is the decimal sign.
        var separator = language == Language.Russian ? "; " : ", ";
        return $"{call.Function.Name}({string.Join(separator, call.Operands.Select(Print))})";
    }

    private string WriteValue(Value value, int precision)
    {
        if (value.Kind != ValueKind.Text)
            return value.Format(precision, language);
        var quote = value.Text.Contains('\'') ? '"' : '\'';
        return $"{quote}{value.Text}{quote}";
    }
}
