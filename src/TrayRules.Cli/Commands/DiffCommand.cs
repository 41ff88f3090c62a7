using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Studies.Comparing;

namespace TrayRules.Cli.Commands;

internal sealed class DiffCommand : ToolCommand
{
    private readonly Argument<string[]> places;
    private readonly Option<string> against;
    private readonly CaseOptions caseOptions;
    private readonly SectionOptions sections;
    private readonly OutputOptions output;

    public DiffCommand()
        : base("diff", HelpTexts.Diff)
    {
        places = new("CASE") { Description = HelpTexts.DiffCases, Arity = ArgumentArity.OneOrMore };
        Add(places);
        against = this.AddOption<string>("--against", "DIR", HelpTexts.DiffAgainst);
        caseOptions = new(this);
        sections = new(this, withSweeps: true);
        output = new(this, ["text", "json"]);
    }

    public override int Execute(Invocation call)
    {
        var isJson = output.FormatOf(call) == "json";
        var engines = ChooseEngines(call);

        List<CaseDifference> differences = [];
        List<Diagnostic> faults = [];
        foreach (var path in CasePaths(call))
        {
            try
            {
                var difference = DiffCase(call, engines, path);
                differences.Add(difference);
                faults.AddRange(difference.Diagnostics);
            }
            catch (TrayRulesException failure)
            {
                faults.AddRange(failure.Diagnostics);
            }
        }

        call.Report([.. faults.DistinctBy(fault => fault.ToString())]);
        if (differences.Count == 0 && faults.Count == 0)
            throw call.Usage(ToolTexts.NoCasesFound);
        if (differences.Count == 0)
            return ExitStatus.Error;

        if (isJson)
            output.Write(call, stream => JsonReports.Write(differences, stream, call.Language));
        else
            output.Write(call, TextReports.Of(differences, call.Language));
        return StatusOf(differences, faults);
    }

    private static int StatusOf(List<CaseDifference> differences, List<Diagnostic> faults)
    {
        if (faults.Exists(fault => fault.IsError))
            return ExitStatus.Error;
        return differences.Exists(difference => difference.ChangesOutcome) ? ExitStatus.Fail : ExitStatus.Pass;
    }

    private DiffEngines ChooseEngines(Invocation call)
    {
        if (call.Parsed.GetValue(against) is { } folder)
            return new(Before: call.Engine, After: call.EngineWith(folder));
        if (caseOptions.Overlays.PathsOf(call).Length > 0)
            return new(Before: call.Engine, After: call.Engine);
        if (call.RuleFolders.Length > 0)
            return new(Before: Invocation.StandardEngine(), After: call.Engine);
        return new(Before: null, After: call.Engine);
    }

    private CaseDifference DiffCase(Invocation call, DiffEngines engines, string path)
    {
        var file = caseOptions.Load(call, path).WithoutRevision();

        var after = engines.After.LoadMethodFor(file);
        if (call.Parsed.GetValue(against) is { } directory)
            EnsureContainsPack(call, directory, after.Id);
        var before = MethodBefore(call, engines, file, after);

        file = sections.Apply(call, before, file);
        var difference = call.Engine.Diff(before, after, file, progress: call.Progress);
        return difference with { Name = path };
    }

    // Otherwise both sides would load the same pack from later in the search path, and no difference would be reported.
    private static void EnsureContainsPack(Invocation call, string directory, string id)
    {
        var options = new EngineOptions
        {
            RuleFolders = [directory],
            SearchesPathVariable = false,
            SearchesCurrentFolder = false,
            SearchesShippedPacks = false,
        };
        if (!new TrayEngine(options).ListMethods().Contains(id, StringComparer.OrdinalIgnoreCase))
            throw call.Usage(ToolTexts.MethodNotInDirectory, directory, id);
    }

    private Method MethodBefore(Invocation call, DiffEngines engines, CaseFile file, Method after)
    {
        // A user's own pack has no shipped namesake to be compared with.
        var hasNamesake = engines.Before?.ListMethods().Contains(after.Id, StringComparer.OrdinalIgnoreCase) ?? false;
        var wantsApproved = !hasNamesake && call.Parsed.GetValue(against) is null;
        if (engines.Before is null || wantsApproved)
            return engines.After.ApprovedVersionOf(after) ?? throw call.Usage(ToolTexts.NothingToCompareWith);

        // The overlays of the command line come last, and are part of the change. The case's own apply to both sides.
        var addedCount = caseOptions.Overlays.PathsOf(call).Length;
        var ownOverlays = file.Overlays.SkipLast(addedCount);
        return engines.Before.LoadMethodFor(file with { Overlays = [.. ownOverlays] });
    }

    private List<string> CasePaths(Invocation call)
    {
        List<string> paths = [];
        foreach (var place in call.Parsed.GetRequiredValue(places).SelectMany(Wildcards.Expand))
        {
            if (Directory.Exists(place))
                paths.AddRange(CasesInFolder(call, place));
            else
                paths.Add(place);
        }
        return paths;
    }

    // A folder may also hold overlays, results and cases for other methods. The user is told which files are left out.
    private List<string> CasesInFolder(Invocation call, string folder)
    {
        var method = caseOptions.Overlays.MethodOf(call);
        var files = Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true });

        List<string> cases = [];
        List<string> leftOut = [];
        foreach (
            var path in files
                .Where(path => CaseFile.HasCaseExtension(path) && !UserPaths.IsOfficeLock(path))
                .Order(StringComparer.Ordinal)
        )
        {
            if (CaseFile.IsCase(path, method))
                cases.Add(path);
            else
                leftOut.Add(path);
        }

        if (leftOut.Count > 0)
            call.Terminal.Tell(call.Say(ToolTexts.FilesLeftOut, string.Join(", ", leftOut)));
        return cases;
    }

    /// <summary>The engines for the rules before the change (null for the approved ones) and after it.</summary>
    private sealed record DiffEngines(TrayEngine? Before, TrayEngine After);
}
