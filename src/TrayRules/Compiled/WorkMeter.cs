using TrayRules.Diagnostics;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>
/// Holds the loops of equations and totals to a section's limit on work. It counts every branch of a turn, and so never
/// less than the interpreter, which has the last word on a row that comes near the limit.
/// </summary>
internal sealed class WorkMeter(Compilation compilation, CodeWriter code)
{
    private int evaluationsWritten;

    public void NoteEvaluation() => evaluationsWritten++;

    /// <summary>Writes one turn of a loop, and then the code that counts its work.</summary>
    public void Charge(Action writeTurn)
    {
        var before = evaluationsWritten;
        writeTurn();
        var ofTurn = 1 + evaluationsWritten - before;

        // A loop around this one must not count its work again.
        evaluationsWritten = before;

        var work = compilation.InFrame(nameof(RowFrame.Work));
        code.Set(work, Linq.Add(work, Linq.Constant(ofTurn)));
        code.GiveUpIf(Linq.GreaterThan(work, Linq.Constant(Limits.EvaluationsPerSection)));
    }
}
