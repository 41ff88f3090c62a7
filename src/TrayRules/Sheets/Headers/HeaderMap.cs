namespace TrayRules.Sheets.Headers;

/// <summary>What the user says that a file's columns and rows hold. It remembers which entries were used.</summary>
internal sealed class HeaderMap(IReadOnlyList<MapEntry> entries)
{
    public IReadOnlyList<MapEntry> Entries => entries;

    public HashSet<MapEntry> Used { get; init; } = [];

    /// <summary>
    /// The entry for the first of some texts that has one. A header may be typed with or without its unit, and a later
    /// entry beats an earlier one.
    /// </summary>
    public MapEntry? Find(IEnumerable<string> texts)
    {
        if (entries.Count == 0)
            return null;
        foreach (var parts in texts.SelectMany(HeaderText.Partings))
        {
            if (EntriesFor(parts.Name).LastOrDefault() is { } entry)
                return entry;
        }
        return null;
    }

    /// <summary>Whether the user leaves out what is called by one of these texts.</summary>
    public bool Ignores(IEnumerable<string> texts)
    {
        if (Find(texts) is not { Target: MapEntry.Ignore } entry)
            return false;
        Use(entry);
        return true;
    }

    /// <summary>Marks an entry as used, along with any other entry for the same header.</summary>
    public void Use(MapEntry entry) => Used.UnionWith(EntriesFor(entry.Header));

    private IEnumerable<MapEntry> EntriesFor(string header)
    {
        var key = HeaderText.Key(header);
        return entries.Where(entry => HeaderText.Key(entry.Header) == key);
    }
}
