using TrayRules.Files;
using TrayRules.Loading.Sources;
using TrayRules.Units;

namespace TrayRules.Loading.Documents;

/// <summary>
/// Reads the units.yaml files that a pack sees. Each extends those further down the search path, so a user's file need
/// hold only what it adds.
/// </summary>
internal static class PackUnitsLoader
{
    public static UnitDefinitions Load(PackFiles files, PassedOverRules passedOver, NodeReader reader)
    {
        var definitions = new UnitDefinitions();
        List<YamlEntry> fromEarlierSources = [];
        string? previousText = null;
        foreach (var source in files.SearchOrder.Reverse())
        {
            var path = RuleFileNames.Find(source, "", RuleLibrary.UnitsFile, passedOver.Warnings);
            if (path is null)
                continue;
            var text = RuleLibrary.Read(source, path).Text;
            if (text == previousText)
                continue;
            previousText = text;

            var file = files.Parse(source, path, UnitDefinitions.FileShape);
            definitions.Add(file, reader);
            if (files.EarlierSources.Contains(source) && file["units"] is YamlMap units)
                fromEarlierSources.AddRange(units.Entries);
        }

        // A pack keeps the units that lie beside it, because its formulas were written for them.
        foreach (var unit in fromEarlierSources.Where(definitions.HasOtherSize))
            passedOver.WarnOfUnusedUnit(unit);
        return definitions;
    }
}
