namespace TrayRules.Expressions;

/// <summary>How tightly terms bind. A greater number binds more tightly.</summary>
public enum Precedence
{
    /// <summary><c>or</c></summary>
    Or = 0,

    /// <summary><c>and</c></summary>
    And = 1,

    /// <summary><c>not</c></summary>
    Not = 2,

    /// <summary>A comparison, or a chain of them.</summary>
    Comparison = 3,

    /// <summary>A sum or a difference.</summary>
    Sum = 4,

    /// <summary>A product or a quotient.</summary>
    Product = 5,

    /// <summary>A minus sign before a term.</summary>
    Negation = 6,

    /// <summary>A power.</summary>
    Power = 7,

    /// <summary>A number, a name or a call.</summary>
    Atom = 8,
}
