using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>The variables that generated code has for one item in one scope.</summary>
/// <param name="Value">The item's value.</param>
/// <param name="IsDone">Whether this row has calculated it.</param>
/// <param name="BranchNumber">For a formula, the branch that was taken.</param>
/// <param name="Utilization">For a check, its utilization.</param>
/// <param name="Lookup">For a table, the row that was found.</param>
/// <param name="Walk">For a search, what it has kept.</param>
internal sealed record ItemVariables(
    CodeVariable Value,
    Linq IsDone,
    Linq BranchNumber,
    Linq? Utilization,
    TableCompiler? Lookup,
    Linq? Walk
);

/// <summary>An item may have another value in each scope, so the two together say which value is meant.</summary>
internal readonly record struct ItemInCodeScope(Item Item, CodeScope Scope);

/// <summary>An item whose code has been written.</summary>
internal sealed record CompiledItem(Code Value, ItemVariables Variables);
