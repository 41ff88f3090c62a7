using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Searches;

/// <summary>Compares the ranks that a search's "order_by" gives, as numbers.</summary>
internal sealed class CandidateOrder(Pack pack, Search search)
{
    private readonly bool[] isWord = [.. search.OrderBy.Select(key => pack.KindOf(key.Root) == ValueKind.Text)];
    private readonly bool[] isDescending = [.. search.OrderBy.Select(search.Descending.Contains)];

    public int KeyCount => isWord.Length;

    /// <summary>An absent rank comes last in either direction.</summary>
    public int Compare(int key, double first, double second)
    {
        if (double.IsNaN(first) || double.IsNaN(second))
            return double.IsNaN(first).CompareTo(double.IsNaN(second));
        if (isDescending[key])
            (first, second) = (second, first);
        return isWord[key]
            ? string.CompareOrdinal(Vocabulary.WordOf(first), Vocabulary.WordOf(second))
            : first.CompareTo(second);
    }
}
