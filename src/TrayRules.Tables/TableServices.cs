using Microsoft.Extensions.DependencyInjection;
using TrayRules.Sheets.Sections;
using TrayRules.Tables.Simulators;

namespace TrayRules.Tables;

/// <summary>Sets workbooks and simulators' files up in a container.</summary>
public static class TableServices
{
    /// <summary>Registers <see cref="TableFormats"/>, with every registered <see cref="ISimulatorReader"/>.</summary>
    public static IServiceCollection AddTrayRulesTables(this IServiceCollection services) =>
        services.AddSingleton<IFileFormats>(provider => new TableFormats(provider.GetServices<ISimulatorReader>()));
}
