using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>A YAML value with its place. Scalars stay text: YAML's own guesses at types are never used.</summary>
internal abstract class YamlNode(SourceLocation location)
{
    public SourceLocation Location => location;

    public bool IsNull => this is YamlScalar { IsPlain: true, Text: "" or "~" or "null" };
}

internal sealed class YamlScalar(SourceLocation location, string text, bool isPlain) : YamlNode(location)
{
    public string Text => text;

    public bool IsPlain => isPlain;

    /// <summary>A scalar that the loader makes itself. Messages about it point at the place given.</summary>
    public static YamlScalar Plain(SourceLocation location, string text) => new(location, text, isPlain: true);

    /// <summary>For each character of the text, its offset in the file, whatever the quoting and folding.</summary>
    public int[] Offsets()
    {
        var file = Location.Source.Text;
        var offsets = new int[text.Length + 1];
        var position = Math.Max(0, Location.Offset);
        var end = Math.Min(file.Length, position + Location.Length);
        if (!isPlain && position < end)
            position = SkipOpening(file, position);
        for (var index = 0; index < text.Length; index++)
        {
            offsets[index] = position;

            // Folding changes white space, so the file may not have the same character.
            if (char.IsWhiteSpace(text[index]) || position >= end)
                continue;
            var found = file.IndexOf(text[index], position, end - position);
            if (found < 0)
                continue;
            offsets[index] = found;
            position = found + 1;
        }
        offsets[^1] = position;
        return offsets;
    }

    // Skips the opening quote, or the first line of a block, which holds only its ">" or "|".
    private static int SkipOpening(string file, int start)
    {
        var isBlock = file[start] is '>' or '|';
        return isBlock ? Math.Max(start, file.IndexOf('\n', start)) : start + 1;
    }
}

internal sealed class YamlList(SourceLocation location, IReadOnlyList<YamlNode> items) : YamlNode(location)
{
    public IReadOnlyList<YamlNode> Items => items;
}

/// <summary>A mapping, in the file's order. Duplicate keys are kept, for its reader to report.</summary>
internal sealed class YamlMap(SourceLocation location, IReadOnlyList<YamlEntry> entries) : YamlNode(location)
{
    public IReadOnlyList<YamlEntry> Entries => entries;

    /// <summary>The value of a key; null if the key is missing or has no value.</summary>
    public YamlNode? this[string key]
    {
        get
        {
            foreach (var entry in entries)
            {
                if (entry.Name == key)
                    return entry.Value.IsNull ? null : entry.Value;
            }
            return null;
        }
    }

    /// <summary>The mapping that a lone value is short for, at the value's own place.</summary>
    public static YamlMap WithOneKey(string key, YamlNode value)
    {
        var entry = new YamlEntry(YamlScalar.Plain(value.Location, key), value);
        return new(value.Location, [entry]);
    }
}

internal sealed class YamlEntry(YamlScalar key, YamlNode value)
{
    public YamlScalar Key => key;

    public string Name => key.Text;

    public YamlNode Value => value;
}
