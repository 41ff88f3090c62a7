namespace TrayRules.Files;

/// <summary>Writes nodes on one line, to show a rule's old and new wording.</summary>
internal static class YamlFlow
{
    public static string Write(YamlNode? node) =>
        node switch
        {
            YamlScalar scalar => scalar.Text.Trim(),
            YamlList list => $"[{string.Join(", ", list.Items.Select(Write))}]",
            YamlMap map => $"{{{Write(map.Entries)}}}",
            _ => "",
        };

    public static string Write(IEnumerable<YamlEntry> entries) =>
        string.Join(", ", entries.Select(entry => $"{entry.Name}: {Write(entry.Value)}"));
}
