namespace TrayRules.Expressions;

/// <summary>
/// A function that a host program adds to the rule language, by registering it as a singleton service.
/// It must be pure: results are cached, and it may be called from several threads.
/// </summary>
/// <param name="name">Its name in formulas, in any letter case. It cannot replace a built-in function.</param>
/// <param name="argumentCount">How many numbers it takes.</param>
/// <param name="evaluate">
/// The calculation. Return NaN for arguments that it cannot take: the run reports them as an error.
/// </param>
public sealed class RuleFunction(string name, int argumentCount, Func<IReadOnlyList<double>, double> evaluate)
{
    internal FunctionDefinition Definition { get; } = new(name, argumentCount, argumentCount) { General = evaluate };
}
