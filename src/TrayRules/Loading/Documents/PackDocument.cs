using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Sources;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Units;

namespace TrayRules.Loading.Documents;

/// <summary>
/// A pack's files, with its includes and units, merged into one set of YAML nodes that still know their files.
/// </summary>
internal sealed class PackDocument
{
    private readonly NodeReader reader;
    private readonly PackFiles files;

    public PackDocument(PackFolder folder, RuleLibrary library, NodeReader reader)
    {
        this.reader = reader;
        files = new(folder, library, reader);
        var passedOver = new PassedOverRules(files);

        var merger = new PackFileMerger(files, passedOver, reader);
        Header = merger.MergeAll();
        Sections = merger.Sections;
        NewerNames = merger.NewerNames;
        passedOver.WarnOfPackFolder();
        passedOver.WarnOfRenamedCopies(merger.Included, Sections);
        Units = PackUnitsLoader.Load(files, passedOver, reader);

        IsIncomplete = files.HasUnreadableFile || merger.HasUnknownInclude;
        PassedOver = passedOver.OneForEachPlace();
        reader.Diagnostics.AddRange(PassedOver);
    }

    public PackFolder Folder => files.Folder;

    /// <summary>The contents of method.yaml.</summary>
    public YamlMap Header { get; }

    /// <summary>The entries of all files, by the name of their section, such as "inputs".</summary>
    public Dictionary<string, List<YamlEntry>> Sections { get; }

    /// <inheritdoc cref="PackFileMerger.NewerNames"/>
    public HashSet<string> NewerNames { get; }

    public UnitDefinitions Units { get; }

    public List<Overlay> Overlays { get; } = [];

    public List<RuleChange> Changes { get; } = [];

    public List<RowEdit> RowEdits { get; } = [];

    /// <summary>The account of each file that replaces a table, by the table's name.</summary>
    public Dictionary<string, SourceAccount> TableSources { get; } = [];

    /// <summary>The sources in the order in which they were searched, the pack's own first.</summary>
    public IReadOnlyList<IRuleSource> Sources => files.SearchOrder;

    /// <summary>Every file read, with the source that it came from.</summary>
    public List<LoadedRuleFile> Files => files.Loaded;

    /// <summary>Warnings about the user's rules that are found but not used, or may not do what was meant.</summary>
    public List<Diagnostic> PassedOver { get; }

    /// <summary>A file is missing or failed to parse, so names that it defines would be reported as unknown.</summary>
    public bool IsIncomplete { get; }

    /// <summary>The files that were read, each once, for each source that gave any, the pack's own first.</summary>
    public IEnumerable<List<SourceText>> TextsBySource()
    {
        foreach (var source in Sources)
        {
            var texts = Files.Where(file => file.Source == source).Select(file => file.Text).ToList();
            if (texts.Count > 0)
                yield return [.. texts.DistinctBy(text => text.Name)];
        }
    }

    /// <summary>Reads a file that a rule file names, from beside that file.</summary>
    public SourceText ReadBeside(YamlScalar name)
    {
        var owner = Files.Find(file => file.Text == name.Location.Source);
        if (owner is null || MayLeaveFolder(name.Text))
            throw FileMessages.WrongShape.Stop(name.Location, PackDocumentTexts.FileInPackFolder);

        var ownerPath = owner.Text.Name;
        var path = ownerPath[..(ownerPath.LastIndexOf('/') + 1)] + name.Text;
        foreach (var warning in PassedOverRules.CopiesBeside(owner.Source, path))
            Warn(warning);
        return files.Read(owner.Source, path);
    }

    /// <summary>Adds a warning that is to stand beside the verdict.</summary>
    public void Warn(Diagnostic warning)
    {
        PassedOver.Add(warning);
        reader.Diagnostics.Add(warning);
    }

    /// <summary>
    /// The words for a user's table. Their files join the pack's, so that a record reads the table the same way again.
    /// </summary>
    public SheetWords ReadSheetWords() => SheetWordsLoader.Load(files.SearchOrder, files.Read);

    public static bool MayLeaveFolder(string path) =>
        path.Split('/', '\\').Any(part => part is ".." or "" || part.Contains(':'));
}
