using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>Makes closures that perform the same operations, in the same order, as <see cref="Evaluator"/>.</summary>
internal sealed class QuickTerms(QuickRules rules)
{
    public QuickConditions Conditions => new(this);

    public static QuickTerm Fixed(double value) => _ => value;

    /// <summary>If the condition is unknown, so is the choice.</summary>
    public static QuickTerm Choice(QuickTerm condition, QuickTerm then, QuickTerm otherwise) =>
        calculator =>
            condition(calculator) switch
            {
                1 => then(calculator),
                0 => otherwise(calculator),
                var unknown => unknown,
            };

    public QuickTerm Of(Term term)
    {
        if (!IsArithmetic(term))
            return OfOperand(term);
        var arithmetic = OfArithmetic(term);
        return calculator => Unknown.Settled(arithmetic(calculator));
    }

    /// <summary>Reads a name. For a check, it also sets the calculator's utilization.</summary>
    public QuickTerm Named(string name)
    {
        var path = rules.Pack[name];
        var item = rules[path.Item];
        QuickTerm read = calculator => calculator.Read(item);
        if (path.Column >= 0)
            read = calculator => item.Table.Cell(calculator, calculator.Read(item), path.Column);
        else if (path.Item is Check)
            read = calculator => ReadCheck(calculator, item);
        return Through(path, read);
    }

    /// <summary>Reads under the scenarios and searches on a name's path.</summary>
    public QuickTerm Through(NamePath path, QuickTerm read)
    {
        if (path.Through.Length == 0)
            return read;
        var searches = Array.ConvertAll(path.Through, search => rules[search]);
        return calculator =>
        {
            var depth = calculator.Slots.Depth;
            var entered = QuickSearch.Enter(calculator, searches);
            var value = double.IsNaN(entered) ? entered : read(calculator);
            calculator.Slots.UnbindTo(depth);
            return value;
        };
    }

    private static double ReadCheck(QuickCalculator calculator, QuickItem check)
    {
        var outcome = calculator.Read(check);
        calculator.Utilization = calculator.Slots[check].Utilization;
        return outcome;
    }

    private static bool IsArithmetic(Term term) =>
        term is BinaryTerm { IsLogical: false } or UnaryTerm { Operator: Operator.Negate };

    private static double Finite(double result, double left, double right) =>
        double.IsFinite(result) ? result : Unknown.OfArithmetic(left, right);

    private static double Add(double left, double right) => Finite(left + right, left, right);

    private static double Subtract(double left, double right) => Finite(left - right, left, right);

    private static double Multiply(double left, double right) => Finite(left * right, left, right);

    private static double Divide(double left, double right) => Finite(left / right, left, right);

    // A power may hide an unknown operand, as x^0 does.
    private static double Power(double left, double right) =>
        Finite(double.IsNaN(left) || double.IsNaN(right) ? double.NaN : Numbers.Power(left, right), left, right);

    private static double Negate(double value) => double.IsNaN(value) ? value : -value;

    private static double Not(double condition) => double.IsNaN(condition) ? condition : 1 - condition;

    private static double Exists(double value)
    {
        if (!double.IsNaN(value))
            return 1;
        return Unknown.IsError(value) ? value : 0;
    }

    private QuickTerm OfArithmetic(Term term)
    {
        if (!IsArithmetic(term))
            return OfOperand(term);
        var left = OfArithmetic(term.Operands[0]);
        if (term is not BinaryTerm binary)
            return calculator => Negate(left(calculator));

        var right = OfArithmetic(binary.Right);
        return binary.Operator switch
        {
            Operator.Add => calculator => Add(left(calculator), right(calculator)),
            Operator.Subtract => calculator => Subtract(left(calculator), right(calculator)),
            Operator.Multiply => calculator => Multiply(left(calculator), right(calculator)),
            Operator.Divide => calculator => Divide(left(calculator), right(calculator)),
            _ => calculator => Power(left(calculator), right(calculator)),
        };
    }

    private QuickTerm OfOperand(Term term) =>
        term switch
        {
            LiteralTerm literal => Fixed(Vocabulary.NumberOf(literal.Value)),
            NameTerm name => Named(name.Name),
            UnaryTerm not => Applied(Not, not.Operand),
            CallTerm call => OfCall(call),
            _ => Conditions.Judged(term),
        };

    private QuickTerm Applied(Func<double, double> operation, Term operand)
    {
        var value = Of(operand);
        return calculator => operation(value(calculator));
    }

    private QuickTerm OfCall(CallTerm call) =>
        call.Form switch
        {
            FunctionForm.Given => IsGiven(rules[call.SubjectName]),
            FunctionForm.Exists => Applied(Exists, call.Operands[0]),
            FunctionForm.InUnit => InUnit(call),
            FunctionForm.If => Choice(Of(call.Operands[0]), Of(call.Operands[1]), Of(call.Operands[2])),
            FunctionForm.OfPack => Named(call.Result!.Name),
            FunctionForm.Total => QuickTotal.Of(rules, call),
            _ => Numeric(call),
        };

    private static QuickTerm IsGiven(QuickItem item) => calculator => double.IsNaN(calculator.Given(item)) ? 0 : 1;

    private QuickTerm InUnit(CallTerm call)
    {
        var (scale, shift) = rules.Pack[call.SubjectName].Heading.Unit.To(rules.Pack.FindUnit(call.UnitText)!);
        return OfKnown(number => (number * scale) + shift, call.Operands[0]);
    }

    private QuickTerm OfKnown(Func<double, double> function, Term operand)
    {
        var argument = Of(operand);
        return calculator =>
        {
            var value = argument(calculator);
            return double.IsNaN(value) ? value : Unknown.ErrorUnlessFinite(function(value));
        };
    }

    private QuickTerm Numeric(CallTerm call)
    {
        var function = call.Function;
        if (function is { General: null, Unary: { } unary } && call.Operands.Count == 1)
            return OfKnown(unary, call.Operands[0]);

        var arguments = call.Operands.Select(Of).ToArray();
        return calculator =>
        {
            var values = new double[arguments.Length];
            var unknown = 0.0;
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = arguments[index](calculator);
                if (double.IsNaN(values[index]))
                    unknown = Unknown.Worse(unknown, values[index]);
            }
            return double.IsNaN(unknown) ? unknown : Unknown.ErrorUnlessFinite(function.Apply(values));
        };
    }
}
