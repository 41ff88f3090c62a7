using System.CommandLine;

namespace TrayRules.Cli.Commands;

internal sealed class NewCommand : Command
{
    public NewCommand()
        : base("new", HelpTexts.New)
    {
        Add(new NewCaseCommand());
        Add(new NewOverlayCommand());
        Add(new NewPackCommand());
    }
}
