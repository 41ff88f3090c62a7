using TrayRules.Expressions;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>One branch of a choice. Its code is written only if it can be reached.</summary>
internal sealed record CodeBranch(Func<Code> WriteCondition, Func<Code> WriteValue);

/// <summary>
/// Turns a term into the same operations, in the same order, as <see cref="Evaluator"/> performs. Infinity and NaN
/// survive +, - and *, so a result is tested only where the next operation could hide them.
/// </summary>
internal sealed class TermCompiler(CodeWriter code, ICompiledOperands operands)
{
    /// <summary>The term's value, known to be finite or absent.</summary>
    public Code Compile(Term term) => EnsureFinite(CompileUnchecked(term), term);

    /// <inheritdoc cref="ConditionCompiler.Judge"/>
    public Code Judge(Term term, Linq? utilization) => new ConditionCompiler(code, this).Judge(term, utilization);

    /// <summary>
    /// The value of the first branch whose condition holds. If a condition before it is absent, so is the value. The
    /// last condition must hold.
    /// </summary>
    public Code Choose(List<CodeBranch> branches)
    {
        var first = branches[0];
        var others = branches[1..];
        var condition = first.WriteCondition();
        if (condition == Code.Absent)
            return Code.Absent;
        if (condition.FixedOutcome is { } holds)
            return holds ? first.WriteValue() : Choose(others);

        var result = new CodeVariable(code);
        code.If(condition.IsAbsent, () => result.Set(Code.Absent), otherwise: TakeBranch);
        return result.Value;

        void TakeBranch() =>
            code.If(
                condition.IsTrue,
                () => result.Set(first.WriteValue()),
                otherwise: () => result.Set(Choose(others))
            );
    }

    /// <summary>Absent if any of the values is; otherwise what is calculated from them.</summary>
    public Code IfAllPresent(List<Code> values, Func<Code> calculate)
    {
        if (values.Contains(Code.Absent))
            return Code.Absent;
        var result = new CodeVariable(code);
        code.If(Code.AnyAbsent(values), () => result.Set(Code.Absent), otherwise: () => result.Set(calculate()));
        return result.Value;
    }

    private static Linq Operate(Operator sign, Linq left, Linq right) =>
        sign switch
        {
            Operator.Add => Linq.Add(left, right),
            Operator.Subtract => Linq.Subtract(left, right),
            Operator.Multiply => Linq.Multiply(left, right),
            Operator.Divide => Linq.Divide(left, right),
            _ => CodeWriter.Call(Numbers.Power, left, right),
        };

    // The same choice as FunctionDefinition.Apply makes.
    private static Linq Invoke(FunctionDefinition function, List<Linq> arguments)
    {
        if (function.General is not null)
        {
            var array = Linq.NewArrayInit(typeof(double), arguments);
            return CodeWriter.Call(CallHost, Linq.Constant(function.General), array);
        }
        if (arguments.Count == 1 && function.Unary is not null)
            return CodeWriter.Call(function.Unary, arguments[0]);
        return arguments.Aggregate((left, right) => CodeWriter.Call(function.Binary!, left, right));
    }

    private static double CallHost(Func<IReadOnlyList<double>, double> function, double[] arguments) =>
        function(arguments);

    private Code EnsureFinite(Code value, Term term)
    {
        var isAlreadyTested =
            value.MayBeAbsent
            || term
                is NameTerm
                    or LiteralTerm
                    or CallTerm { Form: FunctionForm.If or FunctionForm.OfPack }
                    or CallTerm { FunctionName: "min" or "max" or "abs" };
        if (value.Kind != ValueKind.Number || isAlreadyTested)
            return value;
        var kept = code.Keep(value.Tree);
        code.GiveUpUnlessFinite(kept);
        return value with { Tree = kept };
    }

