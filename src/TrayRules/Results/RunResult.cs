using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>The results of a case. They are plain data: nothing of the calculation is kept with them.</summary>
public sealed class RunResult
{
    internal RunResult(
        Method method,
        Workflow workflow,
        CaseFile file,
        IReadOnlyList<SectionResult> sections,
        ColumnResult? column = null
    )
    {
        Column = column;
        Method = method;
        Definition = workflow;
        Case = file;
        Sections = sections;
        Verdict = Verdicts.Worst([.. sections.Select(section => section.Verdict), column?.Verdict ?? Verdict.Pass]);
        var offeredToSweep = file.IsSweep ? CaseSources.OfferedBy(method.Pack, file) : [];
        SourceWarnings =
        [
            .. CaseSources.Warnings(file, method),
            .. CaseSources.WithoutTotals(method.Pack, workflow, offeredToSweep),
        ];

        var judged = sections.Where(section => section.Verdict != Verdict.Error && section.Limiting is not null);
        Limiting = judged.MaxBy(section => section.Limiting!.Severity);
    }

    /// <summary>The rules that it ran.</summary>
    public Method Method { get; }

    /// <summary>The name of the workflow.</summary>
    public string Workflow => Definition.Name;

    /// <summary>The workflow, as the pack defines it.</summary>
    public Workflow Definition { get; }

    /// <summary>The case that it ran.</summary>
    public CaseFile Case { get; }

    /// <summary>What the run was asked for.</summary>
    public RunOptions Options { get; internal init; } = new();

    /// <summary>The sections, in the case's order.</summary>
    public IReadOnlyList<SectionResult> Sections { get; }

    /// <summary>The worst of the sections' verdicts, and the column's.</summary>
    public Verdict Verdict { get; }

    /// <summary>Its verdict is "pass" only because nothing was checked.</summary>
    public bool IsUnchecked => Sections.All(section => section.IsUnchecked) && (Column?.Totals.IsUnchecked ?? true);

    /// <summary>Errors stopped every section before any check, so there is nothing to report but them.</summary>
    public bool IsEmpty => Sections.All(section => section.Verdict == Verdict.Error && section.AllChecks.Count == 0);

    /// <summary>The run was asked for a trace, and some section has one.</summary>
    public bool HasTrace => Options.Trace != TraceDetail.None && !Sections.All(section => section.IsEmpty);

    /// <summary>The section with the most limiting check, of those that were calculated.</summary>
    public SectionResult? Limiting { get; }

    /// <summary>The notices, errata and assumptions on the items that the run read, each once.</summary>
    public IReadOnlyList<ResultRemark> Remarks { get; internal init; } = [];

    /// <summary>How accurate its method has proved.</summary>
    public Accuracy Accuracy => field ??= new(Method, Case);

    /// <summary>What the workflow found for the sections together, such as one diameter for the column.</summary>
    public IReadOnlyList<CommonResult> AcrossSections { get; internal init; } = [];

    /// <summary>
    /// The ranges and the totals. It is null if the pack says nothing of columns, if a section has an error, and for
    /// one section with no totals.
    /// </summary>
    public ColumnResult? Column { get; }

    /// <summary>
    /// The figures that the run was asked for: the pack's charts, the operating windows and the profile.
    /// </summary>
    public IReadOnlyList<Figure> Figures { get; internal set; } = [];

    /// <summary>
    /// Warnings about the rules and the files that were read, and all the sections' errors and warnings, each once.
    /// </summary>
    public IReadOnlyList<Diagnostic> Diagnostics
    {
        get
        {
            var ofSections = Sections.SelectMany(section => section.Diagnostics);
            var ofColumn = Column?.Totals.Diagnostics.Union(Column.Built?.Diagnostics ?? []) ?? [];
            return [.. Method.Warnings.Union(SourceWarnings).Union(ofSections).Union(ofColumn)];
        }
    }

    /// <summary>Doubts about what was read from the user's files. They belong beside the verdict.</summary>
    public IReadOnlyList<Diagnostic> SourceWarnings { get; }

    /// <summary>The sections' remarks that belong beside the verdict.</summary>
    public IEnumerable<Caveat> Caveats =>
        from section in Sections
        from remark in section.Remarks
        where remark.IsBesideVerdict
        select new Caveat(section, remark);

    /// <summary>Runs one section again, by its index.</summary>
    internal Func<int, TraceDetail, SectionResult> Repeat { get; init; } = null!;

    /// <summary>The sections hold the traces that were asked for.</summary>
    internal bool HoldsTraces { get; init; }

    /// <summary>
    /// The trace of one of its sections, in the detail that the run was asked for. In a large case it is made on each
    /// call and not kept, so that only one is in memory at a time.
    /// </summary>
    public IReadOnlyList<TraceNode> TraceOf(SectionResult section) => TraceOf(section, Options.Trace);

    /// <summary>
    /// One of its sections with the steps of its calculation, even if the run was not asked for them.
    /// </summary>
    public SectionResult WithTrace(SectionResult section) =>
        section.Trace.Count > 0 ? section : Repeat(section.Index, TraceDetail.Steps);

    /// <summary>A copy in the <see cref="RunOptions.Units"/> that the run was asked for, for people to read.</summary>
    public RunResult InShownUnits()
    {
        if (Options.Units is not { } units)
            return this;
        return new(Method, Definition, Case, [.. Sections.Select(section => section.In(units))], Column?.In(units))
        {
            Options = Options with { Units = null },
            Remarks = Remarks,
            AcrossSections = [.. AcrossSections.Select(common => common.In(units))],
            Figures = [.. Figures.Select(figure => figure.In(units))],
            HoldsTraces = HoldsTraces,
            Repeat = Repeat,
            RepeatAll = RepeatAll,
        };
    }

    /// <summary>
    /// The same result with a design's sections as they are built, on the trays of their ranges. It is the result
    /// itself unless some range has several sections.
    /// </summary>
    public RunResult AsBuilt()
    {
        if (Column is not { JoinsSections: true, Built: { } built } || Verdict != Column.Verdict)
            return this;
        return new(Method, built.Definition, Case, built.Sections, Column)
        {
            Options = built.Options,
            Remarks = Remarks,
            Figures = built.Figures,
            Repeat = built.Repeat,
            RepeatAll = RepeatAll,
        };
    }

    /// <summary>Runs the same case with other options.</summary>
    public RunResult RunAgain(RunOptions options) => RepeatAll(options);

    /// <summary>Runs the whole case again.</summary>
    internal Func<RunOptions, RunResult> RepeatAll { get; init; } = null!;

    internal IReadOnlyList<TraceNode> TraceOf(SectionResult section, TraceDetail detail)
    {
        if (detail == TraceDetail.None)
            return [];
        if (HoldsTraces && detail == Options.Trace)
            return section.Trace;

        // Tracing every candidate can pass the limit on work where the run itself did not.
        var traced = Repeat(section.Index, detail);
        if (traced.Verdict != section.Verdict)
            throw new TrayRulesException(traced.Diagnostics);
        return traced.Trace;
    }
}

/// <summary>A remark that nobody should read the verdict without, and the section that it is about.</summary>
public sealed record Caveat(SectionResult Section, ResultRemark Remark);
