using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>The one place where bytes become text.</summary>
internal static class TextFile
{
    private const int BufferBytes = 16 * 1024;
    private const int BytesInMegabyte = 1024 * 1024;

    public static SourceText Read(string path, int limit = Limits.FileBytes) =>
        Read(() => InputFiles.Open(path), path, null, limit);

    public static SourceText Read(Func<Stream> open, string path, string? name, int limit = Limits.FileBytes) =>
        Decode(ReadBytes(open, path, limit), path, name);

    public static byte[] ReadBytes(Func<Stream> open, string path, int limit) =>
        Guard(path, () => ReadWithinLimit(open, path, limit));

    /// <summary>The refusal of a file that has more bytes than the limit.</summary>
    public static TrayRulesException TooLarge(string path, int limit) =>
        FileMessages.TooLarge.Stop(SourceText.Outside(path), limit / BytesInMegabyte);

    /// <summary>Turns the system's refusals into a diagnostic.</summary>
    public static T Guard<T>(string path, Func<T> read, bool isFolder = false)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw FileMessages.Unreadable.Stop(SourceText.Outside(path), CauseOf(failure, path, isFolder));
        }
    }

    public static SourceText Decode(byte[] bytes, string path, string? name = null) =>
        Decode(bytes, TextEncoding.Of(bytes).Encoding, path, name);

    public static SourceText Decode(byte[] bytes, Encoding encoding, string path, string? name = null)
    {
        // The byte-order mark is skipped here, because taking it out of the text would copy a large file once more.
        var markLength = bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        var source = SourceText.Of(encoding.GetString(bytes.AsSpan(markLength)), path, name);
        var firstDamage = source.Text.AsSpan().IndexOfAny('\0', '\uFFFD');
        if (firstDamage >= 0)
            throw FileMessages.NotText.Stop(source.At(firstDamage, 1));
        return source;
    }

    /// <summary>The shortest way to write a path for someone in the current folder.</summary>
    public static string DisplayPath(string path)
    {
        var relative = Path.GetRelativePath(Environment.CurrentDirectory, path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? Path.GetFullPath(path) : relative;
    }

    private static byte[] ReadWithinLimit(Func<Stream> open, string path, int limit)
    {
        using var stream = open();
        var length = stream.CanSeek ? stream.Length : 0;
        if (length > limit)
            throw TooLarge(path, limit);

        // Read in pieces, because a pipe or a device does not know its length.
        using var content = new MemoryStream((int)length);
        var buffer = new byte[BufferBytes];
        for (var count = stream.Read(buffer); count > 0; count = stream.Read(buffer))
        {
            content.Write(buffer, 0, count);
            if (content.Length > limit)
                throw TooLarge(path, limit);
        }
        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    private static LocalizedText CauseOf(Exception failure, string path, bool isFolderWanted)
    {
        if (failure is FileNotFoundException or DirectoryNotFoundException)
            return FileTexts.DoesNotExist;
        if (Directory.Exists(path) && !isFolderWanted)
            return FileTexts.IsFolder;
        return LocalizedText.Same(failure.Message.TrimEnd('.'));
    }
}
