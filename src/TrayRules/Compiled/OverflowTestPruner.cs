using System.Linq.Expressions;
using Comparison = TrayRules.Expressions.Comparison;
using Numbers = TrayRules.Expressions.Numbers;

namespace TrayRules.Compiled;

/// <summary>
/// Drops each <see cref="OverflowTest"/> that a later one makes needless. If a * b is sure to be tested, a and b need
/// not be, because infinity and NaN survive a product. It reads the statements from the last to the first.
/// </summary>
/// <param name="giveUp">The statement that gives the row up.</param>
internal sealed class OverflowTestPruner(Expression giveUp)
{
    /// <summary>The variables for which the code after this point is sure to give up, unless they are finite.</summary>
    private HashSet<Expression> watched = [];

    public Expression Prune(Expression statement) =>
        statement switch
        {
            BlockExpression block => PruneBlock(block),
            ConditionalExpression choice => PruneChoice(choice),
            LoopExpression loop => PruneLoop(loop),
            OverflowTest test => watched.Add(test.Number) ? test : Expression.Empty(),
            BinaryExpression { NodeType: ExpressionType.Assign } assignment => Follow(assignment),
            DefaultExpression => statement,
            _ => StopAt(statement),
        };

    /// <summary>The variables that cannot be infinite or NaN without making the value so too.</summary>
    private static IEnumerable<Expression> CarriedBy(Expression value) =>
        value switch
        {
            ParameterExpression => [value],
            UnaryExpression { NodeType: ExpressionType.Negate } negation => CarriedBy(negation.Operand),
            BinaryExpression { NodeType: ExpressionType.Divide } quotient => CarriedBy(quotient.Left),
            BinaryExpression
            {
                NodeType: ExpressionType.Add or ExpressionType.Subtract or ExpressionType.Multiply
            } operation => CarriedBy(operation.Left).Concat(CarriedBy(operation.Right)),
            MethodCallExpression call when CarriesFirstArgument(call) => CarriedBy(call.Arguments[0]),
            _ => [],
        };

    private static bool CarriesFirstArgument(MethodCallExpression call) =>
        call.Method.Name switch
        {
            nameof(Numbers.SquareRoot) or nameof(Math.Abs) => true,
            nameof(Numbers.Power) => call.Arguments[1] is ConstantExpression { Value: double and > 0 },
            _ => false,
        };

    private BlockExpression PruneBlock(BlockExpression block)
    {
        var statements = block.Expressions.ToArray();
        for (var index = statements.Length - 1; index >= 0; index--)
            statements[index] = Prune(statements[index]);
        return block.Update(block.Variables, statements);
    }

    private ConditionalExpression PruneChoice(ConditionalExpression choice)
    {
        var after = watched;
        var (ifTrue, watchedIfTrue) = PruneBranch(choice.IfTrue, after);
        var (ifFalse, watchedIfFalse) = PruneBranch(choice.IfFalse, after);
        watchedIfTrue.IntersectWith(watchedIfFalse);
        watched = watchedIfTrue;
        StopAtCallsIn(choice.Test);
        return choice.Update(choice.Test, ifTrue, ifFalse);
    }

    private (Expression Pruned, HashSet<Expression> Watched) PruneBranch(Expression branch, HashSet<Expression> after)
    {
        watched = [.. after];
        var pruned = Prune(branch);
        return (pruned, watched);
    }

    private LoopExpression PruneLoop(LoopExpression loop)
    {
        watched.Clear();
        var body = Prune(loop.Body);
        watched.Clear();
        return loop.Update(loop.BreakLabel, loop.ContinueLabel, body);
    }

    private BinaryExpression Follow(BinaryExpression assignment)
    {
        if (watched.Remove(assignment.Left))
            watched.UnionWith(CarriedBy(assignment.Right));
        StopAtCallsIn(assignment.Right);
        return assignment;
    }

    // A jump may pass the later tests by. To give up is what they would have done.
    private Expression StopAt(Expression statement)
    {
        if (statement != giveUp)
            watched.Clear();
        return statement;
    }

    // Searches, solvers and a host's functions must be given only numbers that have been tested.
    private void StopAtCallsIn(Expression value)
    {
        var finder = new CallFinder();
        finder.Visit(value);
        if (finder.CallsMoreThanArithmetic)
            watched.Clear();
    }

    private sealed class CallFinder : ExpressionVisitor
    {
        private static readonly Type[] Arithmetic = [typeof(double), typeof(Math), typeof(Numbers), typeof(Comparison)];

        public bool CallsMoreThanArithmetic { get; private set; }

        protected override Expression VisitMethodCall(MethodCallExpression node)
        {
            CallsMoreThanArithmetic |= !Arithmetic.Contains(node.Method.DeclaringType);
            return base.VisitMethodCall(node);
        }
    }
}
