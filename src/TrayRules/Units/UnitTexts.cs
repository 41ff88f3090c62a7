using TrayRules.Diagnostics;

namespace TrayRules.Units;

/// <summary>Words that go into the messages about units.</summary>
internal static class UnitTexts
{
    public static readonly LocalizedText AUnit = new("a unit", "единица");

    public static readonly LocalizedText PlainNumber = new("a plain number", "безразмерное число");

    public static readonly LocalizedText KnownSets = new(
        "the name of a set of units from units.yaml: {0}",
        "имя набора единиц из units.yaml: {0}"
    );
}
