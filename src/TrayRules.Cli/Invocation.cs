using System.CommandLine;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Tables;

namespace TrayRules.Cli;

/// <summary>One call of a command.</summary>
internal sealed class Invocation(ParseResult parsed, Terminal terminal, Language language, string[] ruleFolders)
{
    public static DateOnly Today => DateOnly.FromDateTime(DateTime.Now);

    public ParseResult Parsed => parsed;

    public Terminal Terminal => terminal;

    /// <summary>Hears how far the work is; null if nobody would see that.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    public Language Language => language;

    /// <summary>The folders given with --rules.</summary>
    public string[] RuleFolders => ruleFolders;

    public TrayEngine Engine => field ??= EngineFor(ruleFolders);

    /// <summary>An engine that ignores --rules.</summary>
    public static TrayEngine StandardEngine() => EngineFor([]);

    /// <summary>An engine that looks in one more folder first.</summary>
    public TrayEngine EngineWith(string folder) => EngineFor([folder, .. ruleFolders]);

    /// <summary>The values of an option that can be repeated.</summary>
    public string[] ValuesOf(Option<string[]> option) => parsed.GetValue(option) ?? [];

    /// <summary>The values of an option that can be repeated and takes NAME=VALUE.</summary>
    public IEnumerable<KeyValuePair<string, string>> PairsOf(Option<string[]> option)
    {
        foreach (var text in ValuesOf(option))
        {
            var equalsSign = text.IndexOf('=');
            if (equalsSign <= 0)
                throw Usage(ToolTexts.MalformedPair, option.Name, option.HelpName, text);

            var name = text[..equalsSign].Trim();
            var value = text[(equalsSign + 1)..].Trim();
            yield return KeyValuePair.Create(name, value);
        }
    }

    /// <summary>The error for a wrong use of this command.</summary>
    public TrayRulesException Usage(LocalizedText cause, params object?[] arguments) =>
        UsageErrors.Of(parsed, cause.With(arguments));

    /// <summary>One line in the user's language, with its line end.</summary>
    public string Say(LocalizedText text, params object?[] arguments) =>
        PlainText.Line(text.Format(language, arguments)) + "\n";

    /// <summary>Writes diagnostics to standard error.</summary>
    public void Report(IReadOnlyCollection<Diagnostic> diagnostics) => terminal.Report(diagnostics, language);

    private static TrayEngine EngineFor(string[] folders) =>
        new(new EngineOptions { RuleFolders = folders, Formats = new TableFormats() });
}
