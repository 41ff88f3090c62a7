using System.Linq.Expressions;
using TrayRules.Expressions;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// A value in generated code. Most are doubles: a word is its number in the <see cref="Vocabulary"/>, a condition is
/// 0 or 1, and absence is NaN. A condition that cannot be absent may also be a bool.
/// </summary>
internal sealed record Code(Linq Tree, ValueKind Kind, bool MayBeAbsent = false)
{
    public static readonly Linq NaN = Linq.Constant(double.NaN);

    /// <summary>A value that is absent in every row.</summary>
    public static readonly Code Absent = new(NaN, ValueKind.Absent, MayBeAbsent: true);

    /// <summary>The outcome of a condition that is the same for every row, such as given(x).</summary>
    public bool? FixedOutcome => (Tree as ConstantExpression)?.Value as bool?;

    /// <summary>A bool that says whether the value is absent, which is quicker to test than NaN; or null.</summary>
    public Linq? AbsenceFlag { get; init; }

    /// <summary>Likewise, a bool that is true where a condition is there and holds.</summary>
    public Linq? TruthFlag { get; init; }

    public bool IsConstant => Tree is ConstantExpression;

    /// <summary>The value as a double.</summary>
    public Linq Number
    {
        get
        {
            if (FixedOutcome is { } outcome)
                return Linq.Constant(outcome ? 1.0 : 0.0);
            return IsBool ? Linq.Condition(Tree, Linq.Constant(1.0), Linq.Constant(0.0)) : Tree;
        }
    }

    public Linq IsTrue => IsBool ? Tree : TruthFlag ?? Linq.Equal(Tree, Linq.Constant(1.0));

    public Linq IsFalse
    {
        get
        {
            if (FixedOutcome is { } outcome)
                return Linq.Constant(!outcome);
            if (TruthFlag is not null)
                return Linq.Not(Linq.Or(TruthFlag, IsAbsent));
            return IsBool ? Linq.Not(Tree) : Linq.Equal(Tree, Linq.Constant(0.0));
        }
    }

    public Linq IsAbsent
    {
        get
        {
            if (!MayBeAbsent)
                return Linq.Constant(false);
            if (this == Absent)
                return Linq.Constant(true);

            // Only NaN differs from itself.
            return AbsenceFlag ?? Linq.NotEqual(Tree, Tree);
        }
    }

    private bool IsBool => Tree.Type == typeof(bool);

    public static Code Of(bool condition) => new(Linq.Constant(condition), ValueKind.Condition);

    public static Code Of(Value value) =>
        value.Kind == ValueKind.Condition
            ? Of(value == Value.True)
            : new(Linq.Constant(Vocabulary.NumberOf(value)), value.Kind);

    public static Linq AnyAbsent(List<Code> values)
    {
        if (values.Contains(Absent))
            return Linq.Constant(true);
        var tests = values.Where(value => value.MayBeAbsent).Select(value => value.IsAbsent).ToList();
        return tests.Count == 0 ? Linq.Constant(false) : tests.Aggregate(Linq.OrElse);
    }
}
