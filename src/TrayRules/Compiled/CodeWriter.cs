using System.Linq.Expressions;

namespace TrayRules.Compiled;

/// <summary>Thrown for what only the interpreter can run, such as a workflow that is too long.</summary>
internal sealed class NotCompilableException : Exception;

/// <summary>Builds the statements of one method, and knows which items are calculated at the current point.</summary>
internal sealed class CodeWriter
{
    private const int MostStatements = 20_000;

    private readonly List<ParameterExpression> variables = [];
    private readonly LabelTarget exit = Expression.Label(typeof(bool));
    private readonly Expression giveUp;
    private List<Expression> statements = [];
    private int statementCount;

    public CodeWriter() => giveUp = Expression.Return(exit, Expression.Constant(false));

    /// <summary>What has been calculated on every path that leads here.</summary>
    public Dictionary<ItemInCodeScope, CompiledItem> Available { get; private set; } = [];

    public static Expression Call(Delegate method, params Expression[] arguments)
    {
        if (method.Target is null)
            return Expression.Call(method.Method, arguments);
        return Expression.Invoke(Expression.Constant(method), arguments);
    }

    public static Expression Element(Expression array, int index) =>
        Expression.ArrayAccess(array, Expression.Constant(index));

    /// <summary>Declares a variable. It is a double unless a type is given.</summary>
    public ParameterExpression Variable(Type? type = null)
    {
        var variable = Expression.Variable(type ?? typeof(double));
        variables.Add(variable);
        return variable;
    }

    public void Add(Expression statement)
    {
        statementCount++;
        if (statementCount > MostStatements)
            throw new NotCompilableException();
        statements.Add(statement);
    }

    public void Set(Expression target, Expression value) => Add(Expression.Assign(target, value));

    /// <summary>Puts the value in a variable, so that it is calculated only once.</summary>
    public Expression Keep(Expression value)
    {
        if (value is ParameterExpression or ConstantExpression)
            return value;
        var variable = Variable(value.Type);
        Set(variable, value);
        return variable;
    }

    /// <summary>
    /// Leaves the row to the interpreter. That is never wrong, so it is done wherever an error is possible.
    /// </summary>
    public void GiveUp() => Add(giveUp);

    /// <summary>Ends the method early, with its work done.</summary>
    public void Succeed() => Add(Expression.Return(exit, Expression.Constant(true)));

    public void GiveUpIf(Expression test) => If(test, GiveUp);

    public void GiveUpUnless(Expression test) => GiveUpIf(Expression.Not(test));

    public void GiveUpUnlessFinite(Expression number) => Add(new OverflowTest(number, giveUp));

    /// <summary>If the test is a constant, only the side that it selects is written.</summary>
    public void If(Expression test, Action? then, Action? otherwise = null)
    {
        if (test is not ConstantExpression { Value: bool holds })
            Add(Expression.IfThenElse(test, NestedBlock(then), NestedBlock(otherwise)));
        else if (holds)
            then?.Invoke();
        else
            otherwise?.Invoke();
    }

    public void Unless(Expression test, Action then) => If(test, then: null, otherwise: then);

    /// <summary>
    /// Writes statements that run unless a flag says that they have. Either way, what they calculate is available
    /// after.
    /// </summary>
    public void Once(Expression isDone, Action write)
    {
        var available = Available;
        Unless(isDone, () =>
        {
            write();
            available = Available;
        });
        Available = available;
    }

    public void While(Expression test, Action body)
    {
        var end = Expression.Label();
        var round = Expression.IfThenElse(test, NestedBlock(body), Expression.Break(end));
        Add(Expression.Loop(round, end));
    }

    /// <summary>Collects statements that may not run. What they calculate is not available after them.</summary>
    public Expression NestedBlock(Action? write)
    {
        var outerStatements = statements;
        var outerAvailable = Available;
        List<Expression> nested = [];

        statements = nested;
        Available = new(outerAvailable);
        write?.Invoke();
        statements = outerStatements;
        Available = outerAvailable;

        return nested.Count == 0 ? Expression.Empty() : Expression.Block(typeof(void), nested);
    }

    /// <summary>The method's body. It returns true if it runs to the end, and false if it gives up.</summary>
    public Expression Finish()
    {
        var end = Expression.Label(exit, Expression.Constant(true));
        return new OverflowTestPruner(giveUp).Prune(Expression.Block(variables, [.. statements, end]));
    }
}
