using System.CommandLine;
using System.CommandLine.Parsing;
using TrayRules.Diagnostics;

namespace TrayRules.Cli;

/// <summary>Errors in the command line. Each points to the help of the command that was called.</summary>
internal static class UsageErrors
{
    public static TrayRulesException Of(ParseResult parsed, LocalizedText cause) =>
        ToolTexts.Usage.Stop(null, cause, CommandWords(parsed.CommandResult));

    /// <summary>The error for a command line that could not be parsed.</summary>
    public static TrayRulesException OfParsing(ParseResult parsed, RootCommand root)
    {
        var unknownWord = FirstUnknownWord(parsed);
        if (unknownWord is null)
            return Of(parsed, LocalizedText.Same(parsed.Errors[0].Message));

        var command = parsed.CommandResult.Command;
        var commandNames = command.Subcommands.Select(subcommand => subcommand.Name);
        var optionNames = command.Options.Concat(root.Options).Select(option => option.Name);
        var hint = Spelling.Hint(unknownWord, commandNames.Concat(optionNames));
        return Of(parsed, ToolTexts.NotUnderstood.With(unknownWord, hint));
    }

    private static string? FirstUnknownWord(ParseResult parsed)
    {
        // A misspelt option may have been taken for an argument, which leaves the real argument unmatched.
        foreach (var token in parsed.Tokens)
        {
            if (token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal))
                return token.Value;
        }
        return parsed.UnmatchedTokens.Count > 0 ? parsed.UnmatchedTokens[0] : null;
    }

    /// <summary>The words that go before "--help", each with a space after it, such as "new case ".</summary>
    private static string CommandWords(CommandResult called)
    {
        if (called.Parent is not CommandResult parent)
            return "";
        return $"{CommandWords(parent)}{called.Command.Name} ";
    }
}
