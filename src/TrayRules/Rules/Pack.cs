using System.Collections.Concurrent;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Units;

namespace TrayRules.Rules;

/// <summary>A method's rules, to be read. It never changes, so any number of runs may share it.</summary>
public sealed class Pack
{
    private readonly Dictionary<string, Item> itemsByName = [];
    private readonly ConcurrentDictionary<string, NamePath?> paths = [];
    private readonly ConcurrentDictionary<string, Unit?> parsedUnits = [];
    private Dependencies? dependencies;
    private Dependencies? influences;

    internal Pack(Heading heading, IReadOnlyList<Item> items, IReadOnlyList<Workflow> workflows, UnitTable units)
    {
        Heading = heading;
        Items = items;
        Workflows = workflows;
        Units = units;
        foreach (var item in items.Concat(items.OfType<Table>().Select(Search.OverRowsOf)))
            itemsByName[item.Name] = item;
    }

    /// <summary>The method's id, title and reference.</summary>
    public Heading Heading { get; }

    /// <summary>The method's id.</summary>
    public string Id => Heading.Name;

    /// <summary>What the method is for.</summary>
    public LocalizedText? Description { get; internal init; }

    /// <summary>The workflow of a case that names none.</summary>
    public string? DefaultWorkflow { get; internal init; }

    /// <summary>The results that "compare" sets beside other methods' of the same name.</summary>
    internal IReadOnlyList<NameTerm> Comparable { get; init; } = [];

    internal IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>The measurements that it has been held against.</summary>
    public IReadOnlyList<Evidence> Evidence { get; internal init; } = [];

    internal WindowDefinition? Window { get; init; }

    /// <summary>The inputs, such as a number of trays, that a range gives for all its stages together.</summary>
    public IEnumerable<string> CountNames => Column?.Counts.Select(count => count.Name) ?? [];

    internal ColumnDefinition? Column { get; init; }

    /// <summary>Its inputs, coefficients, tables, formulas, checks and searches.</summary>
    public IReadOnlyList<Item> Items { get; }

    /// <summary>The arguments of its functions, and the scenarios that stand for their calls.</summary>
    internal IReadOnlyList<Item> Unlisted
    {
        get;
        init
        {
            field = value;
            foreach (var item in value)
                itemsByName[item.Name] = item;
        }
    } = [];

    /// <summary>Its items, listed or not, and the searches over the rows of its tables.</summary>
    internal IEnumerable<Item> AllItems => itemsByName.Values;

    /// <summary>Its equations are solved by the steps of the first release, to replay a record of that one.</summary>
    internal bool SolvesByHalving { get; private set; }

    /// <summary>Its inputs.</summary>
    public IEnumerable<Input> Inputs => Items.OfType<Input>();

    internal IEnumerable<Search> Invariants => Items.OfType<Search>().Where(search => search.Requirement is not null);

    /// <summary>All its workflows.</summary>
    public IReadOnlyList<Workflow> Workflows { get; }

    /// <summary>The workflows that a case may ask for.</summary>
    public IEnumerable<Workflow> PublicWorkflows => Workflows.Where(workflow => !workflow.IsInternal);

    internal UnitTable Units { get; }

    internal Dependencies Dependencies => dependencies ??= new(this);

    /// <summary>As <see cref="Dependencies"/>, with all that can change a remark.</summary>
    internal Dependencies Influences => influences ??= new(this, withRemarks: true);

    internal EquationGroups EquationGroups => field ??= new(this);

    /// <summary>
    /// A copy with one item in place of its namesake. Items know each other only by name, so the rest are shared.
    /// </summary>
    internal Pack With(Item item) => Copy([.. Items.Where(other => other.Name != item.Name), item], Workflows);

    /// <summary>
    /// The same for an item of another version of the pack, which may make calls that this one lacks.
    /// </summary>
    internal Pack With(Item item, Pack version)
    {
        var edited = With(item);
        return Copy(edited.Items, Workflows, unlisted: [.. Unlisted.UnionBy(version.Unlisted, other => other.Name)]);
    }

    internal Pack WithMore(IEnumerable<Item> added) => Copy([.. Items, .. added], Workflows);

    internal Pack With(Workflow workflow) =>
        Copy(Items, [.. Workflows.Where(other => other.Name != workflow.Name), workflow]);

    internal Pack WithoutWindow() => Copy(Items, Workflows, keepsWindow: false);

    internal Pack SolvingByHalving()
    {
        var copy = Copy(Items, Workflows);
        copy.SolvesByHalving = true;
        return copy;
    }

    /// <summary>The item of this name, if there is one.</summary>
    public Item? Find(string name) => itemsByName.GetValueOrDefault(name);

    internal Workflow? FindWorkflow(string name) => Workflows.FirstOrDefault(workflow => workflow.Name == name);

    /// <summary>A unit by any spelling that the pack's units.yaml allows; null if it is not known.</summary>
    public Unit? FindUnit(string text) =>
        parsedUnits.TryGetValue(text, out var unit) ? unit : parsedUnits[text] = Units.Parse(text);

    /// <summary>What a name stands for. The name must come from the pack or from its results.</summary>
    public NamePath this[string name] => Resolve(name)!;

    internal NamePath? Resolve(string name) =>
        paths.TryGetValue(name, out var path) ? path : paths[name] = Follow(name.Split('.'));

