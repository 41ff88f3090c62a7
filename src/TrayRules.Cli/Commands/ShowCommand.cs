using System.CommandLine;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

internal sealed class ShowCommand : ToolCommand
{
    private readonly Argument<string> methodId;
    private readonly OutputOptions output;
    private readonly OverlayOption overlays;

    public ShowCommand()
        : base("show", HelpTexts.Show)
    {
        methodId = this.AddRequiredArgument("METHOD", HelpTexts.MethodId);
        output = new(this, ["text", "html"]);
        overlays = new(this);
    }

    public override int Execute(Invocation call)
    {
        var isHtml = output.FormatOf(call) == "html";
        var method = overlays.Load(call, call.Engine, call.Parsed.GetRequiredValue(methodId));
        var evidence = call.Engine.ExamineEvidence(method);
        if (isHtml)
            output.Write(call, stream => HtmlReports.WriteManual(method, evidence, stream, call.Language));
        else
            output.Write(call, TextReports.Of(method, evidence, call.Language));
        return ExitStatus.Pass;
    }
}
