using System.Globalization;
using System.Text;
using System.Text.Unicode;
using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>The encoding in which a file is read, and whether the file left it to a guess.</summary>
internal sealed record TextEncoding(Encoding Encoding, bool IsGuess)
{
    private const int SampleBytes = 256 * 1024;

    /// <summary>The sample starts this far before the first byte that is not ASCII, to hold its whole word.</summary>
    private const int LeadInBytes = 100;

    // What one word adds to the score of each code page.
    private const int MixedWordScore = 2;
    private const int MostRussianWordScore = 3;

    /// <summary>Cyrillic capitals that people type for Latin ones, as in "TСK-100".</summary>
    private const string LookAlikes = "АВЕКМНОРСТХ";

    public string Name => Encoding.WebName;

    private static Encoding Cyrillic => CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

    private static Encoding Western => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// What the file itself shows beats <paramref name="asked"/>, so one option can serve several files.
    /// </summary>
    public static TextEncoding Of(ReadOnlySpan<byte> bytes, Encoding? asked = null)
    {
        if (FromFirstBytes(bytes) is { } marked)
            return new(marked, IsGuess: false);
        if (Utf8.IsValid(bytes))
            return new(Encoding.UTF8, IsGuess: false);
        if (asked is not null)
            return new(asked, IsGuess: false);

        var firstNotAscii = bytes.IndexOfAnyExceptInRange((byte)0, (byte)127);
        var start = Math.Max(0, firstNotAscii - LeadInBytes);
        var sample = bytes.Slice(start, Math.Min(SampleBytes, bytes.Length - start));

        if (IsDamagedUtf8(sample))
            return new(Encoding.UTF8, IsGuess: false);
        return new(IsWestern(sample) ? Western : Cyrillic, IsGuess: true);
    }

    /// <summary>A code page by its name or number: "windows-1250", "cp866", "koi8-r", "1252".</summary>
    public static Encoding Named(string name, SourceLocation place)
    {
        var number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        var pages = CodePagesEncodingProvider.Instance;
        try
        {
            if (int.TryParse(number, CultureInfo.InvariantCulture, out var page) && page > 0)
                return pages.GetEncoding(page) ?? Encoding.GetEncoding(page);
            return pages.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw FileMessages.WrongShape.Stop(place, FileTexts.EncodingName);
        }
    }

    // Without a byte-order mark, UTF-16 shows in the high bytes of its first two Latin or Cyrillic letters.
    private static Encoding? FromFirstBytes(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0 or 4, not 0, 0 or 4, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0 or 4, not 0, 0 or 4, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    // A code page hardly ever forms valid UTF-8 letters. With as many good letters as bad bytes, it is damaged UTF-8.
    private static bool IsDamagedUtf8(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        var badBytes = text.AsSpan().Count('\uFFFD');
        var goodLetters = text.Count(letter => !char.IsAscii(letter)) - badBytes;
        return goodLetters >= badBytes;
    }

    // Read as Cyrillic, Western text has words that mix the two alphabets, and Russian text has words that do not.
    private static bool IsWestern(ReadOnlySpan<byte> bytes)
    {
        var westernScore = 0;
        var russianScore = 0;
        var word = new StringBuilder();
        foreach (var letter in Cyrillic.GetString(bytes).Append(' '))
        {
            if (char.IsLetter(letter))
            {
                word.Append(letter);
                continue;
            }
            var text = word.ToString();
            if (IsMixed(text))
                westernScore += MixedWordScore;
            if (!text.Any(char.IsAscii))
                russianScore += Math.Min(text.Length, MostRussianWordScore);
            word.Clear();
        }
        return westernScore > russianScore;
    }

    private static bool IsMixed(string word)
    {
        var isSymbolWithSubscript =
            word.Length > 1 && char.IsAsciiLetterUpper(word[0]) && !word.Skip(1).Any(char.IsAscii);
        return word.Any(IsForeignLetter) && word.Any(char.IsAscii) && !isSymbolWithSubscript;
    }

    private static bool IsForeignLetter(char letter) =>
        !char.IsAscii(letter) && letter != 'µ' && !LookAlikes.Contains(letter);
}