    private Code CompileUnchecked(Term term) =>
        term switch
        {
            LiteralTerm literal => Code.Of(literal.Value),
            NameTerm name => operands.Read(name.Name),
            ComparisonTerm or BinaryTerm { IsLogical: true } => Judge(term, utilization: null),
            UnaryTerm { Operator: Operator.Not } not => Not(not.Operand),
            UnaryTerm negation => Apply([new(negation.Operand)], values => Linq.Negate(values[0])),
            BinaryTerm binary => Arithmetic(binary),
            _ => Call((CallTerm)term),
        };

    private Code Not(Term operand)
    {
        var condition = Compile(operand);
        if (condition == Code.Absent)
            return Code.Absent;

        // Subtracting from 1 swaps 0 and 1, and keeps NaN.
        if (condition.MayBeAbsent)
            return condition with
            {
                TruthFlag = condition.IsFalse,
                Tree = Linq.Subtract(Linq.Constant(1.0), condition.Tree),
            };
        return condition with { Tree = condition.IsFalse };
    }

    private Code Arithmetic(BinaryTerm binary)
    {
        var sign = binary.Operator;
        var left = new OperationArgument(binary.Left, CanHideInfinity: sign == Operator.Power);
        var right = new OperationArgument(binary.Right, CanHideInfinity: sign is Operator.Power or Operator.Divide);
        return Apply([left, right], values => Operate(sign, values[0], values[1]));
    }

    private Code Call(CallTerm call) =>
        call.Form switch
        {
            FunctionForm.Given => Code.Of(operands.IsGiven(call.SubjectName)),
            FunctionForm.Exists => Exists(call),
            FunctionForm.InUnit => InUnit(call),
            FunctionForm.If => If(call),
            FunctionForm.OfPack => operands.Read(call.Result!.Name),
            FunctionForm.Total => operands.Total(call),
            _ => CallNumeric(call),
        };

    private Code Exists(CallTerm call)
    {
        var subject = operands.ReadStrictly(call.SubjectName);
        if (subject == Code.Absent)
            return Code.Of(false);
        if (!subject.MayBeAbsent)
            return Code.Of(true);
        return new(Linq.Not(subject.IsAbsent), ValueKind.Condition);
    }

    private Code InUnit(CallTerm call)
    {
        var conversion = operands.Conversion(call.SubjectName, call.UnitText);
        var scale = Linq.Constant(conversion.Scale);
        var shift = Linq.Constant(conversion.Shift);
        return Apply([new(call.Operands[0])], values => Linq.Add(Linq.Multiply(values[0], scale), shift));
    }

    private Code If(CallTerm call)
    {
        var then = new CodeBranch(() => Compile(call.Operands[0]), () => Compile(call.Operands[1]));
        var otherwise = new CodeBranch(() => Code.Of(true), () => Compile(call.Operands[2]));
        return Choose([then, otherwise]);
    }

    private Code CallNumeric(CallTerm call)
    {
        var arguments = call.Operands.Select(operand => new OperationArgument(operand, CanHideInfinity: true));
        return Apply([.. arguments], values => Invoke(call.Function, values));
    }

    private Code Apply(List<OperationArgument> arguments, Func<List<Linq>, Linq> operation)
    {
        List<Code> values = [];
        foreach (var argument in arguments)
            values.Add(argument.CanHideInfinity ? Compile(argument.Term) : CompileUnchecked(argument.Term));
        if (!values.Exists(value => value.MayBeAbsent))
            return new(operation(values.ConvertAll(value => value.Tree)), ValueKind.Number);

        // From here on NaN means absent, so the arguments that were not tested must be tested now.
        foreach (var (index, argument) in arguments.Index())
        {
            if (!argument.CanHideInfinity)
                values[index] = EnsureFinite(values[index], argument.Term);
        }
        return IfAllPresent(values, () =>
        {
            var result = code.Keep(operation(values.ConvertAll(value => value.Tree)));
            code.GiveUpUnlessFinite(result);
            return new(result, ValueKind.Number);
        });
    }

    /// <param name="Term">The argument.</param>
    /// <param name="CanHideInfinity">The result may be finite although this argument is not, as in 1 / x.</param>
    private sealed record OperationArgument(Term Term, bool CanHideInfinity = false);
}
