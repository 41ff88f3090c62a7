using System.Collections.Concurrent;
using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Diagnostics;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;
using TrayRules.Sheets.Accounts;
using TrayRules.Units;

namespace TrayRules.Batches;

/// <summary>
/// What all threads of a batch share: the two engines, and where each input and result has its place in a row.
/// </summary>
internal sealed class RowCalculator
{
    // Each pattern of given inputs needs its own program. Without a limit, a batch could spend all its time compiling.
    private const int MostPrograms = 64;

    // A pattern has one bit for each slot.
    private const int MostSlots = 128;

    private readonly ConcurrentDictionary<UInt128, Lazy<CompiledWorkflow?>> programs = [];
    private readonly InputBinder binder;
    private readonly IReadOnlyList<LiveItem> live = [];

    /// <param name="method">The rules.</param>
    /// <param name="file">The case, for its workflow, common values and overrides.</param>
    /// <param name="offered">Every input or constant that any row may give.</param>
    /// <param name="habits">What a sheet shows about its numbers.</param>
    public RowCalculator(
        Method method,
        CaseFile file,
        IEnumerable<Item> offered,
        NumberHabits habits = NumberHabits.Unknown
    )
    {
        Method = method;
        Case = file;
        Workflow = file.WorkflowIn(method.Pack);
        binder = new(method.Pack, Workflow, file, habits);
        Source = file.Source;
        Slots = [.. offered.Distinct()];
        SourceWarnings =
        [
            .. CaseSources.Warnings(file, method),
            .. CaseSources.WithoutTotals(method.Pack, Workflow, Slots),
        ];
        Layout = new(method.Pack, Workflow, Slots.ToHashSet());
    }

    private RowCalculator(RowCalculator other, Workflow workflow, IReadOnlyList<LiveItem> live)
    {
        this.live = live;
        Method = other.Method;
        Case = other.Case;
        Workflow = workflow;
        binder = other.binder;
        Source = other.Source;
        SourceWarnings = other.SourceWarnings;
        Slots = other.Slots;
        Layout = new(Method.Pack, workflow, Slots.ToHashSet());
    }

    public Method Method { get; }

    public CaseFile Case { get; }

    public Workflow Workflow { get; }

    /// <summary>The account of the file that the rows come from, if they come from one.</summary>
    public SourceAccount? Source { get; }

    /// <summary>Doubts about what was read from the user's files. They hold for every row.</summary>
    public IReadOnlyList<Diagnostic> SourceWarnings { get; init; }

    /// <summary>The items in a row's inputs, in their order. NaN there means not given.</summary>
    public List<Item> Slots { get; }

    public ResultLayout Layout { get; }

    /// <summary>A bit for each slot, which is set if the row gives that input.</summary>
    public static UInt128 PatternOf(double[] inputs)
    {
        UInt128 pattern = 0;
        foreach (var input in inputs)
            pattern = (pattern << 1) | (double.IsNaN(input) ? 0u : 1u);
        return pattern;
    }

    /// <summary>A calculator that takes the same rows of inputs through other steps.</summary>
    public RowCalculator For(Workflow workflow, IReadOnlyList<LiveItem> liveItems) => new(this, workflow, liveItems);

    public GivenValues Bind(CaseSection section) => binder.Bind(section);

    /// <summary>Given values as a row's inputs; null if any of them has an error.</summary>
    public double[]? InputsOf(GivenValues given)
    {
        if (given.Diagnostics.Exists(fault => fault.IsError))
            return null;
        var inputs = new double[Slots.Count];
        for (var slot = 0; slot < inputs.Length; slot++)
        {
            if (given.Values.TryGetValue(Slots[slot], out var found))
                inputs[slot] = Vocabulary.NumberOf(found.Value);
            else
                inputs[slot] = double.NaN;
        }
        return inputs;
    }

    /// <summary>The program for rows that give the same inputs as this one; null if they must be interpreted.</summary>
    public CompiledWorkflow? ProgramFor(double[] inputs)
    {
        var pattern = PatternOf(inputs);
        if (programs.TryGetValue(pattern, out var known))
            return known.Value;
        if (Slots.Count > MostSlots || programs.Count >= MostPrograms)
            return null;
        return programs.GetOrAdd(pattern, CompileLazily(inputs)).Value;
    }

    public SectionRun Interpret(CaseSection section) =>
        new(
            new Calculator(Method.Pack, binder.Bind(section)) { WantsLists = false },
            Workflow,
            section.Name,
            TraceDetail.None
        );

    /// <summary>Lays an interpreted result out as compiled code would have.</summary>
    public void Fill(RowFrame frame, SectionResult result)
    {
        // The frame's old array of kinds may belong to a program, so it is replaced and not written to.
        frame.Kinds = new ValueKind[Layout.Values.Count];
        for (var cell = 0; cell < Layout.Values.Count; cell++)
        {
            var value = result.Values.GetValueOrDefault(Layout.Values[cell])?.Value;
            frame.Kinds[cell] = value?.Kind ?? ValueKind.Number;
            frame.Cells[cell] = value is null ? double.NaN : Vocabulary.NumberOf(value);
        }
        for (var index = 0; index < Layout.Checks.Count; index++)
        {
            var check = result.Checks.GetValueOrDefault(Layout.Checks[index]);
            frame.StatusOf(index) = NumberOf(check?.Status);
            frame.UtilizationOf(index) = check?.Utilization ?? double.NaN;
        }
    }

    private static double NumberOf(CheckStatus? status) =>
        status switch
        {
            null => double.NaN,
            CheckStatus.Pass => RowFrame.Passed,
            CheckStatus.Fail => RowFrame.Failed,
            CheckStatus.Skipped => RowFrame.Skipped,
            _ => RowFrame.Broken,
        };

    // Several threads may ask for one program at once, and only one of them should compile it.
    private Lazy<CompiledWorkflow?> CompileLazily(double[] inputs)
    {
        List<Item?> given = [.. Slots.Select((item, slot) => double.IsNaN(inputs[slot]) ? null : item)];
        var input = new CompilerInput(Method.Pack, Workflow, Layout, given) { Live = live };
        return new(() => CompiledWorkflow.Compile(input));
    }
}
