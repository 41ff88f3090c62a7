using BenchmarkDotNet.Attributes;
using Microsoft.Extensions.DependencyInjection;
using TrayRules.Batches;
using TrayRules.Cases;
using TrayRules.Compiled;

namespace TrayRules.Benchmarks.Rating;

/// <summary>The full RTM rating, in memory, on one core. Times are per case.</summary>
[MemoryDiagnoser]
public class RatingBenchmark
{
    /// <summary>A processor learns the branches of a few hundred cases by heart, which no real batch allows.</summary>
    public const int Cases = 8192;

    private readonly Tray[] trays = [.. Tray.Sample(Cases)];
    private readonly double[] results = new double[HandWritten.Results];
    private readonly Peers peers = new();
    private readonly PeerCase[] peerCases;
    private readonly double[][] rows;
    private readonly CompiledWorkflow program;
    private readonly RowFrame frame;

    public RatingBenchmark()
    {
        var method = new ServiceCollection()
            .AddTrayRules()
            .BuildServiceProvider()
            .GetRequiredService<TrayEngine>()
            .LoadMethod("rtm-26-02-51-80");
        var sections = trays
            .Select(tray => new CaseSection(
                "",
                [
                    new("tray_type", Tray.Types[tray.Type]),
                    .. Tray.Names.Zip(tray.Numbers, (name, number) => new InputValue(name, number)),
                ]
            ))
            .ToList();
        var file = new CaseFile { Sections = sections };
        var calculator = new RowCalculator(method, file, CaseSources.OfferedBy(method.Pack, file));
        rows = [.. sections.Select(section => calculator.InputsOf(calculator.Bind(section))!)];
        (program, frame, peerCases) = (
            calculator.ProgramFor(rows[0])!,
            new(calculator.Layout),
            [.. trays.Select(Peers.CaseOf)]
        );

        // A comparison of speed means nothing unless all four give the same answers.
        for (var index = 0; index < Cases; index++)
        {
            var passes = HandWritten.Rate(trays[index], results);
            var ran = program.TryRun(rows[index], frame);
            (bool Passes, double Froth)[] others =
            [
                (frame.Passes, frame.Cells[calculator.Layout.Values.IndexOf("froth_height")]),
                peers.InNCalc(peerCases[index]),
                peers.InRulesEngine(peerCases[index]),
            ];
            if (
                !ran
                || !Array.TrueForAll(others, other =>
                    other.Passes == passes && Math.Abs((other.Froth / results[HandWritten.FrothHeight]) - 1) < 1e-9
                )
            )
                throw new InvalidOperationException($"The engines disagree on {trays[index]}.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Cases)]
    public int ByHand()
    {
        var passing = 0;
        foreach (var tray in trays)
            passing += HandWritten.Rate(tray, results) ? 1 : 0;
        return passing;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public int Compiled()
    {
        var passing = 0;
        foreach (var row in rows)
            passing += program.TryAtGivenLoads(row, frame) && frame.Passes ? 1 : 0;
        return passing;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public int CompiledWithTurndown()
    {
        var passing = 0;
        foreach (var row in rows)
            passing += program.TryRun(row, frame) && frame.Passes ? 1 : 0;
        return passing;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public int NCalcEvaluator() => peerCases.Count(given => peers.InNCalc(given).Passes);

    [Benchmark(OperationsPerInvoke = Cases)]
    public int MicrosoftRulesEngine() => peerCases.Count(given => peers.InRulesEngine(given).Passes);
}
