using System.CommandLine;
using TrayRules.Cases;
using TrayRules.Loading;
using TrayRules.Loading.Documents;

namespace TrayRules.Cli;

/// <summary>--overlay.</summary>
internal sealed class OverlayOption(Command command)
{
    private readonly Option<string[]> option = command.AddOption<string[]>("--overlay", "FILE", HelpTexts.Overlay);

    public string[] PathsOf(Invocation call) => call.ValuesOf(option);

    /// <summary>The method that the overlays are for; null if there are none.</summary>
    public string? MethodOf(Invocation call)
    {
        var paths = PathsOf(call);
        return paths.Length == 0 ? null : Overlay.MethodOf(paths[0]);
    }

    /// <summary>Loads a method with the overlays applied.</summary>
    public Method Load(Invocation call, TrayEngine engine, string id) =>
        engine.LoadMethodFor(new CaseFile { Method = id, Overlays = PathsOf(call) });
}
