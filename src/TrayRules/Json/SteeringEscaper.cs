using System.Buffers;
using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Json;

/// <summary>
/// Passes JSON on to a stream piece by piece. The encoder escapes control characters, but not those that change the
/// direction of text on a terminal, so this class does. Escaped, they still read back the same.
/// </summary>
internal sealed class SteeringEscaper(Stream output) : IBufferWriter<byte>
{
    // In UTF-8, each of those characters starts with one of these bytes.
    private const byte ArabicLeadByte = 0xD8;
    private const byte PunctuationLeadByte = 0xE2;

    private byte[] buffer = new byte[32 * 1024];

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (sizeHint > buffer.Length)
            buffer = new byte[sizeHint];
        return buffer;
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    // The writer hands over whole tokens, so no character is cut in two.
    public void Advance(int count)
    {
        ReadOnlySpan<byte> json = buffer.AsSpan(0, count);
        while (true)
        {
            var start = json.IndexOfAny(ArabicLeadByte, PunctuationLeadByte);
            if (start < 0)
                break;
            Rune.DecodeFromUtf8(json[start..], out var letter, out var length);
            output.Write(json[..start]);
            if (PlainText.IsUnsafe((char)letter.Value))
                output.Write(Encoding.ASCII.GetBytes($"\\u{letter.Value:X4}"));
            else
                output.Write(json.Slice(start, length));
            json = json[(start + length)..];
        }
        output.Write(json);
    }
}
