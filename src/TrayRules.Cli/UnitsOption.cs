using System.CommandLine;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Units;

namespace TrayRules.Cli;

/// <summary>--units, which names one of the sets in units.yaml.</summary>
internal sealed class UnitsOption(Command command)
{
    private const string Name = "--units";

    private readonly Option<string> option = command.AddOption<string>(Name, "si|us", HelpTexts.Units);

    /// <summary>Null if the pack's own units are wanted.</summary>
    public UnitSet? SetFor(Invocation call, Method method) =>
        call.Parsed.GetValue(option) is { } name ? method.Pack.UnitSet(name, SourceText.Outside(Name)) : null;
}
