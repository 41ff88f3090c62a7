using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Sections;

namespace TrayRules.Web.Api;

/// <summary>How the reading of one sheet went.</summary>
/// <param name="File">The file.</param>
/// <param name="Outline">What can be chosen in it; null if it is no sheet at all.</param>
/// <param name="Account">What was read; null if it could not be.</param>
/// <param name="Faults">Why it could not be.</param>
internal sealed record SheetStatus(
    SentFile File,
    SheetOutline? Outline,
    SourceAccount? Account,
    IReadOnlyList<Diagnostic> Faults
);

/// <summary>Reads each file of a request by itself, so that one's faults hide nothing about the others.</summary>
internal sealed class FileSurvey
{
    private readonly ApiRequest request;
    private readonly Method bare;

    public FileSurvey(ApiRequest request)
    {
        this.request = request;
        bare = request.LoadMethod(RequestFiles.None);
        var whole = Attempt(() => request.LoadMethod(request.Files), out _);
        Method = whole ?? bare;

        foreach (var (table, file) in Files.Tables)
            Tables[table] = StatusOfTable(table, file, whole);
        if (Files.Sections is not { } source)
            return;

        // The map may name a table's columns, which mean nothing while that table cannot be read.
        var map = request.Case.Map.Where(entry => whole is not null || !NamesTableColumn(entry.Text));

        // The ranges are left out, because they change as the user types. The results show their faults.
        var mapped = request.Case with { Map = [.. map], Sections = [] };
        Sections = Attempt(() => request.Engine.ReadSections(Method, mapped, source.ToSource()), out var faults);
        SectionsStatus = new(source, OutlineOf(source.ToSource()), Sections?.Source, faults);
    }

    public RequestFiles Files => request.Files;

    /// <summary>With the request's tables and overlays, or without them if they have errors.</summary>
    public Method Method { get; }

    /// <summary>The case as its file of sections gives it; null if there is none, or it cannot be read.</summary>
    public CaseFile? Sections { get; }

    public SheetStatus? SectionsStatus { get; }

    public Dictionary<string, SheetStatus> Tables { get; } = [];

    /// <summary>The overlays that the server was started with.</summary>
    public IEnumerable<string> StartingOverlays => bare.Overlays.Select(overlay => overlay.Source.Path);

    private static T? Attempt<T>(Func<T> read, out IReadOnlyList<Diagnostic> faults)
        where T : class
    {
        faults = [];
        try
        {
            return read();
        }
        catch (TrayRulesException failure)
        {
            faults = failure.Diagnostics;
            return null;
        }
    }

    private SheetStatus StatusOfTable(string table, SentFile file, Method? whole)
    {
        IReadOnlyList<Diagnostic> faults = [];
        var method = whole
            ?? Attempt(() => request.LoadMethod(new RequestFiles { Tables = { [table] = file } }), out faults);
        var outline = OutlineOf(new(file.Name) { Content = file.Content });
        return new(file, outline, method?.TableSources.GetValueOrDefault(table), faults);
    }

    private SheetOutline? OutlineOf(SectionSource source) => Attempt(() => request.Engine.Outline(bare, source), out _);

    private bool NamesTableColumn(string text)
    {
        var name = text.Split(' ')[0];
        var tables = Files.Tables.Keys.Select(bare.Pack.Find).OfType<Table>();
        return bare.Pack.Find(name) is not Input
            && tables.Any(table => table.Columns.Any(column => column.Name == name));
    }
}
