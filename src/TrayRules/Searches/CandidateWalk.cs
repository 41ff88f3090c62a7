using System.Runtime.CompilerServices;
using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>
/// One run of a search without a trace: the order in which it takes its candidates, and those that it keeps. A
/// candidate goes by its place in the list. The caller calculates each and reports back. A walk can be used again.
/// </summary>
internal sealed class CandidateWalk(Search search, CandidateOrder order)
{
    /// <summary>
    /// Most searches want only the first few candidates. Those are picked out, and the rest sorted if need be.
    /// </summary>
    private const int PickedCandidates = 6;

    private readonly int width = search.Vary.Count;
    private readonly int keyCount = order.KeyCount;
    private readonly int enough = search.Keep;
    private int[] admitted = [];
    private double[] ranks = [];
    private Comparison<int>? compare;
    private double leastUtilization;
    private int firstKept;

    public CandidateList List { get; private set; } = null!;

    public int AdmittedCount { get; private set; }

    /// <summary>The candidates that are kept, the best first.</summary>
    public List<int> Kept { get; } = [];

    /// <summary>The value of the search: 1, or NaN if it has kept nothing.</summary>
    public double Outcome
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Kept.Count > 0 ? 1 : double.NaN;
    }

    /// <summary>
    /// How near a check is to passing. A failure with no utilization cannot be called near. A skipped check counts as
    /// just at its limit.
    /// </summary>
    /// <param name="outcome">1, 0, or NaN for a skipped check.</param>
    /// <param name="utilization">NaN if it has none.</param>
    public static double NearnessOf(double outcome, double utilization)
    {
        if (double.IsNaN(outcome))
            return 1;
        if (!double.IsNaN(utilization))
            return utilization;
        return outcome == 0 ? double.MaxValue : 0;
    }

    /// <summary>One of the values of the first candidate that is kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Chosen(int level) => List.Numbers[(firstKept * width) + level];

    public void Start(CandidateList list)
    {
        Kept.Clear();
        AdmittedCount = 0;
        if (list == List)
            return;
        List = list;
        if (keyCount > 0 && admitted.Length < list.Count)
            (admitted, ranks) = (new int[list.Count], new double[list.Count * keyCount]);
    }

    /// <summary>Lets a candidate take part in the sorting. Its ranks must be set.</summary>
    public void Admit(int candidate) => admitted[AdmittedCount++] = candidate;

    public void SetRank(int candidate, int key, double rank) => ranks[(candidate * keyCount) + key] = rank;

    /// <summary>
    /// The admitted candidates in the order of their ranks. Turns must be asked for one after another.
    /// </summary>
    public int AdmittedAt(int turn)
    {
        var rest = admitted.AsSpan(turn, AdmittedCount - turn);
        if (turn == PickedCandidates)
            rest.Sort(compare ??= Compare);
        if (turn >= PickedCandidates)
            return rest[0];

        var best = 0;
        for (var place = 1; place < rest.Length; place++)
            best = Compare(rest[place], rest[best]) < 0 ? place : best;
        (rest[0], rest[best]) = (rest[best], rest[0]);
        return rest[0];
    }

    /// <summary>Returns whether the search now has enough.</summary>
    public bool Keep(int candidate)
    {
        if (Kept.Count == 0)
            firstKept = candidate;
        Kept.Add(candidate);
        return Kept.Count >= enough;
    }

    /// <summary>Keeps a candidate in place of the one so far, if it comes nearer to passing.</summary>
    public void KeepIfNearer(int candidate, double greatestUtilization)
    {
        if (Kept.Count > 0 && greatestUtilization >= leastUtilization)
            return;
        leastUtilization = greatestUtilization;
        Kept.Clear();
        Keep(candidate);
    }

    // Candidates of equal rank keep their natural order.
    private int Compare(int first, int second)
    {
        for (var key = 0; key < keyCount; key++)
        {
            var comparison = order.Compare(key, ranks[(first * keyCount) + key], ranks[(second * keyCount) + key]);
            if (comparison != 0)
                return comparison;
        }
        return first - second;
    }
}
