using System.Globalization;
using TrayRules.Benchmarks.Design;

namespace TrayRules.Benchmarks;

/// <summary>Runs that search or draw a window, each against a plain run, from start to exit.</summary>
internal static class SearchBenchmark
{
    private const int Repeats = 9;
    private const int Stages = 60;
    private const int DiametersInCatalog = 700;
    private const int BatchRows = 20_000;

    private const string Header = "stage,vapor_flow,liquid_flow,vapor_density,liquid_density";

    private const string Design = """
        method: rtm-26-02-51-80
        workflow: design
        inputs: {tray_spacing: 600, system_factor: 1, required_turndown: 2, tray_efficiency: 0.7,
                 vapor_flow: 3.4, liquid_flow: 78, vapor_density: 6.1, liquid_density: 625}
        """;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("trayrules-");
        string At(string name) => Path.Combine(folder.FullName, name);
        try
        {
            File.WriteAllText(At("design.yaml"), Design);
            File.WriteAllText(At("batch.yaml"), Design.Replace(" tray_efficiency: 0.7,", ""));
            File.WriteAllLines(At("stages.csv"), Profile(Stages));
            File.WriteAllLines(At("rows.csv"), Profile(BatchRows));
            File.WriteAllLines(At("catalog.csv"), LargeCatalog());

            string[] rating =
            [
                "run",
                TimedRun.InRepository("rules/rtm-26-02-51-80/examples/01-stabilizer.yaml"),
                "--out",
                At("rating.txt"),
            ];
            string[] design = ["run", At("design.yaml")];
            Compare(
                "A design of 60 stages as a report",
                [.. design, "--sections", At("stages.csv"), "--out", At("stages.html")],
                rating
            );
            Compare(
                "One design against 3,500 rows",
                [.. design, "--table", $"catalog={At("catalog.csv")}", "--out", At("design.txt")],
                rating
            );
            Compare(
                "20,000 designs from CSV to CSV",
                ["run", At("batch.yaml"), "--sections", At("rows.csv"), "--out", At("designs.csv")],
                rating
            );

            var packs = TimedRun.InRepository("tests/TrayRules.Tests/Speed/Packs");
            string[] nested = ["run", Path.Combine(packs, "nested-solves/examples/bed.yaml"), "--rules", packs];
            Compare(
                "Nested solves as a report",
                [.. nested, "--out", At("nested.html")],
                [.. nested, "--out", At("nested.txt")]
            );
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Compare(string title, string[] command, string[] plain)
    {
        var pairs = Enumerable
            .Range(0, Repeats)
            .Select(_ => (Plain: TimedRun.Of(plain), Run: TimedRun.Of(command)))
            .ToList();
        if (
            pairs.SelectMany(pair => new[] { pair.Plain, pair.Run }).FirstOrDefault(run => run.Status != 0) is
            { } failed
        )
            throw new InvalidOperationException($"{title} failed: {failed.Errors}");

        var ratios = pairs.Select(pair => pair.Run.Seconds / pair.Plain.Seconds).Order().ToList();
        Console.WriteLine(
            $"{title}: {pairs.Min(pair => pair.Run.Seconds):F2} s at best, against {pairs.Min(pair => pair.Plain.Seconds):F2} s. "
                + $"Ratio: median {ratios[Repeats / 2]:F1}, from {ratios[0]:F1} to {ratios[^1]:F1}."
        );
    }

    /// <summary>The loads drift down the column, and the liquid doubles at a feed in the middle.</summary>
    private static IEnumerable<string> Profile(int count)
    {
        yield return Header;
        for (var stage = 1; stage <= count; stage++)
        {
            var depth = (double)stage / count;
            var liquid = (depth < 0.5 ? 60 : 120) + (20 * depth);
            yield return FormattableString.Invariant(
                $"{stage},{3 + depth:F4},{liquid:F3},{6 + depth:F4},{640 - (40 * depth):F2}"
            );
        }
    }

    /// <summary>Each modification of the shipped catalogue, scaled from its first row to 700 diameters.</summary>
    private static IEnumerable<string> LargeCatalog()
    {
        var lines = File.ReadAllLines(TimedRun.Catalog);
        yield return lines[0];
        foreach (var first in lines.Skip(1).Select(CatalogRow.Parse).DistinctBy(row => row.Modification))
        {
            foreach (var diameter in Enumerable.Range(0, DiametersInCatalog).Select(step => 1000 + (10 * step)))
            {
                // A length grows with the diameter and an area with its square. The passes and the gap stay.
                int[] powers = [0, 1, 2, 2, 1, 0, 2, 2, 2];
                var cells = first.Cells.Zip(powers, (cell, power) => cell * Math.Pow(diameter / first.Diameter, power));
                yield return $"{first.Modification},{string.Join(',', cells.Select(cell => cell.ToString("G5", CultureInfo.InvariantCulture)))}";
            }
        }
    }
}
