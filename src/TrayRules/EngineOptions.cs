using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Loading.Sources;
using TrayRules.Sheets.Sections;

namespace TrayRules;

/// <summary>
/// Where an engine looks for packs, and what a host adds to it. It looks in <see cref="RuleFolders"/>, in
/// <see cref="RuleSources"/>, in the folders of TRAYRULES_PATH, in ./rules, and last among the shipped packs.
/// </summary>
public sealed record EngineOptions
{
    private const string PathVariable = "TRAYRULES_PATH";

    /// <summary>Folders of packs. One may also be a single pack's own folder.</summary>
    public IReadOnlyList<string> RuleFolders { get; init; } = [];

    /// <summary>Packs from elsewhere, such as a database.</summary>
    public IReadOnlyList<IRuleSource> RuleSources { get; init; } = [];

    /// <summary>Whether to look in the folders of the environment variable TRAYRULES_PATH.</summary>
    public bool SearchesPathVariable { get; init; } = true;

    /// <summary>
    /// Whether to look in ./rules. Turn it off where the current folder is not the user's choice, as in a server.
    /// </summary>
    public bool SearchesCurrentFolder { get; init; } = true;

    /// <summary>Whether to look among the shipped packs, with their units and shared files.</summary>
    public bool SearchesShippedPacks { get; init; } = true;

    /// <summary>Functions that join the rule language.</summary>
    public IReadOnlyList<RuleFunction> Functions { get; init; } = [];

    /// <summary>Decodes workbooks and simulators' files. Without it, sheets are read only as delimited text.</summary>
    public IFileFormats? Formats { get; init; }

    // A mistyped folder must not quietly fall back on the shipped coefficients.
    internal static FolderSource ExistingFolder(string folder, string place) =>
        Directory.Exists(folder)
            ? new(folder)
            : throw InputMessages.NoRulesFolder.Stop(SourceText.Outside(place), folder);

    internal List<IRuleSource> SearchPath()
    {
        List<IRuleSource> sources = [.. RuleFolders.Select(folder => ExistingFolder(folder, folder)), .. RuleSources];
        if (SearchesPathVariable && Environment.GetEnvironmentVariable(PathVariable) is { } variable)
        {
            var folders = variable.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
            sources.AddRange(folders.Select(folder => ExistingFolder(folder, PathVariable)));
        }
        if (SearchesCurrentFolder)
            sources.Add(new FolderSource(RuleLibrary.LocalFolder));
        if (SearchesShippedPacks)
            sources.Add(new FolderSource(RuleLibrary.ShippedFolder));
        return sources;
    }
}
