using System.CommandLine;
using TrayRules.Diagnostics;

namespace TrayRules.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class CommonOptions
{
    private readonly Option<string[]> rules;
    private readonly Option<string> language;

    public CommonOptions(RootCommand root)
    {
        rules = root.AddOption<string[]>("--rules", "DIR", HelpTexts.Rules);
        rules.Recursive = true;
        language = root.AddOption<string>("--lang", "en|ru", HelpTexts.Language);
        language.Recursive = true;
    }

    public string[] RuleFoldersOf(ParseResult parsed) => parsed.GetValue(rules) ?? [];

    public Language LanguageOf(ParseResult parsed)
    {
        var code = parsed.GetValue(language)?.ToLowerInvariant();
        return code switch
        {
            null or "en" => Language.English,
            "ru" => Language.Russian,
            _ => throw ToolTexts.Usage.Stop(null, ToolTexts.UnknownLanguage.With(code), ""),
        };
    }
}
