using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;

namespace TrayRules.Loading.Sources;

/// <summary>
/// Finds the rule files of a source that belong to none of its packs. They may hold the user's edits.
/// </summary>
internal sealed class StrayRules
{
    // The user may name a whole drive as a rules folder, so the search has limits.
    private const int DeepestFolder = 6;
    private const int MostFolders = 2_000;

    private static readonly string[] FoldersWithoutRules = ["schemas", "templates"];
    private static readonly string[] RootFiles = [RuleLibrary.UnitsFile, SheetWords.FileName];
    private static readonly string[] KeysOfRules = [.. Shapes.Sections, "default_workflow", "units"];

    private readonly IRuleSource source;
    private readonly List<StrayFile> found = [];
    private readonly string id;
    private readonly string? folderOfPack;

    /// <param name="source">Where to look.</param>
    /// <param name="packs">Its packs.</param>
    /// <param name="id">The method that is asked for.</param>
    public StrayRules(IRuleSource source, List<PackFolder> packs, string id)
    {
        this.source = source;
        this.id = id;
        folderOfPack = packs.Find(pack => pack.HasId(id))?.Folder;
        if (source is not FolderSource { IsOnePack: true })
        {
            ExamineFiles("", file => !BelongsAtRoot(file));
            var archives = ListOrNothing(() => source.ListFiles("")).Where(IsArchiveOfMethod);
            found.AddRange(archives.Select(name => new StrayFile("", name, Id: null)));
        }
        ExamineFolders([.. packs.Select(pack => pack.Folder)]);
    }

    /// <summary>The names of the items that a file defines; none if it cannot be read as rules.</summary>
    public static HashSet<string> NamesIn(IRuleSource source, string path)
    {
        try
        {
            var file = YamlParser.Parse(RuleLibrary.Read(source, path)) as YamlMap;
            var sections = Shapes.ItemSections.Select(section => file?[section]).OfType<YamlMap>();
            return [.. sections.SelectMany(section => section.Entries).Select(entry => entry.Name)];
        }
        catch (TrayRulesException)
        {
            return [];
        }
    }

    /// <summary>
    /// One message for each folder whose stray files may be meant for the method. A plain copy of the method is an
    /// error, unless the source has the pack itself too.
    /// </summary>
    public IEnumerable<Diagnostic> Messages()
    {
        foreach (var folder in found.GroupBy(file => file.Folder))
        {
            var header = folder.FirstOrDefault(file => file.Id is not null);
            var apparentId = header?.Id ?? Path.GetFileName(folder.Key);
            var isCopy = id.Equals(apparentId, StringComparison.OrdinalIgnoreCase);
            var isOtherMethod = header is not null && !isCopy && !RuleLibrary.AreIdsNear(id, apparentId);
            if (isOtherMethod)
                continue;

            var shown = header ?? folder.First();
            var path = RuleLibrary.DisplayPath(source, shown.Path);
            var place = SourceText.Outside(path);
            if (isCopy && folderOfPack is null)
                yield return LibraryMessages.Misplaced.At(place, id, WhyNotAPack(shown));
            else
                yield return LibraryMessages.StrayRules.At(place, path);
        }
    }

    private static LocalizedText WhyNotAPack(StrayFile file) =>
        file.Folder.Contains('/') ? LibraryMessages.TooDeep : LibraryMessages.NoMethodFile;

    private static bool BelongsAtRoot(string file) =>
        Array.Exists(RootFiles, known => RuleFileNames.IsLike(known, file));

    // Overlays and cases use some of the same keys, and are often kept beside the packs.
    private static bool HoldsRules(YamlMap map) =>
        map["overlay"] is null && map["method"] is null && Array.Exists(KeysOfRules, key => map[key] is not null);

    private void ExamineFolders(HashSet<string> packFolders)
    {
        var topFolders = source.ListFolders().Except(FoldersWithoutRules, StringComparer.OrdinalIgnoreCase);
        var waiting = new Queue<string>(topFolders.Order(StringComparer.Ordinal));
        for (var count = 0; count < MostFolders && waiting.TryDequeue(out var folder); count++)
        {
            var parts = folder.Split('/');
            ExamineFiles(folder, WhatMayBeStray(parts, isInPack: packFolders.Contains(parts[0])));
            if (parts.Length < DeepestFolder && source is FolderSource disk)
            {
                foreach (var inner in ListOrNothing(() => disk.ListFolders(folder)))
                    waiting.Enqueue($"{folder}/{inner}");
            }
        }
    }

    private Func<string, bool> WhatMayBeStray(string[] path, bool isInPack)
    {
        var isAtTop = path.Length == 1;
        if (isAtTop && path[0].Equals(RuleLibrary.SharedFolder, StringComparison.OrdinalIgnoreCase))
            return BelongsAtRoot;
        if (!isInPack)
            return _ => true;
        if (isAtTop)
            return _ => false;

        // Examples are many, and other packs' files are about other methods. Only a whole pack is out of place there.
        var mayHoldEdits = path[0] == folderOfPack && path[1] != "examples";
        return mayHoldEdits ? _ => true : RuleFileNames.IsMethodFile;
    }

    private bool IsArchiveOfMethod(string file) =>
        folderOfPack is null
        && file.StartsWith(id, StringComparison.OrdinalIgnoreCase)
        && Path.GetExtension(file).ToLowerInvariant() is ".zip" or ".7z" or ".rar" or ".gz";

    private void ExamineFiles(string folder, Func<string, bool> mayBeStray)
    {
        foreach (var name in ListOrNothing(() => source.ListFiles(folder)))
        {
            if (!RuleFileNames.IsMeantAsYaml(name) || !mayBeStray(name))
                continue;
            var file = ReadIfRules(new StrayFile(folder, name, Id: null));
            if (file is not null)
                found.Add(file);
        }
    }

    private StrayFile? ReadIfRules(StrayFile file)
    {
        try
        {
            var text = RuleLibrary.Read(source, file.Path);
            if (PackFinder.DeclaredId(text) is { } declared)
                return file with { Id = declared };
            return YamlParser.Parse(text) is YamlMap map && HoldsRules(map) ? file : null;
        }
        catch (TrayRulesException)
        {
            // Only its name can tell what a file that cannot be read was meant to be.
            return RuleFileNames.IsMethodFile(file.Name) ? file : null;
        }
    }

    // PackFinder reports a folder that cannot be read, if it may be a pack.
    private static List<string> ListOrNothing(Func<IEnumerable<string>> list)
    {
        try
        {
            return [.. list().Order(StringComparer.Ordinal)];
        }
        catch (TrayRulesException)
        {
            return [];
        }
    }

    private sealed record StrayFile(string Folder, string Name, string? Id)
    {
        public string Path => Folder.Length == 0 ? Name : $"{Folder}/{Name}";
    }
}
