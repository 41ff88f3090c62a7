namespace TrayRules.Expressions;

/// <summary>What an expression needs from the run that evaluates it.</summary>
internal interface IOperands
{
    /// <summary>The item whose expression this is, for error messages.</summary>
    string Owner { get; }

    Value Read(string name);

    Value ReadInUnit(string name, string unit);

    /// <summary>The values that a total runs over.</summary>
    Value[] ReadParts(CallTerm total);

    bool IsGiven(string name);

    /// <summary>Keeps the value of a call such as given(), which a trace shows in its place.</summary>
    Value Remember(CallTerm call, Value value);
}
