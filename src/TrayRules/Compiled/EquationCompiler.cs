using TrayRules.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Writes the loop that solves an item's equation by <see cref="RootFinder"/>.</summary>
internal sealed class EquationCompiler(
    CodeWriter code,
    ItemCompiler items,
    Item unknown,
    Equation equation,
    CodeScope scope
)
{
    public Code Solve()
    {
        var low = items.Evaluate(equation.Low, scope);
        var high = items.Evaluate(equation.High, scope);
        if (low == Code.Absent || high == Code.Absent)
            return Code.Absent;
        code.GiveUpIf(Code.AnyAbsent([low, high]));

        var finder = code.Variable(typeof(RootFinder));
        var trial = code.Variable();
        code.Set(
            finder,
            CodeWriter.Call(RootFinder.Between, low.Tree, high.Tree, Linq.Constant(items.Pack.SolvesByHalving))
        );
        void WriteTurn() => items.InIsolation(() => WriteTrial(finder, trial));
        var isOver = Linq.Property(finder, nameof(RootFinder.IsOver));
        code.While(Linq.Not(isOver), () => items.Work.Charge(WriteTurn));

        code.Set(trial, Linq.Property(finder, nameof(RootFinder.Root)));
        code.GiveUpIf(CodeWriter.Call(double.IsNaN, trial));

        // The sides are evaluated once more at the root, to raise the remarks on what they read.
        if (!items.IsIsolated)
            GapAt(trial);
        return new(trial, ValueKind.Number);
    }

    private void WriteTrial(Linq finder, Linq trial)
    {
        code.Set(trial, Linq.Property(finder, nameof(RootFinder.Trial)));
        var gap = GapAt(trial);
        code.Add(Linq.Call(finder, nameof(RootFinder.Report), typeArguments: null, gap));
    }

    private Linq GapAt(Linq trial) =>
        Gap(code, items, equation, new CodeScope(scope, unknown, () => new Code(trial, ValueKind.Number)));

    /// <summary>The left side minus the right side.</summary>
    public static Linq Gap(CodeWriter code, ItemCompiler items, Equation equation, CodeScope atTrial)
    {
        var sides = equation.Sides.Root.Operands.Select(items.TermsIn(atTrial).Compile).ToList();
        code.GiveUpIf(Code.AnyAbsent(sides));
        return Linq.Subtract(sides[0].Tree, sides[1].Tree);
    }
}
