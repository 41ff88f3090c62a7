using System.Text;
using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Loading.Documents;
using TrayRules.Web.Api;

namespace TrayRules.Web.Bundles;

/// <summary>
/// Gives the page a case with the files that it names. They are found by name among those that came with it, in a
/// bundle or in one drop, and never on disk.
/// </summary>
internal sealed class CaseOpener
{
    private readonly SentFile caseFile;
    private readonly List<SentFile> beside;
    private readonly BundleManifest? manifest;

    public CaseOpener(SentFile caseFile, List<SentFile> beside)
    {
        this.caseFile = caseFile;
        this.beside = beside;
        manifest = Find(BundleManifest.FileName) is { } stored ? ReadManifest(stored) : null;
    }

    public static CaseOpener OfBundle(SentFile zip)
    {
        var files = BundleArchive.Unpack(zip);
        var cases = files.FindAll(IsCase);
        if (cases is not [var only])
            throw FileApiTexts.NotOneCase.Stop(SourceText.Outside(zip.Name), cases.Count);
        return new(only, files);
    }

    public void Write(Utf8JsonWriter json)
    {
        var file = CaseFile.FromBytes(caseFile.Content, caseFile.Name);
        var withoutFiles = file with { Tables = new Dictionary<string, string>(), Overlays = [] };
        CaseAdmission.EnsureFitsForm(withoutFiles, allowsRanges: true);

        List<string> needed = [.. file.AttachedFiles];
        if (manifest?.Sections is { } stored)
            needed.Add(stored.Name);
        EnsureAllHere(needed);

        var overlays = file.Overlays.Select(Named).ToList();
        var editsFile = overlays.LastOrDefault() is { } last && HoldsPageEdits(last) ? last : null;
        var files = new RequestFiles
        {
            Sections = manifest?.Sections is { } sections ? SectionsFileOf(sections) : null,
            Tables = file.Tables.ToDictionary(table => table.Key, table => Named(table.Value)),
            Overlays = overlays.FindAll(overlay => overlay != editsFile),
        };

        // Beside a linked file, a case with no sections has no ranges, rather than one section of common values.
        var isLinked = files.Sections is { Copied: false };
        json.WriteCase("case", file, withSections: file.Sections.Count > 0 || !isLinked);
        json.WriteRecord("files", files);
        json.WriteOptional("imported", manifest?.Imported);
        json.WriteRecord("edits", editsFile is null ? null : manifest!.Edits);
        json.WriteRecord("comparison", manifest?.Comparison);

        var used = files.All().Concat(overlays).Select(sent => sent.Name);
        string[] usedNames = [caseFile.Name, BundleManifest.FileName, .. used];
        json.WriteStrings("unused", beside.Select(sent => sent.Name).Except(usedNames));
    }

    private static bool IsCase(SentFile file)
    {
        var isManifest = file.Name.Equals(BundleManifest.FileName, StringComparison.OrdinalIgnoreCase);
        return !isManifest && CaseFile.HasCaseExtension(file.Name) && Overlay.MethodOf(file.Content, file.Name) is null;
    }

    private static BundleManifest ReadManifest(SentFile stored)
    {
        var place = SourceText.Outside(stored.Name);
        try
        {
            var read = JsonSerializer.Deserialize<BundleManifest>(new MemoryStream(stored.Content), ApiJson.Options);
            if (read is not { Format: BundleManifest.CurrentFormat })
                throw FileApiTexts.NewerBundle.Stop(place);
            return read;
        }
        catch (JsonException)
        {
            throw FileApiTexts.DamagedBundle.Stop(place);
        }
    }

    // If the overlay has been changed since it was written, the file is what counts, as it does on the command line.
    private bool HoldsPageEdits(SentFile overlay) =>
        manifest is { Edits: not null }
        && manifest.EditsFile == overlay.Name
        && ApiRequest.NameOfOverlay(Encoding.UTF8.GetString(overlay.Content)) == overlay.Name;

    private void EnsureAllHere(List<string> paths)
    {
        var missing = paths.Where(path => Find(path) is null).Select(SentFile.SafeName).ToList();
        if (missing.Count > 0)
            throw FileApiTexts.FilesMissing.Stop(SourceText.Outside(caseFile.Name), string.Join(", ", missing));

        // Paths in different folders may end in one name, and then one file would stand for both.
        var namesakes = paths.Distinct().GroupBy(Named).FirstOrDefault(named => named.Count() > 1);
        if (namesakes is not null)
            throw FileApiTexts.SameName.Stop(SourceText.Outside(caseFile.Name), namesakes.Key.Name);
    }

    private SectionsFile SectionsFileOf(StoredSections stored)
    {
        var file = Named(stored.Name);
        return new(file.Name, file.Content, stored.Sheet, stored.Stages, stored.Copied);
    }

    private SentFile Named(string path) => Find(path)!;

    private SentFile? Find(string path) =>
        beside.Find(file => file.Name.Equals(SentFile.SafeName(path), StringComparison.OrdinalIgnoreCase));
}
