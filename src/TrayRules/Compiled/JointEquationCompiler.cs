using TrayRules.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Writes the loop that solves several equations together by a <see cref="JointSolver"/>.</summary>
internal sealed class JointEquationCompiler(
    CodeWriter code,
    ItemCompiler items,
    List<Formula> unknowns,
    CodeScope scope
)
{
    /// <summary>The value of one of the unknowns.</summary>
    public Code Solve(Formula wanted)
    {
        var lows = unknowns.ConvertAll(unknown => items.Evaluate(unknown.Equation!.Low, scope));
        var highs = unknowns.ConvertAll(unknown => items.Evaluate(unknown.Equation!.High, scope));
        code.GiveUpIf(Code.AnyAbsent([.. lows, .. highs]));

        var solver = code.Keep(CodeWriter.Call(Start, ArrayOf(lows), ArrayOf(highs)));
        var hasTrial = Linq.Call(solver, nameof(JointSolver.MoveNext), typeArguments: null);
        void WriteTurn() => items.InIsolation(() => WriteTrial(solver));
        code.While(hasTrial, () => items.Work.Charge(WriteTurn));

        var solution = code.Keep(Linq.Property(solver, nameof(JointSolver.Solution)));
        code.GiveUpIf(Linq.Equal(solution, Linq.Constant(null)));

        // Its own sides are evaluated once more at the solution, to raise the remarks on what they read.
        if (!items.IsIsolated)
            EquationCompiler.Gap(code, items, wanted.Equation!, ScopeAt(solution));
        return new(CodeWriter.Element(solution, unknowns.IndexOf(wanted)), ValueKind.Number);
    }

    private static JointSolver Start(double[] lows, double[] highs) => new(lows, highs);

    private static System.Linq.Expressions.NewArrayExpression ArrayOf(List<Code> values) =>
        Linq.NewArrayInit(typeof(double), values.Select(value => value.Tree));

    private void WriteTrial(Linq solver)
    {
        var atTrial = ScopeAt(code.Keep(Linq.Property(solver, nameof(JointSolver.Trial))));
        var gaps = Linq.Property(solver, nameof(JointSolver.Gaps));
        foreach (var (index, unknown) in unknowns.Index())
            code.Set(CodeWriter.Element(gaps, index), EquationCompiler.Gap(code, items, unknown.Equation!, atTrial));
    }

    private CodeScope ScopeAt(Linq values)
    {
        var inner = scope;
        foreach (var (index, unknown) in unknowns.Index())
            inner = new(inner, unknown, () => new Code(CodeWriter.Element(values, index), ValueKind.Number));
        return inner;
    }
}
