using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading.Sources;
using TrayRules.Rules;

namespace TrayRules.Loading.Documents;

/// <summary>Gathers the sections of a pack's own files and of the shared files that they include.</summary>
internal sealed class PackFileMerger(PackFiles files, PassedOverRules passedOver, NodeReader reader)
{
    public Dictionary<string, List<YamlEntry>> Sections { get; } = [];

    /// <summary>The names of the shared files that were asked for.</summary>
    public HashSet<string> Included { get; } = [];

    /// <summary>
    /// The items of files that say "since". Overlays of an earlier revision may have taken their names.
    /// </summary>
    public HashSet<string> NewerNames { get; } = [];

    public bool HasUnknownInclude { get; private set; }

    /// <summary>Merges method.yaml and then the pack's other files. Returns the contents of method.yaml.</summary>
    public YamlMap MergeAll()
    {
        foreach (var section in Shapes.Sections)
            Sections[section] = [];

        var pack = files.Folder;
        var headerPath = HeaderPathOf(pack);
        var header = files.Parse(pack.Source, headerPath, Shapes.MethodFile);
        reader.RequireFormat(header, Shapes.Format);
        Merge(header);
        foreach (var file in pack.YamlFiles())
        {
            var path = $"{pack.Folder}/{file}";
            if (path != headerPath)
                Merge(files.Parse(pack.Source, path, Shapes.PackFile));
        }
        return header;
    }

    private static string HeaderPathOf(PackFolder pack)
    {
        // Beside a method.yaml, a method.yml is one more file of the pack, so it gives no warning here.
        var found = RuleFileNames.Find(pack.Source, pack.Folder, RuleLibrary.MethodFile, warnings: []);
        return found ?? $"{pack.Folder}/{RuleLibrary.MethodFile}";
    }

    private void Merge(YamlMap file)
    {
        foreach (var name in reader.Scalars(file["include"]))
        {
            if (Included.Add(name.Text))
                Include(name);
        }
        foreach (var section in Shapes.Sections)
        {
            var entries = reader.Entries(file[section]);
            Sections[section].AddRange(entries);
            if (file["since"] is not null && Shapes.ItemSections.Contains(section))
                NewerNames.UnionWith(entries.Select(entry => entry.Name));
        }
    }

    private void Include(YamlScalar name)
    {
        foreach (var source in files.SearchOrder)
        {
            var path = PackFiles.FindShared(source, name.Text, passedOver.Warnings);
            if (path is null)
                continue;
            Merge(files.Parse(source, path, Shapes.PackFile));
            if (source == files.Folder.Source)
                passedOver.WarnOfEarlierCopies(name.Text, path);
            return;
        }
        ReportUnknownInclude(name);
    }

    private void ReportUnknownInclude(YamlScalar name)
    {
        var sharedFiles = files.SearchPath.SelectMany(source => source.ListFiles(RuleLibrary.SharedFolder));
        var knownNames = sharedFiles.Where(RuleFileNames.IsYaml).Select(file => file[..file.LastIndexOf('.')]);
        reader.Report(RuleMessages.UnknownInclude, name.Location, name.Text, Spelling.Hint(name.Text, knownNames));
        HasUnknownInclude = true;
    }
}
