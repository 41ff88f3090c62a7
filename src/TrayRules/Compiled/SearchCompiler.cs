using System.Linq.Expressions;
using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Searches;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Writes the method of a <see cref="CompiledSearch"/>. An error in any candidate gives the row up.</summary>
internal sealed class SearchCompiler
{
    private readonly ParameterExpression walk = Linq.Parameter(typeof(CandidateWalk));
    private readonly CodeWriter code = new();
    private readonly Compilation compilation;
    private readonly Search search;
    private readonly ItemCompiler items;

    public SearchCompiler(Compilation compilation, Search search)
    {
        this.compilation = compilation;
        this.search = search;

        // A warning on a tray that was turned down would mislead.
        items = new(compilation, code, RaisedRemarks.AboutMethod) { WantsUtilizations = search.KeepsNearest };
    }

    private Pack Pack => compilation.Pack;

    public SearchProgram Compile(IReadOnlyList<BoundName> bound)
    {
        var scope = BoundName.Receive(code, bound, compilation.InFrame(nameof(RowFrame.Scratch)));
        foreach (var table in Pack.TablesOf(search))
            items.Remarks.Raise([.. table.Heading.Remarks.Where(remark => remark.When is null)], table.Name, scope);

        var held = search.Within.Select(key => items.Isolated(() => items.Read(key.Name, scope)).Number).ToList();
        var list = WriteStart(held);
        var loop = new CandidateLoop(code, items, search, scope, list) { Held = held };
        var isSorted = search.OrderBy.Count > 0;
        loop.Write(
            Linq.Property(list, nameof(CandidateList.Count)),
            candidateAt: null,
            isSorted ? WriteRanks : WriteTrial
        );
        if (isSorted)
        {
            var count = Linq.Property(walk, nameof(CandidateWalk.AdmittedCount));
            loop.Write(count, turn => Walk(nameof(CandidateWalk.AdmittedAt), turn), WriteTrial);
        }
        return Linq.Lambda<SearchProgram>(code.Finish(), compilation.Inputs, compilation.Frame, walk).Compile();
    }

    /// <summary>The candidates for the key in the frame's scratch array; null if the row must be given up.</summary>
    private static CandidateList? Start(CandidateWalk walk, CandidateSource source, RowFrame frame, int keyLength)
    {
        // A walk mostly has the same candidates as it had in the row before.
        var list =
            walk.List is { } last && last.HasKey(frame.Scratch) ? last : source.For(frame.Scratch.AsSpan(0, keyLength));
        if (list is null)
            return null;
        walk.Start(list);
        frame.Work += list.Count;
        return frame.Work > Limits.EvaluationsPerSection ? null : list;
    }

    private MethodCallExpression Walk(string method, params Linq[] arguments) =>
        Linq.Call(walk, method, typeArguments: null, arguments);

    private Linq WriteStart(List<Linq> held)
    {
        var source = new CandidateSource(Pack, search, items.Given.ContainsKey);
        List<Linq> key = [.. held, .. source.Inputs.Select(input => items.Given[input].Number)];
        compilation.PutInScratch(code, key);

        var list = code.Keep(
            CodeWriter.Call(Start, walk, Linq.Constant(source), compilation.Frame, Linq.Constant(key.Count))
        );
        code.GiveUpIf(Linq.Equal(list, Linq.Constant(null)));
        return list;
    }

    private void EndTurnUnless(Code condition, LoopTurn turn) =>
        code.Unless(condition.IsTrue, () => code.Add(Linq.Goto(turn.End)));

    private void WriteRanks(LoopTurn turn)
    {
        EndTurnUnless(items.EvaluateWhen(search.Where, turn.Scope), turn);
        code.Add(Walk(nameof(CandidateWalk.Admit), turn.Candidate));
        foreach (var (index, key) in search.OrderBy.Index())
        {
            var rank = items.Evaluate(key, turn.Scope).Number;
            code.Add(Walk(nameof(CandidateWalk.SetRank), turn.Candidate, Linq.Constant(index), rank));
        }
    }

    private void WriteTrial(LoopTurn turn)
    {
        if (search.OrderBy.Count == 0)
            EndTurnUnless(items.EvaluateWhen(search.Where, turn.Scope), turn);
        if (search.KeepsNearest)
        {
            WriteNearness(turn);
            return;
        }
        WriteChecks(search.Steps, turn.Scope, (outcome, _) => EndTurnUnless(outcome, turn));
        code.If(Walk(nameof(CandidateWalk.Keep), turn.Candidate), code.Succeed);
    }

    private void WriteNearness(LoopTurn turn)
    {
        var greatest = code.Variable();
        Func<double, double, double> max = Math.Max;
        code.Set(greatest, Linq.Constant(0.0));
        WriteChecks(search.Steps, turn.Scope, (outcome, utilization) =>
        {
            var nearness = CodeWriter.Call(CandidateWalk.NearnessOf, outcome.Number, utilization);
            code.Set(greatest, CodeWriter.Call(max, greatest, nearness));
        });
        code.Add(Walk(nameof(CandidateWalk.KeepIfNearer), turn.Candidate, greatest));
    }

    /// <param name="steps">The steps. Those that only compute values are left out.</param>
    /// <param name="scope">Their scope.</param>
    /// <param name="take">Writes what follows from a check's outcome and its utilization.</param>
    private void WriteChecks(IReadOnlyList<Step> steps, CodeScope scope, Action<Code, Linq> take)
    {
        void TakeSkipped() => take(Code.Absent, Code.NaN);

        foreach (var step in steps.Where(Pack.HasChecks))
        {
            void WriteStep(CodeScope inner)
            {
                foreach (var check in step.Check)
                    take(items.Read(check.Name, inner, out var utilization), utilization!);
                WriteChecks(Pack.StepsIn(step), inner, take);
            }

            var condition = items.EvaluateWhen(step.When, scope);
            code.If(condition.IsAbsent, TakeSkipped);
            code.If(condition.IsTrue, () =>
                items.Paths.Enter(items.Paths.SearchesOf(step), scope, WriteStep, TakeSkipped)
            );
        }
    }
}
