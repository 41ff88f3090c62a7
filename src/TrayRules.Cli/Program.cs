using TrayRules.Cli;

GarbageCollection.Postpone();
WarmUp.Start(args);

using IDisposable? console = OperatingSystem.IsWindows() ? new WindowsConsole() : null;
if (OperatingSystem.IsWindows() && args.Length == 0 && WindowsConsole.IsOwn)
    args = ["serve", "--open", "--lang", WindowsConsole.UserLanguage];

Terminal terminal;
try
{
    terminal = new Terminal(Console.OpenStandardOutput(), Console.OpenStandardError())
    {
        IsInteractive = !Console.IsErrorRedirected,
        IsOutputShown = !Console.IsOutputRedirected,
        IsOutputClosed = OutputPipe.IsClosed,
    };
}
catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
{
    // A standard stream is closed.
    return ExitStatus.Error;
}
return Tool.Run(args, terminal);
