using System.IO.Compression;
using System.Text;
using System.Text.Json;
using TrayRules.Web.Api;

namespace TrayRules.Web.Bundles;

/// <summary>Packs a case and all that it needs into one ZIP archive. Unpacked, it runs on the command line.</summary>
internal sealed class BundleWriter(RuleStore rules, ApiRequest request)
{
    private readonly RequestFiles files = WithStartingFiles(rules, request);

    /// <summary>Whether the case's own file would be less than all.</summary>
    public bool IsNeeded =>
        files.All().Any()
        || request.Overlay is not null
        || request.Case.Source is not null
        || request.Comparison is { Methods.Count: > 0 };

    public void Write(Stream output)
    {
        var caseText = new SavedCase(request).Text(files.AddTo(new()));
        List<SentFile> entries =
        [
            new(BundleManifest.CaseName, Encoding.UTF8.GetBytes(caseText)),
            new(BundleManifest.FileName, JsonSerializer.SerializeToUtf8Bytes(Manifest(), ApiJson.Options)),
            .. files.All(),
        ];
        if (request.Overlay is { } edits)
            entries.Add(new(edits.Path, Encoding.UTF8.GetBytes(edits.Text)));
        RequestFiles.EnsureDistinct(entries);

        using var archive = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in entries.DistinctBy(entry => entry.Name))
        {
            using var stream = archive.CreateEntry(entry.Name).Open();
            stream.Write(entry.Content);
        }
    }

    // The files that the server was started with lie on this computer alone, so the bundle takes copies.
    private static RequestFiles WithStartingFiles(RuleStore rules, ApiRequest request)
    {
        var sent = request.Files;
        var all = sent.AddTo(rules.FilesOf(request.Case.Method));
        SentFile FileAt(string path) => sent.OfRules().FirstOrDefault(file => file.Name == path) ?? Copy(path);

        return sent with
        {
            Tables = all.Tables.ToDictionary(table => table.Key, table => FileAt(table.Value)),
            Overlays = [.. all.Overlays.Select(FileAt)],
        };
    }

    private static SentFile Copy(string path)
    {
        // Excel may have the file open for writing.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var content = new MemoryStream();
        file.CopyTo(content);
        return new(path, content.ToArray());
    }

    private BundleManifest Manifest()
    {
        var sections = files.Sections;
        return new(BundleManifest.CurrentFormat)
        {
            Sections = sections is null ? null : new(sections.Name, sections.Sheet, sections.Stages, sections.Copied),
            Imported = request.Text("imported"),
            EditsFile = request.Overlay?.Path,
            Edits = request.Overlay is null ? null : request.Member<PageEdits>("edits"),
            Comparison = request.Comparison,
        };
    }
}
