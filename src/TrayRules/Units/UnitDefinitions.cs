using TrayRules.Files;

namespace TrayRules.Units;

/// <summary>What the units.yaml files on the search path say, merged.</summary>
internal sealed class UnitDefinitions
{
    public static readonly Shape FileShape = new(
        "units.yaml",
        "units.yaml",
        "units",
        "further_units",
        "not_actual",
        "sets"
    );

    public List<YamlEntry> Units { get; } = [];

    /// <summary>Units that are tried only for a spelling that none of <see cref="Units"/> has.</summary>
    public List<YamlEntry> FurtherUnits { get; } = [];

    public List<YamlEntry> All => [.. Units.Concat(FurtherUnits).DistinctBy(unit => unit.Name)];

    /// <summary>Spellings of moles and of volumes at standard conditions.</summary>
    public List<string> NotActual { get; } = [];

    /// <summary>The sets of units for people. A later one adds to an earlier one of its name.</summary>
    public List<YamlEntry> Sets { get; } = [];

    /// <summary>Adds a file that is nearer the user. A unit of the same name takes the earlier one's place.</summary>
    public void Add(YamlMap file, NodeReader reader)
    {
        Merge(Units, reader.Entries(file["units"]));
        Merge(FurtherUnits, reader.Entries(file["further_units"]));
        Sets.AddRange(reader.Entries(file["sets"]));
        NotActual.AddRange(reader.Scalars(file["not_actual"]).Select(spelling => spelling.Text));
    }

    /// <summary>Whether the unit of this name that is in force is defined otherwise.</summary>
    public bool HasOtherSize(YamlEntry unit)
    {
        var inForce = Units.Find(other => other.Name == unit.Name);
        return SizeOf(inForce) != SizeOf(unit);
    }

    private static string SizeOf(YamlEntry? unit)
    {
        if (unit?.Value is not YamlMap definition)
            return "";
        return $"{YamlFlow.Write(definition["is"])} {YamlFlow.Write(definition["offset"])}";
    }

    private static void Merge(List<YamlEntry> known, List<YamlEntry> added)
    {
        foreach (var unit in added)
        {
            var index = known.FindIndex(other => other.Name == unit.Name);
            if (index >= 0)
                known[index] = unit;
            else
                known.Add(unit);
        }
    }
}
