using TrayRules.Rules;
using TrayRules.Searches;

namespace TrayRules.Quick;

/// <summary>Runs one search, or enters one scenario. An error in any candidate is the search's error.</summary>
internal sealed class QuickSearch
{
    private readonly Search search;
    private readonly QuickItem[] varied;
    private readonly QuickItem[] set;
    private readonly QuickTerm[] settings;
    private readonly Lazy<Parts> parts;

    public QuickSearch(QuickRules rules, Search search)
    {
        this.search = search;
        varied = [.. search.Vary.Select(variation => rules[variation.Target.Name])];
        set = [.. search.With.Select(assignment => rules[assignment.Target.Name])];
        settings = [.. search.With.Select(assignment => rules.Terms.Of(assignment.Value.Root))];
        parts = new(() => new(rules, search));
    }

    /// <summary>
    /// Binds the first candidate of each search in turn. Returns 1, or the unknown value of one that found nothing.
    /// </summary>
    public static double Enter(QuickCalculator calculator, QuickItem[] searches)
    {
        foreach (var item in searches)
        {
            var found = calculator.Read(item);
            if (double.IsNaN(found))
                return found;
            if (item.Search.varied.Length == 0)
                item.Search.BindSettings(calculator);
            else if (calculator.Slots[item].Walk is { } walk)
                item.Search.Bind(calculator, walk.List, walk.Kept[0]);
        }
        return 1;
    }

    public void Bind(QuickCalculator calculator, CandidateList list, int candidate)
    {
        var values = list.Numbers.AsSpan(candidate * varied.Length, varied.Length);
        for (var level = 0; level < varied.Length; level++)
            calculator.Bind(varied[level], values[level]);
        BindSettings(calculator);
    }

    public double Run(QuickCalculator calculator) => Run(calculator, tried: null);

    /// <summary>Returns 1 if it keeps a candidate, and leaves its walk in the calculator.</summary>
    /// <param name="calculator">The section.</param>
    /// <param name="tried">Takes the <see cref="CheckTally.FirstFailure"/> of each candidate that is checked.</param>
    public double Run(QuickCalculator calculator, SortedDictionary<int, int?>? tried)
    {
        if (Candidates(calculator) is not { } list)
            return calculator.GiveUp();
        parts.Value.RaiseOnTables?.Invoke(calculator);

        var depth = calculator.Slots.Depth;
        var walk = new CandidateWalk(search, parts.Value.Order);
        walk.Start(list);
        var cursor = new Cursor(this, calculator, list);
        var isSound =
            (search.OrderBy.Count == 0 || Rank(calculator, walk, cursor)) && Check(calculator, walk, cursor, tried);
        calculator.Slots.UnbindTo(depth);
        calculator.Walk = walk;
        if (!isSound || calculator.HasGivenUp)
            return Unknown.Error;
        return walk.Outcome;
    }

    /// <summary>1 if the search would take a candidate with these values, 0 if not, or an error.</summary>
    public double Accepts(QuickCalculator calculator, ReadOnlySpan<double> values)
    {
        var depth = calculator.Slots.Depth;
        for (var level = 0; level < varied.Length; level++)
            calculator.Bind(varied[level], values[level]);
        BindSettings(calculator);

        CheckTally tally = default;
        tally.Add(parts.Value.Where(calculator), double.NaN);
        QuickChecks.Make(calculator, parts.Value.Checks, ref tally);
        calculator.Slots.UnbindTo(depth);
        if (tally.HasError)
            return Unknown.Error;
        return tally.FirstFailure is null ? 1 : 0;
    }

    // All settings are worked out before any takes effect.
    private void BindSettings(QuickCalculator calculator)
    {
        Span<MarkedValue> values = stackalloc MarkedValue[settings.Length];
        for (var index = 0; index < settings.Length; index++)
            values[index] = calculator.Apart(settings[index]);
        for (var index = 0; index < settings.Length; index++)
            calculator.Slots.Bind(set[index], values[index]);
    }

    private CandidateList? Candidates(QuickCalculator calculator)
    {
        var (held, inputs) = (parts.Value.Held, parts.Value.Inputs);
        Span<double> key = stackalloc double[held.Length + inputs.Length];
        for (var index = 0; index < held.Length; index++)
        {
            key[index] = calculator.WithoutRemarks(held[index]);
            if (Unknown.IsError(key[index]))
                return null;
        }
        for (var index = 0; index < inputs.Length; index++)
            key[held.Length + index] = calculator.Given(inputs[index]);
        return parts.Value.Source.For(key);
    }

