using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Files;
using TrayRules.Loading.Documents;
using TrayRules.Rules;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Applies overlays' rows to a table. A row with a known key changes the cells that it gives, and a complete new one is
/// added.
/// </summary>
internal sealed class RowEditor(PartReader parts, PackDocument document)
{
    private const string NewRowKey = "new";

    /// <summary>Shorter words, such as 1A and 1B, differ by one letter on purpose.</summary>
    private const int ShortestMisspelt = 4;

    /// <summary>A numeric key that is within this share of a known one is likely a mistake for it.</summary>
    private const double NearShare = 0.02;

    private NodeReader Nodes => parts.Nodes;

    public Table Apply(Table table)
    {
        HashSet<RowOfOverlay> edited = [];
        foreach (var edit in document.RowEdits.Where(edit => edit.Table == table.Name))
        {
            var typed = ReadTypedRow(table, edit.Row);
            if (typed is null)
                continue;
            var old = table.Rows.FirstOrDefault(row => HasSameKeys(table, row, typed));
            if (!AddsOrChangesAsMeant(table, typed, old) || !HasAllCellsNeeded(table, typed, old))
                continue;

            var row = Merge(table, typed, old, edit.Overlay);
            var keys = table.Describe(row);
            if (!edited.Add(new(edit.Overlay, keys.English)))
                Nodes.Report(RuleMessages.DuplicateRow, typed.Map.Location, table.Name, keys, old!.Location);
            table = table.With(old, row);
        }
        return table;
    }

    // Null if the row has errors.
    private TypedOverlayRow? ReadTypedRow(Table table, YamlNode node)
    {
        string[] allowedKeys = [.. table.Columns.Select(column => column.Name), .. Shapes.RowKeys, "reason", NewRowKey];
        var shape = new Shape(PackReadingTexts.RowOfTable.With(table.Name), allowedKeys);
        var faultsBefore = Nodes.Diagnostics.Count;
        var map = Nodes.Map(node, shape);
        var cells = new Value?[table.Columns.Count];
        foreach (var (index, column) in table.Columns.Index())
        {
            var isKey = index < table.Keys.Count;
            var cell = isKey ? Nodes.Required(map, column.Name, shape) : map[column.Name];
            cells[index] = parts.Literal(cell, column);
        }
        var hasErrors = Nodes.Diagnostics.Skip(faultsBefore).Any(fault => fault.IsError);
        return hasErrors ? null : new(map, cells);
    }

    private static bool HasSameKeys(Table table, Row row, TypedOverlayRow typed) =>
        Enumerable.Range(0, table.Keys.Count).All(key => IsSameKey(typed.Key(key), row.Cells[key]));

    private static bool IsSameKey(Value typed, Value known)
    {
        if (typed.Kind == ValueKind.Text)
            return typed.Text.Equals(known.Text, StringComparison.OrdinalIgnoreCase);
        return typed.SameAs(known);
    }

    // A misspelt change must not become an addition that nothing reads.
    private bool AddsOrChangesAsMeant(Table table, TypedOverlayRow typed, Row? old)
    {
        // In a table that has a column of this name, the key is that column's cell.
        if (table.ColumnIndex(NewRowKey) >= 0)
            return true;

        var map = typed.Map;
        var isMarkedNew = Nodes.Flag(map[NewRowKey]);
        if (isMarkedNew && old is not null)
        {
            Nodes.Report(RuleMessages.DuplicateRow, map.Location, table.Name, table.Describe(old), old.Location);
            return false;
        }
        if (isMarkedNew || old is not null)
            return true;

        for (var key = 0; key < table.Keys.Count; key++)
        {
            if (NearKey(table, key, typed.Key(key)) is not { } near)
                continue;
            var location = map[table.Columns[key].Name]!.Location;
            var given = table.Describe([new(key, typed.Key(key))]);
            var meant = table.Describe([new(key, near)]);
            Nodes.Report(RuleMessages.NearRow, location, table.Name, given, meant);
            return false;
        }

        // Stored overlays add rows without saying so, so a key that is like no other only warns.
        if (typed.IsComplete)
            document.Warn(LibraryMessages.AddedRow.At(map.Location, table.Name, DescribeKeys(table, typed)));
        return true;
    }

