using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Loading.Approvals;

/// <summary>A pack's files and the rules that were built from them; null if they have errors.</summary>
internal sealed record PackVersion(PackDocument Document, Pack? Pack);

/// <summary>
/// Lists every edit between two versions of a pack, each with its own line. Comments and layout are no edits.
/// </summary>
internal sealed class RevisionComparer(PackVersion approved, PackVersion current)
{
    private const int SizeDigits = 12;

    private static readonly string[] WordingKeys =
    [
        "title",
        "ref",
        "symbol",
        "description",
        "why",
        "en",
        "ru",
        "empirical",
    ];

    private readonly List<RevisionEdit> edits = [];

    public List<RevisionEdit> Compare()
    {
        foreach (var section in Shapes.Sections)
            CompareSection(section);
        if (approved.Pack is { } oldPack && current.Pack is { } pack)
        {
            foreach (var table in pack.Items.OfType<Table>())
                CompareRows(oldPack, pack, table);
        }
        CompareHeaders();
        CompareUnits();
        return [.. edits.OrderBy(edit => edit.File, StringComparer.Ordinal).ThenBy(edit => edit.Location.Line)];
    }

    private void CompareSection(string section)
    {
        var oldEntries = approved.Document.Sections[section];
        var entries = current.Document.Sections[section];
        var prefix = Shapes.ItemSections.Contains(section) ? "" : $"{section}.";
        foreach (var entry in entries)
        {
            var name = prefix + entry.Name;
            if (oldEntries.Find(other => other.Name == entry.Name) is { } old)
                CompareNodes(name, WithoutRows(old.Value, section), WithoutRows(entry.Value, section));
            else
                Add(RuleChange.Between(name, null, entry.Value)!, entry.Key.Location, current);
        }
        foreach (var old in oldEntries.Where(old => !entries.Exists(entry => entry.Name == old.Name)))
            Add(RuleChange.Between(prefix + old.Name, old.Value, null)!, old.Key.Location, approved);
    }

    // Rows that could be read are compared by their keys and values instead, which serves for CSV files too.
    private YamlNode WithoutRows(YamlNode node, string section) =>
        section == "tables" && current.Pack is not null ? Only(node, key => key is not ("rows" or "across")) : node;

    private void CompareRows(Pack oldPack, Pack pack, Table table)
    {
        if (oldPack.Find(table.Name) is not Table old)
            return;
        foreach (var edit in RowEdits.Between(old, table))
            Add(edit.Change, edit.Location, edit.IsRemoval ? approved : current, edit.IsOfWording);
        if (RowEdits.OrderOfChoices(oldPack, pack, table) is { } reordering)
            Add(reordering, table.Rows[0].Location, current);
    }

    private void CompareHeaders()
    {
        static YamlNode HeaderOf(PackVersion version) =>
            Only(version.Document.Header, key => key != "include" && !Shapes.Sections.Contains(key));

        CompareNodes("method", HeaderOf(approved), HeaderOf(current));
    }

    // A new release may add units and spellings. Only a unit whose size has changed makes these other rules.
    private void CompareUnits()
    {
        static YamlNode SizeOf(YamlEntry unit) => Only(unit.Value, key => key is "is" or "offset");

        var oldUnits = approved.Document.Units.All;
        foreach (var unit in current.Document.Units.All.DistinctBy(unit => unit.Name))
        {
            if (oldUnits.Find(other => other.Name == unit.Name) is { } old)
                CompareNodes($"units.{unit.Name}", SizeOf(old), SizeOf(unit));
        }

        var oldSpellings = oldUnits.SelectMany(SpellingsOf).Select(spelling => spelling.InUnit).ToHashSet();
        var spellings = current.Document.Units.All.SelectMany(SpellingsOf);
        foreach (var spelling in spellings.Where(spelling => !oldSpellings.Contains(spelling.InUnit)))
            CompareMeaning(spelling.Word);
    }

    private static IEnumerable<UnitSpelling> SpellingsOf(YamlEntry unit)
    {
        var map = unit.Value as YamlMap;
        YamlNode[] words = [unit.Key, .. NodeReader.Items(map?["ru"]), .. NodeReader.Items(map?["also"])];
        return words.OfType<YamlScalar>().Select(word => new UnitSpelling(unit.Name, word));
    }

    // A new spelling can take over one that was read before, as Gal would from gal.
    private void CompareMeaning(YamlScalar word)
    {
        if (approved.Pack?.FindUnit(word.Text) is not { } old || current.Pack?.FindUnit(word.Text) is not { } unit)
            return;
        var oldSize = SizeInBaseUnits(old, approved.Pack);
        var size = SizeInBaseUnits(unit, current.Pack);
        if (oldSize != size || old.Offset != unit.Offset)
            Add(new($"units.{word.Text}", row: null, oldSize, size), word.Location, current);
    }

    private static string SizeInBaseUnits(Unit unit, Pack pack) =>
        $"{NumberText.Format(unit.Factor, SizeDigits)} {pack.Units.InBaseUnits(unit.Dimension).English}".TrimEnd();

    private void CompareNodes(string item, YamlNode old, YamlNode node)
    {
        foreach (var difference in YamlDifference.Between(old, node, path: []))
        {
            var isWholeValue = difference.Path is [] or ["value"] or ["require"];
            var part = isWholeValue ? null : LocalizedText.Same(string.Join('.', difference.Path));
            var isOfWording = difference.Path.Intersect(WordingKeys).Any();
            Add(new(item, part, difference.Old, difference.New), difference.Location, current, isOfWording);
        }
    }

    private void Add(RuleChange change, SourceLocation location, PackVersion version, bool isOfWording = false)
    {
        var file = ApprovedFiles.WithinPack(location.Source.Name, version.Document.Folder.Folder);
        edits.Add(new(change, file, location) { IsOfWording = isOfWording });
    }

    private static YamlNode Only(YamlNode node, Func<string, bool> isKept) =>
        node is YamlMap map ? new YamlMap(map.Location, [.. map.Entries.Where(entry => isKept(entry.Name))]) : node;

    private sealed record UnitSpelling(string Unit, YamlScalar Word)
    {
        public string InUnit => $"{Unit}: {Word.Text}";
    }
}
