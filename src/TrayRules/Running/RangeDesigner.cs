using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>A range with the tray that it takes by itself, and the one that it has in the column.</summary>
/// <remarks>A tray is the values of the names that the search varies.</remarks>
internal sealed record RangeTray(PieceRange Range, Value[]? Alone, Value[]? InColumn);

/// <summary>Finds one tray that passes in every section of a range, and then one value that all ranges share.</summary>
/// <param name="pack">The rules.</param>
/// <param name="design">What to look for.</param>
/// <param name="calculatorOf">Gives the calculator of a section, by its index.</param>
internal sealed class RangeDesigner(Pack pack, RangeDesign design, Func<int, Calculator> calculatorOf)
{
    /// <summary>A judge or a list of candidates takes about 100 kB, so a long column makes them anew.</summary>
    private const int MostKept = 100;

    private readonly Search search = (Search)pack[design.Find.Name].Item;
    private readonly Dictionary<int, TrayJudge> judges = [];
    private readonly Dictionary<PieceRange, List<Value[]>> candidates = [];

    public Item? Common { get; } = design.Common is null ? null : pack[design.Common.Name].Item;

    /// <summary>Null if the ranges have no value in common.</summary>
    public Value? CommonValue { get; private set; }

    /// <param name="ranges">The ranges. A proposed one may be split.</param>
    /// <param name="hasTrayAlone">Whether a section's own design has passed.</param>
    /// <exception cref="TrayRulesException">A rule is broken for some candidate.</exception>
    public List<RangeTray> Design(List<PieceRange> ranges, Predicate<int> hasTrayAlone)
    {
        List<RangeTray> trays = [.. ranges.SelectMany(range => DesignAlone(range, hasTrayAlone))];
        if (Common is null || trays.Exists(tray => tray.Alone is null))
            return trays;

        foreach (var value in CommonValuesToTry(trays))
        {
            if (AllAt(value, trays) is not { } shared)
                continue;
            CommonValue = value;
            return shared;
        }
        return trays;
    }

    public Value CommonValueOf(Value[] tray) => tray[Varied.IndexOf(Common!)];

    public List<Binding> BindingsOf(Value[] tray) => [.. Varied.Zip(tray, (item, value) => new Binding(item, value))];

    private List<Item> Varied => field ??= [.. search.Vary.Select(variation => pack[variation.Target.Name].Item)];

    private IEnumerable<RangeTray> DesignAlone(PieceRange range, Predicate<int> hasTrayAlone)
    {
        var isHopeless = !range.Sections.TrueForAll(hasTrayAlone);
        var found = isHopeless ? null : FirstThatHolds(range, CandidatesOf(range));
        if (found is not null || isHopeless || !range.IsProposed || range.Pieces.Count == 1)
            return [new(range, found, found)];

        // The loads drift too far for one tray, and the case did not ask for one.
        var middle = range.Pieces.Count / 2;
        PieceRange[] halves = [new(range.Pieces[..middle]), new(range.Pieces[middle..])];
        return halves.SelectMany(half => DesignAlone(half, hasTrayAlone));
    }

    // No range takes less than it needs alone, unless nothing else is left: that would be a tray it does not prefer.
    private List<Value> CommonValuesToTry(List<RangeTray> trays)
    {
        var values = CandidatesOf(trays[0].Range)
            .Select(CommonValueOf)
            .DistinctBy(value => (value.Number, value.Text))
            .ToList();
        var start = Math.Max(0, trays.Max(tray => values.FindIndex(CommonValueOf(tray.Alone!).SameAs)));
        return [.. values[start..], .. values[..start]];
    }

    /// <summary>Null if some range has no tray at this value.</summary>
    private List<RangeTray>? AllAt(Value value, List<RangeTray> trays)
    {
        bool HasValue(Value[] candidate) => CommonValueOf(candidate).SameAs(value);

        List<RangeTray> shared = [];
        foreach (var tray in trays)
        {
            var found = HasValue(tray.Alone!)
                ? tray.Alone
                : FirstThatHolds(tray.Range, CandidatesOf(tray.Range).Where(HasValue));
            if (found is null)
                return null;
            shared.Add(tray with { InColumn = found });
        }
        return shared;
    }

    private List<Value[]> CandidatesOf(PieceRange range)
    {
        if (candidates.Count > MostKept)
            candidates.Clear();
        if (!candidates.TryGetValue(range, out var known))
            candidates[range] = known = JudgeOf(range.Sections[0]).Candidates();
        return known;
    }

    private TrayJudge JudgeOf(int section)
    {
        if (judges.Count > MostKept)
            judges.Clear();
        if (!judges.TryGetValue(section, out var known))
            judges[section] = known = new(search, calculatorOf(section));
        return known;
    }

    // The section that refused the last candidate is the likeliest to refuse the next, so it is asked first.
    private Value[]? FirstThatHolds(PieceRange range, IEnumerable<Value[]> trays)
    {
        var sections = range.Sections.ConvertAll(JudgeOf);
        var strictest = sections[0];
        foreach (var tray in trays)
        {
            if (!strictest.Accepts(tray))
                continue;
            var refusing = sections.Find(section => !section.Accepts(tray));
            if (refusing is null)
                return tray;
            strictest = refusing;
        }
        return null;
    }
}
