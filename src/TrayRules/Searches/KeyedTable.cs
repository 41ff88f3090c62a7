using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>A table that a search takes candidates from, and whose keys each candidate gives in full.</summary>
/// <param name="Table">The table.</param>
/// <param name="KeyPlaces">Where each key is among the values that the search stays within, and then varies.</param>
internal sealed record KeyedTable(Table Table, List<int> KeyPlaces)
{
    public static List<KeyedTable> Of(Pack pack, Search search)
    {
        var names = search
            .Within.Concat(search.Vary.Select(variation => variation.Target))
            .Select(name => name.Name)
            .ToList();
        var tables = pack.TablesOf(search).Cast<Table>().Where(table => !table.Interpolates);
        var keyed = tables.Select(table => new KeyedTable(
            table,
            [.. table.Keys.Select(key => names.IndexOf(key.Quantity.Name))]
        ));
        return [.. keyed.Where(table => !table.KeyPlaces.Contains(-1))];
    }

    /// <summary>The number of the row for these values, or <see cref="TableIndex.Outside"/>.</summary>
    public int RowFor(ReadOnlySpan<double> held, ReadOnlySpan<double> varied)
    {
        Span<double> keys = stackalloc double[KeyPlaces.Count];
        for (var key = 0; key < keys.Length; key++)
            keys[key] = KeyPlaces[key] < held.Length ? held[KeyPlaces[key]] : varied[KeyPlaces[key] - held.Length];
        return Table.Index.RowAt(keys);
    }
}
