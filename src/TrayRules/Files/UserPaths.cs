namespace TrayRules.Files;

/// <summary>Paths as users write them, and as their other programs leave them.</summary>
public static class UserPaths
{
    /// <summary>Whether a file is one of those that Excel and Word keep beside a file that they have open.</summary>
    public static bool IsOfficeLock(string path) => Path.GetFileName(path).StartsWith("~$", StringComparison.Ordinal);

    /// <summary>A path that a file in a folder names. It may have either kind of slash, whatever the system.</summary>
    internal static string Resolve(string folder, string written)
    {
        // On Linux a backslash may really be part of a name.
        var asWritten = InOneStyle(Path.Combine(folder, written));
        return Path.Exists(asWritten) ? asWritten : InOneStyle(Path.Combine(folder, written.Replace('\\', '/')));
    }

    /// <summary>With the system's own slashes throughout.</summary>
    internal static string InOneStyle(string path) =>
        path.Replace(Path.AltDirectorySeparatorChar, Path.DirectorySeparatorChar);
}
