using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Json;

namespace TrayRules.Studies.Records;

/// <summary>
/// The JSON of a record. The traces of a large case run to gigabytes, so the sections of its result stay on disk, and
/// are read one at a time.
/// </summary>
internal sealed partial class RecordFile
{
    /// <summary>A file up to this size is decoded whole, so an editor may have saved it in any encoding.</summary>
    private const int MostBytesDecoded = 32 * 1024 * 1024;

    private readonly string path;
    private readonly byte[]? content;
    private readonly SourceText? text;
    private readonly byte[]? decoded;
    private readonly SectionScanner scanner = new();

    /// <param name="path">The file; if there is <paramref name="content"/>, only a name for messages.</param>
    /// <param name="content">Its bytes, if it is not to be read from disk.</param>
    public RecordFile(string path, byte[]? content = null)
    {
        this.path = path;
        this.content = content;
        var length = content?.Length ?? TextFile.Guard(path, LengthOnDisk);
        text = length > MostBytesDecoded ? null : TextFile.Read(OpenAsStored, path, name: null, Limits.RecordBytes);
        decoded = text is null ? null : Encoding.UTF8.GetBytes(text.Text);
        Root = Guard(ReadAllButSections);
    }

    /// <summary>The whole record, but for the items that <see cref="Sections"/> gives.</summary>
    public JsonElement Root { get; }

    /// <summary>What has been read so far had half of a surrogate pair in it. No release writes one.</summary>
    public bool HasBrokenText { get; private set; }

    /// <summary>The sections of the result. Each is valid until the next is asked for.</summary>
    public IEnumerable<JsonElement> Sections()
    {
        using var stream = Open();
        foreach (var range in scanner.Sections)
        {
            using var section = Parse(Read(stream, range));
            yield return section.RootElement;
        }
    }

    /// <summary>Turns a fault in the record's form into a diagnostic.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (IsFaultOfRecord(failure))
        {
            throw FileMessages.BadRecord.Stop(PlaceOf(failure), failure.Message);
        }
    }

    private static bool IsFaultOfRecord(Exception failure) =>
        failure is JsonException or FormatException or InvalidOperationException or ArgumentException or IOException;

    // Matches a whole surrogate pair, or half of one, or any other escape.
    [GeneratedRegex(@"\\(?:ud[89ab]..\\ud[c-f]..|(?<half>ud[89a-f]..)|.)", RegexOptions.IgnoreCase)]
    private static partial Regex Escape();

    private SourceLocation PlaceOf(Exception failure)
    {
        if (failure is not JsonException { LineNumber: { } linesBefore })
            return SourceText.Outside(path);
        return text?.At(text.StartOfLine((int)linesBefore + 1)) ?? SourceText.Outside($"{path}:{linesBefore + 1}");
    }

    private long LengthOnDisk() => new FileInfo(RealPath.Of(path)) is { Exists: true } file ? file.Length : 0;

    private Stream OpenAsStored() => content is null ? InputFiles.Open(path) : new MemoryStream(content);

    private Stream Open() => decoded is null ? TextFile.Guard(path, OpenAsStored) : new MemoryStream(decoded);

    private JsonElement ReadAllButSections()
    {
        using var stream = Open();
        var mark = Encoding.UTF8.Preamble;
        var firstBytes = Read(stream, new(0, Math.Min(mark.Length, stream.Length)));
        var start = mark.SequenceEqual(firstBytes) ? mark.Length : 0;
        stream.Position = start;
        scanner.Scan(stream);

        var list = scanner.List ?? new(stream.Length, stream.Length);
        var before = Read(stream, new(start, list.Start));
        var after = Read(stream, new(list.End, stream.Length));
        return Parse([.. before, .. after]).RootElement;
    }

    private byte[] Read(Stream stream, ByteRange range)
    {
        if (range.Length > Limits.RecordPartBytes)
            throw FileMessages.TooLarge.Stop(SourceText.Outside(path), Limits.RecordPartBytes >> 20);
        var bytes = new byte[range.Length];
        stream.Position = range.Start;
        stream.ReadExactly(bytes);
        return bytes;
    }

    private JsonDocument Parse(byte[] json)
    {
        // .NET cannot read half of a surrogate pair, so it is marked and the rest is still checked.
        if (json.AsSpan().IndexOf(@"\ud"u8) >= 0 || json.AsSpan().IndexOf(@"\uD"u8) >= 0)
        {
            var written = Encoding.UTF8.GetString(json);
            var mended = Escape().Replace(written, escape => escape.Groups["half"].Success ? "?" : escape.Value);
            HasBrokenText |= mended != written;
            json = Encoding.UTF8.GetBytes(mended);
        }
        return JsonDocument.Parse(json, JsonOutput.ReadOptions);
    }
}
