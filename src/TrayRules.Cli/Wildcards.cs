using TrayRules.Files;

namespace TrayRules.Cli;

/// <summary>Expands * and ? in a path, which the shells of Windows leave to each program.</summary>
internal static class Wildcards
{
    /// <summary>The paths that match, in order. A path that exists, or that matches nothing, stays as it is.</summary>
    public static List<string> Expand(string path) => Matches(path) is [_, ..] found ? found : [path];

    private static List<string> Matches(string path)
    {
        if (Path.Exists(path))
            return [path];
        if (!path.AsSpan().ContainsAny('*', '?'))
            return [];

        var (folder, pattern) = (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));
        var folders = folder.Length == 0 ? [""] : Matches(folder).FindAll(Directory.Exists);
        return [.. folders.SelectMany(found => MatchesIn(found, pattern))];
    }

    private static IEnumerable<string> MatchesIn(string folder, string pattern)
    {
        var entries = new DirectoryInfo(folder.Length == 0 ? "." : folder).GetFileSystemInfos(
            pattern,
            new EnumerationOptions()
        );
        var names = entries.Select(entry => entry.Name).Where(name => !UserPaths.IsOfficeLock(name));
        return names.Order(StringComparer.Ordinal).Select(name => Path.Combine(folder, name));
    }
}
