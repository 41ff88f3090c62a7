namespace TrayRules.Files;

/// <summary>Tells whether two paths lead to one file.</summary>
internal static class RealPath
{
    /// <summary>More links than this must run in a circle.</summary>
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    public static bool AreSame(string first, string second)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(Of(first), Of(second), comparison);
    }

    /// <summary>The full path with every link followed, those of its folders too. The file need not exist.</summary>
    public static string Of(string path)
    {
        Stack<string> remaining = [];
        var reached = PushNames(Path.GetFullPath(path), "", remaining);
        var links = 0;
        while (remaining.TryPop(out var name))
        {
            var next = Path.GetFullPath(Path.Combine(reached, name));
            var target = links < MostLinks ? TargetOf(next) : null;
            if (target is null)
            {
                reached = next;
                continue;
            }
            links++;
            reached = PushNames(target, reached, remaining);
        }
        return reached;
    }

    // Puts the names of a path on the stack, the first on top, and returns the folder that they start from.
    private static string PushNames(string path, string folder, Stack<string> remaining)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var names = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        for (var index = names.Length - 1; index >= 0; index--)
            remaining.Push(names[index]);
        return root.Length > 0 ? root : folder;
    }

    private static string? TargetOf(string path)
    {
        try
        {
            return new FileInfo(path).LinkTarget;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
