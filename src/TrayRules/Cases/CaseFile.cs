using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Sources;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;

namespace TrayRules.Cases;

/// <summary>
/// What to calculate: a method, a workflow and the values of its inputs, as typed. Read one from YAML or build it in
/// code.
/// </summary>
public sealed record CaseFile
{
    /// <summary>The id of the pack.</summary>
    public string? Method { get; init; }

    /// <summary>The workflow; the pack's default if null.</summary>
    public string? Workflow { get; init; }

    /// <summary>A heading for the results.</summary>
    public string? Title { get; init; }

    /// <summary>The title block of its report.</summary>
    public CaseDocument? Document { get; init; }

    /// <summary>Values common to all sections.</summary>
    public IReadOnlyList<InputValue> Inputs { get; init; } = [];

    /// <summary>The sections. With none, <see cref="Inputs"/> is the one section.</summary>
    public IReadOnlyList<CaseSection> Sections { get; init; } = [];

    /// <summary>
    /// Values for all sections that beat both their own and the common ones. Empty text takes a value away.
    /// </summary>
    public IReadOnlyList<InputValue> Overrides { get; init; } = [];

    /// <summary>Files that replace the pack's tables, by table name.</summary>
    public IReadOnlyDictionary<string, string> Tables { get; init; } = new Dictionary<string, string>();

    /// <summary>Overlay files, applied in this order.</summary>
    public IReadOnlyList<string> Overlays { get; init; } = [];

    /// <summary>
    /// The bytes of those of its tables and overlays that are not to be read from disk, by the paths that name them.
    /// </summary>
    public IReadOnlyDictionary<string, byte[]> Contents { get; init; } = new Dictionary<string, byte[]>();

    /// <summary>
    /// What the columns and rows of its sheet and its tables hold. A later entry beats an earlier one.
    /// </summary>
    public IReadOnlyList<MapEntry> Map { get; init; } = [];

    /// <summary>The code page of its sheet and its tables, if they are not Unicode; null to guess it.</summary>
    internal Encoding? Encoding { get; init; }

    /// <summary>The account of the file that its sections came from, if they came from one.</summary>
    public SourceAccount? Source { get; init; }

    internal SourceLocation? Location { get; init; }

    /// <summary>Where its method was named, for messages.</summary>
    public SourceLocation? MethodLocation { get; init; }

    /// <summary>Where its workflow was named, for messages.</summary>
    public SourceLocation? WorkflowLocation { get; init; }

    /// <summary>Where its tables were named, for messages.</summary>
    public SourceLocation? TablesLocation { get; init; }

    /// <summary>Faults in the file outside its sections. The run reports them with those in the values.</summary>
    internal IReadOnlyList<Diagnostic> Faults { get; init; } = [];

    /// <summary>What a pack's example expects of its column, or of its one section if it lists none.</summary>
    internal YamlNode? Expected { get; init; }

    /// <summary>The approved revision that it must run on, if it names one.</summary>
    public string? MethodRevision => Revision?.Label;

    internal RequiredRevision? Revision { get; init; }

    /// <summary>The paths of its tables and overlays.</summary>
    public IReadOnlyList<string> AttachedFiles => [.. Tables.Values, .. Overlays];

    /// <summary>Its sections are the points of a sweep.</summary>
    public bool IsSweep => Sections is [{ Swept.Count: > 0 }, ..];

    /// <summary>Its sections are few enough for all their results to be held at once.</summary>
    public bool FitsInMemory => Sections.Count <= Limits.SectionsInCase;

    /// <summary>Its sections, or the one that its common values make.</summary>
    public IReadOnlyList<CaseSection> SectionsToRun =>
        Sections.Count > 0 ? Sections : [new("1", []) { Location = Location, Expected = Expected }];

    /// <summary>Reads a YAML or JSON file in UTF-8, UTF-16, Windows-1251 or Windows-1252.</summary>
    /// <exception cref="TrayRulesException">
    /// The file is unreadable or is not YAML. Other faults come with the run's result.
    /// </exception>
    public static CaseFile Load(string path) => CaseReader.Read(TextFile.Read(path));

    /// <summary>
    /// Reads YAML or JSON text. Messages call it <paramref name="name"/>, and paths in it are relative to that.
    /// </summary>
    /// <exception cref="TrayRulesException">
    /// The text is not YAML. Other faults come with the run's result.
    /// </exception>
    public static CaseFile Parse(string text, string name)
    {
        if (text.Length > Limits.FileBytes)
            throw TextFile.TooLarge(name, Limits.FileBytes);
        return CaseReader.Read(SourceText.Of(text, name));
    }

