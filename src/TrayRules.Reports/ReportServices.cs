using Microsoft.Extensions.DependencyInjection;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports;

/// <summary>Sets the built-in output formats up in a container.</summary>
public static class ReportServices
{
    /// <summary>
    /// Registers an <see cref="IResultRenderer"/> for each format of the command line. Reports and workbooks need a run
    /// with a trace.
    /// </summary>
    public static IServiceCollection AddTrayRulesReports(this IServiceCollection services)
    {
        foreach (var renderer in ResultFormats.All)
            services.AddSingleton<IResultRenderer>(new FigureSupplier(renderer));
        return services;
    }

    /// <summary>
    /// Programs written for release 0.1.0 cannot ask a run for figures, and still expect them in the output. For those,
    /// this has the case run again with the figures before the renderer gets it.
    /// </summary>
    private sealed class FigureSupplier(IResultRenderer renderer) : IResultRenderer
    {
        public string Format => renderer.Format;

        public bool IsBinary => renderer.IsBinary;

        public bool ShowsErrors => renderer.ShowsErrors;

        public RunOptions OptionsFor(CaseFile caseFile, RunOptions asked) => renderer.OptionsFor(caseFile, asked);

        public void Write(RunResult result, Stream output, Language language)
        {
            var figures = OptionsFor(result.Case, result.Options).Figures;
            var neededOptions = result.Options.With(figures);
            if (neededOptions != result.Options)
                result = result.RunAgain(neededOptions);
            renderer.Write(result, output, language);
        }
    }
}
