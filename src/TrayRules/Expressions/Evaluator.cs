using System.Globalization;
using NCalc;
using NCalc.Visitors;
using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>
/// NCalc's evaluator, extended to values that are absent or in error. Such an operand goes through NCalc's arithmetic
/// as NaN, and the reason is kept in <see cref="unknown"/>. The other operands are still read, so that all of a
/// case's missing inputs are reported at once.
/// </summary>
internal sealed class Evaluator(Expression expression, IOperands operands)
    : EvaluationVisitor(NoContext, Options, CultureInfo.InvariantCulture, null, CancellationToken.None)
{
    private static readonly ExpressionContext NoContext = new();
    private static readonly ExpressionEvaluationOptions Options = new();

    private Value? unknown;

    /// <summary>Two numbers were equal only within the tolerance, so a spreadsheet may decide otherwise.</summary>
    public bool HasTie { get; private set; }

    public Value Evaluate(Term term) =>
        term switch
        {
            LiteralTerm literal => literal.Value,
            NameTerm name => operands.Read(name.Name),
            CallTerm call => Call(call),
            ComparisonTerm or BinaryTerm { IsLogical: true } => Judge(term).Outcome,
            UnaryTerm { Operator: Operator.Not } not => Not(not.Operand),
            _ => Arithmetic(term),
        };

    /// <summary>Evaluates a condition from the left, stopping as soon as the outcome is settled.</summary>
    public Judgement Judge(Term term)
    {
        if (term is ComparisonTerm comparison)
            return Compare(comparison);
        if (term is not BinaryTerm { IsLogical: true } logic)
            return new(Evaluate(term));

        var left = Judge(logic.Left);
        var isAnd = logic.Operator == Operator.And;
        var isOpen = left.Outcome == (isAnd ? Value.True : Value.False);
        if (!isOpen)
            return left;

        var right = Judge(logic.Right);
        if (!right.Outcome.IsKnown)
            return right;
        return isAnd ? Judgement.Both(left, right) : Judgement.Either(left, right);
    }

    public override object Visit(Identifier identifier) => Operand(identifier);

    public override object Visit(Function function) => Operand(function);

    public override object Visit(UnaryExpression unary) => -NumberOf(unary.Expression);

    public override object? Visit(BinaryExpression binary)
    {
        var result = binary.Type == BinaryExpressionType.Exponentiation ? Power(binary) : base.Visit(binary);
        if (unknown is null && !double.IsFinite((double)result!))
            unknown = NotFinite(expression.TermOf(binary));
        return result;
    }

    private double NumberOf(LogicalExpression syntax) => (double)syntax.Accept(this)!;

    private double Power(BinaryExpression power) =>
        Numbers.Power(NumberOf(power.LeftExpression), NumberOf(power.RightExpression));

    private double Operand(LogicalExpression syntax)
    {
        var value = Evaluate(expression.TermOf(syntax));
        if (value.IsKnown)
            return value.Number;
        unknown = Value.Worse(unknown, value);
        return double.NaN;
    }

    private Value Arithmetic(Term term)
    {
        var outer = unknown;
        unknown = null;
        var number = NumberOf(term.Syntax!);
        var result = unknown ?? Value.Of(number);
        unknown = outer;
        return result;
    }

    private Value Not(Term operand)
    {
        var condition = Evaluate(operand);
        return condition.IsKnown ? Value.Of(condition == Value.False) : condition;
    }

    private Value Call(CallTerm call) =>
        call.Form switch
        {
            FunctionForm.Given => operands.Remember(call, Value.Of(operands.IsGiven(call.SubjectName))),
            FunctionForm.Exists => operands.Remember(call, Exists(call)),
            FunctionForm.InUnit => operands.Remember(call, InUnit(call)),
            FunctionForm.If => If(call),
            FunctionForm.OfPack => operands.Remember(call, operands.Read(call.Result!.Name)),
            FunctionForm.Total => operands.Remember(call, Total(call)),
            _ => CallNumeric(call),
        };

    private Value Exists(CallTerm call)
    {
        var subject = Evaluate(call.Operands[0]);
        return subject.IsError ? subject : Value.Of(subject.IsKnown);
    }

    private Value InUnit(CallTerm call) => EnsureFinite(operands.ReadInUnit(call.SubjectName, call.UnitText), call);

    private Value If(CallTerm call)
    {
        var condition = Evaluate(call.Operands[0]);
        if (!condition.IsKnown)
            return condition;
        return Evaluate(condition == Value.True ? call.Operands[1] : call.Operands[2]);
    }

    private Value Total(CallTerm call)
    {
        var parts = operands.ReadParts(call);

        // count() is the way to ask how many have a value, so only an error stops it.
        var isCount = call.FunctionName == FunctionCatalog.Count;
        if (Value.WorstUnknown(parts) is { } notKnown && (notKnown.IsError || !isCount))
            return notKnown;
        if (isCount)
            return Value.Of(parts.Count(part => part.IsKnown && part != Value.False));
        if (parts.Length > 0)
            return EnsureFinite(Value.Of(call.Function.Apply(Array.ConvertAll(parts, part => part.Number))), call);
        if (call.FunctionName == FunctionCatalog.Sum)
            return Value.Of(0);
        return Value.Absent(ExpressionTexts.NothingToCompare.With(TermPrinter.Names.Print(call)));
    }

    private Value CallNumeric(CallTerm call)
    {
        var arguments = EvaluateAll(call.Operands);
        if (Value.WorstUnknown(arguments) is { } notKnown)
            return notKnown;
        var numbers = Array.ConvertAll(arguments, argument => argument.Number);
        return EnsureFinite(Value.Of(call.Function.Apply(numbers)), call);
    }

    private Judgement Compare(ComparisonTerm chain)
    {
        var values = EvaluateAll(chain.Operands);
        if (Value.WorstUnknown(values) is { } notKnown)
            return new(notKnown);

        var result = CompareLink(chain, values, 0);
        for (var index = 1; index < chain.Operators.Count; index++)
            result = Judgement.Both(result, CompareLink(chain, values, index));
        return result;
    }

    /// <summary>Compares the values on both sides of one of the chain's signs.</summary>
    private Judgement CompareLink(ComparisonTerm chain, Value[] values, int index)
    {
        var sign = chain.Operators[index];
        var left = values[index];
        var right = values[index + 1];
        HasTie |= left.Number != right.Number && Numbers.Same(left.Number, right.Number);
        if (sign == Operator.Equal)
            return new(Value.Of(left.SameAs(right)));
        if (sign == Operator.NotEqual)
            return new(Value.Of(!left.SameAs(right)));

        var terms = chain.Operands;
        var compared = new Comparison(terms[index], left.Number, sign, terms[index + 1], right.Number);
        return new(Value.Of(sign.Holds(left.Number, right.Number)), compared);
    }

    private Value[] EvaluateAll(IReadOnlyList<Term> terms)
    {
        var values = new Value[terms.Count];
        for (var index = 0; index < values.Length; index++)
            values[index] = Evaluate(terms[index]);
        return values;
    }

    private Value EnsureFinite(Value value, Term term) => double.IsFinite(value.Number) ? value : NotFinite(term);

    private Value NotFinite(Term term)
    {
        Value? ValueOfPart(Term part) =>
            part == term || term is CallTerm { Form: FunctionForm.Total } ? null : Evaluate(part);
        string WithNumbers(Language language) =>
            new TermPrinter(NumberText.TraceDigits, language, ValueOfPart).Print(term);

        var withNumbers = LocalizedText.From(WithNumbers);
        var withNames = TermPrinter.Names.Print(term);
        return Value.Error(RuleMessages.NotFinite.At(term.Location, operands.Owner, withNames, withNumbers));
    }
}
