using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Loading.Sources;
using TrayRules.Rules;
using TrayRules.Sheets.Sections;
using TrayRules.Studies.Checking;

namespace TrayRules;

/// <summary>
/// Loads packs, runs cases and studies them. It is thread-safe, and caches nothing, so it sees every edit.
/// </summary>
public sealed partial class TrayEngine
{
    private readonly IFileFormats formats;

    /// <summary>An engine with the usual search path.</summary>
    public TrayEngine()
        : this(new EngineOptions()) { }

    /// <summary>An engine with a host's own settings.</summary>
    /// <exception cref="TrayRulesException">A rules folder does not exist.</exception>
    public TrayEngine(EngineOptions options)
    {
        Library = new(options.SearchPath());
        Loader = new(new FunctionCatalog(options.Functions));
        formats = options.Formats ?? new TextOnlyFormats();
    }

    /// <summary>The version of TrayRules, such as 0.2.0.</summary>
    public static string Version => Product.Version;

    internal RuleLibrary Library { get; }

    internal MethodLoader Loader { get; }

    /// <summary>The ids of the packs on the search path.</summary>
    public IReadOnlyList<string> ListMethods() => Library.Packs().ConvertAll(pack => pack.Id);

    /// <summary>The same packs with their folders.</summary>
    public IReadOnlyList<PackFolder> ListPacks() => Library.Packs();

    /// <summary>The pack that a case names, whether or not it has errors.</summary>
    /// <exception cref="TrayRulesException">The case names none, or there is no such pack.</exception>
    public PackFolder FindPack(CaseFile caseFile)
    {
        var id = caseFile.Method
            ?? throw InputMessages.NoMethod.Stop(caseFile.MethodLocation, Spelling.Hint("", ListMethods()));
        return Library.Find(id, caseFile.MethodLocation);
    }

    /// <summary>A text that changes whenever a rule file on the search path does, or one of some other files.</summary>
    public string RulesStamp(IEnumerable<string> otherFiles) => RuleStamp.Of(Library, otherFiles);

    /// <summary>Reads and checks a pack.</summary>
    /// <exception cref="TrayRulesException">There is no such pack, or it has errors.</exception>
    public Method LoadMethod(string id) => Loader.Load(Library.Find(id, null), Library, Attachments.None);

    /// <summary>Reads and checks the pack that a case names, with the case's tables and overlays in it.</summary>
    /// <exception cref="TrayRulesException">There is no such pack, or it or those files have errors.</exception>
    public Method LoadMethodFor(CaseFile caseFile)
    {
        try
        {
            return Load(FindPack(caseFile), caseFile, Attachments.None);
        }
        catch (TrayRulesException failure)
        {
            throw new TrayRulesException([.. caseFile.Faults, .. failure.Diagnostics]);
        }
    }

    /// <summary>A method with one more overlay, which need not be a file.</summary>
    /// <exception cref="TrayRulesException">The overlay has errors.</exception>
    public Method AddOverlay(Method method, SourceText overlay)
    {
        var attachments = method.Attachments with { Overlays = [.. method.Attachments.Overlays, overlay] };
        return WithUnitWarnings(Loader.Load(method.Folder, Library, attachments));
    }

    /// <summary>A method with those of the case's tables and overlays that it does not have yet.</summary>
    /// <exception cref="TrayRulesException">Those files have errors, or the case needs another revision.</exception>
    internal Method Attach(Method method, CaseFile file)
    {
        var complete = file.AttachedFiles.Count == 0 ? method : WithLackingFiles(method, file);
        file.Revision?.Enforce(complete);
        return complete;
    }

    private Method WithLackingFiles(Method method, CaseFile file)
    {
        var attached = method.Attachments;
        bool HasOverlay(string path) => attached.Overlays.Any(overlay => overlay.Path == path);
        bool HasTable(string name, string path) =>
            attached.Tables.LastOrDefault(table => table.Name == name) is { } table
            && table.Sheet.Source.Path == path
            && table.Map.SequenceEqual(file.Map);

        var lacking = file with
        {
            Tables = file.Tables.Where(table => !HasTable(table.Key, table.Value)).ToDictionary(),
            Overlays = [.. file.Overlays.Where(path => !HasOverlay(path))],
        };
        return lacking.AttachedFiles.Count == 0 ? method : Load(method.Folder, lacking, attached);
    }

    private Method Load(PackFolder folder, CaseFile file, Attachments earlier)
    {
        List<TableReplacement> tables = [.. earlier.Tables];
        foreach (var (name, path) in file.Tables)
        {
            var sheet = SheetFile.ReadTable(() => file.Open(path), path, file.Encoding, formats);
            tables.Add(new(name, file.TablesLocation, sheet) { Map = file.Map });
        }
        var overlays = file.Overlays.Select(path => Overlay.Read(() => file.Open(path), path));
        var attachments = new Attachments(tables, [.. earlier.Overlays, .. overlays]);
        var method = file.Revision is { } required
            ? Loader.LoadRevision(folder, Library, attachments, required.Label.Trim())
            : Loader.Load(folder, Library, attachments);
        return WithUnitWarnings(method);
    }

    // A pack's formulas are checked before they are approved. An overlay's may go straight into a signed report.
    private static Method WithUnitWarnings(Method method)
    {
        var changesFormulas = method.Changes.Any(change => method.Pack.Find(change.Item) is not (Constant or Table));
        if (!changesFormulas)
            return method;

        var overlays = method.Attachments.Overlays;
        var slips = UnitLinter.Examine(method.Pack).Where(slip => overlays.Contains(slip.Location?.Source));
        method.Document.PassedOver.AddRange(slips.Distinct());
        return method;
    }
}
