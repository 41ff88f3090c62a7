using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;

namespace TrayRules.Studies.Records;

/// <summary>A stretch of a file, in bytes.</summary>
internal readonly record struct ByteRange(long Start, long End)
{
    public long Length => End - Start;
}

/// <summary>Finds where each item of "result"."sections" lies in a record, and holds none of them.</summary>
internal sealed class SectionScanner
{
    private const int ListDepth = 2;
    private const int InitialBufferBytes = 256 * 1024;

    private bool isInResult;
    private bool isAtSections;
    private bool isInList;
    private long listStart;
    private long itemStart;

    /// <summary>What stands between the list's brackets; null if the file has no such list.</summary>
    public ByteRange? List { get; private set; }

    public List<ByteRange> Sections { get; } = [];

    /// <summary>Reads from the stream's position to its end.</summary>
    /// <exception cref="JsonException">It is not JSON.</exception>
    public void Scan(Stream stream)
    {
        var state = new JsonReaderState(new() { MaxDepth = JsonOutput.ReadOptions.MaxDepth });
        var buffer = new byte[InitialBufferBytes];
        var bufferStart = stream.Position;
        var filled = 0;
        var isEnd = false;
        while (!isEnd)
        {
            // One token fills the whole buffer.
            if (filled == buffer.Length)
            {
                if (filled >= Limits.RecordBytes)
                    throw new JsonException("A value does not end.");
                Array.Resize(ref buffer, filled * 2);
            }
            var added = stream.Read(buffer.AsSpan(filled));
            filled += added;
            isEnd = added == 0;

            var reader = new Utf8JsonReader(buffer.AsSpan(0, filled), isEnd, state);
            while (reader.Read())
                Take(ref reader, bufferStart);
            state = reader.CurrentState;

            var consumed = (int)reader.BytesConsumed;
            buffer.AsSpan(consumed, filled - consumed).CopyTo(buffer);
            bufferStart += consumed;
            filled -= consumed;
        }
    }

    private void Take(ref Utf8JsonReader reader, long bufferStart)
    {
        var token = new ByteRange(bufferStart + reader.TokenStartIndex, bufferStart + reader.BytesConsumed);
        switch (reader.CurrentDepth, reader.TokenType)
        {
            case (ListDepth - 1, JsonTokenType.PropertyName):
                isInResult = reader.ValueSpan.SequenceEqual("result"u8);
                isAtSections = false;
                break;
            case (ListDepth, JsonTokenType.PropertyName):
                isAtSections = isInResult && reader.ValueSpan.SequenceEqual("sections"u8);
                break;
            case (ListDepth, JsonTokenType.StartArray) when isAtSections && List is null:
                isInList = true;
                listStart = token.End;
                break;
            case (ListDepth, JsonTokenType.EndArray) when isInList:
                isInList = false;
                List = new(listStart, token.Start);
                break;
            case (ListDepth + 1, JsonTokenType.StartObject or JsonTokenType.StartArray) when isInList:
                itemStart = token.Start;
                break;
            case (ListDepth + 1, JsonTokenType.EndObject or JsonTokenType.EndArray) when isInList:
                Sections.Add(new(itemStart, token.End));
                break;
            case (ListDepth + 1, _) when isInList:
                Sections.Add(token);
                break;
        }
    }
}
