using System.CommandLine;
using TrayRules.Diagnostics;
using TrayRules.Loading;

namespace TrayRules.Cli.Commands;

/// <summary>A command that goes through packs. If one does not load, it reports that and goes on to the next.</summary>
internal abstract class PacksCommand : ToolCommand
{
    private readonly Argument<string> place;
    private readonly OverlayOption overlays;

    protected PacksCommand(string name, string description)
        : base(name, description)
    {
        place = this.AddOptionalArgument("DIR", HelpTexts.Packs);
        overlays = new(this);
    }

    public override int Execute(Invocation call)
    {
        var packs = PackSelection.Of(call, call.Parsed.GetValue(place));
        packs = packs.NarrowedTo(overlays.MethodOf(call));

        var worstStatus = ExitStatus.Pass;
        foreach (var id in packs.Ids)
        {
            var status = LoadAndExamine(call, packs.Engine, id);
            worstStatus = Math.Max(worstStatus, status);
        }
        return worstStatus;
    }

    /// <summary>Does the command's work on one pack, and returns the exit status for it.</summary>
    protected abstract int Examine(Invocation call, TrayEngine engine, Method method);

    protected virtual void ReportErrors(Invocation call, string id, IReadOnlyList<Diagnostic> faults)
    {
        call.Report(faults);
        call.Terminal.Print(call.Say(ToolTexts.PackHasErrors, id, faults.Count(fault => fault.IsError)));
    }

    private int LoadAndExamine(Invocation call, TrayEngine engine, string id)
    {
        try
        {
            // The pack is found again by its id, so that two folders with one id are refused as they are in a run.
            var method = overlays.Load(call, engine, id);
            return Examine(call, engine, method);
        }
        catch (TrayRulesException failure)
        {
            ReportErrors(call, id, failure.Diagnostics);
            return ExitStatus.Error;
        }
    }
}
