using TrayRules.Diagnostics;

namespace TrayRules.Units;

/// <summary>The units that people want to read, such as "si" or "us", from the "sets" of units.yaml.</summary>
public sealed class UnitSet
{
    private readonly List<KeyValuePair<Unit, Unit>> replacements;

    internal UnitSet(string name, List<KeyValuePair<Unit, Unit>> replacements)
    {
        Name = name;
        this.replacements = replacements;
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>The unit in which to show a value that is declared in a unit, however that is spelt.</summary>
    public Unit For(Unit declared)
    {
        bool IsSame(Unit unit) =>
            unit.Matches(declared)
            && NumberText.Clean(unit.Factor / declared.Factor) == 1
            && unit.Offset == declared.Offset;
        return replacements.FindLast(replacement => IsSame(replacement.Key)).Value ?? declared;
    }
}
