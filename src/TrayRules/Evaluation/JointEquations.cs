using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>Solves the equations of several unknowns together, and gives the value of one of them.</summary>
/// <param name="calculator">The section's calculator.</param>
/// <param name="unknowns">Their formulas.</param>
/// <param name="evaluation">That of the unknown which is asked for.</param>
internal sealed class JointEquations(Calculator calculator, List<Formula> unknowns, ItemEvaluation evaluation)
{
    /// <summary>Why the first trial that failed did so.</summary>
    private Value? firstFailure;
    private bool hasAnyTrialHeld;

    public Value Solve()
    {
        var lows = unknowns.ConvertAll(unknown => EndOf(unknown, unknown.Equation!.Low));
        var highs = unknowns.ConvertAll(unknown => EndOf(unknown, unknown.Equation!.High));
        if (Value.WorstUnknown([.. lows, .. highs]) is { } noRange)
            return noRange;

        var solver = new JointSolver([.. lows.Select(end => end.Number)], [.. highs.Select(end => end.Number)]);
        while (solver.MoveNext())
            Try(solver.Trial, solver.Gaps);
        if (solver.Solution is not { } solution)
            return hasAnyTrialHeld ? NoSolution(lows, highs) : firstFailure!;

        var own = (Formula)evaluation.Item;
        evaluation.Calculation = calculator.Evaluate(own.Equation!.Sides, ScopeAt(solution), own.Name);
        evaluation.SolvedWith = unknowns.FindAll(unknown => unknown != own);
        return Value.Of(solution[unknowns.IndexOf(own)]);
    }

    private Value EndOf(Formula unknown, Expression end)
    {
        var calculation = calculator.Evaluate(end, evaluation.Scope, unknown.Name);
        if (unknown == evaluation.Item)
            evaluation.Conditions.Add(calculation);
        return calculation.Value;
    }

    private Scope ScopeAt(double[] trial)
    {
        var scope = evaluation.Scope;
        foreach (var (index, unknown) in unknowns.Index())
            scope = new(scope, new(unknown, Value.Of(trial[index])));
        return scope;
    }

    private void Try(double[] trial, double[] gaps)
    {
        calculator.Spend(evaluation.Item);
        var scope = ScopeAt(trial);
        foreach (var (index, unknown) in unknowns.Index())
        {
            var sides = calculator.Evaluate(unknown.Equation!.Sides, scope, unknown.Name);
            gaps[index] = sides.Value.IsKnown ? EquationSolver.GapBetweenSides(sides) : double.NaN;
            if (!sides.Value.IsKnown)
                firstFailure ??= EquationSolver.AtTrial(sides, unknown, scope.Bindings.Take(unknowns.Count).Reverse());
        }
        hasAnyTrialHeld |= Array.TrueForAll(gaps, double.IsFinite);
    }

    private Value NoSolution(List<Value> lows, List<Value> highs)
    {
        LocalizedText RangeOf(Formula unknown, int index) =>
            EvaluationTexts.UnknownBetween.With(
                unknown.Name,
                unknown.Heading.Show(lows[index]),
                unknown.Heading.Show(highs[index])
            );

        var ranges = LocalizedText.Join("; ", unknowns.Select(RangeOf));
        return Value.Error(RuleMessages.NoJointRoot.At(unknowns[0].Equation!.Sides.Location, ranges));
    }
}
