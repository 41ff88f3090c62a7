using TrayRules.Files;

namespace TrayRules.Cases;

/// <summary>The title block of a report. Any part may be left out.</summary>
public sealed record CaseDocument
{
    internal static readonly Shape Shape = new(
        "a title block",
        "основная надпись",
        "project",
        "item",
        "revision",
        "prepared_by",
        "checked_by"
    );

    /// <summary>The project.</summary>
    public string? Project { get; init; }

    /// <summary>The column's tag, such as K-101.</summary>
    public string? Item { get; init; }

    /// <summary>The revision of the document, not of the rules.</summary>
    public string? Revision { get; init; }

    /// <summary>Who made the calculation.</summary>
    public string? PreparedBy { get; init; }

    /// <summary>Who checked it.</summary>
    public string? CheckedBy { get; init; }

    /// <summary>The parts that are filled in, under the keys that a case gives them.</summary>
    public IEnumerable<KeyValuePair<string, string>> Parts
    {
        get
        {
            var all = Shape.Keys.Zip([Project, Item, Revision, PreparedBy, CheckedBy]);
            return all.Where(part => part.Second is not null)
                .Select(part => KeyValuePair.Create(part.First, part.Second!));
        }
    }

    internal static CaseDocument? Read(YamlNode? node, NodeReader nodes)
    {
        if (node is null)
            return null;
        var map = nodes.Map(node is YamlMap typed ? WithUnderscores(typed) : node, Shape);
        return From(key => nodes.Text(map[key]));
    }

    internal static CaseDocument From(Func<string, string?> textOf) =>
        new()
        {
            Project = textOf("project"),
            Item = textOf("item"),
            Revision = textOf("revision"),
            PreparedBy = textOf("prepared_by"),
            CheckedBy = textOf("checked_by"),
        };

    // "prepared by" is the same key as "prepared_by".
    private static YamlMap WithUnderscores(YamlMap map)
    {
        static YamlEntry Respelt(YamlEntry entry) =>
            new(YamlScalar.Plain(entry.Key.Location, entry.Name.Replace(' ', '_')), entry.Value);
        return new(map.Location, [.. map.Entries.Select(Respelt)]);
    }
}