    /// <summary>False if a candidate is in error.</summary>
    private bool Rank(QuickCalculator calculator, CandidateWalk walk, Cursor cursor)
    {
        for (var candidate = 0; candidate < walk.List.Count; candidate++)
        {
            var isAdmitted = cursor.MoveTo(candidate) ? parts.Value.Where(calculator) : Unknown.Error;
            if (Unknown.IsError(isAdmitted))
                return false;
            if (isAdmitted != 1)
                continue;
            walk.Admit(candidate);
            for (var key = 0; key < parts.Value.Ranks.Length; key++)
            {
                var rank = parts.Value.Ranks[key](calculator);
                if (Unknown.IsError(rank))
                    return false;
                walk.SetRank(candidate, key, rank);
            }
        }
        return true;
    }

    /// <summary>False if a candidate is in error.</summary>
    private bool Check(
        QuickCalculator calculator,
        CandidateWalk walk,
        Cursor cursor,
        SortedDictionary<int, int?>? tried
    )
    {
        var isSorted = search.OrderBy.Count > 0;
        for (var turn = 0; turn < (isSorted ? walk.AdmittedCount : walk.List.Count); turn++)
        {
            var candidate = isSorted ? walk.AdmittedAt(turn) : turn;
            if (!cursor.MoveTo(candidate))
                return false;
            var isAdmitted = isSorted ? 1 : parts.Value.Where(calculator);
            var tally = new CheckTally { MakesAll = search.KeepsNearest, HasError = Unknown.IsError(isAdmitted) };
            if (isAdmitted == 1)
                QuickChecks.Make(calculator, parts.Value.Checks, ref tally);
            if (tally.HasError)
                return false;
            if (isAdmitted != 1)
                continue;

            tried?.Add(candidate, tally.FirstFailure);
            if (search.KeepsNearest)
                walk.KeepIfNearer(candidate, tally.GreatestUtilization);
            else if (tally.FirstFailure is null && walk.Keep(candidate))
                break;
        }
        return true;
    }

    /// <summary>Binds one candidate after another. The leading values that two have in common stay bound.</summary>
    private sealed class Cursor(QuickSearch owner, QuickCalculator calculator, CandidateList list)
    {
        private readonly int depth = calculator.Slots.Depth;
        private int previous = -1;

        /// <summary>False if the calculator has given up.</summary>
        public bool MoveTo(int candidate)
        {
            var (numbers, width) = (list.Numbers, owner.varied.Length);
            var start = candidate * width;
            var level = 0;
            while (previous >= 0 && level < width && numbers[start + level] == numbers[previous + level])
                level++;
            calculator.Slots.UnbindTo(depth + level);
            for (; level < width; level++)
                calculator.Bind(owner.varied[level], numbers[start + level]);
            owner.BindSettings(calculator);
            previous = start;
            return calculator.Spend();
        }
    }

    /// <summary>What only a search that is run needs. Most are scenarios, which are merely entered.</summary>
    private sealed class Parts
    {
        public Parts(QuickRules rules, Search search)
        {
            Source = new(rules.Pack, search, mayBeGiven: _ => true);
            Order = new(rules.Pack, search);
            Held = [.. search.Within.Select(key => rules.Terms.Named(key.Name))];
            Inputs = [.. Source.Inputs.Select(input => rules[input])];
            Where = search.Where is null ? QuickTerms.Fixed(1) : rules.Terms.Of(search.Where.Root);
            Ranks = [.. search.OrderBy.Select(key => rules.Terms.Of(key.Root))];
            Checks = QuickChecks.Of(rules, search.Steps);
            foreach (var table in rules.Pack.TablesOf(search))
                RaiseOnTables += rules.Remarks.Raiser(
                    table.Heading.Remarks.Where(remark => remark.When is null),
                    table.Name
                );
        }

        public CandidateSource Source { get; }

        public CandidateOrder Order { get; }

        public QuickTerm[] Held { get; }

        public QuickItem[] Inputs { get; }

        public QuickTerm Where { get; }

        public QuickTerm[] Ranks { get; }

        public QuickChecks[] Checks { get; }

        /// <summary>A search that takes its candidates from a table rests on it, even if it reads no cell.</summary>
        public Action<QuickCalculator>? RaiseOnTables { get; }
    }
}
