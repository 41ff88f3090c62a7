using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>
/// Solves an equation by binding its unknown to one trial value after another. The last trial is the root.
/// </summary>
internal static class EquationSolver
{
    public static Value Solve(Calculator calculator, Equation equation, ItemEvaluation evaluation)
    {
        var item = evaluation.Item;
        var low = EvaluateEnd(calculator, equation.Low, evaluation);
        var high = EvaluateEnd(calculator, equation.High, evaluation);
        if (!low.IsKnown)
            return high.IsKnown ? low : Value.Worse(low, high);
        if (!high.IsKnown)
            return high;

        var finder = RootFinder.Between(low.Number, high.Number, calculator.Pack.SolvesByHalving);
        while (!finder.IsOver)
        {
            calculator.Spend(item);
            var trialScope = new Scope(evaluation.Scope, new Binding(item, Value.Of(finder.Trial)));
            var trial = calculator.Evaluate(equation.Sides, trialScope, item.Name);
            evaluation.Calculation = trial;
            if (!trial.Value.IsKnown)
                return AtTrial(trial, item, [trialScope.Binding!]);
            finder.Report(GapBetweenSides(trial));
        }
        if (!double.IsNaN(finder.Root))
            return Value.Of(finder.Root);

        var heading = item.Heading;
        var place = equation.Sides.Location;
        if (finder.HasCrossing)
            return Value.Error(RuleMessages.JumpForRoot.At(place, item.Name, heading.Show(Value.Of(finder.Trial))));
        return Value.Error(RuleMessages.NoRoot.At(place, item.Name, heading.Show(low), heading.Show(high)));
    }

    /// <summary>Why the sides have no value. It names the equation and what was being tried.</summary>
    public static Value AtTrial(Calculation sides, Item unknown, IEnumerable<Binding> tried)
    {
        static LocalizedText Setting(Binding binding) =>
            LocalizedText.Same("{0} = {1}").With(binding.Target.Name, binding.Target.Heading.Show(binding.Value));

        var settings = LocalizedText.Join(", ", tried.Select(Setting));
        if (!sides.Value.IsError)
            return Value.Absent(EvaluationTexts.AbsentAtTrial.With(settings, sides.Value.Reason));

        Diagnostic WithTrial(Diagnostic error) =>
            error with
            {
                Message = EvaluationTexts.WhileSolving.With(error.Message, unknown.Name, sides.Expression, settings),
            };

        // A bad input is bad at any trial.
        return Value.Error([.. sides.Value.Errors.Select(error => error.Input is null ? WithTrial(error) : error)]);
    }

    private static Value EvaluateEnd(Calculator calculator, Expression end, ItemEvaluation evaluation)
    {
        var calculation = calculator.Evaluate(end, evaluation.Scope, evaluation.Item.Name);
        evaluation.Conditions.Add(calculation);
        return calculation.Value;
    }

    public static double GapBetweenSides(Calculation trial)
    {
        var sides = trial.Expression.Root.Operands;
        var evaluator = new Evaluator(trial.Expression, trial);
        var left = evaluator.Evaluate(sides[0]);
        var right = evaluator.Evaluate(sides[1]);
        return left.Number - right.Number;
    }
}
