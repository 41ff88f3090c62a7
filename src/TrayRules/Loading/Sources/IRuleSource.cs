namespace TrayRules.Loading;

/// <summary>
/// A place that holds packs, laid out like a rules folder. Register one as a service to read packs from a database or
/// from embedded resources. Paths are relative, with forward slashes; the root is the empty path.
/// </summary>
public interface IRuleSource
{
    /// <summary>What messages call it, such as a folder's path.</summary>
    string Name { get; }

    /// <summary>The names of the folders at the root.</summary>
    IEnumerable<string> ListFolders();

    /// <summary>The names of the files in a folder; none if there is no such folder.</summary>
    IEnumerable<string> ListFiles(string folder);

    /// <summary>Opens a file for reading.</summary>
    Stream Open(string path);
}
