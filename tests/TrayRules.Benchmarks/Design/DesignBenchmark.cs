using BenchmarkDotNet.Attributes;
using Microsoft.Extensions.DependencyInjection;
using TrayRules.Batches;
using TrayRules.Benchmarks.Rating;
using TrayRules.Cases;
using TrayRules.Compiled;

namespace TrayRules.Benchmarks.Design;

/// <summary>The RTM design with its search of the catalogue, in memory, on one core. Times are per section.</summary>
[MemoryDiagnoser]
public class DesignBenchmark
{
    private const int Cases = RatingBenchmark.Cases;

    private readonly double[] results = new double[HandWritten.Results];
    private readonly HandWrittenDesign byHand;
    private readonly Loads[] loads;
    private readonly double[][] rows;
    private readonly CompiledWorkflow program;
    private readonly RowFrame frame;

    public DesignBenchmark()
    {
        var engine = new ServiceCollection().AddTrayRules().BuildServiceProvider().GetRequiredService<TrayEngine>();
        var method = engine.LoadMethod("rtm-26-02-51-80");
        byHand = new([.. File.ReadLines(TimedRun.Catalog).Skip(1).Select(CatalogRow.Parse)]);

        // The hand-written procedure has no nearest miss, so only loads that have a tray are taken.
        loads = [.. Sample().Where(section => byHand.Design(section, results).Diameter > 0).Take(Cases)];
        var file = new CaseFile { Workflow = "design", Sections = [.. loads.Select(SectionOf)] };
        var calculator = new RowCalculator(method, file, CaseSources.OfferedBy(method.Pack, file));
        rows = [.. file.Sections.Select(section => calculator.InputsOf(calculator.Bind(section))!)];
        (program, frame) = (calculator.ProgramFor(rows[0])!, new(calculator.Layout));

        double Cell(string name) => frame.Cells[calculator.Layout.Values.IndexOf(name)];
        foreach (var (section, row) in loads.Zip(rows))
        {
            var expected = byHand.Design(section, results);
            var agrees =
                program.TryRun(row, frame)
                && expected == (Cell("diameter"), Cell("smallest_passing_diameter"))
                && Math.Abs((Cell("froth_height") / results[HandWritten.FrothHeight]) - 1) < 1e-9;
            if (!agrees)
                throw new InvalidOperationException($"The two disagree on {section}.");
        }
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Cases)]
    public int ByHand()
    {
        var designed = 0;
        foreach (var section in loads)
            designed += byHand.Design(section, results).Diameter > 0 ? 1 : 0;
        return designed;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public int Compiled()
    {
        var designed = 0;
        foreach (var row in rows)
            designed += program.TryAtGivenLoads(row, frame) && frame.Passes ? 1 : 0;
        return designed;
    }

    [Benchmark(OperationsPerInvoke = Cases)]
    public int CompiledWithTurndown()
    {
        var designed = 0;
        foreach (var row in rows)
            designed += program.TryRun(row, frame) && frame.Passes ? 1 : 0;
        return designed;
    }

    private static IEnumerable<Loads> Sample() =>
        Tray.Sample(int.MaxValue)
            .Select(tray => new Loads(tray.VaporFlow, tray.LiquidFlow, tray.VaporDensity, tray.LiquidDensity));

    private static CaseSection SectionOf(Loads section) =>
        new(
            "",
            [
                new("tray_spacing", Loads.Spacing),
                new("system_factor", Loads.SystemFactor),
                new("required_turndown", Loads.RequiredTurndown),
                new("vapor_flow", section.VaporFlow),
                new("liquid_flow", section.LiquidFlow),
                new("vapor_density", section.VaporDensity),
                new("liquid_density", section.LiquidDensity),
            ]
        );
}
