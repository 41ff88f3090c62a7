using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Html;

/// <summary>The calculation report as a format of results.</summary>
internal sealed class HtmlRenderer : IResultRenderer
{
    public string Format => "html";

    public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) => asked.With(FigureKinds.All);

    public void Write(RunResult result, Stream output, Language language) =>
        new CalculationReportHtml(Summary.ForPeople(result), language).Write(output);
}
