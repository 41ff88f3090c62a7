using TrayRules.Diagnostics;

namespace TrayRules.Loading.Sources;

/// <summary>
/// Finds rule files under the names that Windows and its editors give them, so that a user's copy is never passed over.
/// </summary>
internal static class RuleFileNames
{
    private const string AddedByEditors = ".txt";

    /// <summary>What browsers and file managers put after the name of a file when they copy it.</summary>
    private static readonly string[] CopyMarks = [" (", "(", " - ", " — ", " copy"];

    public static bool IsYaml(string file) =>
        !file.StartsWith('.') && (EndsWith(file, ".yaml") || EndsWith(file, ".yml"));

    /// <summary>Such as "method.yaml.txt", which Notepad saves and Explorer shows as "method.yaml".</summary>
    public static bool IsSavedAsText(string file) =>
        EndsWith(file, AddedByEditors) && IsYaml(file[..^AddedByEditors.Length]);

    public static bool IsMeantAsYaml(string file) => IsYaml(file) || IsSavedAsText(file);

    /// <summary>Whether a file may be meant as <paramref name="wanted"/>.</summary>
    public static bool IsLike(string wanted, string file) =>
        IsMeantAsYaml(file) && Stem(file).Equals(Stem(wanted), StringComparison.OrdinalIgnoreCase);

    public static bool IsMethodFile(string file) => IsLike(RuleLibrary.MethodFile, file);

    /// <summary>The files that may be meant as <paramref name="wanted"/>, the likeliest first.</summary>
    public static List<string> Like(string wanted, IEnumerable<string> files)
    {
        var alike = files.Where(file => IsLike(wanted, file));
        return [.. alike.OrderBy(file => Rank(wanted, file)).ThenBy(file => file, StringComparer.Ordinal)];
    }

    /// <summary>
    /// The path in a source of the file that stands for <paramref name="wanted"/>; null if none does.
    /// </summary>
    /// <param name="source">Where to look.</param>
    /// <param name="folder">A folder of it, or "".</param>
    /// <param name="wanted">The proper name.</param>
    /// <param name="warnings">Gets one for each other file of nearly that name.</param>
    /// <exception cref="TrayRulesException">The file is there only as text, or under two improper names.</exception>
    public static string? Find(IRuleSource source, string folder, string wanted, List<Diagnostic> warnings)
    {
        string PathOf(string file) => folder.Length == 0 ? file : $"{folder}/{file}";
        Diagnostic Unread(string file) => RuleLibrary.UnreadWarning(source, PathOf(file));

        var files = source.ListFiles(folder).ToList();
        var copies = files.Where(file => IsCopyOf(wanted, file));
        warnings.AddRange(copies.Select(Unread));

        var candidates = Like(wanted, files);
        if (candidates.Count == 0)
            return null;
        var best = candidates[0];
        var others = candidates[1..];
        if (best != wanted && (IsSavedAsText(best) || others.Exists(IsYaml)))
            throw LibraryMessages.Misnamed.Stop(RuleLibrary.PlaceOf(source, PathOf(best)), wanted);
        warnings.AddRange(others.Select(Unread));
        return PathOf(best);
    }

    /// <summary>Such as "units (1).yaml" from a browser, or "catalog - Copy.csv" from Explorer.</summary>
    public static bool IsCopyOf(string wanted, string file)
    {
        var isSameKind = IsYaml(wanted) ? IsMeantAsYaml(file) : EndsWith(file, Path.GetExtension(wanted));
        if (!isSameKind)
            return false;
        var stem = Stem(wanted);
        return Array.Exists(CopyMarks, mark => file.StartsWith(stem + mark, StringComparison.OrdinalIgnoreCase));
    }

    // The proper name comes first, then other YAML files, then those saved as text.
    private static int Rank(string wanted, string file)
    {
        if (file == wanted)
            return 0;
        return IsYaml(file) ? 1 : 2;
    }

    private static bool EndsWith(string file, string ending) =>
        file.EndsWith(ending, StringComparison.OrdinalIgnoreCase);

    private static string Stem(string file) =>
        Path.GetFileNameWithoutExtension(IsSavedAsText(file) ? file[..^AddedByEditors.Length] : file);
}
