namespace TrayRules.Expressions;

/// <summary>An operator of the rule language.</summary>
public enum Operator
{
    /// <summary><c>a + b</c></summary>
    Add,

    /// <summary><c>a - b</c></summary>
    Subtract,

    /// <summary><c>a * b</c></summary>
    Multiply,

    /// <summary><c>a / b</c></summary>
    Divide,

    /// <summary><c>a^b</c></summary>
    Power,

    /// <summary><c>-a</c></summary>
    Negate,

    /// <summary><c>a and b</c></summary>
    And,

    /// <summary><c>a or b</c></summary>
    Or,

    /// <summary><c>not a</c></summary>
    Not,

    /// <summary><c>a &lt; b</c></summary>
    Less,

    /// <summary><c>a &lt;= b</c></summary>
    LessOrEqual,

    /// <summary><c>a &gt; b</c></summary>
    Greater,

    /// <summary><c>a &gt;= b</c></summary>
    GreaterOrEqual,

    /// <summary><c>a == b</c></summary>
    Equal,

    /// <summary><c>a != b</c></summary>
    NotEqual,
}

/// <summary>What operators look like and do.</summary>
public static class Operators
{
    /// <summary>The operator as rules spell it.</summary>
    public static string Sign(this Operator sign) =>
        sign switch
        {
            Operator.Add => "+",
            Operator.Subtract or Operator.Negate => "-",
            Operator.Multiply => "*",
            Operator.Divide => "/",
            Operator.Power => "^",
            Operator.And => "and",
            Operator.Or => "or",
            Operator.Not => "not",
            Operator.Less => "<",
            Operator.LessOrEqual => "<=",
            Operator.Greater => ">",
            Operator.GreaterOrEqual => ">=",
            Operator.Equal => "==",
            _ => "!=",
        };

    internal static bool IsComparison(this Operator sign) =>
        sign is Operator.Equal or Operator.NotEqual || sign.Direction() != 0;

    /// <summary>-1 where the left side must be the lesser, 1 where the greater, 0 for any other sign.</summary>
    internal static int Direction(this Operator sign) =>
        sign switch
        {
            Operator.Less or Operator.LessOrEqual => -1,
            Operator.Greater or Operator.GreaterOrEqual => 1,
            _ => 0,
        };

    internal static bool Holds(this Operator sign, double left, double right) =>
        sign switch
        {
            Operator.Less => !Numbers.AtMost(right, left),
            Operator.LessOrEqual => Numbers.AtMost(left, right),
            Operator.Greater => !Numbers.AtMost(left, right),
            Operator.GreaterOrEqual => Numbers.AtMost(right, left),
            Operator.Equal => Numbers.Same(left, right),
            _ => !Numbers.Same(left, right),
        };
}
