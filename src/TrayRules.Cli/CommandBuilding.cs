using System.CommandLine;

namespace TrayRules.Cli;

/// <summary>Adds arguments and options to a command. Its help lists them in the order of adding.</summary>
internal static class CommandBuilding
{
    public static Argument<string> AddRequiredArgument(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return argument;
    }

    public static Argument<string> AddOptionalArgument(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };
        command.Add(argument);
        return argument;
    }

    /// <summary>In the help, <paramref name="valueName"/> stands for the option's value.</summary>
    public static Option<T> AddOption<T>(this Command command, string name, string? valueName, string description)
    {
        var option = new Option<T>(name) { Description = description, HelpName = valueName };
        command.Add(option);
        return option;
    }

    public static Option<bool> AddFlag(this Command command, string name, string description) =>
        command.AddOption<bool>(name, valueName: null, description);
}
