using TrayRules.Cases;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Units;

namespace TrayRules.Running;

/// <summary>A case's sections, any of which can be run, or run again. It keeps nothing of a run.</summary>
internal sealed class CaseSections(Pack pack, Workflow workflow, CaseFile file)
{
    private readonly InputBinder binder = new(pack, workflow, file);

    public IReadOnlyList<CaseSection> All { get; } = file.SectionsToRun;

    public int Count => All.Count;

    /// <summary>The account of the file that they come from, if they come from one.</summary>
    public SourceAccount? Source => file.Source;

    /// <summary>The tray of each section, where they have been chosen before the run.</summary>
    public IReadOnlyList<IReadOnlyList<KeyValuePair<Item, Value>>>? Trays { get; init; }

    public UnitSet? Units { get; init; }

    public GivenValues GivenFor(int index) => binder.Bind(All[index]);

    public SectionPlace? PlaceOf(int index) => All[index].Place;

    public bool IsOverridden(Item input) => file.Overrides.Any(value => value.Name == input.Name);

    /// <summary>The case gives it once for all sections.</summary>
    public bool IsCommon(Item input) => IsOverridden(input) || file.Inputs.Any(value => value.Name == input.Name);

    /// <summary>Those of some inputs that two sections do not give alike.</summary>
    public List<Item> Differences(int first, int second, List<Item> among)
    {
        var (one, other) = (GivenFor(first).Values, GivenFor(second).Values);
        bool Differs(Item input) =>
            one.TryGetValue(input, out var given)
                ? other.GetValueOrDefault(input)?.Value.SameAs(given.Value) != true
                : other.ContainsKey(input);
        return among.FindAll(Differs);
    }

    public Calculator CalculatorOf(int index, Coverage? coverage = null, CancellationToken cancellation = default) =>
        new(pack, GivenFor(index), coverage) { Units = Units, Cancellation = cancellation };

    public SectionRun Run(int index, TraceDetail detail, Calculator calculator)
    {
        var tray = Trays?[index].Select(chosen => new Binding(chosen.Key, chosen.Value)).ToList();
        return RunOn(index, workflow, tray, detail, calculator);
    }

    public SectionRun RunOn(
        int index,
        Workflow steps,
        IReadOnlyList<Binding>? tray,
        TraceDetail detail,
        Calculator calculator
    )
    {
        var run = new SectionRun(calculator, steps, All[index].Name, detail, tray);
        run.Result.Index = index;
        return run;
    }

    public SectionResult ResultOf(int index, TraceDetail detail) => Run(index, detail, CalculatorOf(index)).Result;
}
