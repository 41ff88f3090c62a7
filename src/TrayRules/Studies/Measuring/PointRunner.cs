using TrayRules.Batches;
using TrayRules.Compiled;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;

namespace TrayRules.Studies.Measuring;

/// <summary>Runs one workflow at measured points. The results of the last point are in <see cref="Frame"/>.</summary>
internal sealed class PointRunner
{
    /// <summary>So few points are interpreted sooner than their workflow is compiled.</summary>
    private const int MostInterpreted = 50;

    private readonly PointSet points;
    private readonly RowCalculator calculator;
    private readonly IReadOnlyList<LiveItem> live;

    /// <summary>Each point's program; null if it must be interpreted.</summary>
    private readonly CompiledWorkflow?[] programs;

    /// <param name="points">The points.</param>
    /// <param name="workflow">What to run at each.</param>
    /// <param name="changing">The constants and tables that will be tried with other numbers.</param>
    public PointRunner(PointSet points, Workflow workflow, IEnumerable<Item>? changing = null)
    {
        this.points = points;
        Pack = points.Pack;
        live = [.. (changing ?? []).Select(item => new LiveItem(item))];
        calculator = points.Calculator.For(workflow, live);
        Frame = new(calculator.Layout);

        programs = new CompiledWorkflow?[points.Count];
        if (live.Count == 0 && points.Count <= MostInterpreted)
            return;
        for (var point = 0; point < points.Count; point++)
            programs[point] = points.RowOf(point) is { } row ? calculator.ProgramFor(row) : null;
    }

    public RowFrame Frame { get; }

    public ResultLayout Layout => calculator.Layout;

    /// <summary>The rules that it runs. They may differ from the points' own only in the changing numbers.</summary>
    public Pack Pack
    {
        get;
        set
        {
            field = value;
            foreach (var item in live ?? [])
                item.Current = value.Find(item.Name)!;
        }
    }

    public bool IsCompiled(int point) => programs[point] is not null;

    /// <summary>False if the point must be interpreted.</summary>
    public bool TryCompiled(int point) => programs[point]?.TryAtGivenLoads(points.RowOf(point)!, Frame) == true;

    /// <summary>The keys of the warnings at a point that compiled code has just run.</summary>
    public IEnumerable<string> WarningKeysAt(int point) => programs[point]!.WarningKeys(Frame).Distinct();

    public static IEnumerable<string> WarningKeysOf(SectionResult result) =>
        result.Remarks.Where(remark => remark.Kind == RemarkKind.Warning).Select(remark => remark.Key).Distinct();

    public SectionRun Interpret(int point)
    {
        var section = points.SectionOf(point);
        var run = new SectionRun(Pack, calculator.Workflow, section.Name, calculator.Bind(section), TraceDetail.None);
        calculator.Fill(Frame, run.Result);
        return run;
    }

    /// <summary>Runs a point by the quicker engine. False if it has an error.</summary>
    public bool TryRun(int point) => TryCompiled(point) || Interpret(point).Result.Verdict != Verdict.Error;

    /// <summary>A result of the last point; NaN if it has none, or it is not a number.</summary>
    public double NumberAt(int cell) =>
        cell >= 0 && Frame.Kinds[cell] == Expressions.ValueKind.Number ? Frame.Cells[cell] : double.NaN;
}
