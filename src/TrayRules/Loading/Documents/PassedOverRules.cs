using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Sources;

namespace TrayRules.Loading.Documents;

/// <summary>Collects warnings about files that may hold the user's edits, but that a pack does not use.</summary>
internal sealed class PassedOverRules(PackFiles files)
{
    public List<Diagnostic> Warnings { get; } = [];

    private PackFolder Folder => files.Folder;

    /// <summary>A warning for each copy that lies beside a file, such as "catalog - Copy.csv".</summary>
    public static IEnumerable<Diagnostic> CopiesBeside(IRuleSource source, string path)
    {
        var folder = path[..path.LastIndexOf('/')];
        var original = Path.GetFileName(path);
        var copies = source.ListFiles(folder).Where(file => RuleFileNames.IsCopyOf(original, file));
        return copies.Select(copy => RuleLibrary.UnreadWarning(source, $"{folder}/{copy}"));
    }

    public List<Diagnostic> OneForEachPlace() => [.. Warnings.DistinctBy(warning => warning.Location!.ToString())];

    /// <summary>Warns of what the search for the pack passed over, and of its files that were saved as text.</summary>
    public void WarnOfPackFolder()
    {
        Warnings.AddRange(Folder.Warnings);
        foreach (var file in Folder.Source.ListFiles(Folder.Folder).Where(RuleFileNames.IsSavedAsText))
            Warnings.Add(RuleLibrary.UnreadWarning(Folder.Source, $"{Folder.Folder}/{file}"));
    }

    /// <summary>
    /// A pack takes the shared file that lies beside it, though the user may have edited a copy earlier on the path.
    /// </summary>
    public void WarnOfEarlierCopies(string sharedName, string usedPath)
    {
        foreach (var source in files.EarlierSources)
        {
            var path = PackFiles.FindShared(source, sharedName, Warnings);
            if (path is null)
                continue;
            var copy = RuleLibrary.Read(source, path).Text.ReplaceLineEndings();
            var used = RuleLibrary.Read(Folder.Source, usedPath).Text.ReplaceLineEndings();
            if (copy == used)
                continue;
            var shownPath = RuleLibrary.DisplayPath(source, path);
            Warnings.Add(LibraryMessages.UnusedShared.At(SourceText.Outside(shownPath), shownPath, Folder.Id));
        }
    }

    /// <summary>
    /// Warns of a file such as "crest-company.yaml" beside "crest.yaml". A file with such a name may serve another
    /// pack, so it counts only if it defines one of this pack's names.
    /// </summary>
    public void WarnOfRenamedCopies(HashSet<string> included, Dictionary<string, List<YamlEntry>> sections)
    {
        var definedNames = sections.Values.SelectMany(entries => entries).Select(entry => entry.Name).ToHashSet();
        foreach (var source in files.SearchOrder.Where(source => !RuleLibrary.IsShipped(source)))
        {
            foreach (var file in source.ListFiles(RuleLibrary.SharedFolder))
            {
                var path = $"{RuleLibrary.SharedFolder}/{file}";
                if (IsNamedAfter(included, file) && StrayRules.NamesIn(source, path).Overlaps(definedNames))
                    Warnings.Add(RuleLibrary.UnreadWarning(source, path));
            }
        }
    }

    public void WarnOfUnusedUnit(YamlEntry unit)
    {
        var place = unit.Key.Location;
        Warnings.Add(LibraryMessages.UnusedUnit.At(place, unit.Name, place.File, Folder.Id));
    }

    private static bool IsNamedAfter(HashSet<string> included, string file)
    {
        var hasIncludedName = included.Any(name => file.Contains(name, StringComparison.OrdinalIgnoreCase));
        return hasIncludedName && !included.Any(name => RuleFileNames.IsLike(name + ".yaml", file));
    }
}
