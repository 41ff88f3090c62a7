using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>
/// Typesets a term as MathML. Browsers do not break a formula across lines, so it is written as pieces that can wrap.
/// A fraction or a root that is too wide for the page is written in linear form, as a / b or √(a).
/// </summary>
/// <remarks>
/// For the parameters <c>needed</c> and <c>isFirst</c>, see <see cref="TermAppearance.NeedsBrackets"/>.
/// </remarks>
/// <param name="pack">Gives names their symbols.</param>
/// <param name="language">Decides symbols and the decimal sign.</param>
/// <param name="substitute">A value to show in place of a term, or null to show the term.</param>
/// <param name="anchorOf">The id on the page to which a name links, or null.</param>
/// <param name="digits">Significant digits of substituted numbers.</param>
internal sealed class MathWriter(
    Pack pack,
    Language language,
    Func<Term, Value?> substitute,
    Func<string, string?> anchorOf,
    int digits = NumberText.TraceDigits
)
{
    /// <summary>In characters: what fits the column of formulas on an A4 page.</summary>
    private const int WidestPiece = 58;
    private const int WidestRaisedExponent = WidestPiece / 2;

    /// <summary>For a place where no term needs brackets, such as the top of a fraction.</summary>
    private const Precedence AnyPrecedence = Precedence.Or;

    private readonly TermAppearance appearance = new(pack, language, substitute, digits);

    /// <summary>Writes one operand of a term in linear form, as one piece or several.</summary>
    private delegate List<Markup> MathOperandWriter(Term operand, Precedence needed, bool isFirst);

    /// <summary>A math element. The space after it lets the line break there.</summary>
    public static Markup Math(Markup content) => Markup.Of($"""<math displaystyle="true">{content}</math> """);

    /// <summary>An item's symbol as a math element of its own; empty if it has none.</summary>
    public static Markup SymbolIfAny(Heading heading, Language language) =>
        heading.Symbol is null ? Markup.Empty : Math(Symbol(heading, language));

    /// <summary>An item's symbol, or its title if it has none. With an anchor, it is a link.</summary>
    public static Markup Symbol(Heading heading, Language language, string? anchor = null)
    {
        var title = heading.Title.In(language);

        Markup Linked(string text)
        {
            if (anchor is null)
                return Markup.Of($"{text}");
            return Markup.Of($"""<a href="#{anchor}" title="{title}">{text}</a>""");
        }

        if (heading.Symbol is null)
            return Markup.Of($"""<mtext class="words">{Linked(title)}</mtext>""");
        return MathElements.Symbol(heading.Symbol.In(language), Linked);
    }

    /// <summary>The whole term, as math elements between which a line may break.</summary>
    public Markup Write(Term term)
    {
        var pieces = Pieces(term, AnyPrecedence, isFirst: true, isOutermost: true);
        return Markup.Join(pieces.Select(Math));
    }

    /// <summary>A term is split if it is too wide, or if it is an outermost chain such as a + b + c.</summary>
    private List<Markup> Pieces(Term term, Precedence needed, bool isFirst, bool isOutermost)
    {
        var isValue = appearance.ShownValueOf(term) is not null;
        var isTooWide = appearance.WidthOf(term) > WidestPiece;
        var isChain = term is ComparisonTerm or BinaryTerm { Operator: not (Operator.Divide or Operator.Power) };
        var isSplit =
            !isValue && term is not CallTerm { Form: FunctionForm.Total } && (isTooWide || (isOutermost && isChain));
        if (!isSplit)
            return [OnePiece(term, needed, isFirst)];

        var isBracketed = appearance.NeedsBrackets(term, needed, isFirst, isLinear: true);

        List<Markup> OperandPieces(Term operand, Precedence operandNeeds, bool isOperandFirst)
        {
            var staysOutermost = isOutermost && !isBracketed && operandNeeds <= Precedence.Sum;
            return Pieces(operand, operandNeeds, isOperandFirst, staysOutermost);
        }

        var pieces = LinearForm(term, isFirst || isBracketed, OperandPieces);
        if (!isBracketed)
            return pieces;
        return [.. Prefixed(MathElements.Text("("), pieces), MathElements.Text(")")];
    }

    /// <summary>Joins a prefix to the first piece, so that the line cannot break between them.</summary>
    private static List<Markup> Prefixed(Markup prefix, List<Markup> pieces) =>
        [Markup.Join([prefix, pieces[0]]), .. pieces.Skip(1)];

    private List<Markup> LinearForm(Term term, bool isFirst, MathOperandWriter writeOperand) =>
        term switch
        {
            BinaryTerm { Operator: Operator.Power } power => LinearPower(power, writeOperand),
            BinaryTerm binary => LinearBinary(binary, isFirst, writeOperand),
            UnaryTerm unary => LinearUnary(unary, writeOperand),
            ComparisonTerm comparison => LinearComparison(comparison, writeOperand),
            CallTerm call => LinearCall(call, writeOperand),
            _ => [OnePiece(term, AnyPrecedence, isFirst: true)],
        };

    private List<Markup> LinearPower(BinaryTerm power, MathOperandWriter writeOperand)
    {
        var closingBracket = MathElements.Text(")");
        if (appearance.WidthOf(power.Right) > WidestRaisedExponent)
        {
            var basePieces = writeOperand(power.Left, Precedence.Atom, isFirst: false);
            var exponentPieces = writeOperand(power.Right, AnyPrecedence, isFirst: true);
            return [.. basePieces, .. Prefixed(MathElements.Text("^("), exponentPieces), closingBracket];
        }

        // The base may take several lines, so the exponent is raised on its closing bracket.
        var bracketedPieces = writeOperand(power.Left, AnyPrecedence, isFirst: true);
        var exponent = Row(power.Right);
        return [MathElements.Text("("), .. bracketedPieces, Markup.Of($"<msup>{closingBracket}{exponent}</msup>")];
    }

    private List<Markup> LinearBinary(BinaryTerm binary, bool isFirst, MathOperandWriter writeOperand)
    {
        // Operators group from the left, so the right operand must bind more tightly: a − (b − c).
        var tighter = binary.Precedence + 1;
        var left = writeOperand(binary.Left, binary.Precedence, isFirst || binary.IsLogical);
        var right = writeOperand(binary.Right, tighter, isFirst: binary.IsLogical);
        var sign = MathElements.InfixOperator(binary.Operator, language);
        return [.. left, .. Prefixed(sign, right)];
    }

    private List<Markup> LinearUnary(UnaryTerm unary, MathOperandWriter writeOperand)
    {
        if (unary.Operator == Operator.Not)
        {
            var not = MathElements.LogicalWord(HtmlTexts.Not, language);
            return Prefixed(not, writeOperand(unary.Operand, Precedence.Sum, isFirst: true));
        }

        var minus = Markup.Of($"""<mo form="prefix">−</mo>""");
        return Prefixed(minus, writeOperand(unary.Operand, Precedence.Power, isFirst: false));
    }

    private List<Markup> LinearComparison(ComparisonTerm comparison, MathOperandWriter writeOperand)
    {
        List<Markup> Side(Term operand)
        {
            if (ChoiceTitle(comparison, operand) is { } title)
                return [MathElements.Text(title)];
            return writeOperand(operand, Precedence.Sum, isFirst: true);
        }

        List<Markup> pieces = [.. Side(comparison.Operands[0])];
        for (var index = 1; index < comparison.Operands.Count; index++)
        {
            var sign = MathElements.InfixOperator(comparison.Operators[index - 1], language);
            pieces.AddRange(Prefixed(sign, Side(comparison.Operands[index])));
        }
        return pieces;
    }

    // A word is shown by its title. The name that it is compared with knows the titles of its choices.
    private string? ChoiceTitle(ComparisonTerm comparison, Term operand)
    {
        if (appearance.ShownValueOf(operand) is not { Kind: ValueKind.Text } word)
            return null;

        var name = comparison.Operands.OfType<NameTerm>().FirstOrDefault();
        return name is null ? null : pack[name.Name].Heading.Show(word).In(language);
    }

    private List<Markup> LinearCall(CallTerm call, MathOperandWriter writeOperand)
    {
        var name = FunctionName(call);
        if (call.Operands.Count == 0)
            return [MathElements.Text(name + "()")];

        List<Markup> pieces = [];
        foreach (var (index, argument) in call.Operands.Index())
        {
            var prefix = index == 0 ? name + "(" : HtmlTexts.ArgumentSeparator.In(language);
            var argumentPieces = writeOperand(argument, AnyPrecedence, isFirst: true);
            pieces.AddRange(Prefixed(MathElements.Text(prefix), argumentPieces));
        }
        pieces.Add(MathElements.Text(")"));
        return pieces;
    }

    private string FunctionName(CallTerm call) =>
        call switch
        {
            { Form: FunctionForm.Given } => HtmlTexts.GivenFunction.In(language),
            { Form: FunctionForm.Exists } => HtmlTexts.ExistsFunction.In(language),
            { Form: FunctionForm.If } => HtmlTexts.IfFunction.In(language),
            { FunctionName: "sqrt" } => "√",
            _ => call.FunctionName,
        };

    /// <summary>A term that stays on one line, with its fractions, powers and roots built up.</summary>
    private Markup OnePiece(Term term, Precedence needed, bool isFirst)
    {
        var isBracketed = appearance.NeedsBrackets(term, needed, isFirst, isLinear: false);
        var content = BuiltUpForm(term, isFirst || isBracketed);
        return isBracketed ? MathElements.Bracketed(content) : content;
    }

    private Markup BuiltUpForm(Term term, bool isFirst)
    {
        if (appearance.ShownValueOf(term) is { } value)
            return ShownValue(value, appearance.DigitsOf(term));

        return term switch
        {
            // Pi is the only literal that is not shown as its value.
            LiteralTerm => Markup.Of($"<mi>π</mi>"),
            NameTerm name => Name(name),
            CallTerm { Form: FunctionForm.OfPack } call => CallOfPack(call),
            CallTerm { Form: FunctionForm.Total } call => Total(call),
            BinaryTerm { Operator: Operator.Divide } quotient => Fractions(quotient),
            BinaryTerm { Operator: Operator.Power } power => Power(power),
            CallTerm { FunctionName: "sqrt" } call => SquareRoot(call.Operands[0]),
            CallTerm { FunctionName: "abs" } call => AbsoluteValue(call.Operands[0]),
            CallTerm { Form: FunctionForm.InUnit, Operands: [NameTerm name, LiteralTerm unit] } => InUnit(name, unit),
            _ => LinearRow(term, isFirst),
        };
    }

    private Markup ShownValue(Value value, int shownDigits)
    {
        if (value.Kind == ValueKind.Number)
            return MathElements.Number(value.Number, shownDigits, language);
        return MathElements.Text(value.Format(0, language));
    }

    // A value that is read through a scenario or a search has that one's title as a note.
    private Markup Name(NameTerm name)
    {
        var path = pack[name.Name];
        var symbol = Symbol(path.Heading, language, anchorOf(name.Name));
        if (path.Through.Length == 0)
            return symbol;
        return MathElements.WithNote(symbol, path.Through[^1].Title.In(language));
    }

    private Markup CallOfPack(CallTerm call)
    {
        var function = Symbol(pack[call.Result!.Name].Heading, language, anchorOf(call.Result.Name));
        var separator = MathElements.Text(HtmlTexts.ArgumentSeparator.In(language));
        var arguments = Joined(call.Operands.Select(Row), separator);
        return MathElements.Row(Markup.Join([function, MathElements.Bracketed(arguments)]));
    }

    // What it runs over stands under its sign.
    private Markup Total(CallTerm total)
    {
        var path = pack[total.Result!.Name];
        var over =
            path.Through.Length > 0 && total.Operands[0] is NameTerm name ? pack.Find(name.Name.Split('.')[^1]) : null;
        var sign = total.FunctionName switch
        {
            "sum" => "Σ",
            "least" => "min",
            "greatest" => "max",
            _ => HtmlTexts.CountFunction.In(language),
        };
        var range = MathElements.Text((over?.Title ?? HtmlTexts.OverSections).In(language));
        var part = MathElements.Bracketed(Symbol(path.Heading, language));
        return Markup.Of($"<mrow><munder>{MathElements.Text(sign)}{range}</munder>{part}</mrow>");
    }

    private Markup InUnit(NameTerm name, LiteralTerm unit)
    {
        var unitName = pack.FindUnit(unit.Value.Text)!.Name.In(language);
        return MathElements.WithNote(Name(name), unitName);
    }

    private Markup Fractions(BinaryTerm quotient)
    {
        var fractions = FractionRow.Of(quotient).Select(Fraction);
        var times = MathElements.InfixOperator(Operator.Multiply, language);
        return Joined(fractions, times);
    }

    private Markup Fraction(WrittenFraction fraction) =>
        Markup.Of($"<mfrac>{Product(fraction.Above)}{Product(fraction.Below)}</mfrac>");

    private Markup Product(List<Term> factors)
    {
        if (factors is [var only])
            return Row(only);
        var pieces = factors.Select((factor, index) => OnePiece(factor, Precedence.Product, isFirst: index == 0));
        return Joined(pieces, MathElements.InfixOperator(Operator.Multiply, language));
    }

    private static Markup Joined(IEnumerable<Markup> pieces, Markup separator)
    {
        var all = pieces.SelectMany(piece => new[] { separator, piece }).Skip(1).ToList();
        return all is [var only] ? only : MathElements.Row(Markup.Join(all));
    }

    private Markup SquareRoot(Term operand) => Markup.Of($"<msqrt>{Row(operand)}</msqrt>");

    private Markup AbsoluteValue(Term operand) => Markup.Of($"<mrow><mo>|</mo>{Row(operand)}<mo>|</mo></mrow>");

    private Markup Power(BinaryTerm power)
    {
        var powerBase = MathElements.Row(OnePiece(power.Left, Precedence.Atom, isFirst: false));
        var exponent = Exponent(power.Right);
        return Markup.Of($"<msup>{powerBase}{exponent}</msup>");
    }

    // 2/3 is easier to read on the line than built up in small type.
    private Markup Exponent(Term exponent)
    {
        if (exponent is not BinaryTerm { Operator: Operator.Divide, Left: LiteralTerm, Right: LiteralTerm } fraction)
            return Row(exponent);

        var numerator = OnePiece(fraction.Left, Precedence.Atom, isFirst: true);
        var denominator = OnePiece(fraction.Right, Precedence.Atom, isFirst: true);
        return Markup.Of($"<mrow>{numerator}<mtext>/</mtext>{denominator}</mrow>");
    }

    /// <summary>A term in a place of its own, where it needs no brackets.</summary>
    private Markup Row(Term term) => MathElements.Row(OnePiece(term, AnyPrecedence, isFirst: true));

    private Markup LinearRow(Term term, bool isFirst)
    {
        var pieces = LinearForm(term, isFirst, (operand, needed, first) => [OnePiece(operand, needed, first)]);
        return MathElements.Row(Markup.Join(pieces));
    }
}
