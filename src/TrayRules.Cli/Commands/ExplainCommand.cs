using System.CommandLine;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

internal sealed class ExplainCommand : ToolCommand
{
    private readonly Argument<string> casePath;
    private readonly Argument<string> itemName;
    private readonly Option<string> sectionName;
    private readonly CaseOptions caseOptions;
    private readonly SectionOptions sections;
    private readonly OutputOptions output;

    public ExplainCommand()
        : base("explain", HelpTexts.Explain)
    {
        casePath = this.AddRequiredArgument("CASE", HelpTexts.ExplainCase);
        itemName = this.AddRequiredArgument("NAME", HelpTexts.ExplainName);
        sectionName = this.AddOption<string>("--section", "NAME", HelpTexts.ExplainSection);
        caseOptions = new(this);
        sections = new(this, withSweeps: false);
        output = new(this, ["text", "json"]);
    }

    public override int Execute(Invocation call)
    {
        var isJson = output.FormatOf(call) == "json";
        var file = caseOptions.Load(call, call.Parsed.GetRequiredValue(casePath));
        var method = call.Engine.LoadMethodFor(file);
        file = sections.Apply(call, method, file);

        var name = call.Parsed.GetRequiredValue(itemName);
        var explanation = call.Engine.Explain(method, file, name, call.Parsed.GetValue(sectionName), call.Progress);

        call.Report(explanation.Diagnostics);
        var hasErrors = explanation.Diagnostics.Any(fault => fault.IsError);
        var hasTrace = explanation.Sections.Any(section => section.Node is not null);
        if (isJson)
            output.Write(call, stream => JsonReports.Write(explanation, stream, call.Language));
        else if (hasTrace || !hasErrors)
            output.Write(call, TextReports.Of(explanation, call.Language));
        return hasErrors ? ExitStatus.Error : ExitStatus.Pass;
    }
}
