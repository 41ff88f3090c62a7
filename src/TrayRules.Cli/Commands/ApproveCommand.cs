using System.CommandLine;

namespace TrayRules.Cli.Commands;

internal sealed class ApproveCommand : ToolCommand
{
    private readonly Argument<string> place;
    private readonly Option<string> revision;
    private readonly Option<string> by;
    private readonly Option<string> reason;
    private readonly Option<bool> force;

    public ApproveCommand()
        : base("approve", HelpTexts.Approve)
    {
        place = this.AddRequiredArgument("DIR", HelpTexts.ApprovePack);
        revision = this.AddOption<string>("--revision", "LABEL", HelpTexts.ApproveRevision);
        by = this.AddOption<string>("--by", "NAME", HelpTexts.ApproveBy);
        reason = this.AddOption<string>("--reason", "TEXT", HelpTexts.ApproveReason);
        force = this.AddFlag("--force", HelpTexts.ApproveForce);
    }

    public override int Execute(Invocation call)
    {
        var packs = PackSelection.Of(call, call.Parsed.GetValue(place));
        if (packs.Ids is not [var id])
            throw call.Usage(ToolTexts.ApproveOnePack, string.Join(", ", packs.Ids));

        string TextOf(Option<string> option) => call.Parsed.GetValue(option) ?? "";
        var engine = packs.Engine;
        var method = engine.LoadMethod(id);
        var isForced = call.Parsed.GetValue(force);
        engine.Approve(method, TextOf(revision), TextOf(by), TextOf(reason), Invocation.Today, isForced);

        var approved = engine.LoadMethod(id);
        call.Terminal.Print($"{approved.Location}: {approved.Approval?.Statement.In(call.Language)}\n");
        foreach (var edit in method.Approval?.Edits ?? [])
            call.Terminal.Print($"  * {edit.Description.In(call.Language)}\n");
        if (engine.Check(approved).Count is > 0 and var warningCount)
            call.Terminal.Print(call.Say(ToolTexts.ApprovedWithWarnings, warningCount));
        return ExitStatus.Pass;
    }
}
