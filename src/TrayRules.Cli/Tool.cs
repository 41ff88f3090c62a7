using System.CommandLine;
using System.CommandLine.Invocation;
using TrayRules.Cli.Commands;
using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Cli;

/// <summary>Parses the command line and runs a command. No failure reaches the user as a stack trace.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        OutputFile.ProtectInputs();
        try
        {
            return RunAndReport(arguments, terminal);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Standard error itself is full or closed, so only the exit status can report the failure.
            return ExitStatus.Error;
        }
    }

    private static int RunAndReport(string[] arguments, Terminal terminal)
    {
        var language = Language.English;
        try
        {
            var root = CreateCommands(arguments);
            var common = new CommonOptions(root);
            var parsed = Parse(root, arguments);
            if (parsed.Action is not null || parsed.CommandResult.Command is not ToolCommand command)
                return ShowHelpOrVersion(parsed, terminal);

            language = common.LanguageOf(parsed);
            using var bar = terminal.IsInteractive && command is not ServeCommand ? new ProgressBar(terminal) : null;
            var call = new Invocation(parsed, bar?.Terminal ?? terminal, language, common.RuleFoldersOf(parsed))
            {
                Progress = bar,
            };
            return command.Execute(call);
        }
        catch (TrayRulesException failure)
        {
            terminal.Report(failure.Diagnostics, language);
        }
        catch (Exception failure)
        {
            var cause = PlainText.Line(failure.Message);
            terminal.Tell(ToolTexts.UnexpectedFailure.Format(language, cause, failure.GetType().Name));
        }
        return ExitStatus.Error;
    }

    private static RootCommand CreateCommands(string[] arguments)
    {
        // To set up the other commands would delay every run.
        if (arguments is ["run", ..])
            return new(HelpTexts.Tool) { new RunCommand() };
        return new(HelpTexts.Tool)
        {
            new RunCommand(),
            new ExplainCommand(),
            new CompareCommand(),
            new DiffCommand(),
            new ValidateCommand(),
            new FitCommand(),
            new VerifyCommand(),
            new ServeCommand(),
            new ListCommand(),
            new ShowCommand(),
            new CheckCommand(),
            new TestCommand(),
            new ApproveCommand(),
            new NewCommand(),
        };
    }

    private static ParseResult Parse(RootCommand root, string[] arguments)
    {
        if (arguments.Length == 0)
            arguments = ["--help"];

        // A value that starts with @ is the user's text, not a file of arguments.
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = root.Parse(arguments, configuration);
        if (parsed.Errors.Count > 0 && parsed.Action is ParseErrorAction)
            throw UsageErrors.OfParsing(parsed, root);
        return parsed;
    }

    private static int ShowHelpOrVersion(ParseResult parsed, Terminal terminal)
    {
        using var text = new StringWriter();
        parsed.Invoke(new InvocationConfiguration { Output = text, Error = text });
        terminal.Print(text.ToString());
        return ExitStatus.Pass;
    }
}
