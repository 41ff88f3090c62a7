using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Results;

/// <summary>An expression as it was evaluated.</summary>
public sealed class TraceFormula
{
    private readonly IReadOnlyDictionary<CallTerm, Value>? calls;

    internal TraceFormula(
        Term term,
        Value value,
        IReadOnlyList<TraceOperand> operands,
        IReadOnlyDictionary<CallTerm, Value>? calls
    )
    {
        Term = term;
        Value = value;
        Operands = operands;
        this.calls = calls;
    }

    /// <summary>The expression, with names.</summary>
    public string Text => TermPrinter.Names.Print(Term);

    /// <summary>The expression with the values that it read, at full precision.</summary>
    public string Substitution => Substitute(NumberText.AllDigits, Language.English);

    /// <summary>For a condition, whether it held.</summary>
    public bool? Holds => Value.Kind == ValueKind.Condition ? Value == Value.True : null;

    /// <summary>The expression.</summary>
    public Term Term { get; }

    /// <summary>What it gave.</summary>
    public Value Value { get; }

    /// <summary>Two numbers in it counted as equal only by the tolerance.</summary>
    public bool HasTie { get; internal init; }

    /// <summary>The names that it read.</summary>
    public IReadOnlyList<TraceOperand> Operands { get; }

    internal Dictionary<CallTerm, List<TraceOperand>>? Parts { get; init; }

    internal IEnumerable<TraceOperand> OperandsWithParts =>
        Operands.Concat(Parts?.Values.SelectMany(parts => parts) ?? []);

    /// <summary>The values that one of its totals ran over.</summary>
    public IReadOnlyList<TraceOperand> PartsOf(CallTerm total) => Parts?.GetValueOrDefault(total) ?? [];

    /// <summary>The expression with names, and with the decimal sign of a language.</summary>
    public string Write(Language language) => new TermPrinter(NumberText.AllDigits, language, _ => null).Print(Term);

    /// <summary>The expression with the values that it read, to so many digits.</summary>
    public string Substitute(int digits, Language language) => new TermPrinter(digits, language, ValueOf).Print(Term);

    /// <summary>What it read under a name, if it read that name.</summary>
    public TraceOperand? Operand(string name) => Operands.FirstOrDefault(operand => operand.Value.Name == name);

    /// <summary>What stands for a term in the substitution; null for a term that is written out.</summary>
    public Value? ValueOf(Term term) =>
        term switch
        {
            NameTerm name => Operand(name.Name)?.Value.Value,
            CallTerm call => calls?.GetValueOrDefault(call),
            _ => null,
        };
}

/// <summary>A value that an expression read, and the node where it came about.</summary>
public sealed record TraceOperand(ResultValue Value, TraceNode? Node);
