using System.CommandLine;

namespace TrayRules.Cli.Commands;

/// <summary>A command that does something, as opposed to one that only groups others.</summary>
internal abstract class ToolCommand(string name, string description) : Command(name, description)
{
    /// <summary>Returns the exit status.</summary>
    public abstract int Execute(Invocation call);
}
