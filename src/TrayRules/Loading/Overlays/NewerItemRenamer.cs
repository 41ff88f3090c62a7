using System.Text.RegularExpressions;
using TrayRules.Files;

namespace TrayRules.Loading.Overlays;

/// <summary>
/// Gives one of a pack's items another name throughout. A stored overlay may have added a name that the pack has
/// gained since, and it must go on meaning what it meant.
/// </summary>
internal sealed class NewerItemRenamer(string oldName, string newName)
{
    private static readonly string[] ProseKeys = ["title", "ref", "symbol", "why", "reason", "en", "ru", "aliases"];

    private readonly Regex asName = new($@"(?<![\w']){Regex.Escape(oldName)}(?![\w'])");

    public YamlEntry Rename(YamlEntry entry)
    {
        var isProse = ProseKeys.Contains(entry.Name);
        return new(InRule(entry.Key), Rename(entry.Value, isProse));
    }

    private YamlNode Rename(YamlNode node, bool isProse) =>
        node switch
        {
            YamlScalar scalar => isProse ? InProse(scalar) : InRule(scalar),
            YamlList list => new YamlList(list.Location, [.. list.Items.Select(item => Rename(item, isProse))]),
            _ => new YamlMap(node.Location, [.. ((YamlMap)node).Entries.Select(Rename)]),
        };

    private YamlScalar InRule(YamlScalar text) => new(text.Location, asName.Replace(text.Text, newName), text.IsPlain);

    private YamlScalar InProse(YamlScalar text) =>
        new(text.Location, text.Text.Replace($"{{{oldName}}}", $"{{{newName}}}"), text.IsPlain);
}
