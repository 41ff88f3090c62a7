using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Sources;

namespace TrayRules.Loading.Documents;

/// <summary>A file that was read for a pack, with the source that it came from.</summary>
internal sealed record LoadedRuleFile(IRuleSource Source, SourceText Text);

/// <summary>Reads the files that one pack needs, and remembers each, so that a record can hold them all.</summary>
internal sealed class PackFiles(PackFolder folder, RuleLibrary library, NodeReader reader)
{
    public PackFolder Folder => folder;

    public IReadOnlyList<IRuleSource> SearchPath => library.Sources;

    /// <summary>The pack's own source, then the rest of the search path.</summary>
    public IReadOnlyList<IRuleSource> SearchOrder { get; } = library.Sources.Prepend(folder.Source).Distinct().ToList();

    /// <summary>The sources that come before the pack's own on the search path.</summary>
    public IEnumerable<IRuleSource> EarlierSources => library.Sources.TakeWhile(source => source != folder.Source);

    public List<LoadedRuleFile> Loaded { get; } = [];

    public bool HasUnreadableFile { get; private set; }

    public SourceText Read(IRuleSource source, string path)
    {
        var text = RuleLibrary.Read(source, path);
        Loaded.Add(new(source, text));
        return text;
    }

    /// <summary>A file that cannot be read or parsed is reported, and counts as empty.</summary>
    public YamlMap Parse(IRuleSource source, string path, Shape shape)
    {
        try
        {
            var root = YamlParser.Parse(Read(source, path));
            return reader.Map(root, shape);
        }
        catch (TrayRulesException failure)
        {
            reader.Diagnostics.AddRange(failure.Diagnostics);
            HasUnreadableFile = true;
            return new(SourceText.Outside(path), []);
        }
    }

    /// <summary>The path of a shared file in a source; null if the source has none of that name.</summary>
    public static string? FindShared(IRuleSource source, string name, List<Diagnostic> warnings)
    {
        var spellings = source.ListFolders().Where(IsSharedFolder);
        foreach (var sharedFolder in spellings.Prepend(RuleLibrary.SharedFolder).Distinct())
        {
            var path = RuleFileNames.Find(source, sharedFolder, name + ".yaml", warnings);
            if (path is not null)
                return path;
        }
        return null;
    }

    private static bool IsSharedFolder(string name) =>
        name.Equals(RuleLibrary.SharedFolder, StringComparison.OrdinalIgnoreCase);
}
