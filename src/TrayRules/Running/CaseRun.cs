using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Figures;
using TrayRules.Loading;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>
/// Runs a case's sections, and then what its workflow and its options ask of them together.
/// </summary>
internal sealed class CaseRun
{
    /// <summary>
    /// A designed section's evaluations take about 10 MB, so only a small case keeps them until it ends.
    /// </summary>
    private const int MostSectionsKeptOpen = 8;
    private const int MostTracesKept = 60;
    private const int MostFullTracesKept = 4;
    private const int MostWindows = 5;

    /// <summary>So many run side by side. It is the same on every machine, so that results are too.</summary>
    private const int SectionsInOneTurn = 12;

    private readonly Method method;
    private readonly CaseFile file;
    private readonly RunOptions options;
    private readonly Workflow workflow;
    private readonly CaseSections inputs;
    private readonly List<SectionResult> sections = [];
    private readonly List<SectionRun> keptOpen = [];
    private readonly RemarkSet remarks = new();
    private readonly ChartSet charts = new();
    private readonly List<IReadOnlyList<Binding>?> ownTrays = [];
    private readonly ChosenTrays? chosen;
    private bool areLoadRangesTooSlow;

    /// <param name="method">The rules.</param>
    /// <param name="file">The case.</param>
    /// <param name="options">What to give besides values and checks.</param>
    /// <param name="chosen">Set to rate the sections of a design on the trays of their ranges.</param>
    public CaseRun(Method method, CaseFile file, RunOptions? options = null, ChosenTrays? chosen = null)
    {
        this.method = method;
        this.file = ColumnLayout.WithLoadsMarked(file, method);
        this.options = options ?? new();
        this.chosen = chosen;
        workflow = chosen?.Workflow ?? file.WorkflowIn(method.Pack);
        file.RefuseStages();
        inputs = new(method.Pack, workflow, this.file) { Trays = chosen?.Trays, Units = this.options.Units };
    }

    public Coverage? Coverage { get; init; }

    public IProgress<RunProgress>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    private int TraceLimit => options.Trace == TraceDetail.Full ? MostFullTracesKept : MostTracesKept;

    private bool KeepsSectionsOpen => inputs.Count <= MostSectionsKeptOpen;

    private bool KeepsTraces => options.KeepsAllTraces || inputs.Count <= TraceLimit;

    public RunResult Execute()
    {
        while (sections.Count < inputs.Count)
        {
            foreach (var finished in RunNextSections())
                Take(finished);
        }
        RefuseFaultyCase();

        var across = SearchAcrossSections();
        var column = RunColumn();
        var result = new RunResult(method, workflow, file, sections, column)
        {
            Options = options,
            AcrossSections = across,
            Remarks = remarks.InReadingOrder(),
            HoldsTraces = KeepsTraces,
            Repeat = inputs.ResultOf,
            RepeatAll = Repeater(method, file, chosen),
        };
        result.Figures = FiguresOf(result);
        return result;
    }

    // It is static so that the result does not hold on to this run.
    private static Func<RunOptions, RunResult> Repeater(Method method, CaseFile file, ChosenTrays? chosen) =>
        options => new CaseRun(method, file, options, chosen).Execute();

    private bool Wants(FigureKinds kind) => options.Figures.HasFlag(kind);

    // The first section runs alone, to show whether load ranges are too slow. Coverage is noted by one thread only.
    private FinishedSection[] RunNextSections()
    {
        var next = sections.Count;
        if (next == 0 || KeepsSectionsOpen || Coverage is not null)
            return [RunSection(next)];
        return SideBySide.Run(next, Math.Min(SectionsInOneTurn, inputs.Count - next), RunSection);
    }

    /// <summary>It changes nothing in this run, so that several threads may call it.</summary>
    private FinishedSection RunSection(int index)
    {
        Cancellation.ThrowIfCancellationRequested();
        var run = inputs.Run(
            index,
            KeepsTraces ? options.Trace : TraceDetail.None,
            inputs.CalculatorOf(index, Coverage, Cancellation)
        );
        if (Wants(FigureKinds.LoadRanges))
            FindLoadRange(run.Result, run.Figures);
        var points = Wants(FigureKinds.Charts) ? run.Figures?.ChartPoints() : null;
        return new(
            run.Result,
            run.Tray,
            [.. run.RemarksAboutMethod],
            [.. points ?? []],
            KeepsSectionsOpen ? run : null
        );
    }

