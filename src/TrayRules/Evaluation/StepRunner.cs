using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Evaluation;

/// <summary>Follows a workflow's steps.</summary>
internal sealed class StepRunner(Calculator calculator)
{
    public List<StepRun> Run(IReadOnlyList<Step> steps, Scope scope) =>
        [.. steps.Select(step => RunStep(step, scope, parent: null))];

    /// <summary>
    /// Only the checks, one at a time, each made when it is asked for, so that a search can stop early.
    /// </summary>
    public IEnumerable<Lazy<Reading>> Checks(IReadOnlyList<Step> steps, Scope scope, Value? blocked = null)
    {
        foreach (var step in steps)
        {
            var run = Enter(step, scope, "", blocked);
            if (run.IsPassedOver)
                continue;
            foreach (var name in step.Check)
                yield return new(() => ReadCheck(name, run), isThreadSafe: false);
            foreach (var check in Checks(calculator.Pack.StepsIn(step), run.Scope, run.Blocked))
                yield return check;
        }
    }

    private StepRun RunStep(Step step, Scope scope, StepRun? parent)
    {
        var run = Enter(step, scope, parent?.Prefix ?? "", parent?.Blocked);
        if (run.IsPassedOver)
            return run;

        var outerSectionScope = parent?.SectionScope ?? scope;
        run.SectionScope = run.Prefix.Length == 0 ? run.Scope : outerSectionScope;
        if (run.Blocked is null)
            ReadValuesAndLists(run);
        foreach (var name in step.Check)
            run.Checks.Add(ReadCheck(name, run));
        foreach (var child in calculator.Pack.StepsIn(step))
            run.Children.Add(RunStep(child, run.Scope, run));
        return run;
    }

    private void ReadValuesAndLists(StepRun run)
    {
        foreach (var name in run.Step.Compute)
        {
            var value = calculator.Read(name.Name, run.Scope);
            if (!MissingInputs.IsLeftOut(value))
                run.Values.Add(value);
        }
        foreach (var name in calculator.WantsLists ? run.Step.List : calculator.Pack.ListsWithRemarks(run.Step))
            run.Lists.Add(calculator.Read(name.Name, run.Scope));
    }

    private Reading ReadCheck(NameTerm name, StepRun run)
    {
        if (run.Blocked is null)
            return calculator.Read(name.Name, run.Scope);
        return new(name.Name, calculator.Pack[name.Name], run.Blocked, [], null, run.Scope);
    }

    /// <summary>Tests a step's condition, and enters the scenario or the search that it names.</summary>
    private StepRun Enter(Step step, Scope scope, string prefix, Value? blocked)
    {
        var run = new StepRun(step, scope, prefix) { Blocked = blocked };
        if (run.Blocked is null && step.When is not null)
        {
            run.Condition = calculator.Evaluate(step.When, scope, "when");
            run.Blocked = run.Condition.Value.IsKnown ? null : run.Condition.Value;
        }
        if (run.Blocked is null && !run.IsPassedOver && step.Scope is not null)
        {
            run.Entry = calculator.Read(step.Scope.Name, scope);
            if (run.Entry.Value.IsKnown)
                run.Scope = run.Entry.Scope.Bind(run.Entry.Source!.Kept[0].Bindings);
            else
                run.Blocked = run.Entry.Value;
        }
        return run;
    }
}
