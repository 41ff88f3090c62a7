using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using TrayRules.Cases;
using TrayRules.Web;

namespace TrayRules.Cli.Commands;

internal sealed class ServeCommand : ToolCommand
{
    private readonly Argument<string> casePath;
    private readonly Option<int?> port;
    private readonly Option<bool> open;
    private readonly CaseOptions caseOptions;

    public ServeCommand()
        : base("serve", HelpTexts.Serve)
    {
        casePath = this.AddOptionalArgument("CASE", HelpTexts.ServeCase);
        port = this.AddOption<int?>("--port", "N", HelpTexts.ServePort);
        open = this.AddFlag("--open", HelpTexts.ServeOpen);
        caseOptions = new(this);
    }

    public override int Execute(Invocation call)
    {
        var start = StartingCase(call);
        var token = Environment.GetEnvironmentVariable(Workbench.TokenVariable);
        using var workbench = Workbench.Start(call.Engine, start, call.Parsed.GetValue(port), call.Language, token);
        call.Terminal.Print($"{workbench.Address.AbsoluteUri}\n");
        call.Terminal.Tell(call.Say(ToolTexts.OpenInBrowser));
        using var redirectFile = call.Parsed.GetValue(open) ? OpenPage(workbench.Address) : null;
        workbench.Wait();
        return ExitStatus.Pass;
    }

    /// <summary>Returns the redirect file, if one was created. It must exist until the browser has read it.</summary>
    private static RedirectFile? OpenPage(Uri address)
    {
        if (OperatingSystem.IsWindows())
        {
            OpenBrowser(address.AbsoluteUri);
            return null;
        }

        try
        {
            var redirectFile = new RedirectFile(address);
            OpenBrowser(redirectFile.FilePath);
            return redirectFile;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The temporary directory is not writable. The user can still open the printed address.
            return null;
        }
    }

    private static void OpenBrowser(string target)
    {
        try
        {
            Process.Start(new ProcessStartInfo(target) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            // There is no browser to start. The address has been printed, with what to do with it.
        }
    }

    /// <summary>Null if the command line gives nothing to start from.</summary>
    private CaseFile? StartingCase(Invocation call)
    {
        var path = call.Parsed.GetValue(casePath);
        var file = caseOptions.Load(call, path);
        file.EnsureWhole();

        var isEmpty = file.Method is null && file.AttachedFiles.Count == 0 && file.Overrides.Count == 0;
        if (path is null && isEmpty)
            return null;

        // The page can show a broken pack and recover when it is mended. A pack that does not exist is refused now.
        var pack = call.Engine.FindPack(file);
        return file with { Method = pack.Id };
    }
}
