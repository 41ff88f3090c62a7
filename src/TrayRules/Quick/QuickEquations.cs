using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Quick;

/// <summary>Solves a formula's equation, together with those of its partners that are still unknown.</summary>
internal sealed class QuickEquations
{
    private readonly bool onlyHalves;
    private readonly Unsolved[] group;
    private readonly Unsolved own;

    public QuickEquations(QuickRules rules, Formula solved)
    {
        onlyHalves = rules.Pack.SolvesByHalving;
        group = [.. rules.Pack.EquationGroups.Of(solved).Select(formula => new Unsolved(rules, formula))];
        own = Array.Find(group, unsolved => unsolved.Item.Item == solved)!;
    }

    public double Solve(QuickCalculator calculator)
    {
        if (group.Length == 1)
            return SolveAlone(calculator);

        // A partner that a scenario has given a value is no longer unknown.
        var unknowns = Array.FindAll(group, unsolved => !calculator.Slots[unsolved.Item].IsBound);
        return unknowns.Length == 1 ? SolveAlone(calculator) : SolveTogether(calculator, unknowns);
    }

    private double SolveAlone(QuickCalculator calculator)
    {
        var (low, high) = (own.Low(calculator), own.High(calculator));
        if (double.IsNaN(low) || double.IsNaN(high))
            return Unknown.Worse(low, high);

        var depth = calculator.Slots.Depth;
        var finder = RootFinder.Between(low, high, onlyHalves);
        MarkedValue gap = default;
        while (!finder.IsOver)
        {
            calculator.Bind(own.Item, finder.Trial);
            gap = calculator.Spend() ? calculator.Apart(own.Gap) : new(Unknown.Error, 0);
            calculator.Slots.UnbindTo(depth);
            finder.Report(gap.Value);
        }

        // Only the last trial counts as read.
        calculator.Remarks |= gap.Remarks;
        return double.IsNaN(gap.Value) ? gap.Value : Unknown.ErrorUnlessFinite(finder.Root);
    }

    private double SolveTogether(QuickCalculator calculator, Unsolved[] unknowns)
    {
        double End(Unsolved unsolved, QuickTerm end) =>
            unsolved == own ? end(calculator) : calculator.WithoutRemarks(end);

        var lows = Array.ConvertAll(unknowns, unsolved => End(unsolved, unsolved.Low));
        var highs = Array.ConvertAll(unknowns, unsolved => End(unsolved, unsolved.High));
        if (lows.Concat(highs).Where(double.IsNaN).ToList() is [_, ..] unknownEnds)
            return unknownEnds.Aggregate(Unknown.Worse);

        var depth = calculator.Slots.Depth;
        var solver = new JointSolver(lows, highs);
        double? firstFailure = null;
        var hasAnyTrialHeld = false;
        while (solver.MoveNext() && calculator.Spend())
        {
            Bind(calculator, unknowns, solver.Trial);
            foreach (var (index, unsolved) in unknowns.Index())
            {
                solver.Gaps[index] = calculator.WithoutRemarks(unsolved.Gap);
                if (double.IsNaN(solver.Gaps[index]))
                    firstFailure ??= solver.Gaps[index];
            }
            hasAnyTrialHeld |= Array.TrueForAll(solver.Gaps, double.IsFinite);
            calculator.Slots.UnbindTo(depth);
        }
        if (solver.Solution is not { } solution)
            return hasAnyTrialHeld ? Unknown.Error : firstFailure ?? Unknown.Error;

        Bind(calculator, unknowns, solution);
        own.Gap(calculator);
        calculator.Slots.UnbindTo(depth);
        return solution[Array.IndexOf(unknowns, own)];
    }

    private static void Bind(QuickCalculator calculator, Unsolved[] unknowns, double[] values)
    {
        for (var index = 0; index < unknowns.Length; index++)
            calculator.Bind(unknowns[index].Item, values[index]);
    }

    private sealed class Unsolved(QuickRules rules, Formula formula)
    {
        public QuickItem Item { get; } = rules[formula];

        public QuickTerm Low { get; } = rules.Terms.Of(formula.Equation!.Low.Root);

        public QuickTerm High { get; } = rules.Terms.Of(formula.Equation!.High.Root);

        /// <summary>The left side minus the right side.</summary>
        public QuickTerm Gap { get; } = Between([.. formula.Equation!.Sides.Root.Operands.Select(rules.Terms.Of)]);

        private static QuickTerm Between(QuickTerm[] sides) =>
            calculator =>
            {
                var (left, right) = (sides[0](calculator), sides[1](calculator));
                return double.IsNaN(left) || double.IsNaN(right) ? Unknown.Worse(left, right) : left - right;
            };
    }
}
