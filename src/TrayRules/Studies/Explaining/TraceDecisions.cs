using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Explaining;

/// <summary>The branches, rows and candidates that were taken on the way to a node.</summary>
internal sealed class TraceDecisions(TraceNode target)
{
    private readonly IReadOnlyList<TraceNode> upstream = target.Upstream();

    /// <summary>The earliest of these nodes that decides otherwise in another run; null if none does.</summary>
    public TraceNode? FirstChangedIn(TraceNode? otherTarget)
    {
        if (otherTarget is null)
            return null;
        var others = otherTarget.Upstream().ToLookup(node => node.Name, DecisionOf);
        bool HasChanged(TraceNode node) => others.Contains(node.Name) && !others[node.Name].Contains(DecisionOf(node));
        return upstream.Where(HasChanged).MinBy(node => node.Id);
    }

    /// <summary>A text that is the same for two nodes if they decided the same.</summary>
    private static string DecisionOf(TraceNode node)
    {
        if (node.Kind == TraceKind.Search)
            return string.Join(" ", node.Values);
        if (node.Item is Table table)
            return string.Join(" ", table.Keys.Select((key, column) => KeyTaken(node, key, column)));
        return node.Conditions.Count > 0 ? node.Source.Citation : "";
    }

    // Passing from one pair of interpolated rows to the next is no step.
    private static string KeyTaken(TraceNode lookup, TableKey key, int column)
    {
        if (key.Matching is Matching.Linear or Matching.Log || lookup.Rows.Count == 0)
            return "";
        return lookup.Rows[0].Cells[column].Format(NumberText.AllDigits, Language.English);
    }
}
