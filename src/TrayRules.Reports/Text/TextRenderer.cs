using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Text;

/// <summary>The default output, which <see cref="RunResultText"/> writes.</summary>
internal sealed class TextRenderer : IResultRenderer
{
    public string Format => "text";

    public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) =>
        asked.Trace == TraceDetail.None ? asked : asked.With(FigureKinds.LoadRanges);

    public void Write(RunResult result, Stream output, Language language) =>
        new RunResultText(Summary.ForPeople(result), language).Write(output);
}
