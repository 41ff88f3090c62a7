using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>Which items a pack puts to any use at all: in results, remarks, limits or tests.</summary>
internal sealed class Usage
{
    private readonly Pack pack;

    public Usage(Pack pack, IEnumerable<Workflow> workflows, bool withChartsAndInvariants)
    {
        this.pack = pack;
        Use(pack.Heading.Remarks);
        foreach (var workflow in workflows)
        {
            Use(workflow);
            if (workflow.AcrossSections is { } across)
                Use([across.Find, across.Common.Target, across.Common.Table, across.Each?.Target, across.Each?.Table]);
            if (workflow.RangeTrays is { } trays)
            {
                Use([trays.Find]);
                Use(pack.FindWorkflow(trays.Rate.Name)!);
            }
        }
        if (!withChartsAndInvariants)
            return;
        Use(pack.Column?.Names ?? []);
        if (pack.Column?.Totals is { } totals)
            Use(pack.FindWorkflow(totals.Name)!);
        Use(pack.Charts.SelectMany(chart => chart.Names));
        Use([.. pack.Window?.LeastLoad?.Names() ?? [], pack.Window?.Instead]);
        foreach (var invariant in pack.Invariants)
            Use(invariant);
    }

    public HashSet<Item> Items { get; } = [];

    public HashSet<Workflow> Workflows { get; } = [];

    /// <summary>An item's own remarks, and those on its parts.</summary>
    public static IEnumerable<Remark> RemarksOn(Item item)
    {
        var onParts = item switch
        {
            Formula formula => formula.Branches.SelectMany(branch => branch.Remarks),
            Table table => table.Rows.SelectMany(row => row.Remarks),
            Check check => check.Advice,
            Search search => RemarksOn(search.Steps),
            _ => [],
        };
        return item.Heading.Remarks.Concat(onParts);
    }

    public static IEnumerable<Remark> RemarksOn(IReadOnlyList<Step> steps) =>
        steps.SelectMany(step => step.Remarks.Concat(RemarksOn(step.Steps)));

    private void Use(Workflow workflow)
    {
        if (Workflows.Add(workflow))
            Use(workflow.Steps);
    }

    private void Use(IReadOnlyList<Step> steps)
    {
        foreach (var step in steps)
        {
            Use([.. step.When?.Names() ?? [], step.Scope, .. step.Compute, .. step.List, .. step.Check]);
            Use(step.Remarks);
            Use(step.Steps);
            if (step.Run is not null)
                Use(pack.FindWorkflow(step.Run.Name)!);
        }
    }

    private void Use(IEnumerable<Remark> remarks) =>
        Use(remarks.SelectMany(remark => remark.Quoted.Concat(remark.When?.Names() ?? [])));

    private void Use(IEnumerable<NameTerm?> names)
    {
        foreach (var path in names.OfType<NameTerm>().Select(name => pack[name.Name]))
        {
            foreach (var item in path.Through.Append(path.Item))
                Use(item);
        }
    }

    private void Use(Item item)
    {
        if (!Items.Add(item))
            return;
        Bound[] bounds = [.. item.Heading.Bounds?.Bounds ?? [], .. item.Heading.Valid?.Bounds ?? []];
        var limits = bounds.Select(bound => bound.Limit);
        Use(item.Expressions.Concat(limits).SelectMany(expression => expression.Names(withGiven: true)));
        Use(RemarksOn(item));
        if (item.Heading.Choices?.Table is { } source)
            Use(pack.Find(source)!);
        if (item is Table table)
            Use(table.Keys.Select(key => key.Quantity));
        if (item is Search search)
            UseParts(search);
    }

    private void UseParts(Search search)
    {
        foreach (var variation in search.Vary)
            Use([variation.Target, variation.Table]);
        Use(search.Within);
        Use(search.Show);
        Use(search.Requirement?.Names() ?? []);
        Use(search.Steps);
    }
}
