using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;

namespace TrayRules.Reports.Json;

internal sealed class JsonRenderer : IResultRenderer
{
    public string Format => "json";

    public bool ShowsErrors => true;

    public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) =>
        ResultJson.OptionsFor(caseFile, asked with { Units = null });

    public void Write(RunResult result, Stream output, Language language) =>
        JsonOutput.WriteDocument(output, json => new ResultJson(json, language).WriteMembers(result));
}
