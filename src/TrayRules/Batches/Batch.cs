using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Running;
using TrayRules.Sheets.Sections;
using TrayRules.Sheets.Streaming;
using TrayRules.Units;

namespace TrayRules.Batches;

/// <summary>
/// A row for each section at each point of a sweep, ready to be streamed. Blocks of rows are calculated on all cores
/// and written in their order. Only a few are held at once, so memory does not grow with the rows. Rows that
/// form a column are run together in memory instead, so that their verdicts are those of every other format.
/// </summary>
public sealed class Batch
{
    private const int BlocksPerCore = 2;

    private readonly RowCalculator calculator;
    private readonly BatchBlocks blocks;
    private readonly Sweep sweep;
    private readonly SectionSource? source;

    /// <summary>The case with all its sections, if they form a column.</summary>
    private readonly CaseFile? columnCase;

    internal Batch(Method method, CaseFile file, SectionSource? source, Sweep sweep, IFileFormats formats)
    {
        this.sweep = sweep;
        this.source = source;
        StreamedSheet? largeFile = null;
        SectionSheet? sheet = null;
        if (source is null)
        {
            file.RefuseStages();
        }
        else
        {
            var reader = new SectionFile(method, file, source.Choice, formats);
            if (source.Content is null)
                largeFile = StreamedSheet.Open(source.Path, reader, file.Encoding);
            sheet = largeFile?.Head ?? reader.Load(source);
            file = file with { Source = sheet.Account };
        }

        RefuseCommonFaults(method, file);
        var swept = sweep.Axes.Select(axis => axis.Item);
        List<Item> offered = [.. CaseSources.OfferedBy(method.Pack, file), .. sheet?.Offered ?? [], .. swept];
        calculator = new(method, file, offered, sheet?.Numbers.Habits ?? NumberHabits.Unknown);
        blocks = new(calculator, file, sheet, largeFile, sweep);
        Layout = new(calculator, sweep);

        var sectionCount = sheet?.Layout.Sections.Count ?? file.SectionsToRun.Count;
        if (sweep.Axes.Count == 0 && largeFile is null && sectionCount is > 0 and <= Limits.SectionsInMemory)
        {
            var wholeCase = sheet?.ApplyTo(file) ?? file;
            columnCase = ColumnDetector.IsColumn(method, wholeCase, offered) ? wholeCase : null;
        }
    }

    /// <summary>Its columns, and the account of its file. A run adds the checks of a column's totals.</summary>
    public RowLayout Layout { get; private set; }

    /// <summary>Calculates every row. A row with bad values gets its errors, and the others go on.</summary>
    /// <exception cref="TrayRulesException">The file has no sections, or can no longer be read.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled. The sink has some of the rows.</exception>
    public BatchSummary Run(
        IRowSink sink,
        IProgress<RunProgress>? progress = null,
        CancellationToken cancellation = default
    )
    {
        if (columnCase is not null)
        {
            var run = new CaseRun(calculator.Method, columnCase) { Progress = progress, Cancellation = cancellation };
            var columnSummary = new BatchSummary { ColumnRun = run.Execute() };
            Layout = ResultRows.WriteRows(columnSummary.ColumnRun, sink, columnSummary);
            return columnSummary;
        }

        var summary = new BatchSummary();
        var idle = new Stack<BatchWorker>();
        var running = new Queue<RunningBlock>();

        // Until the first row is out, blocks go one at a time, so that exactly one row says which rules these are.
        int MostRunning() => summary.Rows == 0 ? 1 : BlocksPerCore * Environment.ProcessorCount;

        void WriteOldest()
        {
            cancellation.ThrowIfCancellationRequested();
            var (work, worker, share) = running.Dequeue();
            work.GetAwaiter().GetResult();
            worker.Buffer.Flush();
            summary.Add(worker.Summary);
            worker.Summary = new();
            idle.Push(worker);
            progress?.Report(new(summary.Rows, share));
        }

        sink.Start(Layout);
        foreach (var block in blocks.InOrder())
        {
            while (running.Count >= MostRunning())
                WriteOldest();
            var worker = idle.Count > 0 ? idle.Pop() : NewWorker(sink);
            worker.IsAtStart = summary.Rows == 0;
            var work = Task.Run(() => block.Run(worker), cancellation);
            running.Enqueue(new(work, worker, block.Share));
        }
        while (running.Count > 0)
            WriteOldest();

        if (summary.Rows == 0)
            throw source!.Choice.NothingFoundIn(source.Path);
        return summary;
    }

    // A fault in what all rows share would only be repeated in each of them. A row may still replace a common value.
    internal static void RefuseCommonFaults(Method method, CaseFile file)
    {
        var binder = new InputBinder(method.Pack, file.WorkflowIn(method.Pack), file);
        var common = binder.Bind(new CaseSection("", []));
        bool HoldsForAll(Diagnostic fault) =>
            fault.Input is null || file.Overrides.Any(value => value.Name == fault.Input);
        TrayRulesException.ThrowIfErrors([.. file.Faults, .. common.Diagnostics.Where(HoldsForAll)]);
    }

    private BatchWorker NewWorker(IRowSink sink)
    {
        var rows = new RowWriter(calculator, Layout, sink.CreateBuffer());
        return new(calculator, sweep, rows);
    }

    private sealed record RunningBlock(Task Work, BatchWorker Worker, double Share);
}
