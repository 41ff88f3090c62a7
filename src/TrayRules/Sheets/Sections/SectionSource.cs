using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Sections;

/// <summary>A file of sections: delimited text, a workbook or a simulator's file.</summary>
/// <param name="Path">The file. If <see cref="Content"/> is set, it is only a name for messages.</param>
public sealed record SectionSource(string Path)
{
    /// <summary>The file's bytes, if it is not to be read from disk.</summary>
    public byte[]? Content { get; init; }

    /// <summary>The worksheet, or the simulator's column; null if the file has only one.</summary>
    public string? Sheet { get; init; }

    /// <summary>The stages to take, such as "2-15" or "2, 7, 20-29"; null for all.</summary>
    public string? Stages { get; init; }

    /// <summary>The most sections to hold in memory. A batch has no such limit.</summary>
    public int MostSections { get; init; } = Limits.SectionsInMemory;

    /// <summary>The error for a file with more, where the host has a better remedy than a batch.</summary>
    public Diagnostic? WhenTooMany { get; init; }

    internal SheetChoice Choice => new(Sheet, ParseStages());

    internal byte[] ReadBytes()
    {
        Stream Open() => Content is null ? InputFiles.Open(Path) : new MemoryStream(Content);
        return TextFile.ReadBytes(Open, Path, Limits.SheetBytes);
    }

    private StageSet? ParseStages() => Stages is null ? null : new StageSet(Stages, SourceText.Outside("--stages"));
}
