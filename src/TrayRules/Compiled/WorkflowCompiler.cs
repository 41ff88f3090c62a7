using TrayRules.Expressions;
using TrayRules.Rules;
using Linq = System.Linq.Expressions.Expression;

namespace TrayRules.Compiled;

/// <summary>Writes the method of a <see cref="CompiledWorkflow"/>. It validates inputs, then follows steps.</summary>
internal sealed class WorkflowCompiler
{
    private readonly CodeWriter code = new();
    private readonly CodeScope root = new();
    private readonly HashSet<string> checksWritten = [];
    private readonly Compilation compilation;
    private readonly ValueKind[] kinds;
    private readonly Linq cells;
    private readonly Linq passes;
    private readonly ItemCompiler items;
    private readonly TurndownCompiler turndown;

    public WorkflowCompiler(Compilation compilation)
    {
        this.compilation = compilation;
        kinds = new ValueKind[Layout.Values.Count];
        cells = code.Keep(compilation.InFrame(nameof(RowFrame.Cells)));
        passes = code.Variable(typeof(bool));
        items = new(compilation, code, RaisedRemarks.All);
        turndown = new(compilation, code, items);
    }

    private Pack Pack => compilation.Pack;

    private ResultLayout Layout => compilation.Input.Layout;

    /// <exception cref="NotCompilableException">Only the interpreter can run the workflow.</exception>
    public CompiledWorkflow Compile()
    {
        var order = new CalculationOrder(compilation);
        EmptyCellsExcept(order.SureResults());
        foreach (var (item, value) in items.Given)
            Validate(item, value);
        items.Remarks.Raise(Pack.Heading.Remarks, itemName: null, root);
        foreach (var formula in order.SureFormulas())
            items.Evaluate(formula, root);

        code.Set(passes, Linq.Constant(true));
        WriteSteps(compilation.Input.Workflow.Steps, new(root, Prefix: "", Tray: root));
        code.Set(compilation.InFrame(nameof(RowFrame.Passes)), passes);
        turndown.Leave(root);

        var program = Linq.Lambda<RowProgram>(code.Finish(), compilation.Inputs, compilation.Frame).Compile();
        return new(program, kinds, compilation, turndown.Probes);
    }

    // Nothing may be left from the row before. Once the last cell has been touched, the runtime checks no other index.
    private void EmptyCellsExcept(IEnumerable<string> sureResults)
    {
        HashSet<int> filled = [.. sureResults.Select(name => Layout.Values.IndexOf(name))];
        for (var cell = Layout.CellCount - 1; cell >= 0; cell--)
        {
            if (!filled.Contains(cell))
                code.Set(CodeWriter.Element(cells, cell), Code.NaN);
        }
    }

    // These are the tests that InputValidator and InputBinder make.
    private void Validate(Item item, Code value)
    {
        items.GiveUpOutside(item.Heading.Bounds, value, root);
        items.Remarks.Raise([.. item.Heading.Remarks.Where(remark => remark.IsError)], item.Name, root);
        if (item is Input { IsWhole: true })
        {
            Func<double, double> round = Math.Round;
            code.GiveUpIf(Linq.NotEqual(value.Tree, CodeWriter.Call(round, value.Tree)));
        }
        if (item is Input { MustAgree: true, Substitute: { } substitute })
        {
            items.AllowingMissingInputs(() =>
            {
                var expected = items.Evaluate(substitute, root);
                code.Unless(expected.IsAbsent, () => code.GiveUpIf(Disagree(value, expected)));
            });
        }
    }

    private static Linq Disagree(Code value, Code expected)
    {
        if (value.Kind == ValueKind.Text)
            return Linq.NotEqual(value.Tree, expected.Tree);
        return Linq.Not(CodeWriter.Call(Input.Agree, value.Tree, expected.Tree));
    }

    // What a step's condition and its search have read raises its remarks only if the step is carried out.
    private void WriteSteps(IReadOnlyList<Step> steps, StepPlace place)
    {
        foreach (var step in steps)
        {
            var condition = items.Isolated(() => items.EvaluateWhen(step.When, place.Scope));
            code.If(condition.IsAbsent, () => WriteSkipped(step, place.Prefix));
            code.If(condition.IsTrue, () =>
            {
                var entry = step.Scope is null
                    ? Code.Of(true)
                    : items.Isolated(() => items.Read(step.Scope.Name, place.Scope));
                code.If(
                    entry.IsAbsent,
                    () => WriteSkipped(step, place.Prefix),
                    otherwise: () => WriteStep(step, place)
                );
            });
        }
    }

