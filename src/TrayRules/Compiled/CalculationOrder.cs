using TrayRules.Rules;

namespace TrayRules.Compiled;

/// <summary>
/// What every row calculates, and the order that suits the processor. It overlaps slow operations only if they stand
/// close together and do not wait for each other, so the order of the steps would often leave it idle.
/// </summary>
internal sealed class CalculationOrder(Compilation compilation)
{
    private Pack Pack => compilation.Pack;

    /// <summary>The names of the results that every row has.</summary>
    public IEnumerable<string> SureResults() => SureResultsOf(compilation.Input.Workflow.Steps);

    /// <summary>The formulas that those results are sure to read. The slowest chain of them starts first.</summary>
    public IEnumerable<Formula> SureFormulas()
    {
        // Only the compiler knows which reads a condition can skip, so it writes a draft that is thrown away.
        var draft = new CodeWriter();
        var items = new ItemCompiler(compilation, draft, RaisedRemarks.None);
        var root = new CodeScope();
        foreach (var name in SureResults())
            items.Read(name, root);

        var read = draft.Available.Keys.Where(key => key.Scope == root).Select(key => key.Item);
        List<Formula> formulas = [.. read.OfType<Formula>()];
        return formulas.OrderByDescending(new CriticalPaths(Pack, formulas).LengthFrom);
    }

    private IEnumerable<string> SureResultsOf(IReadOnlyList<Step> steps)
    {
        foreach (var step in steps.Where(step => step.When is null && step.Scope is null))
        {
            foreach (var value in step.Compute.Where(value => Pack[value.Name].Item is not Input { IsOptional: true }))
                yield return value.Name;
            foreach (var name in SureResultsOf(Pack.StepsIn(step)))
                yield return name;
        }
    }
}
