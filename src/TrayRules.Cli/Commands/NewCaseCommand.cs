using System.CommandLine;
using TrayRules.Loading;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

internal sealed class NewCaseCommand : NewFileCommand
{
    private readonly Option<string> workflowName;

    public NewCaseCommand()
        : base("case", HelpTexts.NewCase)
    {
        workflowName = this.AddOption<string>("--workflow", "NAME", HelpTexts.NewCaseWorkflow);
    }

    protected override string Render(Invocation call, Method method) =>
        StarterFiles.Case(method, call.Parsed.GetValue(workflowName), call.Language);
}
