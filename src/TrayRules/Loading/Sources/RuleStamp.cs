using System.Security.Cryptography;
using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Loading.Sources;

/// <summary>
/// Tells whether rule files have changed. It looks at the files each time, because a file watcher can miss an edit on a
/// network drive.
/// </summary>
internal static class RuleStamp
{
    private const int StampBytes = 4;

    public static string Of(RuleLibrary library, IEnumerable<string> otherFiles)
    {
        var folders = library.Sources.OfType<FolderSource>();
        var files = folders.SelectMany(source => TopFiles(source).Concat(source.ChangedFiles)).Union(otherFiles);
        var stamps = string.Join('\n', files.Select(path => $"{path} {FolderSource.Stamp(path)}"));
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(stamps));
        return Convert.ToHexStringLower(hash, 0, StampBytes);
    }

    // A file that appears near the top may add a pack, or hide a shared file.
    // Deeper files count only once the loader has read them.
    private static IEnumerable<string> TopFiles(FolderSource source)
    {
        string[] folders = [.. source.ListFolders(), RuleLibrary.SharedFolder, ""];
        foreach (var folder in folders)
        {
            foreach (var file in FilesIn(source, folder))
                yield return Path.Combine(source.Root, folder, file);
        }
    }

    // The loader reports a folder that cannot be read, if it matters.
    private static IEnumerable<string> FilesIn(FolderSource source, string folder)
    {
        try
        {
            return source.ListFiles(folder);
        }
        catch (TrayRulesException)
        {
            return [];
        }
    }
}
