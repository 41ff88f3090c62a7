using TrayRules.Diagnostics;
using TrayRules.Sheets;

namespace TrayRules.Tables.Simulators;

/// <summary>A word of a printed table, and where it starts in its line.</summary>
internal readonly record struct PrintedWord(string Text, int Start)
{
    public int End => Start + Text.Length;

    public bool IsNumber => SheetCell.NumberIn(Text) is not null;

    public bool IsWholeNumber => Text.All(char.IsAsciiDigit);
}

/// <summary>A line of a simulator's printed output.</summary>
internal sealed record TextLine(int Number, string Text)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public static List<TextLine> Of(SourceText source)
    {
        // Text pasted from a report may have no-break spaces.
        var lines = source.Text.Replace('\u00A0', ' ').Split('\n');
        return [.. lines.Select((text, index) => new TextLine(index + 1, text))];
    }

    public static List<TextLine> FilledLinesOf(SourceText source) => Of(source).FindAll(line => !line.IsBlank);

    public bool Has(string words) => Text.Contains(words, StringComparison.Ordinal);

    /// <summary>Whether it starts with these words, after any indent.</summary>
    public bool StartsWith(string words) => Text.AsSpan().TrimStart().StartsWith(words, StringComparison.Ordinal);

    public List<PrintedWord> Words()
    {
        List<PrintedWord> words = [];
        for (var start = 0; start < Text.Length; start++)
        {
            var end = start;
            while (end < Text.Length && !char.IsWhiteSpace(Text[end]))
                end++;
            if (end > start)
                words.Add(new(Text[start..end], start));
            start = end;
        }
        return words;
    }

    /// <summary>The parts between gaps of two spaces or more. A part may hold single spaces.</summary>
    public string[] Fields() =>
        Text.Split(["  ", "\t"], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
