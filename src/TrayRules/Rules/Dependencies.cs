using System.Collections.Concurrent;
using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>
/// Which items each item can depend on, by any branch. A scope recalculates only what its bindings can change.
/// </summary>
/// <param name="pack">The pack.</param>
/// <param name="withRemarks">What the items' remarks and validity ranges read counts too.</param>
internal sealed class Dependencies(Pack pack, bool withRemarks = false)
{
    private readonly ConcurrentDictionary<Item, HashSet<Item>> reach = [];
    private readonly ConcurrentDictionary<Item, List<NamePath>> reads = [];
    private readonly ConcurrentDictionary<Item, List<NamePath>> remarkReads = [];

    /// <summary>The item itself and all that can change its value.</summary>
    public HashSet<Item> Of(Item item) =>
        reach.TryGetValue(item, out var known) ? known : reach[item] = Of([new NamePath([], item, -1)]);

    /// <param name="paths">What is read.</param>
    /// <param name="bound">An item that has been given a value, so that its own formula is not followed.</param>
    public HashSet<Item> Of(IEnumerable<NamePath> paths, Item? bound = null)
    {
        var visits = new Visits();
        foreach (var path in paths)
            Visit(path, bound is null ? [] : [bound], visits);
        return [.. visits.Free.Keys];
    }

    /// <summary>The names that an item's value comes from directly.</summary>
    public static IEnumerable<string> NamesRead(Pack pack, Item item)
    {
        var names = item.Expressions.SelectMany(expression => expression.Names()).Select(name => name.Name);
        return item switch
        {
            Table table => table.Keys.Select(key => key.Quantity.Name),
            Search search => names
                .Concat(NamesIn(pack, search.Steps, "", step => step.Check))
                .Concat(search.Within.Select(key => key.Name)),
            _ => names,
        };
    }

    /// <summary>
    /// The names in steps' conditions and scopes, and those picked from each step, as seen from outside the steps.
    /// </summary>
    public static IEnumerable<string> NamesIn(
        Pack pack,
        IEnumerable<Step> steps,
        string prefix,
        Func<Step, IEnumerable<NameTerm>> pick
    )
    {
        List<string> names = [];
        foreach (var step in steps)
        {
            names.AddRange((step.When?.Names() ?? []).Select(name => prefix + name.Name));
            var innerPrefix = prefix;
            if (step.Scope is { } scope)
            {
                names.Add(prefix + scope.Name);
                innerPrefix = $"{prefix}{scope.Name}.";
            }
            names.AddRange(pick(step).Select(name => innerPrefix + name.Name));
            names.AddRange(NamesIn(pack, pack.StepsIn(step), innerPrefix, pick));
        }
        return names;
    }

    // "Hidden" items are bound anew on the way down, so neither they nor their own formulas matter to the outside.
    private void Visit(NamePath path, HashSet<Item> hidden, Visits visits)
    {
        foreach (var search in path.Through)
        {
            Visit(search, hidden, visits);
            hidden = [.. hidden, .. Bound(search, withSettings: true)];
        }
        Visit(path.Item, hidden, visits);
    }

    private void Visit(Item item, HashSet<Item> hidden, Visits visits)
    {
        var isBound = hidden.Contains(item);
        if (isBound && !withRemarks)
            return;
        if (!Visits.IsNew(isBound ? visits.Bound : visits.Free, item, hidden))
            return;
        foreach (var path in withRemarks ? ReadByRemarks(item) : [])
            Visit(path, hidden, visits);
        if (isBound)
            return;

        if (item is Search search)
        {
            HashSet<Item> varied = [.. hidden, .. Bound(search, withSettings: false)];
            foreach (var name in search.With.SelectMany(assignment => assignment.Value.Names()).Concat(search.Within))
                Visit(pack[name.Name], varied, visits);
            hidden = [.. hidden, .. Bound(search, withSettings: true)];
        }
        if (!reads.TryGetValue(item, out var paths))
            reads[item] = paths = [.. NamesRead(pack, item).Distinct().Select(name => pack[name])];
        foreach (var path in paths)
            Visit(path, hidden, visits);
    }

    // A check's advice is left out: it is always worded in the scope that makes the check.
    private List<NamePath> ReadByRemarks(Item item) => remarkReads.GetOrAdd(item, _ =>
        {
            var remarks = item is Check or Search ? item.Heading.Remarks : Usage.RemarksOn(item);
            var limits = (item.Heading.Valid?.Bounds ?? []).SelectMany(bound => bound.Limit.Names());
            var names = remarks.SelectMany(remark => remark.Quoted.Concat(remark.When?.Names() ?? [])).Concat(limits);
            return [.. names.Select(name => pack[name.Name]).Distinct()];
        });

    private IEnumerable<Item> Bound(Search search, bool withSettings)
    {
        var names = search.Vary.Select(variation => variation.Target);
        if (withSettings)
            names = names.Concat(search.With.Select(assignment => assignment.Target));
        return names.Select(name => pack[name.Name].Item);
    }

    /// <summary>The items met so far, each with the sets of names that were bound on the ways to it.</summary>
    private sealed class Visits
    {
        public Dictionary<Item, List<HashSet<Item>>> Free { get; } = [];

        public Dictionary<Item, List<HashSet<Item>>> Bound { get; } = [];

        /// <summary>Notes a visit. One that hides all that an earlier one did can find nothing more.</summary>
        public static bool IsNew(Dictionary<Item, List<HashSet<Item>>> met, Item item, HashSet<Item> hidden)
        {
            if (!met.TryGetValue(item, out var earlier))
                met[item] = earlier = [];
            if (earlier.Exists(hidden.IsSupersetOf))
                return false;
            earlier.Add(hidden);
            return true;
        }
    }
}
