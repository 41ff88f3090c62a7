using System.CommandLine;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Sheets.Sections;

namespace TrayRules.Cli;

/// <summary>The options that take sections from a sheet, and that sweep them.</summary>
internal sealed class SectionOptions
{
    private readonly Option<string> sections;
    private readonly Option<string> worksheet;
    private readonly Option<string> stages;
    private readonly Option<string[]>? sweeps;

    public SectionOptions(Command command, bool withSweeps)
    {
        sections = command.AddOption<string>("--sections", "FILE", HelpTexts.Sections);
        worksheet = command.AddOption<string>("--sheet", "NAME", HelpTexts.Sheet);
        stages = command.AddOption<string>("--stages", "RANGE", HelpTexts.Stages);
        if (withSweeps)
            sweeps = command.AddOption<string[]>("--sweep", "NAME=FROM:TO:COUNT", HelpTexts.Sweep);
    }

    public bool HasSheet(Invocation call) => call.Parsed.GetValue(sections) is not null;

    public bool HasSweep(Invocation call) => sweeps is not null && call.ValuesOf(sweeps).Length > 0;

    /// <summary>Null without --sweep.</summary>
    public Sweep? SweepOf(Invocation call, Method method, CaseFile file)
    {
        if (sweeps is null || !HasSweep(call))
            return null;
        var sweep = Sweep.Parse(method, file, call.PairsOf(sweeps));
        call.Report(sweep.Warnings);
        return sweep;
    }

    /// <summary>Null without --sections.</summary>
    public SectionSource? SourceOf(Invocation call)
    {
        var path = call.Parsed.GetValue(sections);
        var sheet = call.Parsed.GetValue(worksheet);
        var range = call.Parsed.GetValue(stages);
        if (path is not null)
            return new SectionSource(path) { Sheet = sheet, Stages = range };
        if (sheet is not null || range is not null)
            throw call.Usage(ToolTexts.SheetNeedsSections);
        return null;
    }

    /// <summary>The case with the sheet's sections, at every point of the sweep, all in memory.</summary>
    public CaseFile Apply(Invocation call, Method method, CaseFile file)
    {
        var source = SourceOf(call);
        var sweep = SweepOf(call, method, file);
        if (source is not null)
            file = call.Engine.ReadSections(method, file, source);
        if (sweep is not null)
            file = sweep.ApplyTo(file);
        file.EnsureFitsInMemory();
        return file;
    }
}
