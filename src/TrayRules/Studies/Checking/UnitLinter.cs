using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;

namespace TrayRules.Studies.Checking;

/// <summary>
/// Takes each expression of a pack to <see cref="UnitInference"/>, with the unit that its place needs.
/// </summary>
internal sealed class UnitLinter
{
    private readonly Pack pack;
    private readonly UnitFindings findings;
    private readonly UnitInference exact;
    private readonly UnitInference empirical;

    private UnitLinter(Pack pack)
    {
        this.pack = pack;
        findings = new(pack);
        exact = new(pack, findings, isEmpirical: false);
        empirical = new(pack, findings, isEmpirical: true);
    }

    public static List<Diagnostic> Examine(Pack pack)
    {
        var linter = new UnitLinter(pack);
        linter.CheckPack();
        return linter.findings.Warnings;
    }

    private void CheckPack()
    {
        CheckRemarks(pack.Heading.Remarks);
        CheckAssignments(pack.Window?.With ?? []);
        foreach (var item in pack.Items.Concat(pack.Unlisted))
        {
            findings.Owner = PackVocabulary.AsWritten(item.Name);
            CheckItem(item);
        }
        foreach (var workflow in pack.Workflows)
        {
            findings.Owner = workflow.Name;
            CheckSteps(workflow.Steps);
        }
        foreach (var chart in pack.Charts)
        {
            // A chart's lines are often fitted ones, and nothing is calculated from them.
            findings.Owner = chart.Heading.Name;
            foreach (var expression in chart.Expressions)
                empirical.Check(expression.Root);
        }
    }

    private void CheckItem(Item item)
    {
        var heading = item.Heading;
        CheckRemarks(Usage.RemarksOn(item));
        Bound[] bounds = [.. heading.Bounds?.Bounds ?? [], .. heading.Valid?.Bounds ?? []];
        foreach (var bound in bounds)
            exact.Check(bound.Limit.Root, heading.Unit);

        switch (item)
        {
            case Input { Substitute: { } substitute }:
                exact.Check(substitute.Root, heading.Unit);
                break;
            case Formula formula:
                CheckFormula(formula);
                break;
            case Check check:
                exact.Check(check.Requirement.Root);
                break;
            case Search search:
                CheckAssignments(search.With);
                CheckInside([search.Where, search.Requirement, .. search.OrderBy]);
                CheckSteps(search.Steps);
                break;
        }
    }

    private void CheckFormula(Formula formula)
    {
        var inference = formula.IsEmpirical ? empirical : exact;
        var unit = formula.Heading.Unit;
        foreach (var branch in formula.Branches)
        {
            if (branch.When is not null)
                inference.Check(branch.When.Root);
            if (branch.Value is not null)
                inference.Check(branch.Value.Root, unit);
        }
        if (formula.Equation is not { } equation)
            return;
        inference.Check(equation.Sides.Root);
        inference.Check(equation.Low.Root, unit);
        inference.Check(equation.High.Root, unit);
    }

    private void CheckAssignments(IReadOnlyList<Assignment> assignments)
    {
        foreach (var assignment in assignments)
            exact.Check(assignment.Value.Root, pack[assignment.Target.Name].Heading.Unit);
    }

    private void CheckSteps(IReadOnlyList<Step> steps)
    {
        foreach (var step in steps)
        {
            CheckInside([step.When]);
            CheckRemarks(step.Remarks);
            CheckSteps(step.Steps);
        }
    }

    private void CheckRemarks(IEnumerable<Remark> remarks) => CheckInside(remarks.Select(remark => remark.When));

    private void CheckInside(IEnumerable<Expression?> expressions)
    {
        foreach (var expression in expressions.OfType<Expression>())
            exact.Check(expression.Root);
    }
}
