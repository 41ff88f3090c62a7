using System.Text;

namespace TrayRules.Loading.Sources;

/// <summary>Rules held as text, by paths such as <c>my-method/method.yaml</c>.</summary>
public sealed class MemorySource(string name, IReadOnlyDictionary<string, string> files) : IRuleSource
{
    /// <inheritdoc/>
    public string Name => name;

    /// <summary>It holds the rule files that a record or an approval stored.</summary>
    internal bool IsSnapshot { get; init; }

    /// <inheritdoc/>
    public IEnumerable<string> ListFolders() =>
        files.Keys.Where(path => path.Contains('/')).Select(path => path[..path.IndexOf('/')]).Distinct();

    /// <inheritdoc/>
    public IEnumerable<string> ListFiles(string folder) =>
        files.Keys.Where(path => FolderOf(path) == folder).Select(FileNameOf);

    /// <inheritdoc/>
    public Stream Open(string path)
    {
        if (!files.TryGetValue(path, out var text))
            throw new FileNotFoundException();
        return new MemoryStream(Encoding.UTF8.GetBytes(text));
    }

    private static string FolderOf(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    private static string FileNameOf(string path) => path[(path.LastIndexOf('/') + 1)..];
}
