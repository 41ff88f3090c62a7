using TrayRules.Diagnostics;

namespace TrayRules.Loading.Sources;

/// <summary>A pack on the search path. It may have errors: it has not been loaded.</summary>
public sealed record PackFolder
{
    internal PackFolder(string id, IRuleSource source, string folder)
    {
        Id = id;
        Source = source;
        Folder = folder;
    }

    /// <summary>The method's id.</summary>
    public string Id { get; internal init; }

    internal IRuleSource Source { get; init; }

    internal string Folder { get; init; }

    /// <summary>Its folder.</summary>
    public string DisplayPath => RuleLibrary.DisplayPath(Source, Folder);

    /// <summary>Warnings about the user's other copies of it, and about stray rule files near it.</summary>
    internal IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    internal List<string> YamlFiles(string subfolder = "")
    {
        var files = Source.ListFiles($"{Folder}/{subfolder}".TrimEnd('/'));
        return [.. files.Where(RuleFileNames.IsYaml).Order(StringComparer.Ordinal)];
    }

    internal bool HasId(string id) => Id.Equals(id, StringComparison.OrdinalIgnoreCase);

    internal SourceText Read(string path) => RuleLibrary.Read(Source, $"{Folder}/{path}");

    /// <summary>The path of a file of the pack that a command is to write.</summary>
    /// <exception cref="TrayRulesException">The pack is a shipped one, or is not on a disk.</exception>
    internal string PathForWriting(string file) =>
        Source is FolderSource { IsShipped: false }
            ? RuleLibrary.DisplayPath(Source, $"{Folder}/{file}")
            : throw ApprovalMessages.NotOwnPack.Stop(null, Id);

    internal IEnumerable<SourceText> Examples() => YamlFiles("examples").Select(file => Read("examples/" + file));
}