    /// <summary>The items that some names stand for, each once. A name that is not the pack's is left out.</summary>
    internal List<Item> ItemsNamed(IEnumerable<string> names) =>
        [.. names.Select(name => Resolve(name)?.Item).OfType<Item>().Distinct()];

    /// <summary>The steps inside a step: those of the workflow that it runs, then its own.</summary>
    internal IReadOnlyList<Step> StepsIn(Step step)
    {
        if (step.Run is null || FindWorkflow(step.Run.Name) is not { } workflow)
            return step.Steps;
        return step.Steps.Count == 0 ? workflow.Steps : [.. workflow.Steps, .. step.Steps];
    }

    /// <summary>Those of a step's lists that have something to say even where no list is shown.</summary>
    internal IEnumerable<NameTerm> ListsWithRemarks(Step step) =>
        step.List.Where(name => this[name.Name].Heading.Remarks.Any(remark => !remark.IsAboutMethod));

    internal bool HasChecks(Step step) => step.Check.Count > 0 || StepsIn(step).Any(HasChecks);

    /// <summary>The tables from which a search takes its candidates.</summary>
    internal List<Item> TablesOf(Search search) =>
        ItemsNamed(search.Vary.Select(variation => variation.Table?.Name).OfType<string>());

    /// <summary>The names of its charts.</summary>
    public IReadOnlyList<string> ChartNames => [.. Charts.Select(chart => chart.Heading.Name)];

    /// <summary>The items that it puts to any use. Shared files may bring others.</summary>
    public IReadOnlySet<Item> UsedItems() => new Usage(this, PublicWorkflows, withChartsAndInvariants: true).Items;

    /// <summary>An item itself, and all that can change its value.</summary>
    public IReadOnlySet<Item> DependenciesOf(Item item) => Dependencies.Of(item);

    /// <summary>The inputs that a workflow can read from a case, in the pack's order.</summary>
    public IReadOnlyList<Input> InputsOf(Workflow workflow)
    {
        var names = Dependencies.NamesIn(this, workflow.Steps, "", step =>
            [.. step.Compute, .. step.List, .. step.Check]
        );
        var reached = Dependencies.Of(names.Select(name => this[name]));

        // What a search varies is not read from the case, but the case may pin it.
        var variations = reached
            .OfType<Search>()
            .Where(search => search.Chooses)
            .SelectMany(search => search.Vary)
            .ToList();
        reached.UnionWith(variations.Select(variation => this[variation.Target.Name].Item));
        reached.UnionWith(InputsOfTotals(workflow));
        reached.ExceptWith(workflow.Ignores.Select(name => this[name.Name].Item));
        return [.. Inputs.Where(reached.Contains)];
    }

    /// <summary>The inputs that only the totals of the column read.</summary>
    internal IEnumerable<Input> InputsOfTotals(Workflow workflow)
    {
        if (Column?.Totals is not { } totals)
            return [];
        var ofSections = new Usage(this, [workflow], withChartsAndInvariants: false).Items;
        var ofTotals = new Usage(this, [FindWorkflow(totals.Name)!], withChartsAndInvariants: false).Items;
        return Inputs.Where(input => ofTotals.Contains(input) && !ofSections.Contains(input));
    }

    /// <summary>One of the sets in its units.yaml.</summary>
    /// <exception cref="TrayRulesException">There is no such set, or a unit in it is wrong.</exception>
    public UnitSet UnitSet(string name, SourceLocation? place = null) => Units.SetNamed(name, place);

    /// <summary>Every erratum, assumption and notice, under the name of what carries it.</summary>
    public IReadOnlyList<KeyValuePair<string, Remark>> RemarksAboutMethod()
    {
        static IEnumerable<KeyValuePair<string, Remark>> Owned(string owner, IEnumerable<Remark> remarks) =>
            remarks
                .Where(remark => remark is { IsAboutMethod: true, Kind: not RemarkKind.Change })
                .Select(remark => KeyValuePair.Create(owner, remark));

        var onItems = Items.SelectMany(item => Owned(item.Name, Usage.RemarksOn(item)));
        var onSteps = Workflows.SelectMany(workflow => Owned(workflow.Name, Usage.RemarksOn(workflow.Steps)));
        var all = onItems.Concat(onSteps).Concat(Owned(Id, Heading.Remarks)).DistinctBy(owned => owned.Value.Text);
        return [.. all.OrderBy(owned => Remark.ReadingOrder(owned.Value.Kind, owned.Value.Id), StringComparer.Ordinal)];
    }

    private Pack Copy(
        IReadOnlyList<Item> items,
        IReadOnlyList<Workflow> workflows,
        bool keepsWindow = true,
        IReadOnlyList<Item>? unlisted = null
    ) =>
        new(Heading, items, workflows, Units)
        {
            Description = Description,
            DefaultWorkflow = DefaultWorkflow,
            Comparable = Comparable,
            Unlisted = unlisted ?? Unlisted,
            Charts = Charts,
            Column = Column,
            Evidence = Evidence,
            SolvesByHalving = SolvesByHalving,
            Window = keepsWindow ? Window : null,
        };

    private NamePath? Follow(string[] parts)
    {
        List<Search> through = [];
        for (var index = 0; Find(parts[index]) is { } item; index++)
        {
            if (index == parts.Length - 1)
                return new([.. through], item, -1);
            if (item is Table table && index == parts.Length - 2 && table.ColumnIndex(parts[^1]) is >= 0 and var column)
                return new([.. through], table, column);
            if (item is not Search search)
                break;
            through.Add(search);
        }
        return null;
    }
}
