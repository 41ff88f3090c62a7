using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Loading.Sources;

/// <summary>Finds the packs of one source.</summary>
internal sealed class PackFinder
{
    private readonly IRuleSource source;

    public PackFinder(IRuleSource source)
    {
        this.source = source;
        foreach (var folder in source.ListFolders().Order(StringComparer.Ordinal))
            Examine(folder);
    }

    public List<PackFolder> Packs { get; } = [];

    /// <summary>Why some folders' ids are not known. Any of them may be the pack that is asked for.</summary>
    public List<Diagnostic> UnknownIds { get; } = [];

    /// <summary>The id that a rule file gives; null if it gives none.</summary>
    /// <exception cref="TrayRulesException">The file has a syntax error, and no line that gives an id.</exception>
    public static string? DeclaredId(SourceText text)
    {
        try
        {
            var header = YamlParser.Parse(text) as YamlMap;
            return header?["id"] is YamlScalar { IsNull: false } id ? id.Text.Trim() : null;
        }
        catch (TrayRulesException) when (IdLineOf(text) is { } id)
        {
            // A pack with a syntax error is still found, and then refused for that error.
            return id;
        }
    }

    private void Examine(string folder)
    {
        var hasMethodFile = false;
        string? id = null;
        try
        {
            var methodFiles = RuleFileNames.Like(RuleLibrary.MethodFile, source.ListFiles(folder));
            if (methodFiles.Count == 0)
                return;
            hasMethodFile = true;
            var path = $"{folder}/{methodFiles[0]}";
            id = DeclaredId(RuleLibrary.Read(source, path));
            if (string.IsNullOrEmpty(id))
                UnknownIds.Add(LibraryMessages.NoId.At(RuleLibrary.PlaceOf(source, path)));
        }
        catch (TrayRulesException failure)
        {
            UnknownIds.AddRange(failure.Diagnostics);
        }
        if (hasMethodFile)
            Packs.Add(new(id ?? folder, source, folder));
    }

    private static string? IdLineOf(SourceText text)
    {
        const string Key = "id:";
        var line = Array.Find(text.Text.Split('\n'), line => line.StartsWith(Key, StringComparison.Ordinal));
        if (line is null)
            return null;
        var withoutComment = line[Key.Length..].Split('#')[0];
        var id = withoutComment.Trim().Trim('"', '\'');
        return id.Length > 0 && id.All(IsLetterOfId) ? id : null;
    }

    private static bool IsLetterOfId(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.';
}
