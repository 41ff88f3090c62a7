using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Studies.Testing;

/// <summary>Tries an invariant at every point of its grid.</summary>
internal static class InvariantTester
{
    public static TestOutcome Test(Pack pack, Search invariant, Coverage? coverage = null)
    {
        try
        {
            return TryGrid(pack, invariant, coverage);
        }
        catch (TrayRulesException failure)
        {
            return new(invariant.Name, 0, [], failure.Diagnostics);
        }
    }

    private static TestOutcome TryGrid(Pack pack, Search invariant, Coverage? coverage)
    {
        var calculator = new Calculator(pack, new GivenValues([], [], invariant.Location), coverage);
        var grid = calculator.Read(invariant.Name, calculator.Root);
        List<InvariantTrial> trials = [];
        foreach (var point in grid.Source!.Kept)
            trials.Add(new(point.Bindings, calculator.Evaluate(invariant.Requirement!, point.Scope, invariant.Name)));

        // The same fault at many points is reported once.
        var allErrors = grid.Value.Errors.Concat(trials.SelectMany(trial => trial.Outcome.Errors));
        var errors = allErrors.DistinctBy(error => (error.Code, error.Location, error.Input)).ToList();
        if (trials.Count == 0 && errors.Count == 0)
            errors.Add(FileMessages.WrongShape.At(invariant.Location, PackTestTexts.WhereThatLeavesAPoint));

        var broken = trials.FindAll(trial => !trial.Outcome.IsError && trial.Outcome != Value.True);
        List<Diagnostic> mismatches = broken.Count == 0 ? [] : [Breach(invariant, broken, trials.Count)];
        return new(invariant.Name, trials.Count, mismatches, errors);
    }

    /// <summary>Counts the points at which the invariant is broken, and shows the first.</summary>
    private static Diagnostic Breach(Search invariant, List<InvariantTrial> broken, int triedCount)
    {
        var first = broken[0];
        var location = first.Requirement.Expression.Location;
        var point = LocalizedText.Join(", ", first.Point.Select(Describe));
        var substitution = WithValues(first.Requirement);
        return RuleMessages.BrokenInvariant.At(location, invariant.Name, broken.Count, triedCount, point, substitution);
    }

    private static LocalizedText Describe(Binding binding) =>
        LocalizedText.Same("{0} = {1}").With(binding.Target.Name, binding.Target.Heading.Show(binding.Value));

    private static LocalizedText WithValues(Calculation calculation)
    {
        var values = calculation.Readings.Select(read => new ResultValue(read.Name, read.Path.Heading, read.Value));
        var operands = values.Select(value => new TraceOperand(value, Node: null)).ToList();
        var formula = new TraceFormula(calculation.Expression.Root, calculation.Value, operands, calculation.Calls);
        return LocalizedText.From(language => formula.Substitute(NumberText.TraceDigits, language));
    }

    private sealed record InvariantTrial(IReadOnlyList<Binding> Point, Calculation Requirement)
    {
        public Value Outcome => Requirement.Value;
    }
}
