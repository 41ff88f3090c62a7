using TrayRules.Diagnostics;
using TrayRules.Units;

namespace TrayRules.Sheets.Profiles;

/// <summary>A file in each form that a reader may want. A form is made only when it is asked for.</summary>
public sealed class SimulatorFile
{
    private readonly UnitTable units;

    internal SimulatorFile(string path, UnitTable units)
    {
        Path = path;
        this.units = units;
    }

    /// <summary>What messages call it.</summary>
    public string Path { get; }

    /// <summary>A unit by any spelling that the method knows.</summary>
    public Unit? FindUnit(string text) => units.Parse(text);

    /// <summary>The file's content; empty for a worksheet.</summary>
    public byte[] Bytes { get; internal init; } = [];

    /// <summary>Its text; null for a file that is not text.</summary>
    public Lazy<SourceText>? Text { get; internal init; }

    /// <summary>Its first rows as cells; null for a file that has none.</summary>
    public Lazy<Sheet>? Grid { get; internal init; }

    /// <summary>Stage 1 was asked for by name, so it is a tray wherever the file leaves that open.</summary>
    public bool WantsFirstStage { get; internal init; }

    /// <summary>The text, if it holds these words; otherwise null.</summary>
    public SourceText? TextWith(string words)
    {
        if (Text?.Value is not { } source)
            return null;
        return source.Text.Contains(words, StringComparison.Ordinal) ? source : null;
    }
}
