using System.CommandLine;
using TrayRules.Reports;
using TrayRules.Studies.Records;

namespace TrayRules.Cli.Commands;

internal sealed class VerifyCommand : ToolCommand
{
    private readonly Argument<string> recordPath;
    private readonly OutputOptions output;

    public VerifyCommand()
        : base("verify", HelpTexts.Verify)
    {
        recordPath = this.AddRequiredArgument("RECORD", HelpTexts.VerifyRecord);
        output = new(this, ["text", "json"]);
    }

    public override int Execute(Invocation call)
    {
        var isJson = output.FormatOf(call) == "json";
        var record = AuditRecord.Load(call.Parsed.GetRequiredValue(recordPath));
        var verification = call.Engine.Verify(record, call.Progress);
        if (isJson)
            output.Write(call, stream => JsonReports.Write(verification, stream, call.Language));
        else
            output.Write(call, TextReports.Of(verification, call.Language));
        return verification.IsConsistent ? ExitStatus.Pass : ExitStatus.Fail;
    }
}
