using System.Collections.Concurrent;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Testing;

/// <summary>Nudges each coefficient of a pack, to find those that its tests do not hold.</summary>
internal sealed class Mutator(Method method, PackTest test, CancellationToken cancellation)
{
    private const int DifferentNudges = 3;

    // A quick test that notices a change saves running the slow ones. One that fails already can notice nothing.
    private readonly List<PackProbe> probes =
    [
        .. PackProbe.AllOf(method, test).Where(probe => probe.Outcome.Holds).OrderBy(probe => probe.Coverage.Effort),
    ];

    private readonly HashSet<Item> readByBounds = ItemsReadByBounds(method.Pack);

    private readonly ConcurrentDictionary<Coefficient, bool> held = [];

    public MutationTest Run()
    {
        var used = method.Pack.UsedItems();
        var coefficients = method.Pack.Items.Where(used.Contains).SelectMany(Coefficient.Of).ToList();
        var inOrder = Partitioner.Create(probes, EnumerablePartitionerOptions.NoBuffering);
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Environment.ProcessorCount,
        };
        Parallel.ForEach(inOrder, options, probe => Try(probe, coefficients));
        cancellation.ThrowIfCancellationRequested();
        return new(coefficients.Count, [.. coefficients.Except(held.Keys)], Unasserted());
    }

    private void Try(PackProbe probe, List<Coefficient> coefficients)
    {
        var open = coefficients.Where(coefficient => !held.ContainsKey(coefficient) && MayRead(probe, coefficient));
        foreach (var ofOneItem in open.GroupBy(coefficient => coefficient.Item))
            FindHeld(probe, [.. ofOneItem]);
    }

    // Most cells of a catalogue decide nothing, so cells are nudged together, and halved only if that is noticed.
    private void FindHeld(PackProbe probe, List<Coefficient> group)
    {
        if (cancellation.IsCancellationRequested || !Notices(probe, group))
            return;
        if (group is [var only])
        {
            held[only] = true;
            return;
        }
        var middle = group.Count / 2;
        FindHeld(probe, group[..middle]);
        FindHeld(probe, group[middle..]);
    }

    // Coverage does not see what only an input's bounds read, so such an item is tried even where it seems unread.
    private bool MayRead(PackProbe probe, Coefficient coefficient)
    {
        var item = method.Pack.Find(coefficient.Item)!;
        var mayBeMissed = readByBounds.Contains(item) && !probe.Coverage.IsReached(item.Location);
        return mayBeMissed || probe.Coverage.IsReached(coefficient.Location);
    }

    private static HashSet<Item> ItemsReadByBounds(Pack pack)
    {
        var bounds = pack.Inputs.SelectMany(input => input.Heading.Bounds?.Bounds ?? []);
        var names = bounds.SelectMany(bound => bound.Limit.Names());
        return [.. names.SelectMany(name => pack.DependenciesOf(pack[name.Name].Item))];
    }

    // A limit is held from one side only, so both directions are tried.
    private static bool Notices(PackProbe probe, List<Coefficient> coefficients) =>
        Fails(probe, coefficients, MutationTest.Nudge) || Fails(probe, coefficients, -MutationTest.Nudge);

    private static bool Fails(PackProbe probe, List<Coefficient> coefficients, double share)
    {
        Pack Nudged(Pack pack)
        {
            // Neighbours move by different amounts, so that a ratio of two of them moves too.
            foreach (var (index, coefficient) in coefficients.Index())
                pack = coefficient.NudgeIn(pack, share * (1 + (index % DifferentNudges)));
            return pack;
        }

        return !probe.TestWith(Nudged).Holds;
    }

    private List<Item> Unasserted()
    {
        var pack = method.Pack;
        var runs = test.Examples.Select(example => example.Result).OfType<RunResult>();
        var sections = runs.SelectMany(run => run.Column is null ? run.Sections : [.. run.Sections, run.Column.Totals]);
        var results = pack.ItemsNamed(sections.SelectMany(section => section.Values.Keys.Concat(section.Checks.Keys)));
        var asserted = pack.ItemsNamed(test.Examples.SelectMany(example => example.AssertedNames));
        return [.. results.Except(asserted).Where(item => item is Formula or Check)];
    }
}
