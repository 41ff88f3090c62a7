using TrayRules.Studies.Comparing;

namespace TrayRules.Reports;

/// <summary>The order in which all formats list the differences between two runs.</summary>
internal static class MoveOrder
{
    private static readonly MoveKind[] MostImportantFirst =
    [
        MoveKind.Verdict,
        MoveKind.Design,
        MoveKind.Check,
        MoveKind.Value,
        MoveKind.Utilization,
    ];

    public static IEnumerable<Move> ByImportance(IEnumerable<Move> moves) =>
        moves.OrderBy(move => Array.IndexOf(MostImportantFirst, move.Kind));
}
