using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Studies.Testing;

/// <summary>Puts new expected values into the text of an example. All else stays, letter for letter.</summary>
/// <param name="example">The example.</param>
/// <param name="source">What each new value gives as its source. It needs no quotes in YAML.</param>
internal sealed class ExampleRewriter(SourceText example, string source)
{
    private readonly List<Replacement> replacements = [];

    public string Rewrite(IEnumerable<ExampleMiss> misses)
    {
        foreach (var miss in misses.DistinctBy(miss => miss.Place.Written.Location.Offset))
            Accept(miss);

        var text = new StringBuilder(example.Text);
        foreach (var replacement in replacements.OrderByDescending(replacement => replacement.Start))
            text.Remove(replacement.Start, replacement.Length).Insert(replacement.Start, replacement.Text);
        return text.ToString();
    }

    // The block's source still speaks for its other values, so the new value gets a source of its own.
    private void Accept(ExampleMiss miss)
    {
        var written = miss.Place.Written.Location;
        if (miss.Place.Map is not { } map)
        {
            Replace(written, $"{{value: {miss.Actual}, source: {source}}}");
            return;
        }

        Replace(written, miss.Actual);

        // A "why" tells how the old value stood to its book.
        var claims = map.Entries.Where(entry => entry.Name is "source" or "why").ToList();
        foreach (var claim in claims)
            Replace(claim.Value.Location, source);
        if (claims is [{ Name: "why" } why])
            Replace(why.Key.Location, "source");
        if (claims.Count == 0)
            replacements.Add(new(EndOfEntry(map, written), 0, $"{SeparatorIn(map)}source: {source}"));
    }

    private bool IsOnOneLine(YamlMap map) => example.Text[map.Location.Offset] == '{';

    private string SeparatorIn(YamlMap map) =>
        IsOnOneLine(map) ? ", " : "\n" + new string(' ', map.Entries[0].Key.Location.Column - 1);

    // In a block, a comment after the value stays on the value's line.
    private int EndOfEntry(YamlMap map, SourceLocation value)
    {
        if (IsOnOneLine(map))
            return value.Offset + value.Length;
        return example.StartOfLine(value.Line) + example.Line(value.Line).Length;
    }

    // The place of a folded text takes in its last line end, which must stay.
    private void Replace(SourceLocation place, string text)
    {
        var length = example.Text.AsSpan(place.Offset, place.Length).TrimEnd().Length;
        replacements.Add(new(place.Offset, length, text));
    }

    private sealed record Replacement(int Start, int Length, string Text);
}
