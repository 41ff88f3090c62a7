namespace TrayRules.Rules;

/// <summary>What both engines must agree on when a scope binds a name anew.</summary>
internal static class BindingRules
{
    /// <summary>
    /// Whether an item must be evaluated again: for its value, or for any remark on it or on what it reads.
    /// </summary>
    public static bool IsAffected(this Pack pack, Item item, Item bound) => pack.Influences.Of(item).Contains(bound);

    /// <summary>
    /// Whether an item that an outer scope has bound loses that value. A formula does, when what it reads is bound
    /// anew. An input keeps it, as it would keep a value from the case. So do unknowns that are tried together.
    /// </summary>
    public static bool IsReleased(this Pack pack, Item item, Item bound) =>
        item is Formula && pack.Dependencies.Of(item).Contains(bound) && !pack.AreSolvedTogether(item, bound);

    private static bool AreSolvedTogether(this Pack pack, Item item, Item other) =>
        item is Formula { Equation: not null } solved
        && other is Formula { Equation: not null }
        && pack.EquationGroups.Of(solved).Contains(other);
}
