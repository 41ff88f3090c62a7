using TrayRules.Cases;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>
/// The candidates of a search in their natural order, each as the values of the names that it varies.
/// </summary>
internal sealed class Combinations(Pack pack, Search search, GivenValues given)
{
    private readonly Variations?[] levels = new Variations?[search.Vary.Count];

    /// <summary>Makes each candidate only when it is asked for.</summary>
    /// <param name="keys">The present values of the keys that the search stays within.</param>
    public IEnumerable<Value[]> Within(Value[] keys)
    {
        if (search.EveryRowOf is { } table)
            return table.Rows.Select(row => row.Cells.Take(levels.Length).ToArray());
        return From(keys, level: 0);
    }

    /// <summary>Every way to go on from the values that are held so far.</summary>
    private IEnumerable<Value[]> From(Value[] held, int level)
    {
        if (level == levels.Length)
            return [held[search.Within.Count..]];
        var variations = levels[level] ??= VariationsAt(level);
        return variations.At(held).SelectMany(value => From([.. held, value], level + 1));
    }

    private Variations VariationsAt(int level)
    {
        var names = search.Within.Concat(search.Vary.Take(level).Select(earlier => earlier.Target));
        return new(pack, search.Vary[level], given, [.. names.Select(name => pack[name.Name].Item)]);
    }
}
