using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Figures;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Tracing;
using TrayRules.Turndown;

namespace TrayRules.Running;

/// <summary>Runs a workflow for one section and turns what it evaluated into results.</summary>
internal sealed class SectionRun
{
    private readonly RemarkWriter writer;
    private readonly RemarkCollector collector;
    private readonly CandidateRows rows;
    private readonly List<Diagnostic> errors = [];
    private readonly List<ResultValue> values = [];
    private readonly List<CheckResult> checks = [];
    private readonly List<ResultList> lists = [];

    public SectionRun(Pack pack, Workflow workflow, string name, GivenValues given, TraceDetail detail)
        : this(new Calculator(pack, given), workflow, name, detail) { }

    /// <param name="calculator">Has the rules and the inputs.</param>
    /// <param name="workflow">What to run.</param>
    /// <param name="name">The section's name.</param>
    /// <param name="detail">How much of a trace to keep.</param>
    /// <param name="tray">What has been chosen for it already, if anything.</param>
    public SectionRun(
        Calculator calculator,
        Workflow workflow,
        string name,
        TraceDetail detail,
        IReadOnlyList<Binding>? tray = null
    )
    {
        Calculator = calculator;
        calculator.Trace = detail;
        writer = new(Calculator);
        collector = new(writer);
        rows = new(Calculator, writer, collector);
        try
        {
            InputValidator.Validate(calculator.Pack, calculator.Given);
            Result = Run(workflow, name, detail, calculator.Root.Bind(tray ?? []));
        }
        catch (TrayRulesException failure)
        {
            Result = new(name) { Diagnostics = [.. calculator.Given.Diagnostics, .. failure.Diagnostics] };
        }
    }

    /// <summary>
    /// What its steps have adopted, from the outermost; null if they looked for something and found nothing.
    /// </summary>
    public IReadOnlyList<Binding>? Tray { get; private set; } = [];

    public Calculator Calculator { get; }

    public SectionResult Result { get; }

    public SectionFigures? Figures { get; private set; }

    public IEnumerable<ResultRemark> RemarksAboutMethod =>
        Result.AllValues.Count + Result.AllChecks.Count == 0 ? [] : collector.AboutMethod;

    // Numbers calculated around a bad input are not shown at all: someone would use them.
    private bool HasBadInput =>
        Calculator.Given.Diagnostics.Exists(fault => fault.IsError)
        || errors.Exists(error => error.Input is not null || error.Code == InputMessages.Impossible.Code);

    private List<Diagnostic> Diagnostics => [.. Calculator.Given.Diagnostics.Union(errors)];

    private SectionResult Run(Workflow workflow, string name, TraceDetail detail, Scope start)
    {
        var topSteps = new StepRunner(Calculator).Run(workflow.Steps, start);
        var steps = topSteps.SelectMany(step => step.Flatten()).ToList();
        foreach (var step in steps)
            errors.AddRange(step.Errors);
        if (HasBadInput)
            return new(name) { Diagnostics = Diagnostics };

        collector.Remarks.AddRange(writer.For(Calculator.Pack.Heading.Remarks, Calculator.Root));
        collector.Collect(topSteps);
        steps.ForEach(TakeResults);
        errors.AddRange(rows.Errors);
        errors.AddRange(writer.Errors);

        var passes = checks.Count > 0 && checks.TrueForAll(check => check.Status == CheckStatus.Pass);
        if (errors.Count == 0 && passes)
            WatchTurndown(steps);
        if (HasBadInput)
            return new(name) { Diagnostics = Diagnostics };

        Tray = AdoptedBy(steps, passes);
        Figures = errors.Count == 0 ? new(Calculator, steps, name, checks) : null;
        var trace = detail == TraceDetail.None ? null : new TraceBuilder(Calculator, detail);
        return new(name)
        {
            AllValues = [.. values],
            AllChecks = [.. checks],
            Lists = [.. lists],
            Groups = GroupsOf(steps),
            Remarks = [.. collector.Remarks.Where(remark => !remark.IsAboutMethod).Distinct()],
            Diagnostics = Diagnostics,
            Trace = trace?.Build(topSteps) ?? [],
            ResultNodes = trace?.ResultNodes,
        };
    }

    private static List<Binding>? AdoptedBy(List<StepRun> steps, bool passes)
    {
        var adopting = steps.FindAll(step => step is { Step.Adopts: true, Prefix: "" });
        if (adopting.Count > 0 && !passes && !adopting[^1].IsCarriedOut)
            return null;

        // A binding's source would keep the whole calculation alive.
        var bindings = adopting.FindLast(step => step.IsCarriedOut)?.Scope.Bindings ?? [];
        return [.. bindings.Reverse().Select(bound => bound with { Source = null })];
    }

    private static List<ResultGroup> GroupsOf(List<StepRun> steps)
    {
        var scenarios = steps.Where(step => step is { Step.Adopts: false, Entry: not null });
        return [.. scenarios.Select(step => new ResultGroup(step.Prefix, step.Entry!.Path.Item.Title)).Distinct()];
    }

    private void TakeResults(StepRun step)
    {
        foreach (var value in step.Values)
        {
            var isChosen = value.Source is { IsChosen: true };
            AddValue(new(step.Prefix + value.Name, value.Path.Heading, value.Value) { IsChosen = isChosen });
        }
        foreach (var check in step.Checks)
            AddCheck(writer.ResultOf(check, step.Prefix));
        foreach (var list in step.Lists.Where(list => list.Value.IsKnown))
            lists.Add(ListOf(list, step.Prefix));
    }

    private void WatchTurndown(List<StepRun> steps)
    {
        if (Calculator.Pack.Window is not { LeastLoad: not null } window || Calculator.Sections is not null)
            return;
        Calculator.EndCoverage();
        var watch = new TurndownWatch(Calculator, window, checks);
        if (watch.Examine(steps) is { } warning)
            collector.Remarks.Add(warning);
        errors.AddRange(watch.Errors);
        Calculator.RenewBudget();
    }

    // A later step, which may have adopted a search's result, has the last word on a value.
    private void AddValue(ResultValue value)
    {
        var index = values.FindIndex(known => known.Name == value.Name);
        if (index >= 0)
            values[index] = value;
        else
            values.Add(value);
    }

    // Of two checks under one name the worse stands, so that a failure is never overwritten.
    private void AddCheck(CheckResult check)
    {
        var index = checks.FindIndex(known => known.Name == check.Name);
        if (index < 0)
            checks.Add(check);
        else if (check.Severity > checks[index].Severity)
            checks[index] = check;
    }

    private ResultList ListOf(Reading list, string prefix)
    {
        // A search is shared between scopes, so its candidates' bindings are applied to the scope that lists it.
        var search = (Search)list.Path.Item;
        var candidates = list.Source!.Kept.Select(candidate => candidate.In(list.Scope));
        var listRows = candidates.Select(candidate => rows.RowOf(search, candidate));
        return new(prefix + list.Name, search.Title, [.. listRows]);
    }
}