    private bool HasAllCellsNeeded(Table table, TypedOverlayRow typed, Row? old)
    {
        if (old is not null || typed.IsComplete)
            return true;
        var columns = string.Join(", ", table.Columns.Select(column => column.Name));
        Nodes.Report(RuleMessages.NoRowToChange, typed.Map.Location, table.Name, DescribeKeys(table, typed), columns);
        return false;
    }

    private static LocalizedText DescribeKeys(Table table, TypedOverlayRow typed) =>
        table.Describe(Enumerable.Range(0, table.Keys.Count).Select(key => new TableCell(key, typed.Key(key))));

    /// <summary>The known value of a key that the typed one is likely a mistake for; null if there is none.</summary>
    private static Value? NearKey(Table table, int key, Value typed)
    {
        var known = Table.Values(key, table.Rows);
        if (typed.Kind == ValueKind.Number)
            return NearNumber(known, typed);

        // A word that the input's own choices list is no mistake.
        if (!table.Columns[key].Choices!.IsOpen)
            return null;
        if (known.Exists(value => value.Text.Equals(typed.Text, StringComparison.OrdinalIgnoreCase)))
            return null;

        var choices = table.ChoicesIn(key);
        var meant = choices.Count == 0 ? null : new ChoiceSet(choices).Match(typed.Text);
        if (meant is null && typed.Text.Length >= ShortestMisspelt)
            meant = Spelling.Nearest(typed.Text, known.Select(value => value.Text));
        return meant is null ? null : Value.Of(meant);
    }

    private static Value? NearNumber(List<Value> known, Value typed)
    {
        if (known.Exists(typed.SameAs))
            return null;
        return known.Find(value => Math.Abs(value.Number - typed.Number) <= NearShare * Math.Abs(value.Number));
    }

    private Row Merge(Table table, TypedOverlayRow typed, Row? old, Overlay overlay)
    {
        var map = typed.Map;
        var cells = MergeCells(table, typed, old);
        var change = RuleChange.Between(table, old, new Row(map.Location, cells));
        if (change is not null)
        {
            var reason = Nodes.Localized(map["reason"]) ?? overlay.Reason;
            change = change with { Overlay = overlay, Reason = reason, Location = map.Location };
            document.Changes.Add(change);
        }
        return new(map.Location, cells)
        {
            Title = Nodes.Localized(map["title"]) ?? old?.Title,
            Reference = Nodes.Localized(map["ref"]) ?? old?.Reference,
            Aliases = [.. old?.Aliases ?? [], .. parts.Texts(map["aliases"])],
            Remarks = MergeRemarks(map, old, change),
        };
    }

    // A changed row keeps its keys as the pack spells them.
    private static Value[] MergeCells(Table table, TypedOverlayRow typed, Row? old)
    {
        if (old is null)
            return [.. typed.Cells!];
        var cells = old.Cells.ToArray();
        for (var index = table.Keys.Count; index < cells.Length; index++)
            cells[index] = typed.Cells[index] ?? cells[index];
        return cells;
    }

    private List<Remark> MergeRemarks(YamlMap map, Row? old, RuleChange? change)
    {
        List<Remark> remarks = [.. old?.Remarks ?? []];

        // The errata and assumptions on a row are about its old numbers.
        if (change is not null)
            remarks.RemoveAll(remark => remark.Kind is RemarkKind.Erratum or RemarkKind.Assumption);
        remarks.AddRange(parts.Remarks(map));
        if (change is not null)
            remarks.AddRange([change.Mark, .. parts.RangeWarningsOf(change)]);
        return remarks;
    }

    /// <summary>A row as an overlay gives it. It has all its keys; another cell is null if it is left out.</summary>
    private sealed record TypedOverlayRow(YamlMap Map, Value?[] Cells)
    {
        public bool IsComplete => !Cells.Contains(null);

        public Value Key(int index) => Cells[index]!;
    }

    /// <summary>One overlay may edit each row only once.</summary>
    private sealed record RowOfOverlay(Overlay Overlay, string Keys);
}