    /// <summary>The same for a file's bytes, in any of the encodings that <see cref="Load"/> takes.</summary>
    /// <exception cref="TrayRulesException">
    /// The bytes are not YAML. Other faults come with the run's result.
    /// </exception>
    public static CaseFile FromBytes(byte[] content, string name) =>
        CaseReader.Read(TextFile.Read(() => new MemoryStream(content), name, null));

    /// <summary>Whether a file is named as YAML or JSON.</summary>
    public static bool HasCaseExtension(string path) => RuleFileNames.IsYaml(Path.GetFileName(path)) || IsJson(path);

    /// <summary>
    /// Whether a file in a folder is a case, and not an overlay or a result. A broken YAML file counts as one.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="method">If it is set, only a case for this method counts.</param>
    public static bool IsCase(string path, string? method)
    {
        try
        {
            // This does not list the file as an input, so an earlier result in the folder may still be replaced.
            var text = TextFile.Read(() => InputFiles.OpenUnlisted(path), path, null);
            var file = YamlParser.Parse(text) as YamlMap;
            if (file?["method"] is not YamlScalar id)
                return false;
            return method is null || id.Text.Equals(method, StringComparison.OrdinalIgnoreCase);
        }
        catch (TrayRulesException failure)
        {
            // A broken case must be reported, but a record is simply too large or too deep to be one.
            return !IsJson(path) || failure.Diagnostics[0].Code == FileMessages.Syntax.Code;
        }
    }

    /// <summary>
    /// The same case, with the code page of its sheet and its tables: "windows-1250", "cp866", "1252".
    /// </summary>
    /// <exception cref="TrayRulesException">There is no such code page.</exception>
    public CaseFile WithEncoding(string name, SourceLocation place) =>
        this with
        {
            Encoding = TextEncoding.Named(name, place),
        };

    /// <summary>The same case, free to run on any rules.</summary>
    public CaseFile WithoutRevision() => this with { Revision = null };

    /// <summary>The workflow that it asks for, or the pack's default.</summary>
    /// <exception cref="TrayRulesException">The pack has no such workflow.</exception>
    public Workflow WorkflowIn(Pack pack)
    {
        var name = Workflow ?? pack.DefaultWorkflow ?? "";
        var workflows = pack.PublicWorkflows.ToList();
        var found = workflows.Find(workflow => workflow.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (found is not null)
            return found;

        var remedy = CaseTexts.ChooseWorkflow.With(string.Join(", ", workflows.Select(workflow => workflow.Name)));
        var unknown = InputMessages.UnknownWorkflow.At(WorkflowLocation ?? MethodLocation, Message.Quote(name), remedy);
        throw new TrayRulesException([.. Faults, unknown]);
    }

    /// <summary>
    /// Refuses a case of which a part could not be read, or has a meaning only with a file of sections.
    /// </summary>
    /// <exception cref="TrayRulesException">It is such a case.</exception>
    public void EnsureWhole()
    {
        RefuseStages();
        EnsureReadable();
    }

    /// <summary>Refuses a case of which a part could not be read. Its sections may be ranges of stages.</summary>
    /// <exception cref="TrayRulesException">It is such a case.</exception>
    public void EnsureReadable() =>
        TrayRulesException.ThrowIfErrors([.. Faults, .. Sections.SelectMany(section => section.Faults)]);

    /// <summary>Refuses a case that has too many sections for anything but a batch.</summary>
    /// <exception cref="TrayRulesException">It is such a case.</exception>
    public void EnsureFitsInMemory()
    {
        if (!FitsInMemory)
            throw new TrayRulesException(TooManySections(Limits.SectionsInCase));
    }

    /// <summary>Opens one of its tables or overlays.</summary>
    internal Stream Open(string path) =>
        Contents.TryGetValue(path, out var content) ? new MemoryStream(content) : InputFiles.Open(path);

    internal static Diagnostic TooManySections(int limit) =>
        InputMessages.Usage.At(null, CaseTexts.TooManySections.With(limit), "run ");

    /// <summary>Stage ranges mean nothing without a sheet of stages.</summary>
    internal void RefuseStages()
    {
        foreach (var section in Sections)
        {
            if (section.Stages is { } stages)
                throw FileMessages.WrongShape.Stop(stages.Location, CaseTexts.StagesNeedSheet);
        }
    }

    private static bool IsJson(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
}
