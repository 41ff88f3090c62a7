using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Sheets;
using TrayRules.Sheets.Headers;

namespace TrayRules.Loading.Documents;

/// <summary>A user's sheet in place of a pack's table.</summary>
internal sealed record TableReplacement(string Name, SourceLocation? Location, Sheet Sheet)
{
    /// <summary>What the user says that its columns hold.</summary>
    public IReadOnlyList<MapEntry> Map { get; init; } = [];
}

/// <summary>A row that an overlay changes or adds.</summary>
internal sealed record RowEdit(string Table, YamlNode Row, Overlay Overlay);

/// <summary>What a user lays over a pack: tables first, then overlays in their order.</summary>
internal sealed record Attachments(IReadOnlyList<TableReplacement> Tables, IReadOnlyList<SourceText> Overlays)
{
    public static readonly Attachments None = new([], []);

    public bool IsEmpty => Tables.Count == 0 && Overlays.Count == 0;
}
