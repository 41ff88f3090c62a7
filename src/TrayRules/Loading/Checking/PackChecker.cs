using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Loading.Checking;

/// <summary>
/// The static checks. After them, every name in the pack resolves, and every expression has the type that its place
/// needs.
/// </summary>
internal sealed class PackChecker(Pack pack, List<Diagnostic> diagnostics)
{
    private readonly TypeChecker types = new(pack, diagnostics);

    public void Check()
    {
        if (!new CycleChecker(pack, diagnostics).Check())
            return;
        CheckRemarks(pack.Heading.Remarks);
        RequireValues(pack.Comparable);
        foreach (var item in pack.Items.Concat(pack.Unlisted))
            CheckItem(item);
        foreach (var workflow in pack.Workflows)
            CheckWorkflow(workflow);
        foreach (var chart in pack.Charts)
            CheckChart(chart);
        if (pack.Window is { } window)
            CheckWindow(window);
        if (pack.Column is { } column)
            CheckColumn(column);
        foreach (var evidence in pack.Evidence)
            CheckEvidence(evidence);
    }

    private void CheckEvidence(Evidence evidence)
    {
        RequireWorkflow(evidence.Workflow);
        RequireValues([.. evidence.Found.Select(stated => stated.Quantity)]);
        foreach (var setting in evidence.Inputs.Concat(evidence.Found.SelectMany(stated => stated.With)))
            types.Resolve(setting.Input, TypeChecker.IsPlainInput, PackCheckingTexts.Input);
    }

    private void CheckItem(Item item)
    {
        CheckRemarks(item.Heading.Remarks);
        CheckBounds(item, item.Heading.Bounds);
        CheckBounds(item, item.Heading.Valid);
        switch (item)
        {
            case Input input:
                types.Require(input.Substitute, types.TypeOf(input), input.Heading);
                break;
            case Constant:
                RequirePlainBounds(item.Heading);
                break;
            case Formula formula:
                CheckFormula(formula);
                break;
            case Check check:
                types.Require(check.Requirement, ValueKind.Condition);
                CheckRemarks(check.Advice);
                break;
            case Table table:
                CheckTable(table);
                break;
            case Search { MissOf: not null } miss:
                // The rest of it is that of the search that it belongs to.
                types.Require(miss.Where, ValueKind.Condition);
                break;
            case Search search:
                CheckSearch(search);
                break;
        }
    }

    private void CheckBounds(Item item, Interval? interval)
    {
        foreach (var bound in interval?.Bounds ?? [])
        {
            types.Require(bound.Limit, ValueKind.Number, item.Heading);

            // Only a number can have a bound.
            RequireType(new NameTerm(item.Location, item.Name) { MayNameFunction = true }, ValueKind.Number);
        }
    }

    // Constants and cells are checked when they are loaded, before any formula has a value.
    private void RequirePlainBounds(Heading heading)
    {
        foreach (var bound in heading.Bounds?.Bounds ?? [])
        {
            if (bound.Limit.Root is not LiteralTerm { Value.Kind: ValueKind.Number })
                diagnostics.Add(FileMessages.WrongShape.At(bound.Limit.Location, PackCheckingTexts.PlainNumber));
        }
    }

    private void CheckFormula(Formula formula)
    {
        // To find the type of a formula is to check its branches.
        types.TypeOf(formula);
        foreach (var branch in formula.Branches)
            CheckRemarks(branch.Remarks);
        if (formula.Equation is not { } equation)
            return;
        types.Require(equation.Low, ValueKind.Number);
        types.Require(equation.High, ValueKind.Number);
        foreach (var side in equation.Sides.Root.Operands)
            RequireType(side, ValueKind.Number);
    }

    private void CheckTable(Table table)
    {
        for (var index = 0; index < table.Keys.Count; index++)
        {
            var columnType = table.Columns[index].Choices is null ? ValueKind.Number : ValueKind.Text;
            RequireType(table.Keys[index].Quantity, columnType);
        }

        foreach (var column in table.Columns.Skip(table.Keys.Count))
        {
            RequirePlainBounds(column);
            if (table.Interpolates && column.Choices is not null)
            {
                var wanted = PackCheckingTexts.NumberToInterpolate;
                diagnostics.Add(RuleMessages.WrongKind.At(column.Location, column.Name, wanted));
            }
        }
        foreach (var row in table.Rows)
            CheckRemarks(row.Remarks);
    }

    private void CheckSearch(Search search)
    {
        foreach (var variation in search.Vary)
            CheckVariation(variation);
        foreach (var key in search.Within)
            types.Resolve(key, _ => IsFixedKey(search, key.Name), PackCheckingTexts.KeyNotVaried);
        CheckAssignments(search.With);
        types.Require(search.Where, ValueKind.Condition);
        types.Require(search.Requirement, ValueKind.Condition);

        // Candidates may be ordered by a value of any type, so only what is inside it is checked.
        foreach (var key in search.OrderBy)
            types.TypeOf(key.Root);
        RequireValues(search.Show);
        CheckSteps(search.Steps);
    }

    private bool IsFixedKey(Search search, string name)
    {
        var isVaried = search.Vary.Any(variation => variation.Target.Name == name);
        return !isVaried && search.Vary.Any(variation => HasKey(variation.Table, name));
    }

    private void CheckVariation(Variation? variation)
    {
        if (variation?.Table is not { } table)
            return;
        var name = variation.Target.Name;
        types.Resolve(table, _ => HasKey(table, name), PackCheckingTexts.SourceOfValues.With(name));
    }

