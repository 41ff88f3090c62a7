using System.Runtime.CompilerServices;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Quick;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Units;

namespace TrayRules.Evaluation;

/// <summary>Evaluates one section's items on demand, each at most once per scope.</summary>
internal sealed class Calculator(Pack pack, GivenValues given, Coverage? coverage = null)
{
    private int evaluationCount;

    public Pack Pack => pack;

    public GivenValues Given => given;

    /// <summary>Set where it calculates for a whole column, and not for one section.</summary>
    public SectionValues? Sections { get; init; }

    /// <summary>The units in which its remarks quote values.</summary>
    public UnitSet? Units { get; init; }

    /// <summary>How much of its searches a trace will show.</summary>
    public TraceDetail Trace { get; set; }

    /// <summary>False where the output has no place for the lists of a step.</summary>
    public bool WantsLists { get; init; } = true;

    /// <summary>It calculates everything itself. The other engines are tested against such a run.</summary>
    public bool WorksAlone { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>The work since the budget was last renewed.</summary>
    public int EvaluationCount => evaluationCount;

    public Scope Root { get; } = new();

    public Calculation Evaluate(Expression expression, Scope scope, string owner) =>
        new(this, expression, scope, owner);

    public Reading Read(string name, Scope scope)
    {
        var path = pack[name];
        var through = path.Through.Length == 0 ? [] : new ItemEvaluation[path.Through.Length];
        for (var index = 0; index < through.Length; index++)
        {
            var search = EvaluateItem(path.Through[index], scope);
            through[index] = search;
            if (!search.Value.IsKnown)
                return new(name, path, search.Value, through[..(index + 1)], null, scope);
            scope = scope.Bind(search.Kept[0].Bindings);
        }

        var source = EvaluateItem(path.Item, scope);
        var isCell = path.Column >= 0 && source.Value.IsKnown;
        var value = isCell ? TableLookup.Cell(source, path.Column) : source.Value;
        return new(name, path, value, through, source, scope);
    }

    /// <summary>
    /// A calculator with the same bindings that keeps no trace; null if none can stand in for this one.
    /// </summary>
    public QuickCalculator? QuickIn(Scope scope)
    {
        if (
            WorksAlone
            || coverage is not null
            || Sections is not null
            || QuickCalculator.For(pack, given, Cancellation) is not { } quick
        )
            return null;
        quick.Allow(Limits.EvaluationsPerSection - evaluationCount);
        foreach (var (target, value, _) in scope.Bindings.Reverse())
            quick.Bind(quick.Rules[target], value.IsError ? Unknown.Error : Vocabulary.NumberOf(value));
        return quick;
    }

    /// <summary>Starts to count work from zero. Each point of a diagram has a limit of its own.</summary>
    public void RenewBudget() => evaluationCount = 0;

    /// <summary>What is calculated from now on does not count as tested by an example.</summary>
    public void EndCoverage() => coverage = null;

    /// <summary>Counts work against the section's limit.</summary>
    public void Spend(Item item, int evaluations = 1)
    {
        Cancellation.ThrowIfCancellationRequested();
        evaluationCount += evaluations;
        if (evaluationCount > Limits.EvaluationsPerSection || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw RuleMessages.TooMuchWork.Stop(item.Location, item.Name, Limits.EvaluationsPerSection);
    }

    /// <summary>
    /// An error if a value is outside its input's bounds. A limit that is itself unknown is not reported here, but
    /// where it is needed.
    /// </summary>
    public Diagnostic? CheckBounds(Input input, Value value, Scope scope, SourceLocation? location)
    {
        foreach (var bound in input.Heading.Bounds?.Bounds ?? [])
        {
            var limit = Evaluate(bound.Limit, scope, input.Name).Value;
            if (!limit.IsKnown || bound.Operator.Holds(value.Number, limit.Number))
                continue;
            var error = ValueReader.OutOfBounds(input.Heading, input.Heading.Mention, location, value, bound, limit);
            return error with { Input = input.Name };
        }
        return null;
    }

    private ItemEvaluation EvaluateItem(Item item, Scope scope)
    {
        // Calculate in the outermost scope that can make a difference, where other scopes will find it too.
        while (scope.Parent is not null && !pack.IsAffected(item, scope.Binding!.Target))
            scope = scope.Parent;
        if (scope.Evaluations.TryGetValue(item, out var known))
            return known;

        Spend(item);
        var evaluation = new ItemEvaluation(item, scope, BindingOf(item, scope));
        evaluation.Value = Calculate(evaluation);
        scope.Evaluations[item] = evaluation;
        coverage?.Add(evaluation);

        // This comes after the value is stored, because a bound may read the input itself.
        if (evaluation is { Item: Input input, IsBound: false, Given: null, Value.IsKnown: true })
            CheckSubstitute(input, evaluation);
        return evaluation;
    }

    /// <summary>The default or fallback of an input must keep to the same bounds as a given value.</summary>
    private void CheckSubstitute(Input input, ItemEvaluation evaluation)
    {
        if (CheckBounds(input, evaluation.Value, evaluation.Scope, given.Location) is not { } error)
            return;
        var message = EvaluationTexts.NotGivenSoSubstituted.With(error.Message, input.Substitute);
        evaluation.Value = Value.Error(error with { Message = message });
    }

    /// <summary>The innermost binding of an item; null if there is none, or a later binding has released it.</summary>
    private Binding? BindingOf(Item item, Scope scope)
    {
        while (scope.Binding is { } binding)
        {
            if (binding.Target == item)
                return binding;
            if (pack.IsReleased(item, binding.Target))
                return null;
            scope = scope.Parent!;
        }
        return null;
    }

    private Value Calculate(ItemEvaluation evaluation)
    {
        if (evaluation.Binding is { } binding)
        {
            evaluation.Calculation = binding.Source;
            return binding.Value;
        }
        return evaluation.Item switch
        {
            Constant constant => ValueOfConstant(constant, evaluation),
            Input input => ValueOfInput(input, evaluation),
            Formula { Equation: not null } solved => Solve(solved, evaluation),
            Formula formula => ValueOfFormula(formula, evaluation),
            Table table => TableLookup.Run(this, table, evaluation),
            Check check => ValueOfExpression(check.Requirement, evaluation),
            _ => new Searcher(this, evaluation).Run(),
        };
    }

    // A partner that a scenario has given a value is no longer unknown.
    private Value Solve(Formula solved, ItemEvaluation evaluation)
    {
        var unknowns = pack
            .EquationGroups.Of(solved)
            .Where(other => BindingOf(other, evaluation.Scope) is null)
            .ToList();
        if (unknowns.Count == 1)
            return EquationSolver.Solve(this, solved.Equation!, evaluation);
        return new JointEquations(this, unknowns, evaluation).Solve();
    }

    private Value ValueOfExpression(Expression expression, ItemEvaluation evaluation)
    {
        evaluation.Calculation = Evaluate(expression, evaluation.Scope, evaluation.Item.Name);
        return evaluation.Calculation.Value;
    }

    private Value ValueOfConstant(Constant constant, ItemEvaluation evaluation)
    {
        evaluation.Given = given.Values.GetValueOrDefault(constant);
        return evaluation.Given?.Value ?? constant.Value;
    }

    private Value ValueOfInput(Input input, ItemEvaluation evaluation)
    {
        if (given.Values.TryGetValue(input, out var typed))
        {
            evaluation.Given = typed;
            return typed.Value;
        }
        var substitute = input.Substitute is null ? null : ValueOfExpression(input.Substitute, evaluation);
        return MissingInputs.SubstituteOrError(pack, input, substitute, given.Location);
    }

    private Value ValueOfFormula(Formula formula, ItemEvaluation evaluation)
    {
        foreach (var branch in formula.Branches)
        {
            if (branch.When is not null)
            {
                var condition = Evaluate(branch.When, evaluation.Scope, formula.Name);
                evaluation.Conditions.Add(condition);
                if (!condition.Value.IsKnown)
                    return condition.Value;
                if (condition.Value != Value.True)
                    continue;
            }
            evaluation.Branch = branch;
            break;
        }

        var taken = evaluation.Branch!;
        return taken.Value is null ? Value.Absent(taken.Reason!) : ValueOfExpression(taken.Value, evaluation);
    }
}
