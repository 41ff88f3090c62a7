using System.CommandLine;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

internal sealed class TestCommand : PacksCommand
{
    private readonly Option<bool> accept;
    private readonly Option<bool> mutate;
    private readonly OutputOptions output;

    /// <summary>JSON is one document for all packs, so they wait here until the last has been tested.</summary>
    private readonly List<TestedPack> forJson = [];

    public TestCommand()
        : base("test", HelpTexts.Test)
    {
        accept = this.AddFlag("--accept", HelpTexts.TestAccept);
        mutate = this.AddFlag("--mutate", HelpTexts.TestMutate);
        output = new(this, ["text", "json"]);
    }

    public override int Execute(Invocation call)
    {
        if (output.GoesToFile(call) && !IsJson(call))
            throw call.Usage(ToolTexts.OnlyJsonGoesToFile);
        var status = base.Execute(call);
        if (IsJson(call))
            output.Write(call, stream => JsonReports.Write(forJson, stream, call.Language));
        return status;
    }

    protected override int Examine(Invocation call, TrayEngine engine, Method method)
    {
        var acceptance = call.Parsed.GetValue(accept) ? engine.Accept(method, Invocation.Today) : null;
        var test = engine.Test(method);
        var mutation = call.Parsed.GetValue(mutate) ? engine.Mutate(method, test) : null;
        var tested = new TestedPack(method.Id)
        {
            Acceptance = acceptance,
            Test = test,
            Mutation = mutation,
        };
        if (IsJson(call))
            forJson.Add(tested);
        else
            new TestPrinter(call).Print(tested);
        return ExitStatus.Of(test.Verdict);
    }

    protected override void ReportErrors(Invocation call, string id, IReadOnlyList<Diagnostic> faults)
    {
        if (IsJson(call))
            forJson.Add(new(id) { Errors = faults });
        else
            base.ReportErrors(call, id, faults);
    }

    private bool IsJson(Invocation call) => output.FormatOf(call) == "json";
}