    private bool HasKey(NameTerm? tableName, string name)
    {
        if (tableName is null || pack.Find(tableName.Name) is not Table table)
            return false;
        return table.Keys.Any(key => key.Quantity.Name == name);
    }

    private void CheckAssignments(IReadOnlyList<Assignment> assignments)
    {
        foreach (var assignment in assignments)
        {
            var target = pack[assignment.Target.Name].Item;
            types.Require(assignment.Value, types.TypeOf(target), target.Heading);
        }
    }

    private void CheckWorkflow(Workflow workflow)
    {
        CheckSteps(workflow.Steps);
        RequireValues(workflow.Summary);
        foreach (var name in workflow.Ignores)
            types.Resolve(name, TypeChecker.IsPlainInput, PackCheckingTexts.Input);
        if (workflow.RangeTrays is { } trays)
            CheckRangeTrays(trays);
        if (workflow.AcrossSections is not { } across)
            return;
        CheckVariation(across.Common);
        CheckVariation(across.Each);
        RequireSearch(across.Find);
    }

    private void CheckRangeTrays(RangeDesign trays)
    {
        if (pack.Column is null)
            diagnostics.Add(
                FileMessages.MissingKey.At(trays.Find.Location, "column", PackCheckingTexts.PackWithRanges)
            );
        RequireWorkflow(trays.Rate);

        // An order may differ from stage to stage, and then no tray would be the first for all of them.
        static bool IsInFixedOrder(NamePath path) =>
            path is { Item: Search { IsScenario: false, OrderBy.Count: 0, With.Count: 0 }, Through.Length: 0 };
        if (types.Resolve(trays.Find, IsInFixedOrder, PackCheckingTexts.SearchInFixedOrder)?.Item is not Search search)
            return;
        if (trays.Common is { } common)
            types.Resolve(
                common,
                _ => search.Vary.Any(one => one.Target.Name == common.Name),
                PackCheckingTexts.VariedName
            );
    }

    private void CheckColumn(ColumnDefinition column)
    {
        RequireValues([.. column.Tray, .. column.Loads, .. column.RangeTotals]);
        foreach (var name in column.Same.Concat(column.Counts))
            types.Resolve(name, TypeChecker.IsPlainInput, PackCheckingTexts.Input);
        CheckAssignments(column.EachStage);
        RequireWorkflow(column.Totals);
    }

    private void CheckSteps(IReadOnlyList<Step> steps)
    {
        foreach (var step in steps)
        {
            types.Require(step.When, ValueKind.Condition);
            CheckRemarks(step.Remarks);
            foreach (var name in step.List)
                RequireSearch(name);
            RequireSearch(step.Scope);
            foreach (var name in step.Compute)
                types.Resolve(name, TypeChecker.IsQuantityOrColumn, PackCheckingTexts.QuantityOrColumn);
            foreach (var name in step.Check)
                types.Resolve(name, path => path.Item is Check, PackCheckingTexts.Check);
            RequireWorkflow(step.Run);
            CheckSteps(step.Steps);
        }
    }

    private void CheckChart(Chart chart)
    {
        RequireNumericQuantity(chart.X.Quantity);
        RequireNumericQuantity(chart.Y.Quantity);
        RequireValues(chart.Show);
        foreach (var search in chart.Searches)
            types.ResolveSeries(search);
        foreach (var expression in chart.Expressions)
            types.Require(expression, ValueKind.Number);
        foreach (var (index, coordinate) in chart.Lines.SelectMany(line => line.Coordinates).Index())
        {
            var axis = index % 2 == 0 ? chart.X : chart.Y;
            if (axis.IsLog && coordinate.Root is LiteralTerm { Value.Number: <= 0 })
                diagnostics.Add(FileMessages.WrongShape.At(coordinate.Location, PackCheckingTexts.PositiveOnLogAxis));
        }
    }

    private void CheckWindow(WindowDefinition window)
    {
        RequireNumericQuantity(window.Vapor);
        RequireNumericQuantity(window.Liquid);
        CheckAssignments(window.With);
        types.Require(window.LeastLoad, ValueKind.Number);
        RequireSearch(window.Instead);
        foreach (var name in window.Without)
            types.Resolve(name, path => path is { Item: Rules.Check, Through.Length: 0 }, PackCheckingTexts.Check);
    }

    private void CheckRemarks(IReadOnlyList<Remark> remarks)
    {
        foreach (var remark in remarks)
        {
            types.Require(remark.When, ValueKind.Condition);
            RequireValues(remark.Quoted);
        }
    }

    private void RequireType(Term term, ValueKind wanted) =>
        types.Require(new Expression(term, term.Location, []), wanted);

    private void RequireValues(IReadOnlyList<NameTerm> names)
    {
        foreach (var name in names)
            types.ResolveValue(name);
    }

    private void RequireNumericQuantity(NameTerm name) =>
        types.Resolve(name, IsNumericQuantity, PackCheckingTexts.NumericQuantity);

    private bool IsNumericQuantity(NamePath path) =>
        path is { Item: Quantity, Through.Length: 0 } && types.TypeOf(path.Item) is ValueKind.Number or ValueKind.Error;

    private void RequireSearch(NameTerm? name)
    {
        if (name is not null)
            types.Resolve(name, path => path.Item is Search, PackCheckingTexts.ScenarioOrSearch);
    }

    private void RequireWorkflow(NameTerm? name)
    {
        if (name is null || pack.FindWorkflow(name.Name) is not null)
            return;
        var hint = Spelling.Hint(name.Name, pack.Workflows.Select(workflow => workflow.Name));
        diagnostics.Add(InputMessages.UnknownWorkflow.At(name.Location, name.Name, hint));
    }
}
