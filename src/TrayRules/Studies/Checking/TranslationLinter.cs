using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Loading.Sources;
using TrayRules.Rules;

namespace TrayRules.Studies.Checking;

/// <summary>Finds the texts that a pack in two languages has in only one.</summary>
internal static class TranslationLinter
{
    /// <summary>A text with fewer small letters, such as the title "V-1", is the same in both languages.</summary>
    private const int LeastLettersOfProse = 3;

    private static readonly string[] ProseKeys =
    [
        "title",
        "description",
        "why",
        "reason",
        "advice",
        "warning",
        "note",
        "notice",
        "assumption",
    ];

    public static List<Diagnostic> Examine(Method method)
    {
        if (IsInOneLanguage(method))
            return [];
        return [.. UntranslatedInHeader(method), .. UntranslatedInSections(method)];
    }

    // The shared files that a pack includes are in both languages, whatever its author writes in.
    private static bool IsInOneLanguage(Method method)
    {
        var inSections = method.Document.Sections.SelectMany(section => section.Value);
        var entries = method.Document.Header.Entries.Concat(inSections);
        var own = entries.Where(entry => !RuleLibrary.IsShared(entry.Key.Location));
        return own.SelectMany(entry => LanguagesOf(entry.Value, entry.Name)).Distinct().Count() <= 1;
    }

    private static IEnumerable<Language> LanguagesOf(YamlNode node, string key) =>
        node switch
        {
            YamlScalar when key == "en" => [Language.English],
            YamlScalar when key == "ru" => [Language.Russian],
            YamlScalar scalar when IsProse(key, scalar.Text) => [LanguageOf(scalar.Text)],
            YamlList list => list.Items.SelectMany(item => LanguagesOf(item, key)),
            YamlMap map => map.Entries.SelectMany(entry => LanguagesOf(entry.Value, entry.Name)),
            _ => [],
        };

    private static Language LanguageOf(string prose) =>
        prose.Any(Spelling.IsCyrillic) ? Language.Russian : Language.English;

    private static IEnumerable<Diagnostic> UntranslatedInHeader(Method method)
    {
        var header = method.Document.Header;
        var ownEntries = header.Entries.Where(entry => !Shapes.Sections.Contains(entry.Name));
        return Untranslated(new YamlMap(header.Location, [.. ownEntries]), method.Pack.Id);
    }

    private static List<Diagnostic> UntranslatedInSections(Method method)
    {
        List<Diagnostic> warnings = [];
        var sections = method.Document.Sections.Where(section => section.Key is not ("window" or "column"));
        foreach (var entry in sections.SelectMany(section => section.Value))
        {
            var lacksTitle = entry.Value is not YamlMap map || (map["title"] is null && map["internal"] is null);
            if (lacksTitle)
                warnings.Add(RuleMessages.Untranslated.At(entry.Key.Location, entry.Name, "title"));
            warnings.AddRange(Untranslated(entry.Value, entry.Name));
        }
        return warnings;
    }

    private static IEnumerable<Diagnostic> Untranslated(YamlNode node, string owner, string key = "")
    {
        if (node is YamlList list)
            return list.Items.SelectMany(item => Untranslated(item, owner, key));
        if (node is YamlMap map && !HasOnlyOneLanguage(map))
            return map.Entries.SelectMany(entry => Untranslated(entry.Value, owner, entry.Name));
        if (node is YamlScalar scalar && !IsProse(key, scalar.Text))
            return [];
        return [RuleMessages.Untranslated.At(node.Location, owner, key)];
    }

    private static bool HasOnlyOneLanguage(YamlMap map)
    {
        var hasEnglish = map["en"] is not null;
        var hasRussian = map["ru"] is not null;
        return hasEnglish != hasRussian;
    }

    private static bool IsProse(string key, string text) =>
        ProseKeys.Contains(key) && text.Count(char.IsLower) >= LeastLettersOfProse;
}
