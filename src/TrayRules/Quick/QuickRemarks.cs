using System.Numerics;
using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>A remark about the method, and the name of the item that carries it.</summary>
internal sealed record OwnedRemark(Remark Remark, string Item);

/// <summary>
/// Gives each notice, erratum and assumption a bit, so that a value can carry those that it rests on. A result lists
/// them even for candidates that were turned down.
/// </summary>
internal sealed class QuickRemarks(QuickTerms terms)
{
    /// <summary>
    /// Marks a remark that only the interpreter can give: it quotes a value, is in error, or has no bit.
    /// </summary>
    private const ulong NeedsInterpreter = 1UL << MostMarked;
    private const int MostMarked = 63;

    private readonly Lock marking = new();
    private readonly List<OwnedRemark> marked = [];

    /// <summary>The remarks on what a calculator has read; null if one of them needs the interpreter.</summary>
    public List<OwnedRemark>? Of(QuickCalculator calculator)
    {
        if ((calculator.Remarks & NeedsInterpreter) != 0)
            return null;

        // The order of the bits would depend on what other threads have come to first.
        var marks = calculator.MarksInOrder.Where(mark => (calculator.Remarks & mark) != 0);
        lock (marking)
            return [.. marks.Select(mark => marked[BitOperations.Log2(mark)])];
    }

    /// <summary>A closure that marks those of the remarks that apply; null if none is about the method.</summary>
    public Action<QuickCalculator>? Raiser(IEnumerable<Remark> remarks, string item)
    {
        Action<QuickCalculator>? raiseAll = null;
        foreach (var remark in remarks)
        {
            if (remark is { IsAboutMethod: true, Kind: not RemarkKind.Change })
                raiseAll += Raiser(new OwnedRemark(remark, item));
        }
        return raiseAll;
    }

    // It is put together on first use, so that only the remarks that come up take a bit.
    private Action<QuickCalculator> Raiser(OwnedRemark owned)
    {
        QuickTerm? condition = null;
        var mark = 0UL;
        return calculator =>
        {
            condition ??= owned.Remark.When is { } when ? terms.Of(when.Root) : QuickTerms.Fixed(1);
            var outcome = calculator.WithoutRemarks(condition);
            if (Unknown.IsError(outcome))
                calculator.Remarks |= NeedsInterpreter;
            else if (outcome == 1)
                calculator.Raise(mark == 0 ? mark = MarkOf(owned) : mark);
        };
    }

    private ulong MarkOf(OwnedRemark owned)
    {
        lock (marking)
        {
            if (owned.Remark.Quoted.Count > 0 || marked.Count == MostMarked)
                return NeedsInterpreter;
            if (!marked.Contains(owned))
                marked.Add(owned);
            return 1UL << marked.IndexOf(owned);
        }
    }
}
