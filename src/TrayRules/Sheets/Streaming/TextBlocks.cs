using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Sheets.Streaming;

/// <summary>Whole rows from a large file.</summary>
/// <param name="Text">The rows, with \n line ends.</param>
/// <param name="FirstLine">The number of the first one's line.</param>
/// <param name="Share">How much of the file has been read so far, from 0 to 1.</param>
internal sealed record TextBlock(string Text, int FirstLine, double Share);

/// <summary>
/// Reads a delimited file that is too large to hold, in blocks of whole rows. It can be read more than once.
/// </summary>
internal sealed class TextBlocks
{
    private const int HeadLength = 64 * 1024;
    private const int BlockLength = 32 * 1024;
    private const int LongestRow = 1024 * 1024;
    private const int ReaderBufferBytes = 64 * 1024;
    private const int LongestByteOrderMark = 4;

    private readonly string path;

    public TextBlocks(string path, Encoding? asked)
    {
        this.path = path;
        Encoding = EncodingOf(path, asked);
        using var reader = new StreamReader(path, Encoding.Encoding);
        var start = new char[Limits.FileBytes];
        var length = reader.ReadBlock(start);
        Start = SourceText.Of(new string(start, 0, length), path);
        Separator = DelimitedText.Separator(Start);
    }

    public TextEncoding Encoding { get; }

    /// <summary>The start of the file, which may end in the middle of a row.</summary>
    public SourceText Start { get; }

    public char Separator { get; }

    /// <summary>The same blocks each time. The first is the longest, to hold the titles and the header.</summary>
    public IEnumerable<TextBlock> Read()
    {
        using var stream = TextFile.Guard(path, () => InputFiles.Open(path));
        using var reader = new StreamReader(
            stream,
            Encoding.Encoding,
            detectEncodingFromByteOrderMarks: true,
            ReaderBufferBytes
        );
        var buffer = new char[HeadLength];
        var text = "";
        var line = 1;
        var isEnd = false;
        while (!isEnd)
        {
            var count = reader.ReadBlock(buffer, 0, line == 1 ? HeadLength : BlockLength);
            isEnd = reader.Peek() < 0;
            var restOfLineEnd = ReadRestOfLineEnd(reader, buffer.AsSpan(0, count));
            var newText = string.Concat(buffer.AsSpan(0, count), restOfLineEnd);
            text += SourceText.Of(newText, path).Text;

            var end = EndOfRows(text, line, isEnd);
            if (end == 0 && text.Length > LongestRow)
                throw SheetFaults.EndlessRow.Stop(PlaceOf(line));
            if (end == 0)
                continue;

            var share = (double)stream.Position / stream.Length;
            yield return new TextBlock(text[..end], line, share);
            line += text.AsSpan(0, end).Count('\n');
            text = text[end..];
        }
    }

    public SourceLocation PlaceOf(int line) => SourceText.Outside($"{path}:{line}");

    // A line end of two characters must not be cut in two.
    private static string ReadRestOfLineEnd(StreamReader reader, ReadOnlySpan<char> justRead)
    {
        if (!justRead.EndsWith('\r') || reader.Peek() != '\n')
            return "";
        reader.Read();
        return "\n";
    }

    // The first letter that is not ASCII may come after millions of numbers.
    private static TextEncoding EncodingOf(string path, Encoding? asked)
    {
        using var stream = InputFiles.Open(path);
        var buffer = new byte[Limits.FileBytes];
        while (true)
        {
            var lines = ReadWholeLines(stream, buffer);
            if (lines.IsEmpty)
                return TextEncoding.Of([]);

            var encoding = TextEncoding.Of(lines, asked);
            if (encoding.Encoding is not UTF8Encoding || !Ascii.IsValid(lines))
                return encoding;
        }
    }

    // Stops at a line end if it can, so as not to cut a letter in two. Empty at the end of the file.
    private static ReadOnlySpan<byte> ReadWholeLines(Stream stream, byte[] buffer)
    {
        var count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var bytes = buffer.AsSpan(0, count);
        var lineEnd = bytes.LastIndexOfAny((byte)'\n', (byte)'\r');
        if (count < buffer.Length || lineEnd <= LongestByteOrderMark)
            return bytes;

        stream.Position -= count - lineEnd;
        return bytes[..lineEnd];
    }

    /// <summary>The position just after the last row that is whole; 0 if none is.</summary>
    private int EndOfRows(string text, int line, bool isEnd)
    {
        var end = isEnd ? text.Length : text.LastIndexOf('\n') + 1;
        if (!text.AsSpan(0, end).Contains('"'))
            return end;

        // A quoted cell may hold line ends, so only a scan can tell where the last row ends.
        var scanner = new RowScanner(text[..end], Separator, line);
        var result = scanner.Next();
        while (result == ScanResult.Row)
            result = scanner.Next();
        if (result == ScanResult.End)
            return end;

        var isRowTooLong = scanner.Start == 0 && text.Length > LongestRow;
        var mayCloseLater = result == ScanResult.OpenQuote && !isEnd && !isRowTooLong;
        if (!mayCloseLater)
            throw DelimitedText.BadQuote(result, PlaceOf(scanner.Line));
        return scanner.Start;
    }
}
