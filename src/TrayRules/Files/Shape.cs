using TrayRules.Diagnostics;

namespace TrayRules.Files;

/// <summary>The keys that one kind of YAML mapping may have.</summary>
internal sealed class Shape(LocalizedText title, string[] keys)
{
    public Shape(string english, string russian, params string[] keys)
        : this(new LocalizedText(english, russian), keys) { }

    /// <summary>What messages call such a mapping.</summary>
    public LocalizedText Title => title;

    public IReadOnlyList<string> Keys => keys;

    public bool Allows(string key) => Array.IndexOf(keys, key) >= 0;
}