    private void WriteStep(Step step, StepPlace outer)
    {
        items.EvaluateWhen(step.When, outer.Scope);
        var scope = items.Paths.ScopeUnder(items.Paths.SearchesOf(step), outer.Scope);
        var prefix = ResultLayout.PrefixIn(step, outer.Prefix);
        var tray = prefix.Length == 0 ? scope : outer.Tray;

        foreach (var value in step.Compute)
            WriteValue(value.Name, scope, prefix);
        foreach (var list in Pack.ListsWithRemarks(step))
            items.Read(list.Name, scope);
        foreach (var check in step.Check)
            WriteCheck(check.Name, scope, prefix);
        if (step.Check.Count > 0)
            turndown.NoteCheckOn(tray);
        items.Remarks.Raise(step.Remarks, itemName: null, scope);
        WriteSteps(Pack.StepsIn(step), new(scope, prefix, tray));
        if (tray != outer.Tray)
            turndown.Leave(tray);
    }

    /// <summary>A step whose condition is absent, or whose search finds nothing, has all its checks skipped.</summary>
    private void WriteSkipped(Step step, string outerPrefix)
    {
        var prefix = ResultLayout.PrefixIn(step, outerPrefix);
        foreach (var name in step.Check.Select(check => prefix + check.Name))
        {
            if (Layout.Checks.Contains(name))
                StoreSkipped(StatusOf(name));
            else
                code.GiveUp();
        }
        foreach (var inner in Pack.StepsIn(step))
            WriteSkipped(inner, prefix);
    }

    // If a row makes two checks under one name, the interpreter decides which of them counts.
    private Linq StatusOf(string check)
    {
        var status = CodeWriter.Element(cells, Layout.StatusCellOf(check));
        if (!checksWritten.Add(check))
            code.GiveUpUnless(CodeWriter.Call(double.IsNaN, status));
        return status;
    }

    private void WriteValue(string name, CodeScope scope, string prefix)
    {
        // An optional input that the row does not give is left out of the results.
        Linq isLeftOut = Linq.Constant(false);
        if (Pack[name].Item is Input { IsOptional: true })
            isLeftOut = items.AllowingMissingInputs(() => items.Read(name, scope));
        code.Unless(isLeftOut, () => StoreValue(prefix + name, items.Read(name, scope)));
    }

    private void StoreValue(string fullName, Code value)
    {
        var cell = Layout.Values.IndexOf(fullName);
        if (cell < 0)
            return;
        if (value.Kind != ValueKind.Absent)
            kinds[cell] = value.Kind;
        code.Set(CodeWriter.Element(cells, cell), value.Number);
    }

    private void WriteCheck(string name, CodeScope scope, string prefix)
    {
        var statusCell = Layout.StatusCellOf(prefix + name);
        var status = StatusOf(prefix + name);
        var outcome = items.Read(name, scope, out var utilization);
        code.If(outcome.IsAbsent, () => StoreSkipped(status), otherwise: StoreOutcome);

        void StoreOutcome()
        {
            code.Set(status, outcome.Number);
            code.Set(CodeWriter.Element(cells, statusCell + 1), utilization!);
            code.Set(passes, Linq.And(passes, outcome.IsTrue));
            code.If(outcome.IsFalse, () => WriteAdvice(name, scope));
        }
    }

    private void StoreSkipped(Linq status)
    {
        code.Set(status, Linq.Constant(RowFrame.Skipped));
        code.Set(passes, Linq.Constant(false));
    }

    private void WriteAdvice(string name, CodeScope scope)
    {
        var check = (Check)Pack[name].Item;
        items.Remarks.Raise(check.Advice, itemName: null, items.Paths.ScopeUnder(Pack[name].Through, scope));
    }

    /// <param name="Scope">The scope of a step.</param>
    /// <param name="Prefix">What the names of its results start with.</param>
    /// <param name="Tray">
    /// The scope of the section itself: what steps have adopted, without the scenarios in the prefix.
    /// </param>
    private sealed record StepPlace(CodeScope Scope, string Prefix, CodeScope Tray);
}
