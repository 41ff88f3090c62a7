using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Rules;

namespace TrayRules.Loading.Documents;

/// <summary>One difference in the rules: to an item, or to one row of a table.</summary>
public sealed record RuleChange
{
    private const int CellDigits = 15;

    /// <summary>The keys that say how an item is calculated, as opposed to how it is described.</summary>
    private static readonly string[] BodyKeys = ["value", "require", "cases", "solve"];

    internal RuleChange(string item, LocalizedText? row, string? old, string? changed)
    {
        Item = item;
        Row = row;
        Old = old;
        New = changed;
    }

    /// <summary>The item's name.</summary>
    public string Item { get; internal init; }

    /// <summary>The row's keys, if it is about a row.</summary>
    public LocalizedText? Row { get; internal init; }

    /// <summary>What it was; null for an addition.</summary>
    public string? Old { get; internal init; }

    /// <summary>What it is now; null for a removal.</summary>
    public string? New { get; internal init; }

    internal Overlay? Overlay { get; init; }

    /// <summary>The reason that its overlay gives.</summary>
    public LocalizedText? Reason { get; init; }

    internal SourceLocation? Location { get; init; }

    /// <summary>The item, with the row.</summary>
    public LocalizedText Name => Row is null ? LocalizedText.Same(Item) : PackDocumentTexts.ItemWithRow.With(Item, Row);

    /// <summary>The change, in words.</summary>
    public LocalizedText Description
    {
        get
        {
            if (Old is null)
                return PackDocumentTexts.Added.With(New);
            if (New is null)
                return PackDocumentTexts.Removed.With(Old);
            return PackDocumentTexts.Changed.With(Old, New);
        }
    }

    /// <summary>The mark that a trace shows on the item or row.</summary>
    internal Remark Mark
    {
        get
        {
            var file = Path.GetFileName(Overlay!.Source.Path);
            var text = Old is null
                ? PackDocumentTexts.AddedByOverlay.With(file, Reason)
                : PackDocumentTexts.ChangedByOverlay.With(Old, file, Reason);
            return new(RemarkKind.Change, Location!, text);
        }
    }

    /// <summary>What differs between two wordings of an item; null if nothing does.</summary>
    internal static RuleChange? Between(string item, YamlNode? before, YamlNode? after)
    {
        if (before is null || after is null)
            return new(item, null, Summarize(before), Summarize(after));

        var oldEntries = Entries(before);
        var newEntries = Entries(after);
        var removed = Except(oldEntries, newEntries);
        var added = Except(newEntries, oldEntries);

        // A new formula drops the errata and assumptions of the old one. That is not worth listing.
        if (added.Exists(IsBody))
            removed.RemoveAll(entry => IsAboutWording(entry) && !added.Exists(other => other.Name == entry.Name));
        if (removed.Count == 0 && added.Count == 0)
            return null;
        return new(item, null, Write(removed), Write(added));
    }

    /// <summary>What differs between two versions of a table's row; null if no cell does.</summary>
    internal static RuleChange? Between(Table table, Row? before, Row? after)
    {
        var columns = Enumerable.Range(table.Keys.Count, table.Columns.Count - table.Keys.Count).ToList();
        if (before is not null && after is not null)
        {
            columns = columns.FindAll(column => CellsDiffer(before, after, column));
            if (columns.Count == 0)
                return null;
        }
        var keys = table.Describe(after ?? before!);
        return new(table.Name, keys, WriteCells(table, before, columns), WriteCells(table, after, columns));
    }

    private static bool CellsDiffer(Row before, Row after, int column) =>
        before.Cells[column].Number != after.Cells[column].Number
        || before.Cells[column].Text != after.Cells[column].Text;

    private static string? WriteCells(Table table, Row? row, List<int> columns)
    {
        if (row is null)
            return null;
        List<string> cells = [];
        foreach (var column in columns)
            cells.Add($"{table.Columns[column].Name} = {row.Cells[column].Format(CellDigits, Language.English)}");
        return string.Join(", ", cells);
    }

    private static bool IsBody(YamlEntry entry) => BodyKeys.Contains(entry.Name);

    private static bool IsAboutWording(YamlEntry entry) => entry.Name is "erratum" or "assumption";

    // An item that is written as a lone value has one of these keys without saying so.
    private static bool HasImpliedKey(YamlEntry entry) => entry.Name is "value" or "require";

    private static List<YamlEntry> Except(List<YamlEntry> entries, List<YamlEntry> others) =>
        entries.FindAll(entry => !others.Exists(other => AreSame(entry, other)));

    private static bool AreSame(YamlEntry first, YamlEntry second)
    {
        var haveSameKey = first.Name == second.Name || (HasImpliedKey(first) && HasImpliedKey(second));
        return haveSameKey && YamlFlow.Write(first.Value) == YamlFlow.Write(second.Value);
    }

    private static List<YamlEntry> Entries(YamlNode node)
    {
        if (node.IsNull)
            return [];
        var map = node as YamlMap ?? YamlMap.WithOneKey("value", node);
        return [.. map.Entries];
    }

    // An item that is added or removed is shown by its body alone, if it has one.
    private static string? Summarize(YamlNode? item)
    {
        if (item is null)
            return null;
        var entries = Entries(item);
        var body = entries.FindAll(IsBody);
        return Write(body.Count > 0 ? body : entries);
    }

    private static string Write(List<YamlEntry> entries) =>
        entries switch
        {
            [] => "—",
            [var only] when HasImpliedKey(only) => YamlFlow.Write(only.Value),
            _ => YamlFlow.Write(entries),
        };
}
