using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Sheets.Sections;
using TrayRules.Studies.Measuring;

namespace TrayRules.Cli.Commands;

/// <summary>A command that holds a method against a file of measurements.</summary>
internal abstract class MeasurementCommand : ToolCommand
{
    private const int MostReasons = 10;

    private readonly Argument<string> casePath;
    private readonly SectionOptions sections;

    protected MeasurementCommand(string name, string description, bool withMethod)
        : base(name, description)
    {
        casePath = this.AddOptionalArgument("CASE", HelpTexts.MeasuredCase);
        sections = new(this, withSweeps: false);
        CaseOptions = new(this, withMethod);
        Output = new(this, [.. MeasurementReports.Formats]);
    }

    protected CaseOptions CaseOptions { get; }

    protected OutputOptions Output { get; }

    protected SectionSource SourceOf(Invocation call) =>
        sections.SourceOf(call) ?? throw call.Usage(MeasurementToolTexts.NeedsSections);

    protected CaseFile LoadCase(Invocation call) => CaseOptions.Load(call, call.Parsed.GetValue(casePath));

    /// <summary>
    /// Every format holds the warnings. They are repeated on standard error unless the text is on the screen.
    /// </summary>
    protected void RepeatWarnings(
        Invocation call,
        IEnumerable<Diagnostic> findings,
        IEnumerable<Validation> validations
    )
    {
        if (Output.FormatOf(call) == "text" && !Output.GoesToFile(call))
            return;
        var reasons = validations.SelectMany(validation => validation.LeftOut).SelectMany(point => point.Reasons);
        var warnings = validations.SelectMany(validation => validation.Warnings);
        List<Diagnostic> all = [.. warnings, .. reasons.Take(MostReasons), .. findings];
        call.Report([.. all.DistinctBy(diagnostic => diagnostic.ToString())]);
    }

    /// <summary>After the report has gone to a file, this says what it holds.</summary>
    protected void TellConclusion(Invocation call, IEnumerable<string> lines)
    {
        if (Output.PathOf(call) is not { } path)
            return;
        call.Terminal.Tell(call.Say(ToolTexts.WroteFile, path));
        foreach (var line in lines)
            call.Terminal.Tell(PlainText.Line(line) + "\n");
    }
}
