using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>The built-in functions and the host's, in any letter case.</summary>
internal sealed class FunctionCatalog
{
    public const string Sum = "sum";
    public const string Least = "least";
    public const string Count = "count";

    /// <summary>Functions that we lack. One of ours with a like name, such as sin for sign, would be wrong.</summary>
    private static readonly string[] OtherFunctions =
    [
        "acot",
        "acoth",
        "asec",
        "atan2",
        "cosec",
        "cot",
        "coth",
        "csch",
        "ctan",
        "exp2",
        "exp10",
        "log2",
        "log1p",
        "sign",
        "sinc",
    ];

    private readonly Dictionary<string, FunctionDefinition> functions = new(StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> fixedNames;

    public FunctionCatalog(IEnumerable<RuleFunction> added)
    {
        FunctionDefinition[] builtIn =
        [
            Unary("sqrt", Numbers.SquareRoot),
            Unary("abs", Math.Abs),
            Unary("exp", Math.Exp),
            Unary("ln", Math.Log),
            Unary("log10", Math.Log10),
            Unary("sin", Math.Sin),
            Unary("cos", Math.Cos),
            Unary("tan", Math.Tan),
            Unary("asin", Math.Asin),
            Unary("acos", Math.Acos),
            Unary("atan", Math.Atan),
            Unary("floor", Numbers.Floor),
            Unary("ceiling", Numbers.Ceiling),
            new("min", 1, FunctionDefinition.Unlimited) { Binary = Math.Min },
            new("max", 1, FunctionDefinition.Unlimited) { Binary = Math.Max },
            new("round", 1, 2) { Unary = RoundToWhole, Binary = Numbers.Round },
            new("if", 3, 3, FunctionForm.If),
            new("given", 1, 1, FunctionForm.Given),
            new("exists", 1, 1, FunctionForm.Exists),
            new("in_unit", 2, 2, FunctionForm.InUnit),
        ];
        fixedNames = new(builtIn.Select(function => function.Name), StringComparer.OrdinalIgnoreCase);
        foreach (var function in builtIn.Concat(added.Select(function => function.Definition)))
        {
            if (!functions.TryAdd(function.Name, function))
            {
                var reason = $"There is already a function '{function.Name}'. Register yours under another name.";
                throw new ArgumentException(reason, nameof(added));
            }
        }

        // Hosts of the first release could register these names, and their functions must go on working.
        FunctionDefinition[] replaceable =
        [
            Unary("sinh", Math.Sinh),
            Unary("cosh", Math.Cosh),
            Unary("tanh", Math.Tanh),
            Unary("asinh", Math.Asinh),
            Unary("acosh", Math.Acosh),
            Unary("atanh", Math.Atanh),
            new(Sum, 2, 2, FunctionForm.Total) { Binary = Add },
            new(Least, 2, 2, FunctionForm.Total) { Binary = Math.Min },
            new("greatest", 2, 2, FunctionForm.Total) { Binary = Math.Max },
            new(Count, 2, 2, FunctionForm.Total) { Binary = Add },
        ];
        foreach (var function in replaceable)
            functions.TryAdd(function.Name, function);
    }

    public FunctionDefinition? Find(string name) => functions.GetValueOrDefault(name);

    /// <summary>Whether a pack may not define a function of this name. One that it may define beats ours.</summary>
    public bool IsFixed(string name) => fixedNames.Contains(name);

    /// <summary>Advice for someone who called a function that does not exist.</summary>
    public LocalizedText Hint(string name)
    {
        var lowerCase = name.ToLowerInvariant();
        if (lowerCase is "log" or "lg")
            return ExpressionTexts.NameLogarithmBase;
        if (lowerCase is "pow" or "power")
            return ExpressionTexts.WritePowerWithSign;
        if (!OtherFunctions.Contains(lowerCase) && Spelling.Nearest(name, functions.Keys) is not null)
            return Spelling.Hint(name, functions.Keys);
        return ExpressionTexts.KnownFunctions.With(string.Join(", ", functions.Keys));
    }

    private static double Add(double left, double right) => left + right;

    private static double RoundToWhole(double number) => Numbers.Round(number, 0);

    private static FunctionDefinition Unary(string name, Func<double, double> apply) =>
        new(name, 1, 1) { Unary = apply };
}
