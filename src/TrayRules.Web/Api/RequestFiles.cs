using System.Security.Cryptography;
using TrayRules.Cases;
using TrayRules.Sheets.Sections;

namespace TrayRules.Web.Api;

/// <summary>A file that travels as content. Its name is only a label, and is never opened.</summary>
internal record SentFile(string Name, byte[] Content)
{
    private const string ForbiddenOnWindows = "<>:\"|?*";

    /// <summary>It has no folder and no sign that a system refuses, so a bundle can hold the file under it.</summary>
    public string Name { get; } = SafeName(Name);

    public static string SafeName(string name)
    {
        var withoutFolder = name[(name.LastIndexOfAny(['/', '\\']) + 1)..];
        var letters = withoutFolder.Select(sign =>
            char.IsControl(sign) || ForbiddenOnWindows.Contains(sign) ? '_' : sign
        );
        var safe = string.Concat(letters).Trim(' ', '.');
        return safe.Length > 0 ? safe : "file";
    }
}

/// <summary>The file that a case's sections come from.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Content">Its bytes.</param>
/// <param name="Sheet">The worksheet, or the simulator's column.</param>
/// <param name="Stages">The stages to take.</param>
/// <param name="Copied">Its sections are already in the case, so a run does not read it.</param>
internal sealed record SectionsFile(
    string Name,
    byte[] Content,
    string? Sheet = null,
    string? Stages = null,
    bool Copied = false
) : SentFile(Name, Content)
{
    public SectionSource ToSource() =>
        new(Name)
        {
            Content = Content,
            Sheet = Sheet,
            Stages = Stages,
            MostSections = RequestLimits.Sections,
            WhenTooMany = CaseAdmission.TooManySections,
        };
}

/// <summary>The member "files" of a request: all the files that go with its case.</summary>
internal sealed record RequestFiles
{
    public static readonly RequestFiles None = new();

    public SectionsFile? Sections { get; init; }

    /// <summary>The files that replace the method's tables, by the table's name.</summary>
    public Dictionary<string, SentFile> Tables { get; init; } = [];

    public List<SentFile> Overlays { get; init; } = [];

    public IEnumerable<SentFile> All() => Sections is null ? OfRules() : OfRules().Prepend(Sections);

    public IEnumerable<SentFile> OfRules() => Tables.Values.Concat(Overlays);

    /// <summary>Files are known by their names, so one would be read in place of its namesake.</summary>
    public static void EnsureDistinct(IEnumerable<SentFile> files)
    {
        foreach (var namesakes in files.GroupBy(file => file.Name, StringComparer.OrdinalIgnoreCase))
        {
            var first = namesakes.First();
            if (namesakes.Any(file => !file.Content.SequenceEqual(first.Content)))
                throw FileApiTexts.SameName.Stop(null, first.Name);
        }
    }

    /// <summary>A case with these tables and overlays laid over its own.</summary>
    public CaseFile AddTo(CaseFile file)
    {
        var tables = file.Tables.ToDictionary();
        foreach (var (table, sent) in Tables)
            tables[table] = sent.Name;

        // A saved case brings copies of the overlays that the server was started with. They must not apply twice.
        var sentNames = Overlays.ConvertAll(overlay => overlay.Name);
        var own = file.Overlays.Where(path => !sentNames.Contains(Path.GetFileName(path)));
        return file with
        {
            Tables = tables,
            Overlays = [.. own, .. sentNames],
            Contents = OfRules().DistinctBy(sent => sent.Name).ToDictionary(sent => sent.Name, sent => sent.Content),
        };
    }

    /// <summary>A text that differs whenever the tables or the overlays do.</summary>
    public string Stamp()
    {
        var contents = OfRules().Select(file => $"{file.Name}:{Convert.ToHexString(SHA256.HashData(file.Content))}");
        return string.Join('\n', Tables.Keys.Concat(contents));
    }
}
