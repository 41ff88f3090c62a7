using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading;
using TrayRules.Sheets.Sections;

namespace TrayRules;

/// <summary>Sets TrayRules up in a container.</summary>
public static class ServiceCollectionExtensions
{
    /// <summary>
    /// Registers <see cref="TrayEngine"/>. It takes the registered <see cref="EngineOptions"/>, if there are any, and
    /// every registered <see cref="IRuleSource"/>, <see cref="RuleFunction"/> and <see cref="IFileFormats"/>.
    /// </summary>
    public static IServiceCollection AddTrayRules(this IServiceCollection services)
    {
        services.TryAddSingleton(provider => new TrayEngine(OptionsFrom(provider)));
        return services;
    }

    /// <summary>Adds a folder of packs, or one pack's own folder, ahead of the standard places.</summary>
    /// <exception cref="TrayRulesException">There is no such folder.</exception>
    public static IServiceCollection AddRuleFolder(this IServiceCollection services, string folder) =>
        services.AddSingleton<IRuleSource>(EngineOptions.ExistingFolder(folder, folder));

    private static EngineOptions OptionsFrom(IServiceProvider provider)
    {
        var options = provider.GetService<EngineOptions>() ?? new();
        return options with
        {
            RuleSources = [.. options.RuleSources, .. provider.GetServices<IRuleSource>()],
            Functions = [.. options.Functions, .. provider.GetServices<RuleFunction>()],
            Formats = options.Formats ?? provider.GetService<IFileFormats>(),
        };
    }
}
