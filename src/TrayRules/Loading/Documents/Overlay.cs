using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Loading.Documents;

/// <summary>An overlay file, as it was applied.</summary>
public sealed record Overlay
{
    internal Overlay(SourceText source, LocalizedText reason)
    {
        Source = source;
        Reason = reason;
    }

    /// <summary>The file.</summary>
    public SourceText Source { get; }

    /// <summary>Why it changes the rules.</summary>
    public LocalizedText Reason { get; internal init; }

    /// <summary>Its values were fitted to measurements, whose range it states.</summary>
    public bool IsFitted => FittedRange is not null;

    internal YamlNode? FittedRange { get; init; }

    /// <summary>The names of the overlays and tables that it was fitted on top of.</summary>
    internal YamlNode? FittedWith { get; init; }

    /// <summary>The id of the method that an overlay file is for; null if it names none.</summary>
    /// <exception cref="TrayRulesException">The file is unreadable or is not YAML.</exception>
    public static string? MethodOf(string path) => MethodOf(() => InputFiles.Open(path), path);

    /// <summary>The same for a file's bytes. Messages call it <paramref name="name"/>.</summary>
    /// <exception cref="TrayRulesException">The bytes are not YAML.</exception>
    public static string? MethodOf(byte[] content, string name) => MethodOf(() => new MemoryStream(content), name);

    internal static string? MethodOf(Func<Stream> open, string path)
    {
        var file = YamlParser.Parse(Read(open, path)) as YamlMap;
        return file?["overlay"] is YamlScalar id ? id.Text : null;
    }

    // A trace cites an overlay by its file's name alone, as it does the pack's files.
    internal static SourceText Read(Func<Stream> open, string path) =>
        TextFile.Read(open, path, Path.GetFileName(path));
}
