using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>
/// Reads nodes as the shapes expected of them. It reports a fault and goes on, so that the user sees all the faults of
/// a file at once.
/// </summary>
internal sealed class NodeReader(List<Diagnostic> diagnostics)
{
    public static readonly Shape Translations = new("a text by language", "текст по языкам", "en", "ru");

    public List<Diagnostic> Diagnostics => diagnostics;

    public void Report(Message message, SourceLocation? location, params object?[] arguments) =>
        diagnostics.Add(message.At(location, arguments));

    /// <summary>Reports that a node is not what its place needs.</summary>
    public void Expected(YamlNode node, LocalizedText wanted) => Report(FileMessages.WrongShape, node.Location, wanted);

    /// <summary>The entries of a mapping whose keys are the user's names, without duplicates.</summary>
    public List<YamlEntry> Entries(YamlNode? node)
    {
        if (node is null || node.IsNull)
            return [];
        if (node is not YamlMap map)
        {
            Expected(node, FileTexts.NameValuePairs);
            return [];
        }

        List<YamlEntry> entries = [];
        Dictionary<string, SourceLocation> firstPlaces = [];
        foreach (var entry in map.Entries)
        {
            var place = entry.Key.Location;

            // YAML reads {a: 1,5} as "a: 1" and a key "5" with no value.
            var isRestOfNumber = entry.Value.IsNull && entry.Name is [>= '0' and <= '9', ..];
            if (isRestOfNumber)
                Report(FileMessages.SplitByComma, place, Message.Quote(entry.Name));
            else if (firstPlaces.TryAdd(entry.Name, place))
                entries.Add(entry);
            else
                Report(FileMessages.DuplicateKey, place, Message.Quote(entry.Name), firstPlaces[entry.Name]);
        }
        return entries;
    }

    /// <summary>A mapping with the keys of a shape; empty if the node is something else.</summary>
    public YamlMap Map(YamlNode node, Shape shape)
    {
        var entries = Entries(node);
        YamlNode? lastValue = null;
        foreach (var entry in entries)
        {
            if (shape.Allows(entry.Name))
                lastValue = entry.Value;
            else
                ReportUnknownKey(entry, shape, lastValue);
        }
        return new(node.Location, entries);
    }

    public YamlNode? Required(YamlMap map, string key, Shape shape)
    {
        var value = map[key];

        // A misspelt key has been reported already.
        if (value is null && !HasMisspelt(map, key, shape))
            Report(FileMessages.MissingKey, map.Location, key, shape.Title);
        return value;
    }

    /// <summary>The items of a list. A single value stands for a list of one.</summary>
    public static IReadOnlyList<YamlNode> Items(YamlNode? node)
    {
        if (node is null || node.IsNull)
            return [];
        return node is YamlList list ? list.Items : [node];
    }

    public YamlScalar? Scalar(YamlNode? node)
    {
        if (node is not (null or YamlScalar))
            Expected(node, FileTexts.OneValue);
        return node as YamlScalar;
    }

    public List<YamlScalar> Scalars(YamlNode? node) => [.. Items(node).Select(Scalar).OfType<YamlScalar>()];

    /// <summary>A file of another format is not read any further.</summary>
    public void RequireFormat(YamlMap file, int known)
    {
        var format = Scalar(file["format"]);
        if (format is not null && format.Text != $"{known}")
            throw RuleMessages.NewerFormat.Stop(format.Location, format.Text, known);
    }

    public string? Text(YamlNode? node) => Scalar(node)?.Text.Trim();

    public bool Flag(YamlNode? node) => OneOf(node, "true", "false") == "true";

    public string? OneOf(YamlNode? node, params string[] words)
    {
        var word = Text(node)?.ToLowerInvariant();
        if (word is null)
            return null;
        if (Array.IndexOf(words, word) >= 0)
            return word;
        Expected(node!, FileTexts.OneOf.With(string.Join(", ", words)));
        return null;
    }

    /// <summary>One string, or a mapping by language.</summary>
    public LocalizedText? Localized(YamlNode? node)
    {
        if (node is YamlMap)
            return Translated(Map(node, Translations));
        var text = Text(node);
        return text is null ? null : LocalizedText.Same(text);
    }

    /// <summary>The en and ru keys of a mapping that may have other keys too.</summary>
    public LocalizedText Translated(YamlMap map)
    {
        var english = Text(map["en"]);
        var russian = Text(map["ru"]);
        if (english is null && russian is null)
            Report(FileMessages.MissingKey, map.Location, "en", Translations.Title);
        return new(english ?? russian ?? "", russian ?? english ?? "");
    }

    private void ReportUnknownKey(YamlEntry entry, Shape shape, YamlNode? lastValue)
    {
        var key = Message.Quote(entry.Name);
        var isRestOfSentence = entry.Name.Contains(' ');
        var isRestOfCall =
            lastValue is YamlScalar start && HasOpenBracket(start.Text) && IsOnSameLine(start, entry.Key);
        var isRestOfNumber = entry.Name.Length > 0 && entry.Name.All(char.IsAsciiDigit);
        if (isRestOfCall || (entry.Value.IsNull && (isRestOfSentence || isRestOfNumber)))
            Report(FileMessages.SplitByComma, entry.Key.Location, key);
        else
            Report(FileMessages.UnknownKey, entry.Key.Location, key, shape.Title, KeyHint(entry.Name, shape));
    }

    private static bool HasOpenBracket(string text) => text.Count('(') > text.Count(')');

    private static bool IsOnSameLine(YamlNode first, YamlNode second) => first.Location.Line == second.Location.Line;

    private static bool HasMisspelt(YamlMap map, string key, Shape shape) =>
        map.Entries.Any(entry => !shape.Allows(entry.Name) && Spelling.Nearest(entry.Name, shape.Keys) == key);

    private static LocalizedText KeyHint(string key, Shape shape)
    {
        if (Spelling.Nearest(key, shape.Keys) is null)
            return FileTexts.AllowedKeys.With(string.Join(", ", shape.Keys));
        return Spelling.Hint(key, shape.Keys);
    }
}
