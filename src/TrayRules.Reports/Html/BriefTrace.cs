using TrayRules.Results;

namespace TrayRules.Reports.Html;

/// <summary>Chooses what a short report shows of the candidates that its searches did not take.</summary>
internal sealed class BriefTrace
{
    /// <summary>So many of a search's last candidates are listed. They end with the one that it took.</summary>
    private const int MostCandidates = 3;

    /// <summary>The ids of the candidates that have steps of their own, and were not taken.</summary>
    private readonly HashSet<int> passedOver = [];

    /// <summary>The ids of the nodes that something on the page rests on, wherever they stand.</summary>
    private readonly HashSet<int> needed = [];

    public BriefTrace(IReadOnlyList<TraceNode> trace)
    {
        foreach (var node in trace)
            Keep(node);
    }

    public static IEnumerable<TraceNode> WithDescendants(TraceNode node) =>
        node.Children.SelectMany(WithDescendants).Prepend(node);

    public static IReadOnlyList<TraceNode> CandidatesOf(TraceNode search)
    {
        var hasSteps = search.Children.Any(candidate => candidate.Children.Count > 0);
        var isShort = search.Children.Count <= MostCandidates + 1;
        return hasSteps || isShort ? search.Children : [.. search.Children.TakeLast(MostCandidates)];
    }

    /// <summary>
    /// For a candidate that was not taken: what others read from it, and how it ended. Null for any other.
    /// </summary>
    public IEnumerable<TraceNode>? ShortStepsOf(TraceNode candidate)
    {
        if (!passedOver.Contains(candidate.Id))
            return null;
        var shared = WithDescendants(candidate)
            .Where(node => needed.Contains(node.Id) && node.Kind != TraceKind.Constant);
        var searches = candidate.Children[^1].Children.Where(node => node.Kind == TraceKind.Search);
        return shared.Concat(searches.TakeLast(1)).DistinctBy(node => node.Id);
    }

    private static bool IsTaken(TraceNode candidate, TraceNode search) =>
        search.Values.Count > 0
        && candidate.Values.Zip(search.Values).All(pair => pair.First.Value.SameAs(pair.Second.Value));

    private void Keep(TraceNode node)
    {
        Need(node);
        foreach (var child in node.Children)
        {
            if (child is { Kind: TraceKind.Candidate, Children.Count: > 0 } && !IsTaken(child, node))
                passedOver.Add(child.Id);
            else
                Keep(child);
        }
    }

    private void Need(TraceNode node)
    {
        if (!needed.Add(node.Id))
            return;
        foreach (var read in node.Reads)
            Need(read);
    }
}
