using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Loading.Approvals;

/// <summary>The smallest part in which two versions of some YAML differ.</summary>
/// <param name="Path">The keys that lead to it. The items of a list count from 1.</param>
/// <param name="Old">Null for an addition.</param>
/// <param name="New">Null for a removal.</param>
/// <param name="Location">Its place in the new version. For a removal, that of what held it.</param>
internal sealed record YamlDifference(string[] Path, string? Old, string? New, SourceLocation Location)
{
    public static IEnumerable<YamlDifference> Between(YamlNode old, YamlNode current, string[] path)
    {
        if (old is YamlMap oldMap && current is YamlMap map)
            return InMaps(oldMap, map, path);
        if (old is YamlList oldList && current is YamlList list)
            return InLists(oldList, list, path);
        return AreSame(old, current) ? [] : [new(path, Write(old), Write(current), current.Location)];
    }

    public static string Write(YamlNode node) => YamlFlow.Write(node).Trim();

    private static bool AreSame(YamlNode first, YamlNode second) => Write(first) == Write(second);

    private static IEnumerable<YamlDifference> InMaps(YamlMap old, YamlMap current, string[] path)
    {
        foreach (var entry in current.Entries)
        {
            string[] entryPath = [.. path, entry.Name];
            var differences = old[entry.Name] is { } oldValue
                ? Between(oldValue, entry.Value, entryPath)
                : [new(entryPath, null, Write(entry.Value), entry.Key.Location)];
            foreach (var difference in differences)
                yield return difference;
        }
        foreach (var entry in old.Entries.Where(entry => current[entry.Name] is null))
            yield return new([.. path, entry.Name], Write(entry.Value), null, current.Location);

        // Below an item's own keys the order can matter, as it does for the names that a search varies.
        var oldOrder = SharedKeys(old, current);
        var order = SharedKeys(current, old);
        if (path.Length > 0 && oldOrder != order)
            yield return new(path, oldOrder, order, current.Location);
    }

    private static string SharedKeys(YamlMap map, YamlMap other) =>
        string.Join(", ", map.Entries.Select(entry => entry.Name).Where(name => other[name] is not null));

    // What both versions start and end with is left out, so that one added item does not move all the rest.
    private static List<YamlDifference> InLists(YamlList old, YamlList current, string[] path)
    {
        var start = CountSame(old.Items, current.Items);
        var endCount = CountSame(old.Items.Skip(start).Reverse(), current.Items.Skip(start).Reverse());
        var removed = old.Items.Skip(start).SkipLast(endCount).ToList();
        var added = current.Items.Skip(start).SkipLast(endCount).ToList();

        List<YamlDifference> differences = [];
        for (var index = 0; index < Math.Max(removed.Count, added.Count); index++)
        {
            string[] itemPath = [.. path, $"{start + index + 1}"];
            if (index >= added.Count)
                differences.Add(new(itemPath, Write(removed[index]), null, current.Location));
            else if (index >= removed.Count)
                differences.Add(new(itemPath, null, Write(added[index]), added[index].Location));
            else
                differences.AddRange(Between(removed[index], added[index], itemPath));
        }
        return differences;
    }

    private static int CountSame(IEnumerable<YamlNode> first, IEnumerable<YamlNode> second) =>
        first.Zip(second, AreSame).TakeWhile(isSame => isSame).Count();
}
