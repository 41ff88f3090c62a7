using TrayRules.Cases;
using TrayRules.Results;

namespace TrayRules.Tests.Support;

internal static class ShippedExamples
{
    public static TheoryData<string> Paths =>
        [
            .. Directory
                .GetDirectories("rules")
                .Select(pack => Path.Combine(pack, "examples"))
                .Where(Directory.Exists)
                .SelectMany(Directory.GetFiles)
                .Select(path => path.Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];

    public static RunResult Run(string path) => Engines.Shipped.Run(CaseFile.Load(path), TraceDetail.Steps);

    public static RunResult WithFigures(this RunResult result, FigureKinds figures) =>
        result.RunAgain(result.Options.With(figures));

    public static MemoryStream Render(
        this RunResult result,
        IResultRenderer renderer,
        TrayRules.Diagnostics.Language language = default
    )
    {
        var output = new MemoryStream();
        renderer.Write(result.WithFigures(renderer.OptionsFor(result.Case, result.Options).Figures), output, language);
        output.Position = 0;
        return output;
    }

    public static string Text(this MemoryStream output) => System.Text.Encoding.UTF8.GetString(output.ToArray());
}
