using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;

namespace TrayRules.Loading.Overlays;

/// <summary>
/// Merges an overlay's nodes into a document. They keep their places, so the usual checks locate their faults in the
/// overlay.
/// </summary>
internal sealed class OverlayMerger(PackDocument document, NodeReader nodes)
{
    public void Apply(SourceText source)
    {
        var map = nodes.Map(YamlParser.Parse(source), Shapes.Overlay);
        nodes.RequireFormat(map, Shapes.Format);
        var id = nodes.Scalar(nodes.Required(map, "overlay", Shapes.Overlay));
        if (id is not null && !document.Folder.HasId(id.Text))
            throw RuleMessages.OtherMethod.Stop(id.Location, id.Text, document.Folder.Id);

        var reason = nodes.Localized(nodes.Required(map, "reason", Shapes.Overlay));
        var overlay = new Overlay(source, reason ?? LocalizedText.Empty)
        {
            FittedRange = map["fitted_range"],
            FittedWith = map["fitted_with"],
        };
        document.Overlays.Add(overlay);
        MakeRoomForAdditions(map);
        foreach (var section in Shapes.OverlaySections)
        {
            foreach (var entry in nodes.Entries(map[section]))
                Merge(section, entry, overlay);
        }
    }

    private void MakeRoomForAdditions(YamlMap overlay)
    {
        var entries = Shapes.OverlaySections.SelectMany(section => (overlay[section] as YamlMap)?.Entries ?? []);
        foreach (
            var added in entries.Where(entry =>
                entry.Value is YamlMap edit && edit["new"] is YamlScalar { Text: "true" }
            )
        )
        {
            if (!document.NewerNames.Remove(added.Name))
                continue;
            var newName = $"{added.Name}_of_pack";
            var renamer = new NewerItemRenamer(added.Name, newName);
            foreach (var section in Shapes.Sections)
                document.Sections[section] = document.Sections[section].ConvertAll(renamer.Rename);
            nodes.Report(RuleMessages.NameTakenByOverlay, added.Key.Location, added.Name, newName);
        }
    }

    private void Merge(string section, YamlEntry entry, Overlay overlay)
    {
        var items = document.Sections[section];
        var edit = new YamlMap(entry.Value.Location, nodes.Entries(AsMap(entry.Value, section)));
        var newParts = edit.Entries.Where(part => !Shapes.EditKeys.Contains(part.Name)).ToList();
        var index = items.FindIndex(item => item.Name == entry.Name);
        var isAddition = index < 0 || nodes.Flag(edit["new"]);
        if (newParts.TrueForAll(part => part.Value.IsNull))
        {
            nodes.Expected(entry.Key, OverlayTexts.NewValue);
            return;
        }

        if (isAddition)
        {
            if (!MayAdd(section, entry, edit))
                return;
            var added = new YamlMap(edit.Location, newParts);
            AddItem(section, new(entry.Key, added), edit);
            RecordChange(entry.Key, before: null, added, edit, overlay);
        }
        else if (section == "tables")
            RecordRowEdits(entry.Name, edit, overlay);
        else
        {
            var before = AsMap(items[index].Value, section);
            var after = Combine(before, newParts, edit.Location);
            items[index] = new(entry.Key, after);
            RecordChange(entry.Key, before, after, edit, overlay);
        }
    }

    private static YamlMap AsMap(YamlNode node, string section)
    {
        if (node is YamlMap map)
            return map;
        if (node.IsNull)
            return new(node.Location, []);
        return YamlMap.WithOneKey(KeyOfLoneValue(section), node);
    }

    private static string KeyOfLoneValue(string section) =>
        section switch
        {
            "checks" => "require",
            "tables" => "rows",
            "inputs" => "default",
            _ => "value",
        };

    // A misspelt change must not become a harmless addition. Only a check with a name like no other is plainly new.
    private bool MayAdd(string section, YamlEntry entry, YamlMap edit)
    {
        if (nodes.Flag(edit["new"]))
            return true;

        var names = document.Sections[section].ConvertAll(item => item.Name);
        var otherSection = SectionOf(entry.Name);
        var isWholeCheck = section == "checks" && edit["require"] is not null;
        if (isWholeCheck && otherSection is null && Spelling.Nearest(entry.Name, names) is null)
            return true;

        var hint = otherSection is null
            ? Spelling.Hint(entry.Name, names)
            : OverlayTexts.InOtherSection.With(otherSection);
        nodes.Report(RuleMessages.NothingToChange, entry.Key.Location, Message.Quote(entry.Name), section, hint);
        return false;
    }

    private string? SectionOf(string name) =>
        Array.Find(Shapes.ItemSections, section => document.Sections[section].Exists(item => item.Name == name));

    private void AddItem(string section, YamlEntry item, YamlMap edit)
    {
        document.Sections[section].Add(item);
        if (section == "checks")
            new CheckPlacer(document, nodes).Place(item.Key, nodes.Scalar(edit["beside"]));
    }

    // The rows are applied later, once the table has been read.
    private void RecordRowEdits(string table, YamlMap edit, Overlay overlay)
    {
        var rows = nodes.Map(edit, Shapes.TableEdit)["rows"];
        foreach (var row in NodeReader.Items(rows))
            document.RowEdits.Add(new(table, row, overlay with { Reason = ReasonFor(edit, overlay) }));
    }

    private void RecordChange(YamlScalar name, YamlMap? before, YamlMap after, YamlMap edit, Overlay overlay)
    {
        var change = RuleChange.Between(name.Text, before, after);
        if (change is null)
            return;
        var reason = ReasonFor(edit, overlay);
        document.Changes.Add(change with { Overlay = overlay, Reason = reason, Location = name.Location });
    }

    private LocalizedText ReasonFor(YamlMap edit, Overlay overlay) => nodes.Localized(edit["reason"]) ?? overlay.Reason;

    private YamlMap Combine(YamlMap before, List<YamlEntry> newParts, SourceLocation location)
    {
        var unit = newParts.Find(part => part.Name == "unit");
        if (unit is not null && YamlFlow.Write(unit.Value) != YamlFlow.Write(before["unit"]))
            nodes.Expected(unit.Value, OverlayTexts.ValueInPackUnit);

        string[] replacedKeys = [.. newParts.Select(part => part.Name), .. KeysMadeObsoleteBy(newParts)];
        var kept = before.Entries.Where(part => !replacedKeys.Contains(part.Name));
        return new(location, [.. kept, .. newParts]);
    }

    private static string[] KeysMadeObsoleteBy(List<YamlEntry> newParts)
    {
        // The errata and assumptions on an item are about its old wording.
        if (newParts.Exists(part => part.Name is "value" or "cases" or "solve" or "require"))
            return ["value", "cases", "solve", "between", "erratum", "assumption"];
        if (newParts.Exists(part => part.Name is "default" or "fallback"))
            return ["default", "fallback"];
        return [];
    }
}
