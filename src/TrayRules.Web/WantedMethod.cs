using TrayRules.Diagnostics;
using TrayRules.Sheets.Headers;
using TrayRules.Web.Api;

namespace TrayRules.Web;

/// <summary>A method, and what a request lays over it.</summary>
internal sealed record WantedMethod(string? Id)
{
    public RequestFiles Files { get; init; } = RequestFiles.None;

    /// <summary>What the columns of its tables hold.</summary>
    public IReadOnlyList<MapEntry> Map { get; init; } = [];

    /// <summary>The page's edits, which come last.</summary>
    public SourceText? Overlay { get; init; }

    /// <summary>A text that differs whenever its files would be read otherwise.</summary>
    public string StampOfFiles()
    {
        var entries = Files.Tables.Count == 0 ? [] : Map.Select(entry => $"{entry.Header}\t{entry.Text}");
        return string.Join('\n', entries.Prepend(Files.Stamp()));
    }
}
