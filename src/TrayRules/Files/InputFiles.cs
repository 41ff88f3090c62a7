using System.Collections.Concurrent;

namespace TrayRules.Files;

/// <summary>
/// The one place where a file on disk is opened for reading, so that a command knows which files it must not overwrite.
/// </summary>
internal static class InputFiles
{
    private static readonly AsyncLocal<ConcurrentDictionary<string, bool>?> Paths = new();

    /// <summary>The full paths opened since <see cref="StartListing"/>.</summary>
    public static IEnumerable<string> Opened => Paths.Value?.Keys ?? [];

    /// <summary>Starts a new list for the caller and the tasks that it starts.</summary>
    public static void StartListing() => Paths.Value = [];

    public static Stream Open(string path)
    {
        var stream = OpenUnlisted(path);
        Paths.Value?.TryAdd(Path.GetFullPath(path), true);
        return stream;
    }

    /// <summary>Opens a file even if Excel has it open for writing.</summary>
    public static Stream OpenUnlisted(string path) =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
