using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Loading.Sources;

namespace TrayRules.Loading.Approvals;

/// <summary>A rule file as it was approved, by its path in its rules folder.</summary>
internal sealed record ApprovedText(string Path, string Text);

/// <summary>The contents of a pack's approved.json (docs/change-a-coefficient.md).</summary>
internal sealed record ApprovalFile(string Revision, string By, string Date, string Reason)
{
    public const string Name = "approved.json";
    public const string Kind = "trayrules-approval";
    public const int Format = 1;

    /// <summary>The labels of the revisions before this one.</summary>
    public IReadOnlyList<string> EarlierRevisions { get; init; } = [];

    /// <summary>The pack's tests failed when it was approved.</summary>
    public bool IsForced { get; init; }

    /// <summary>What the pack's folder was called.</summary>
    public required string Folder { get; init; }

    /// <summary>The files that were read from each rules folder, the pack's own first.</summary>
    public required IReadOnlyList<IReadOnlyList<ApprovedText>> Sources { get; init; }

    /// <summary>
    /// Covers all the rest, so that "replace in all files" cannot edit a pack and its approval alike.
    /// </summary>
    public string Digest
    {
        get
        {
            var texts = Sources.SelectMany(source => source.SelectMany(file => new[] { file.Path, file.Text }));
            string[] flags = IsForced ? ["forced"] : [];
            string[] parts = [Revision, By, Date, Reason, .. EarlierRevisions, Folder, .. texts, .. flags];
            var bytes = Encoding.UTF8.GetBytes(string.Join('\0', parts));
            return "sha256:" + Convert.ToHexStringLower(SHA256.HashData(bytes));
        }
    }

    /// <summary>Null if the pack has none.</summary>
    /// <exception cref="TrayRulesException">It cannot be read, or has been altered.</exception>
    public static ApprovalFile? Read(PackFolder pack) => Read(pack, "", Name);

    /// <summary>An earlier revision, from revisions/LABEL.json; null if the pack does not keep it.</summary>
    /// <exception cref="TrayRulesException">It cannot be read, or has been altered.</exception>
    public static ApprovalFile? ReadEarlier(PackFolder pack, string label) =>
        Read(pack, "/revisions", $"{label}.json") is { } file
        && file.Revision.Equals(label, StringComparison.OrdinalIgnoreCase)
            ? file
            : null;

    private static ApprovalFile? Read(PackFolder pack, string subdirectory, string fileName)
    {
        var files = pack.Source.ListFiles(pack.Folder + subdirectory);
        if (files.FirstOrDefault(file => file.Equals(fileName, StringComparison.OrdinalIgnoreCase)) is not { } name)
            return null;

        var text = pack.Read($"{subdirectory}/{name}".TrimStart('/'));
        try
        {
            using var json = JsonDocument.Parse(text.Text);
            var file = Parse(json.RootElement);
            return file.Digest == TextOf(json.RootElement, "digest")
                ? file
                : throw ApprovalMessages.Unusable.Stop(PlaceIn(pack), ApprovalTexts.Altered);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            throw ApprovalMessages.Unusable.Stop(PlaceIn(pack), ApprovalTexts.NotOurs);
        }
    }

    public static SourceLocation PlaceIn(PackFolder pack) => RuleLibrary.PlaceOf(pack.Source, $"{pack.Folder}/{Name}");

    /// <summary>The approved rules, to be loaded like any others.</summary>
    public RuleLibrary ToLibrary()
    {
        MemorySource SourceOf(IReadOnlyList<ApprovedText> files) =>
            new($"{Name}#{Revision}", files.ToDictionary(file => file.Path, file => file.Text)) { IsSnapshot = true };

        return new([.. Sources.Select(SourceOf)]);
    }

    /// <summary>The pack in what <see cref="ToLibrary"/> gave. Its id may have been edited since.</summary>
    public PackFolder FolderIn(RuleLibrary library, string id) => new(id, library.Sources[0], Folder);

    private static ApprovalFile Parse(JsonElement root)
    {
        if (TextOf(root, "kind") != Kind || root.GetProperty("format").GetRawText() != $"{Format}")
            throw new JsonException();
        return new(TextOf(root, "revision"), TextOf(root, "by"), TextOf(root, "date"), TextOf(root, "reason"))
        {
            EarlierRevisions = ListOf(root, "earlier_revisions", label => label.GetString() ?? ""),
            IsForced = root.TryGetProperty("forced", out var forced) && forced.GetBoolean(),
            Folder = TextOf(root, "folder"),
            Sources = ListOf(root, "sources", source => ListOf(source, "files", ParseText)),
        };
    }

    private static ApprovedText ParseText(JsonElement file) =>
        new(TextOf(file, "path"), string.Join('\n', ListOf(file, "lines", line => line.GetString())));

    private static string TextOf(JsonElement owner, string name) => owner.GetProperty(name).GetString() ?? "";

    private static List<T> ListOf<T>(JsonElement owner, string name, Func<JsonElement, T> read)
    {
        List<T> items = [];
        foreach (var item in owner.GetProperty(name).EnumerateArray())
            items.Add(read(item));
        return items;
    }
}
