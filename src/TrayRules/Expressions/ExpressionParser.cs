using System.Globalization;
using NCalc;
using NCalc.Exceptions;
using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Expressions;

/// <summary>
/// Has NCalc parse an expression, then turns its nodes into terms and refuses those not in the language.
/// </summary>
internal sealed class ExpressionParser
{
    private static readonly LogicalExpressionParserOptions Options = new();

    private readonly Dictionary<LogicalExpression, Term> terms = new(ReferenceEqualityComparer.Instance);
    private readonly FunctionCatalog functions;
    private readonly PackVocabulary pack;
    private readonly List<Token> tokens;

    private ExpressionParser(FunctionCatalog functions, PackVocabulary pack, List<Token> tokens)
    {
        this.pack = pack;
        this.functions = functions;
        this.tokens = tokens;
    }

    /// <summary>The expression; null after an error, which is added to the diagnostics.</summary>
    public static Expression? Parse(
        YamlScalar text,
        FunctionCatalog functions,
        List<Diagnostic> diagnostics,
        PackVocabulary? pack = null
    )
    {
        try
        {
            var tokens = Tokenizer.Split(text);
            var rewritten = new NCalcText(tokens).Write();
            var syntax = LogicalExpressionParser.Parse(rewritten, Options, CultureInfo.InvariantCulture);
            var parser = new ExpressionParser(functions, pack ?? new(), tokens);
            return new(parser.ToTerm(syntax), text.Location, parser.terms);
        }
        catch (TrayRulesException failure)
        {
            diagnostics.AddRange(failure.Diagnostics);
        }
        catch (NCalcException)
        {
            var quoted = Message.Quote(text.Text);
            diagnostics.Add(RuleMessages.Syntax.At(text.Location, quoted, ExpressionTexts.AddBrackets));
        }
        return null;
    }

    private Term ToTerm(LogicalExpression syntax)
    {
        var term = syntax switch
        {
            Identifier operand => Operand(TokenOf(operand)),
            Function call => Call(call),
            UnaryExpression unary => new UnaryTerm(OperatorOf(unary.Type), ToTerm(unary.Expression)),
            BinaryExpression binary => Binary(binary),
            _ => throw NotInLanguage(),
        };
        term.Syntax = syntax;
        terms[syntax] = term;
        return term;
    }

    private Token TokenOf(Identifier placeholder) => tokens[NCalcText.TokenIndex(placeholder.Name)];

    private Term Operand(Token token)
    {
        if (token.Kind == TokenKind.Text)
            return new LiteralTerm(token.Location, Value.Of(token.Text));
        if (token.Kind == TokenKind.Number)
            return new LiteralTerm(token.Location, Value.Of(NumberOf(token)));
        return token.Text.ToLowerInvariant() switch
        {
            "pi" or "π" => new LiteralTerm(token.Location, Value.Of(Math.PI), "pi"),
            "true" => new LiteralTerm(token.Location, Value.True),
            "false" => new LiteralTerm(token.Location, Value.False),
            _ => pack.Name(token.Location, token.Text),
        };
    }

    private static double NumberOf(Token token)
    {
        if (double.TryParse(token.Text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number))
            return number;
        throw token.SyntaxError(ExpressionTexts.WriteFiniteNumber);
    }

    private CallTerm Call(Function call)
    {
        var name = TokenOf(call.Identifier);
        if ((pack.Functions.GetValueOrDefault(name.Text) ?? functions.Find(name.Text)) is not { } function)
            throw RuleMessages.UnknownFunction.Stop(name.Location, name.Text, HintAbout(name.Text));

        var count = call.Parameters.Count;
        if (count < function.LeastArguments || count > function.MostArguments)
            throw RuleMessages.Arity.Stop(name.Location, function.Name, count, ArgumentCountOf(function));

        var term = new CallTerm(name.Location, function, [.. call.Parameters.Select(ToTerm)]);
        if (function.Form == FunctionForm.OfPack)
            term.Result = pack.Register(term, [.. term.Operands.Select(AsExpression)]);
        return function.Form == FunctionForm.Total ? Total(term) : term;
    }

