using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Results;

namespace TrayRules.Cli;

/// <summary>Streams a run, with a progress bar on a terminal and a summary on standard error.</summary>
internal sealed class BatchRun(
    Invocation call,
    SectionOptions sections,
    OutputOptions output,
    IStreamingRenderer renderer
)
{
    public int Execute(Method method, CaseFile file)
    {
        var sweep = sections.SweepOf(call, method, file);
        var source = sections.SourceOf(call);
        var batch = call.Engine.OpenBatch(method, file, source, sweep);
        call.Terminal.Tell(TextReports.Accounts(batch.Layout.Source, method, call.Language));

        var summary = Run(batch);

        var warnings = method.Warnings.Union(batch.Layout.SourceWarnings);
        call.Report([.. warnings, .. summary.Diagnostics]);
        call.Terminal.Tell(TextReports.Of(batch.Layout, summary, call.Language));
        return ExitStatus.Of(summary.Verdict);
    }

    private BatchSummary Run(Batch batch)
    {
        var watcher = new BatchWatcher(call.Terminal, call.Progress, output.GoesToFile(call));
        BatchSummary? summary = null;
        output.Write(call, renderer.Format, stream =>
        {
            var sink = renderer.CreateSink(stream, call.Language);
            summary = batch.Run(sink, watcher);
        });
        return summary!;
    }

    /// <summary>Moves the bar, and stops a batch whose output nobody reads.</summary>
    private sealed class BatchWatcher(Terminal terminal, IProgress<RunProgress>? bar, bool goesToFile)
        : IProgress<RunProgress>
    {
        public void Report(RunProgress value)
        {
            var hasRowsToPrint = !goesToFile && value.Share < 1;
            if (hasRowsToPrint && terminal.IsOutputClosed())
                throw ToolTexts.PipeClosed.Stop(SourceText.Outside("stdout"), value.Sections);

            bar?.Report(value);
        }
    }
}
