using System.CommandLine;
using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Reports;
using TrayRules.Reports.Measurements;
using TrayRules.Studies.Fitting;

namespace TrayRules.Cli.Commands;

internal sealed class FitCommand : MeasurementCommand
{
    private readonly Option<string[]> vary;
    private readonly Option<string> errors;
    private readonly Option<string> overlayPath;

    public FitCommand()
        : base("fit", HelpTexts.Fit, withMethod: true)
    {
        vary = this.AddOption<string[]>("--vary", "NAME", HelpTexts.FitVary);
        errors = this.AddOption<string>("--errors", "relative|absolute", HelpTexts.FitErrors);
        overlayPath = this.AddOption<string>("--write", "FILE", HelpTexts.FitWrite);
    }

    public override int Execute(Invocation call)
    {
        var format = Output.FormatOf(call);
        var options = OptionsOf(call);
        var source = SourceOf(call);
        var file = LoadCase(call);
        var fit = call.Engine.Fit(call.Engine.LoadMethodFor(file), file, source, options);

        // Both paths are checked before either file is written.
        var path = call.Parsed.GetValue(overlayPath);
        OutputFile.Protect(Output.PathOf(call), path);
        Output.EnsureReplaceable(call, path, OutputSignatures.FittedOverlay);

        RepeatWarnings(call, fit.Findings, [fit.After ?? fit.Before]);
        Output.Write(call, stream => MeasurementReports.Write(fit, format, stream, call.Language));
        TellConclusion(call, MeasurementReports.Conclusion(fit, call.Language).Take(1));
        if (path is not null)
            WriteOverlay(call, fit, path);
        return fit is { Outcome: FitOutcome.Converged, Before.IsComplete: true } ? ExitStatus.Pass : ExitStatus.Fail;
    }

    private FitOptions OptionsOf(Invocation call)
    {
        if (call.ValuesOf(vary).Length == 0)
            throw call.Usage(MeasurementToolTexts.NeedsVary);
        var kind = call.Parsed.GetValue(errors)?.ToLowerInvariant() ?? "relative";
        if (kind is not ("relative" or "absolute"))
            throw call.Usage(ToolTexts.MalformedPair, errors.Name, errors.HelpName, kind);
        return new(call.ValuesOf(vary))
        {
            UsesAbsoluteErrors = kind == "absolute",
            Place = SourceText.Outside(vary.Name),
        };
    }

    private static void WriteOverlay(Invocation call, Fit fit, string path)
    {
        if (fit.Outcome != FitOutcome.Converged)
        {
            call.Terminal.Tell(call.Say(MeasurementToolTexts.NothingWritten, path));
            return;
        }

        var text = SchemaLine.For("overlay", path) + new FittedOverlay(fit).ToYaml(call.Language);
        OutputFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        call.Terminal.Tell(call.Say(MeasurementToolTexts.WroteOverlay, path));
    }
}
