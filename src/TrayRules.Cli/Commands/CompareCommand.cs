using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Results;

namespace TrayRules.Cli.Commands;

internal sealed class CompareCommand : ToolCommand
{
    private readonly Argument<string> casePath;
    private readonly Option<string[]> methodIds;
    private readonly CaseOptions caseOptions;
    private readonly UnitsOption units;
    private readonly OutputOptions output;

    public CompareCommand()
        : base("compare", HelpTexts.Compare)
    {
        casePath = this.AddRequiredArgument("CASE", HelpTexts.CompareCase);
        methodIds = this.AddOption<string[]>("--method", "ID", HelpTexts.CompareMethod);
        caseOptions = new(this, withMethod: false);
        units = new(this);
        output = new(this, ["text", "json"]);
    }

    public override int Execute(Invocation call)
    {
        var isJson = output.FormatOf(call) == "json";
        var file = caseOptions.Load(call, call.Parsed.GetRequiredValue(casePath));
        file.EnsureFitsInMemory();
        var methods = LoadMethods(call, file);

        var options = new RunOptions { Units = units.SetFor(call, methods[0]) };
        if (isJson)
            options = ResultJson.OptionsFor(file, new());
        var comparison = call.Engine.Compare(methods, file, options, call.Progress);

        foreach (var contender in comparison.Contenders)
            call.Report(contender.Diagnostics);
        if (isJson)
            output.Write(call, stream => JsonReports.Write(comparison, stream, call.Language));
        else
            output.Write(call, TextReports.Of(comparison, call.Language));
        return ExitStatus.Of(comparison.Verdict);
    }

    private List<Method> LoadMethods(Invocation call, CaseFile file)
    {
        var ids = call.ValuesOf(methodIds);
        if (ids.Length == 1 && file.Method is not null)
            ids = [file.Method, ids[0]];

        var distinctIds = ids.Distinct(StringComparer.OrdinalIgnoreCase);
        var methods = distinctIds.Select(call.Engine.LoadMethod).ToList();
        if (methods.Count < 2)
            throw call.Usage(ToolTexts.TooFewMethods);
        return methods;
    }
}
