using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>All the candidates of a search. It never changes, so sections and threads share it.</summary>
internal sealed class CandidateList
{
    private readonly Pack pack;
    private readonly Search search;
    private readonly double[] key;

    /// <param name="pack">The rules.</param>
    /// <param name="search">The search.</param>
    /// <param name="key">The values for which its <see cref="CandidateSource"/> lists these candidates.</param>
    /// <param name="candidates">The candidates.</param>
    public CandidateList(Pack pack, Search search, double[] key, List<Value[]> candidates)
    {
        this.pack = pack;
        this.search = search;
        this.key = key;
        Values = candidates;
        Count = candidates.Count;
        Numbers = new double[Count * search.Vary.Count];
        var place = 0;
        foreach (var candidate in candidates)
        {
            foreach (var value in candidate)
                Numbers[place++] = Vocabulary.NumberOf(value);
        }
    }

    public int Count { get; }

    /// <summary>For each candidate, the values of the names that the search varies.</summary>
    public IReadOnlyList<Value[]> Values { get; }

    /// <summary>The same as numbers, one candidate after another.</summary>
    public double[] Numbers { get; }

    /// <summary>For each of the search's <see cref="KeyedTable"/>s, the row of each candidate.</summary>
    public int[][] Rows => field ??= [.. KeyedTable.Of(pack, search).Select(RowsIn)];

    /// <summary>For each candidate, the last of those after it that differ from it only in their last value.</summary>
    public int[] LastSiblings => field ??= FindLastSiblings();

    public bool HasKey(double[] values)
    {
        for (var place = 0; place < key.Length; place++)
        {
            if (BitConverter.DoubleToInt64Bits(key[place]) != BitConverter.DoubleToInt64Bits(values[place]))
                return false;
        }
        return true;
    }

    private int[] RowsIn(KeyedTable table)
    {
        var width = search.Vary.Count;
        int RowOf(int candidate) =>
            table.RowFor(key.AsSpan(0, search.Within.Count), Numbers.AsSpan(candidate * width, width));
        return [.. Enumerable.Range(0, Count).Select(RowOf)];
    }

    private int[] FindLastSiblings()
    {
        var width = search.Vary.Count;
        Span<double> Leading(int candidate) => Numbers.AsSpan(candidate * width, width - 1);

        var last = new int[Count];
        for (var candidate = Count - 1; candidate >= 0; candidate--)
        {
            var hasSibling = candidate + 1 < Count && Leading(candidate).SequenceEqual(Leading(candidate + 1));
            last[candidate] = hasSibling ? last[candidate + 1] : candidate;
        }
        return last;
    }
}
