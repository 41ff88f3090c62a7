using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Results;
using TrayRules.Studies.Records;
using TrayRules.Units;

namespace TrayRules.Cli.Commands;

internal sealed class RunCommand : ToolCommand
{
    private readonly Argument<string> casePath;
    private readonly OutputOptions output;
    private readonly Option<bool> trace;
    private readonly Option<bool> traceAll;
    private readonly Option<string> record;
    private readonly Option<string> chart;
    private readonly Option<string> csvStyle;
    private readonly UnitsOption units;
    private readonly CaseOptions caseOptions;
    private readonly SectionOptions sections;

    public RunCommand()
        : base("run", HelpTexts.Run)
    {
        casePath = this.AddOptionalArgument("CASE", HelpTexts.RunCase);
        output = new(this, [.. ResultFormats.All.Select(renderer => renderer.Format)]);
        trace = this.AddFlag("--trace", HelpTexts.RunTrace);
        traceAll = this.AddFlag("--trace-all", HelpTexts.RunTraceAll);
        record = this.AddOption<string>("--record", "FILE", HelpTexts.RunRecord);
        chart = this.AddOption<string>("--chart", "NAME", HelpTexts.RunChart);
        csvStyle = this.AddOption<string>("--csv", "excel", HelpTexts.RunCsv);
        units = new(this);
        caseOptions = new(this);
        sections = new(this, withSweeps: true);
    }

    public override int Execute(Invocation call)
    {
        var renderer = ChooseRenderer(call);
        var file = LoadCase(call);
        var method = call.Engine.LoadMethodFor(file);
        var shownUnits = units.SetFor(call, method);

        var hasManyRows = sections.HasSheet(call) || sections.HasSweep(call) || !file.FitsInMemory;
        if (renderer is IStreamingRenderer streaming && hasManyRows && !IsRecorded(call))
            return new BatchRun(call, sections, output, streaming).Execute(method, file);
        return RunInMemory(call, method, file, renderer, shownUnits);
    }

    private bool IsRecorded(Invocation call) => call.Parsed.GetValue(record) is not null;

    private IResultRenderer ChooseRenderer(Invocation call)
    {
        var renderer = call.Parsed.GetValue(csvStyle) is { } style
            ? CsvIn(call, style)
            : ResultFormats.Find(output.FormatOf(call))!;
        if (renderer.IsBinary && !output.GoesToFile(call) && !Console.IsOutputRedirected)
            throw call.Usage(ToolTexts.BinaryFormatNeedsFile, renderer.Format);

        var chartName = call.Parsed.GetValue(chart);
        if (chartName is null)
            return renderer;
        if (renderer.Format != "svg")
            throw call.Usage(ToolTexts.ChartNeedsSvg);
        return ResultFormats.SvgOf(chartName);
    }

    private IResultRenderer CsvIn(Invocation call, string style)
    {
        var isExcel = style.Equals("excel", StringComparison.OrdinalIgnoreCase);
        if (!isExcel || output.FormatOf(call, byDefault: "csv") != "csv")
            throw call.Usage(ToolTexts.CsvIsForExcel);
        return ResultFormats.CsvForExcel;
    }

    /// <summary>Also refuses options that do not go together.</summary>
    private CaseFile LoadCase(Invocation call)
    {
        var path = call.Parsed.GetValue(casePath);
        if (path is null && !sections.HasSheet(call))
            throw call.Usage(ToolTexts.NoCaseGiven);

        var file = caseOptions.Load(call, path);
        if (IsRecorded(call) && sections.HasSweep(call))
            throw call.Usage(ToolTexts.SweepCannotBeRecorded);
        caseOptions.RefuseUnusedOptions(call, file, sections.HasSheet(call));
        return file;
    }

    private int RunInMemory(
        Invocation call,
        Method method,
        CaseFile file,
        IResultRenderer renderer,
        UnitSet? shownUnits
    )
    {
        file = sections.Apply(call, method, file);

        // Both paths are checked before either file is written.
        var recordPath = call.Parsed.GetValue(record);
        OutputFile.Protect(output.PathOf(call), recordPath);
        output.EnsureReplaceable(call, output.PathOf(call), renderer.Format);
        output.EnsureReplaceable(call, recordPath, OutputSignatures.Record);

        var result = call.Engine.Run(method, file, OptionsOf(call, file, renderer, shownUnits), call.Progress);

        // Every result holds the account of what was read. It is repeated here unless the result is printed as text.
        var isPrintedAsText = renderer.Format == "text" && !output.GoesToFile(call) && !result.IsEmpty;
        if (!isPrintedAsText)
            call.Terminal.Tell(TextReports.Accounts(file.Source, method, call.Language));
        call.Report(result.Diagnostics);

        // An error that blames the case may come from a slip in the rules, and no result is there to list the edits.
        if (result.IsEmpty && method.Approval is { Edits.Count: > 0 } approval)
            call.Report(approval.Warnings);

        if (recordPath is not null)
            WriteRecord(call, result, recordPath);
        WriteResult(call, result, renderer);
        return ExitStatus.Of(result.Verdict);
    }

    private RunOptions OptionsOf(Invocation call, CaseFile file, IResultRenderer renderer, UnitSet? shownUnits)
    {
        var asked = new RunOptions { Units = shownUnits };
        if (call.Parsed.GetValue(trace))
            asked = asked with { Trace = TraceDetail.Steps };
        if (call.Parsed.GetValue(traceAll))
            asked = asked with { Trace = TraceDetail.Full };

        var options = renderer.OptionsFor(file, asked);

        // A record holds the result's JSON.
        return IsRecorded(call) ? ResultJson.OptionsFor(file, options) : options;
    }

    private static void WriteRecord(Invocation call, RunResult result, string path)
    {
        if (result.Verdict == Verdict.Error)
            call.Terminal.Tell(call.Say(ToolTexts.NoRecordWritten));
        else
            OutputFile.Write(path, stream => AuditRecord.Write(result, stream, call.Language));
    }

    private void WriteResult(Invocation call, RunResult result, IResultRenderer renderer)
    {
        // If nothing was calculated, an earlier good file is kept. Scripts that read standard output get the errors.
        var path = output.PathOf(call);
        var printsErrors = path is null && renderer.ShowsErrors;
        if (result.IsEmpty && !printsErrors)
            return;

        output.Write(call, renderer.Format, stream => renderer.Write(result, stream, call.Language));
        if (path is not null)
            TellConclusion(call, result, path);
        else if (renderer is IStreamingRenderer && result.Column is { Verdict: not Verdict.Pass })
            call.Terminal.Tell(PlainText.Line(TextReports.Conclusion(result, call.Language)[0]) + "\n");
    }

    private static void TellConclusion(Invocation call, RunResult result, string path)
    {
        var conclusion = TextReports.Conclusion(result, call.Language);
        call.Terminal.Tell(call.Say(ToolTexts.WroteResult, path, conclusion[0]));
        foreach (var caveat in conclusion.Skip(1))
            call.Terminal.Tell(PlainText.Line(caveat) + "\n");
        if (result.SourceWarnings.Count > 0)
            call.Terminal.Tell(call.Say(ToolTexts.MindSourceWarnings));
    }
}
