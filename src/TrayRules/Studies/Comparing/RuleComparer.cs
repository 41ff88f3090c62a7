using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Rules;

namespace TrayRules.Studies.Comparing;

/// <summary>A difference between two versions of a method.</summary>
/// <param name="Change">What differs.</param>
/// <param name="Undo">Takes it out of the later pack; null if it cannot be taken out alone.</param>
internal sealed record RuleEdit(RuleChange Change, Func<Pack, Pack>? Undo);

/// <summary>Lists what differs between two versions of a method, however they came about.</summary>
internal sealed class RuleComparer
{
    private readonly Method before;
    private readonly Method after;
    private readonly List<RuleEdit> edits = [];

    private RuleComparer(Method before, Method after)
    {
        this.before = before;
        this.after = after;
    }

    public static List<RuleEdit> Compare(Method before, Method after)
    {
        var comparer = new RuleComparer(before, after);
        comparer.CompareItems();
        comparer.CompareSteps();
        comparer.CompareUnits();
        comparer.CompareHeaders();
        return comparer.edits;
    }

    private void CompareItems()
    {
        foreach (var entry in PairByName(ItemEntries(before), ItemEntries(after)))
        {
            var oldItem = before.Pack.Find(entry.Name);
            var newItem = after.Pack.Find(entry.Name);
            if (oldItem is Table oldTable && newItem is Table newTable && HaveSameColumns(oldTable, newTable))
            {
                CompareRows(entry.Name, oldTable, newTable);
                CompareAllButRows(entry, oldTable);
                continue;
            }

            // An added check is undone by letting it always pass.
            var restored = oldItem ?? (newItem is Check added ? AlwaysPassing(added) : null);
            var change = RuleChange.Between(entry.Name, entry.Old, entry.New);
            Add(change, restored is null ? null : pack => pack.With(restored, before.Pack));
        }
    }

    private void CompareRows(string name, Table oldTable, Table newTable)
    {
        var keys = oldTable.Rows.Concat(newTable.Rows).Select(newTable.Describe).Distinct();
        foreach (var key in keys)
        {
            var oldRow = oldTable.Rows.FirstOrDefault(row => newTable.Describe(row) == key);
            var newRow = newTable.Rows.FirstOrDefault(row => newTable.Describe(row) == key);
            Pack Undo(Pack pack) => pack.With(TableIn(pack, name).With(newRow, oldRow));
            Add(RuleChange.Between(newTable, oldRow, newRow), Undo);
        }
    }

    private void CompareAllButRows(EntryVersions entry, Table oldTable)
    {
        Pack Undo(Pack pack)
        {
            var rows = TableIn(pack, entry.Name).Rows;
            return pack.With(new Table(oldTable.Heading, oldTable.Keys, oldTable.Columns, rows));
        }

        Add(RuleChange.Between(entry.Name, Without(entry.Old!, "rows"), Without(entry.New!, "rows")), Undo);
    }

    private void CompareSteps()
    {
        // Overlays touch steps only to place their checks, which are listed already.
        if (before.Location == after.Location)
        {
            edits.RemoveAll(edit => after.Pack.Find(edit.Change.Item) is Search);
            return;
        }
        foreach (var entry in PairByName(before.Document.Sections["workflows"], after.Document.Sections["workflows"]))
        {
            var change = RuleChange.Between($"workflows.{entry.Name}", entry.Old, entry.New);
            var restored = before.Pack.FindWorkflow(entry.Name);
            Add(change, restored is null ? null : pack => pack.With(restored));
        }
    }

    private void CompareUnits()
    {
        foreach (var entry in PairByName(before.Document.Units.All, after.Document.Units.All))
            Add(RuleChange.Between($"units.{entry.Name}", entry.Old, entry.New), undo: null);
    }

    private void CompareHeaders()
    {
        var oldHeader = Without(before.Document.Header, Shapes.Sections);
        var newHeader = Without(after.Document.Header, Shapes.Sections);
        Add(RuleChange.Between(RuleLibrary.MethodFile, oldHeader, newHeader), undo: null);
    }

    /// <summary>Adds a change, if there is one, with the reason and the place that an overlay gives for it.</summary>
    private void Add(RuleChange? change, Func<Pack, Pack>? undo)
    {
        if (change is null)
            return;
        var declared = after.Changes.LastOrDefault(known => known.Item == change.Item && known.Row == change.Row);
        var explained = change with
        {
            Reason = declared?.Reason,
            Overlay = declared?.Overlay,
            Location = declared?.Location ?? after.Pack.Find(change.Item)?.Location,
        };
        edits.Add(new(explained, undo));
    }

    private static List<YamlEntry> ItemEntries(Method method) =>
        [.. Shapes.ItemSections.SelectMany(section => method.Document.Sections[section])];

    private static IEnumerable<EntryVersions> PairByName(List<YamlEntry> oldEntries, List<YamlEntry> newEntries)
    {
        var names = newEntries.Concat(oldEntries).Select(entry => entry.Name).Distinct();
        foreach (var name in names)
        {
            var oldEntry = oldEntries.Find(entry => entry.Name == name);
            var newEntry = newEntries.Find(entry => entry.Name == name);
            yield return new(name, oldEntry?.Value, newEntry?.Value);
        }
    }

    private static bool HaveSameColumns(Table first, Table second) =>
        first.Columns.Select(column => column.Name).SequenceEqual(second.Columns.Select(column => column.Name));

    private static Table TableIn(Pack pack, string name) => (Table)pack.Find(name)!;

    private static YamlMap Without(YamlNode node, params string[] keys) =>
        new(node.Location, [.. ((YamlMap)node).Entries.Where(entry => !keys.Contains(entry.Name))]);

    private static Check AlwaysPassing(Check check) =>
        new(check.Heading, Expression.Constant(Value.True, check.Location), []);

    /// <summary>What each version has under one name; null where it has nothing.</summary>
    private sealed record EntryVersions(string Name, YamlNode? Old, YamlNode? New);
}
