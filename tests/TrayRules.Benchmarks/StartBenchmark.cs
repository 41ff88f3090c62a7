using System.Diagnostics;

namespace TrayRules.Benchmarks;

/// <summary>One rating from start to exit, in turns with the Release build of another checkout.</summary>
internal static class StartBenchmark
{
    private const int Pairs = 61;
    private const string Example = "rules/rtm-26-02-51-80/examples/01-stabilizer.yaml";

    public static void Run(string otherCheckout)
    {
        var pairs = Enumerable
            .Range(0, Pairs)
            .Select(_ => (Other: Rate(Path.GetFullPath(otherCheckout)), Ours: Rate(TimedRun.InRepository(""))))
            .ToList();
        var spread = RatioSpread.Describe(pairs.Select(pair => pair.Ours / pair.Other), "the other");
        Console.WriteLine(
            $"One rating: {spread}. "
                + $"At best {pairs.Min(pair => pair.Ours):F3} and {pairs.Min(pair => pair.Other):F3} s."
        );
    }

    // Each runs its own pack. Nothing watches its memory, because that would take a core from it.
    private static double Rate(string checkout)
    {
        var start = new ProcessStartInfo("dotnet", [TimedRun.ToolInCheckout, "run", Example])
        {
            WorkingDirectory = checkout,
            RedirectStandardOutput = true,
        };
        var watch = Stopwatch.StartNew();
        using var tool = Process.Start(start)!;
        tool.StandardOutput.ReadToEnd();
        tool.WaitForExit();
        return tool.ExitCode == 0
            ? watch.Elapsed.TotalSeconds
            : throw new InvalidOperationException($"It failed in {checkout}.");
    }
}
