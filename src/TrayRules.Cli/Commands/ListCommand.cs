using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

internal sealed class ListCommand() : ToolCommand("list", HelpTexts.List)
{
    public override int Execute(Invocation call)
    {
        var status = ExitStatus.Pass;
        List<string[]> rows = [HeaderRow(call.Language)];
        foreach (var folder in call.Engine.ListPacks())
        {
            try
            {
                var method = call.Engine.LoadMethod(folder.Id);
                rows.Add(MethodRow(method, call.Language));
            }
            catch (TrayRulesException failure)
            {
                call.Report(failure.Diagnostics);
                rows.Add([folder.Id, ToolTexts.HasErrors.In(call.Language), "", folder.DisplayPath]);
                status = ExitStatus.Error;
            }
        }
        call.Terminal.Print(TextReports.Table(rows));
        return status;
    }

    private static string[] HeaderRow(Language language) =>
        [
            ToolTexts.MethodColumn.In(language),
            ToolTexts.TitleColumn.In(language),
            ToolTexts.WorkflowsColumn.In(language),
            ToolTexts.FolderColumn.In(language),
        ];

    private static string[] MethodRow(Method method, Language language) =>
        [method.Id, method.Title.In(language), string.Join(", ", method.Workflows), method.Location];
}
