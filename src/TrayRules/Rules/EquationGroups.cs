using System.Collections.Concurrent;

namespace TrayRules.Rules;

/// <summary>Finds the equations that must be solved together, because each reads the others' unknowns.</summary>
internal sealed class EquationGroups(Pack pack)
{
    private readonly ConcurrentDictionary<Formula, IReadOnlyList<Formula>> groups = [];

    /// <summary>The formula and its partners, in the same order whichever of them is asked for.</summary>
    public IReadOnlyList<Formula> Of(Formula solved) => groups.GetOrAdd(solved, Find);

    private List<Formula> Find(Formula solved)
    {
        var partners = UnknownsReadBy(solved).Where(other => UnknownsReadBy(other).Contains(solved));
        return [.. partners.Append(solved).OrderBy(formula => formula.Name, StringComparer.Ordinal)];
    }

    private IEnumerable<Formula> UnknownsReadBy(Formula solved)
    {
        var names = solved.Equation!.Sides.Names().Select(name => pack[name.Name]);
        var read = pack.Dependencies.Of(names, bound: solved);
        return read.OfType<Formula>().Where(formula => formula.Equation is not null);
    }
}