    private void Take(FinishedSection finished)
    {
        sections.Add(finished.Result);
        ownTrays.Add(finished.Tray);
        remarks.Add(finished.RemarksAboutMethod);
        charts.Add(finished.ChartPoints);
        areLoadRangesTooSlow |= finished.Result.IsLoadRangeLeftOut;
        if (finished.Open is { } run)
            keptOpen.Add(run);
        Progress?.Report(new(sections.Count, (double)sections.Count / inputs.Count));
    }

    // Once a range has taken too long, the sections of later turns are spared the wait.
    private void FindLoadRange(SectionResult section, SectionFigures? figures)
    {
        if (section.LoadRange is not null || figures is not { DependsOnLoads: true })
            return;
        section.LoadRange = areLoadRangesTooSlow ? null : figures.LoadRange();
        section.IsLoadRangeLeftOut = section.LoadRange is null;
    }

    // A fault outside the sections, such as a misspelt "sections", may have changed what any of them means.
    private void RefuseFaultyCase()
    {
        if (file.Faults.Count == 0)
            return;
        var inSections = sections.SelectMany(section => section.Diagnostics);
        var withoutMissing = inSections.Where(fault => fault.Code != InputMessages.Missing.Code);
        throw new TrayRulesException([.. file.Faults, .. withoutMissing]);
    }

    private List<CommonResult> SearchAcrossSections()
    {
        var isColumn = sections.Count > 1 && !file.IsSweep;
        var hasErrors = sections.Exists(section => section.Verdict == Verdict.Error);
        if (workflow.AcrossSections is not { } definition || !isColumn || hasErrors)
            return [];

        var names = sections.ConvertAll(section => section.Name);
        var searcher = new CommonSearcher(method.Pack, definition, names, CalculatorOf);
        var found = searcher.Run();
        remarks.Add(searcher.RemarksAboutMethod.InReadingOrder());
        return found;
    }

    private ColumnResult? RunColumn()
    {
        var hasErrors = sections.Exists(section => section.Verdict == Verdict.Error);
        if (method.Pack.Column is null || chosen is not null || file.IsSweep || hasErrors)
            return null;

        // Only pictures are made of the sections as they are built. Their traces are made when they are asked for.
        var isPictured = (options.Figures & ~FigureKinds.LoadRanges) != FigureKinds.None;
        var forBuilt = new RunOptions
        {
            Figures = isPictured ? options.Figures : FigureKinds.None,
            Units = options.Units,
        };
        var run = new ColumnRun(method.Pack, workflow, inputs, sections, ownTrays)
        {
            Options = options,
            CalculatorOf = CalculatorOf,
            Rate = trays =>
                new CaseRun(method, file, forBuilt, trays)
                {
                    Cancellation = Cancellation,
                    Coverage = Coverage,
                }.Execute(),
            Coverage = Coverage,
        };
        var column = run.Run();
        remarks.Add(run.RemarksAboutMethod.InReadingOrder());
        return column;
    }

    private Calculator CalculatorOf(int index)
    {
        Cancellation.ThrowIfCancellationRequested();
        var calculator =
            keptOpen.Count > 0 ? keptOpen[index].Calculator : inputs.CalculatorOf(index, null, Cancellation);

        // What is calculated for the sections together has no trace.
        calculator.Trace = TraceDetail.None;
        return calculator;
    }

    private List<Figure> FiguresOf(RunResult result)
    {
        var figures = charts.Finish(result.Limiting?.Limiting, result.IsUnchecked);
        if (Wants(FigureKinds.Windows) || (Wants(FigureKinds.WindowsIfNoChart) && figures.Count == 0))
        {
            var drawn = sections.Where(section => sections.Count <= MostWindows || section == result.Limiting);
            figures.AddRange(drawn.Select(WindowOf).OfType<Figure>());
        }
        if (Wants(FigureKinds.Profile))
            figures.Add(new ProfilePlotter(result).Plot());
        return figures;
    }

    private Figure? WindowOf(SectionResult section)
    {
        Cancellation.ThrowIfCancellationRequested();
        var index = section.Index;
        var run = keptOpen.Count > 0 ? keptOpen[index] : inputs.Run(index, TraceDetail.None, CalculatorOf(index));
        FindLoadRange(section, run.Figures);
        areLoadRangesTooSlow |= section.IsLoadRangeLeftOut;
        return run.Figures?.Window();
    }

    /// <summary>What is kept of a section's run. The run itself is kept only in a small case.</summary>
    private sealed record FinishedSection(
        SectionResult Result,
        IReadOnlyList<Binding>? Tray,
        List<ResultRemark> RemarksAboutMethod,
        List<ChartPoint> ChartPoints,
        SectionRun? Open
    );
}