    private Expression AsExpression(Term argument) => new(argument, argument.Location, terms);

    private LocalizedText HintAbout(string function)
    {
        var isNearOwn = Spelling.Nearest(function, pack.Functions.Keys) is not null;
        return isNearOwn ? Spelling.Hint(function, pack.Functions.Keys) : functions.Hint(function);
    }

    private CallTerm Total(CallTerm call)
    {
        if (call.Operands is not [NameTerm over, NameTerm part])
        {
            var text = TermPrinter.Names.Print(call);
            throw RuleMessages.WrongKind.Stop(call.Location, text, ExpressionTexts.WhatTotalsTake);
        }
        var search = pack.SearchFor(over);
        var result = search is null ? part : new(part.Location, $"{search.Name}.{part.Name}");
        return new(call.Location, call.Function, call.Operands) { Over = search, Result = result };
    }

    private static LocalizedText ArgumentCountOf(FunctionDefinition function)
    {
        if (function.LeastArguments == function.MostArguments)
            return ExpressionTexts.ExactCount.With(function.LeastArguments);
        if (function.MostArguments == FunctionDefinition.Unlimited)
            return ExpressionTexts.LeastCount.With(function.LeastArguments);
        return ExpressionTexts.EitherCount.With(function.LeastArguments, function.MostArguments);
    }

    private Term Binary(BinaryExpression binary)
    {
        var sign = OperatorOf(binary.Type);
        var left = ToTerm(binary.LeftExpression);
        var right = ToTerm(binary.RightExpression);
        return sign.IsComparison() ? Chain(sign, left, right) : new BinaryTerm(sign, left, right);
    }

    // NCalc reads a < b < c as (a < b) < c, so a comparison on the left is extended by one more link.
    private static ComparisonTerm Chain(Operator sign, Term left, Term right)
    {
        if (right is not ComparisonTerm)
        {
            if (left is not ComparisonTerm chain)
                return new([sign], [left, right]);
            var runsOneWay = sign.Direction() != 0 && chain.Operators[0].Direction() == sign.Direction();
            if (runsOneWay)
                return new([.. chain.Operators, sign], [.. chain.Operands, right]);
        }
        var location = left.Location.Through(right.Location);
        throw RuleMessages.Syntax.Stop(location, sign.Sign(), ExpressionTexts.ChainRunsOneWay);
    }

    private static NCalcException NotInLanguage() => new("Not in the language");

    private static Operator OperatorOf(UnaryExpressionType type) =>
        type switch
        {
            UnaryExpressionType.Negate => Operator.Negate,
            UnaryExpressionType.Not => Operator.Not,
            _ => throw NotInLanguage(),
        };

    private static Operator OperatorOf(BinaryExpressionType type) =>
        type switch
        {
            BinaryExpressionType.Plus => Operator.Add,
            BinaryExpressionType.Minus => Operator.Subtract,
            BinaryExpressionType.Times => Operator.Multiply,
            BinaryExpressionType.Div => Operator.Divide,
            BinaryExpressionType.Exponentiation => Operator.Power,
            BinaryExpressionType.And => Operator.And,
            BinaryExpressionType.Or => Operator.Or,
            BinaryExpressionType.Lesser => Operator.Less,
            BinaryExpressionType.LesserOrEqual => Operator.LessOrEqual,
            BinaryExpressionType.Greater => Operator.Greater,
            BinaryExpressionType.GreaterOrEqual => Operator.GreaterOrEqual,
            BinaryExpressionType.Equal => Operator.Equal,
            BinaryExpressionType.NotEqual => Operator.NotEqual,
            _ => throw NotInLanguage(),
        };
}
