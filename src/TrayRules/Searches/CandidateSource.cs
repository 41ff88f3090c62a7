using System.Collections.Concurrent;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>Lists a search's candidates once for each set of the values that decide them.</summary>
internal sealed class CandidateSource
{
    /// <summary>A longer list is not made. The interpreter takes such candidates one at a time.</summary>
    private const int MostCandidates = 200_000;

    /// <summary>Past so many candidates in all its lists, it starts afresh.</summary>
    private const int MostKept = 500_000;

    /// <summary>What a list counts for by itself, so that very many short ones are not kept either.</summary>
    private const int WeightOfList = 50;

    private readonly Pack pack;
    private readonly Search search;
    private readonly ConcurrentDictionary<double[], CandidateList?> lists = new(new KeyComparer());
    private readonly ConcurrentDictionary<double[], CandidateList?>.AlternateLookup<ReadOnlySpan<double>> listsBySpan;
    private int keptCount;

    /// <param name="pack">The rules.</param>
    /// <param name="search">The search.</param>
    /// <param name="mayBeGiven">Whether any section that asks for a list may give a quantity.</param>
    public CandidateSource(Pack pack, Search search, Func<Item, bool> mayBeGiven)
    {
        this.pack = pack;
        this.search = search;
        listsBySpan = lists.GetAlternateLookup<ReadOnlySpan<double>>();
        var narrowing = search.Vary.SelectMany(variation => Variations.Narrowing(pack, variation));
        var targets = search.Vary.Select(variation => pack[variation.Target.Name].Item);
        Inputs = search.EveryRowOf is null
            ? [.. targets.Union(narrowing.Select(column => column.Quantity)).Where(mayBeGiven)]
            : [];
    }

    /// <summary>The quantities that rule candidates out if the case gives them.</summary>
    public IReadOnlyList<Item> Inputs { get; }

    /// <summary>
    /// Null if the interpreter must take over: there are too many, or what the case gives matches none.
    /// </summary>
    /// <param name="key">
    /// The values of the keys that the search stays within, and then those that the case gives for
    /// <see cref="Inputs"/>. NaN stands for none.
    /// </param>
    public CandidateList? For(ReadOnlySpan<double> key)
    {
        if (listsBySpan.TryGetValue(key, out var known))
            return known;

        var numbers = key.ToArray();
        var list = List(numbers);
        if (Interlocked.Add(ref keptCount, WeightOfList + (list?.Count ?? 0)) > MostKept)
        {
            lists.Clear();
            keptCount = 0;
        }
        return lists[numbers] = list;
    }

    private CandidateList? List(double[] key)
    {
        Value[] held = [.. search.Within.Select((name, place) => ValueOf(pack[name.Name], key[place]))];
        Dictionary<Item, GivenValue> given = [];
        foreach (var (input, number) in Inputs.Zip(key[held.Length..]).Where(pair => !double.IsNaN(pair.Second)))
            given[input] = new(ValueOf(pack[input.Name], number), new InputValue(input.Name, ""));

        try
        {
            var candidates = new Combinations(pack, search, new(given, [], null)).Within(held);
            List<Value[]> all = [.. candidates.Take(MostCandidates + 1)];
            return all.Count > MostCandidates ? null : new(pack, search, key, all);
        }
        catch (TrayRulesException)
        {
            return null;
        }
    }

    private Value ValueOf(NamePath path, double number)
    {
        if (double.IsNaN(number))
            return Value.Absent(LocalizedText.Empty);
        return pack.KindOf(path) == ValueKind.Text ? Value.Of(Vocabulary.WordOf(number)) : Value.Of(number);
    }

    private sealed class KeyComparer
        : IEqualityComparer<double[]>,
            IAlternateEqualityComparer<ReadOnlySpan<double>, double[]>
    {
        public bool Equals(double[]? first, double[]? second) => Equals(first.AsSpan(), second!);

        public bool Equals(ReadOnlySpan<double> alternate, double[] other) => alternate.SequenceEqual(other);

        public int GetHashCode(double[] key) => GetHashCode(key.AsSpan());

        public int GetHashCode(ReadOnlySpan<double> alternate)
        {
            var hash = 0;
            foreach (var number in alternate)
                hash = (hash * 31) + number.GetHashCode();
            return hash;
        }

        public double[] Create(ReadOnlySpan<double> alternate) => alternate.ToArray();
    }
}
