using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Searches;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Writes the loop of a total such as sum(), over what a search keeps or the rows of a table.</summary>
internal sealed class TotalCompiler(CodeWriter code, ItemCompiler items, CallTerm total)
{
    private readonly Linq result = code.Variable();

    private readonly Linq isFirst = code.Variable(typeof(bool));

    private bool IsCount => total.FunctionName == FunctionCatalog.Count;

    public Code Compile(CodeScope scope)
    {
        // One row knows nothing of the other sections of a column.
        if (total.Over is null)
        {
            code.GiveUp();
            return Code.Absent;
        }

        var path = items.Pack[total.Over.Name];
        var startsAtZero = IsCount || total.FunctionName == FunctionCatalog.Sum;
        code.Set(result, startsAtZero ? Linq.Constant(0.0) : Code.NaN);
        items.Paths.Enter(path.Through, scope, outer => WriteLoop((Search)path.Item, outer), ifNotFound: null);

        // An absent part has made the result NaN. Parts that are there can only make it infinite.
        code.GiveUpIf(CodeWriter.Call(double.IsInfinity, result));
        return new(result, ValueKind.Number, MayBeAbsent: !IsCount);
    }

    private static Linq Counted(Code part)
    {
        var counts = part.Kind == ValueKind.Condition ? part.IsTrue : Linq.Not(part.IsAbsent);
        return new Code(counts, ValueKind.Condition).Number;
    }

    private void WriteLoop(Search search, CodeScope outer)
    {
        var walk = items.Evaluate(search, outer).Variables.Walk!;
        var kept = code.Keep(Linq.Property(walk, nameof(CandidateWalk.Kept)));
        var list = code.Keep(Linq.Property(walk, nameof(CandidateWalk.List)));
        code.Set(isFirst, Linq.Constant(true));

        var loop = new CandidateLoop(code, items, search, outer, list);
        loop.Write(
            Linq.Property(kept, nameof(List<>.Count)),
            turn => Linq.Property(kept, "Item", turn),
            turn => items.Work.Charge(() => AddPart(turn.Scope))
        );
    }

    private void AddPart(CodeScope candidate)
    {
        var part = items.Read(total.PartName, candidate);
        if (IsCount)
        {
            code.Set(result, Linq.Add(result, Counted(part)));
            return;
        }
        var folded = CodeWriter.Call(total.Function.Binary!, result, part.Number);
        code.Set(result, Linq.Condition(isFirst, part.Number, folded));
        code.Set(isFirst, Linq.Constant(false));
    }
}
