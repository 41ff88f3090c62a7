namespace TrayRules.Expressions;

/// <summary>How a function takes its arguments.</summary>
public enum FunctionForm
{
    /// <summary>It calculates a number from numbers.</summary>
    Numeric,

    /// <summary><c>if(condition, a, b)</c></summary>
    If,

    /// <summary><c>given(input)</c></summary>
    Given,

    /// <summary><c>exists(name)</c></summary>
    Exists,

    /// <summary><c>in_unit(name, 'unit')</c></summary>
    InUnit,

    /// <summary>One of the pack's own functions.</summary>
    OfPack,

    /// <summary><c>sum(over, name)</c>, and the like: it runs over rows, candidates or sections.</summary>
    Total,
}

/// <summary>A function of the rule language: built in, added by a host program, or defined by a pack.</summary>
internal sealed record FunctionDefinition(
    string Name,
    int LeastArguments,
    int MostArguments,
    FunctionForm Form = FunctionForm.Numeric
)
{
    /// <summary>As <see cref="MostArguments"/>, for a function that takes any number of them.</summary>
    public const int Unlimited = int.MaxValue;

    /// <summary>For a pack's function, the names of its arguments.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>Applies when there is one argument.</summary>
    public Func<double, double>? Unary { get; init; }

    /// <summary>Folds two or more arguments from the left.</summary>
    public Func<double, double, double>? Binary { get; init; }

    /// <summary>A host program's function, which takes all its arguments at once.</summary>
    public Func<IReadOnlyList<double>, double>? General { get; init; }

    public double Apply(double[] arguments)
    {
        if (General is not null)
            return General(arguments);
        if (arguments.Length == 1 && Unary is not null)
            return Unary(arguments[0]);

        var result = arguments[0];
        for (var index = 1; index < arguments.Length; index++)
            result = Binary!(result, arguments[index]);
        return result;
    }
}
