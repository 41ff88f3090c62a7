using System.CommandLine;
using TrayRules.Loading;

namespace TrayRules.Cli.Commands;

internal sealed class CheckCommand : PacksCommand
{
    private readonly Option<bool> strict;

    public CheckCommand()
        : base("check", HelpTexts.Check)
    {
        strict = this.AddFlag("--strict", HelpTexts.CheckStrict);
    }

    protected override int Examine(Invocation call, TrayEngine engine, Method method)
    {
        var warnings = engine.Check(method);
        call.Report(warnings);
        call.Terminal.Print(call.Say(ToolTexts.PackHasNoErrors, method.Id, warnings.Count, method.Location));
        var fails = warnings.Count > 0 && call.Parsed.GetValue(strict);
        return fails ? ExitStatus.Fail : ExitStatus.Pass;
    }
}
