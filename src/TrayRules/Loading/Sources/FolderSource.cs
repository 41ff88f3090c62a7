using System.Collections.Concurrent;
using System.IO.Enumeration;
using TrayRules.Files;
using EntryTest = System.IO.Enumeration.FileSystemEnumerable<string>.FindPredicate;

namespace TrayRules.Loading.Sources;

/// <summary>
/// A rules folder on disk. If it is given one pack's own folder, it stands for the folder around that one, and lists
/// only that pack.
/// </summary>
internal sealed class FolderSource : IRuleSource
{
    // By default, a folder that may not be read would seem empty, and a hidden file would be missing.
    private static readonly EnumerationOptions Everything = new()
    {
        IgnoreInaccessible = false,
        AttributesToSkip = FileAttributes.System,
    };

    private readonly ConcurrentDictionary<string, string> firstStamps = [];
    private readonly string? onlyPack;

    public FolderSource(string folder)
    {
        Root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        var isPackFolder = ListFiles("").Any(RuleFileNames.IsMethodFile);
        if (isPackFolder && Path.GetDirectoryName(Root) is { } parent)
        {
            onlyPack = Path.GetFileName(Root);
            Root = parent;
        }
    }

    public string Root { get; }

    public string Name => TextFile.DisplayPath(Root);

    /// <summary>It was given as one pack's own folder.</summary>
    public bool IsOnePack => onlyPack is not null;

    /// <summary>It holds the packs that come with the program.</summary>
    public bool IsShipped => RealPath.AreSame(Root, RuleLibrary.ShippedFolder);

    /// <summary>The files that were asked for, wherever they lie, and are no longer as they were then.</summary>
    public IEnumerable<string> ChangedFiles =>
        firstStamps.Where(file => Stamp(file.Key) != file.Value).Select(file => file.Key).Order(StringComparer.Ordinal);

    /// <summary>Changes when a file does. Empty if there is no such file.</summary>
    public static string Stamp(string path)
    {
        var file = new FileInfo(RealPath.Of(path));
        return file.Exists ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : "";
    }

    public IEnumerable<string> ListFolders() => onlyPack is not null ? [onlyPack] : ListFolders("");

    public List<string> ListFolders(string folder) => List(folder, IsFolder);

    public IEnumerable<string> ListFiles(string folder) => List(folder, (ref entry) => !entry.IsDirectory);

    public Stream Open(string path)
    {
        var full = Path.Combine(Root, path);
        firstStamps.GetOrAdd(full, Stamp);
        return InputFiles.Open(full);
    }

    // An example is a link to a network share that is not mounted.
    private static bool IsLinkToLostFolder(FileSystemInfo entry) =>
        entry.Extension.Length == 0 && entry.LinkTarget is not null && !Path.Exists(RealPath.Of(entry.FullName));

    private static bool IsFolder(ref FileSystemEntry entry)
    {
        if (entry.IsDirectory && entry.FileName is not "lost+found")
            return true;
        return !Path.HasExtension(entry.FileName) && IsLinkToLostFolder(entry.ToFileSystemInfo());
    }

    private List<string> List(string folder, EntryTest isWanted)
    {
        var directory = new DirectoryInfo(Path.Combine(Root, folder));
        if (!directory.Exists && !IsLinkToLostFolder(directory))
            return [];
        var shownPath = TextFile.DisplayPath(directory.FullName);
        return TextFile.Guard(shownPath, () => NamesIn(directory, isWanted), isFolder: true);
    }

    // Unlike a DirectoryInfo's listing, this does not ask the system about each file.
    private static List<string> NamesIn(DirectoryInfo directory, EntryTest isWanted)
    {
        var names = new FileSystemEnumerable<string>(
            directory.FullName,
            (ref entry) => entry.FileName.ToString(),
            Everything
        )
        {
            ShouldIncludePredicate = isWanted,
        };
        return [.. names.Where(name => !name.StartsWith('.') && !UserPaths.IsOfficeLock(name))];
    }
}
