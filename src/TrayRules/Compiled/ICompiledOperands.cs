using TrayRules.Expressions;
using TrayRules.Units;

namespace TrayRules.Compiled;

/// <summary>What an expression needs from the code around it.</summary>
internal interface ICompiledOperands
{
    Code Read(string name);

    /// <summary>As <see cref="Read"/>, but a missing input is always an error, as exists() requires.</summary>
    Code ReadStrictly(string name);

    Code Total(CallTerm total);

    UnitConversion Conversion(string name, string unit);

    bool IsGiven(string name);
}
