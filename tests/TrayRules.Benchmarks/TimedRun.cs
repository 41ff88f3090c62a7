using System.Diagnostics;

namespace TrayRules.Benchmarks;

/// <summary>One run of the whole tool, in a process of its own so that its peak memory can be seen.</summary>
internal sealed record TimedRun(double Seconds, long Peak, int Status, string Errors)
{
    // The tool's own output folder has its precompiled libraries; the copy beside this program does not.
    public const string ToolInCheckout = "src/TrayRules.Cli/bin/Release/net11.0/trayrules.dll";

    private static readonly string ToolPath = InRepository(ToolInCheckout);

    public static string Catalog => InRepository("rules/rtm-26-02-51-80/catalog-estimated.csv");

    public static string InRepository(string path) =>
        Path.GetFullPath($"../../../../../{path}", AppContext.BaseDirectory);

    public static TimedRun Of(string[] arguments, bool onOneCore = false)
    {
        var watch = Stopwatch.StartNew();
        using var tool = Process.Start(
            new ProcessStartInfo("dotnet", [ToolPath, .. arguments]) { RedirectStandardError = true }
        )!;
        if (onOneCore && (OperatingSystem.IsLinux() || OperatingSystem.IsWindows()))
            tool.ProcessorAffinity = 1;
        var (errors, peak) = (tool.StandardError.ReadToEndAsync(), 0L);
        while (!tool.WaitForExit(20))
        {
            tool.Refresh();
            try
            {
                peak = Math.Max(peak, tool.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }
        return new(watch.Elapsed.TotalSeconds, peak, tool.ExitCode, errors.Result);
    }
}
