using System.Diagnostics;
using TrayRules.Benchmarks.Design;
using TrayRules.Benchmarks.Rating;

namespace TrayRules.Benchmarks;

/// <summary>
/// Compiled code against hand-written C#, in short turns one after the other. A busy machine then slows both alike,
/// and the turns show how far the ratio spreads.
/// </summary>
internal static class SpreadBenchmark
{
    private const int WarmingTurns = 50;
    private const int Turns = 41;

    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(30);

    public static void Run()
    {
        var (rating, design) = (new RatingBenchmark(), new DesignBenchmark());
        Compare("Rating", rating.ByHand, rating.Compiled);
        Compare("Design", design.ByHand, design.Compiled);
        Compare("Design with the look at lower loads", design.ByHand, design.CompiledWithTurndown);
    }

    private static void Compare(string title, Func<int> byHand, Func<int> compiled)
    {
        var pairs = Enumerable
            .Range(0, WarmingTurns + Turns)
            .Select(_ => (Hand: Time(byHand), Compiled: Time(compiled)))
            .ToList()[WarmingTurns..];
        var spread = RatioSpread.Describe(pairs.Select(pair => pair.Compiled / pair.Hand), "by hand");
        Console.WriteLine(
            $"{title}: {spread}. "
                + $"At best {pairs.Min(pair => pair.Compiled):F0} and {pairs.Min(pair => pair.Hand):F0} ns a case."
        );
    }

    private static double Time(Func<int> work)
    {
        var watch = Stopwatch.StartNew();
        var calls = 0;
        for (; watch.Elapsed < Turn; calls++)
            work();
        return watch.Elapsed.TotalNanoseconds / calls / RatingBenchmark.Cases;
    }
}
