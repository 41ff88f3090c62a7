using TrayRules.Loading;
using TrayRules.Reports;

namespace TrayRules.Cli.Commands;

internal sealed class NewOverlayCommand() : NewFileCommand("overlay", HelpTexts.NewOverlay)
{
    protected override string Render(Invocation call, Method method) => StarterFiles.Overlay(method, call.Language);
}
