using System.Globalization;
using System.Text.Json.Nodes;

namespace TrayRules.Benchmarks;

/// <summary>A fit of three coefficients to 10,000 points against one rating, both from start to exit.</summary>
internal static class FitBenchmark
{
    private const int Points = 10_000;
    private const int Repeats = 7;

    private const string Tray = """
        method: rtm-26-02-51-80
        inputs: {system_factor: 1, required_turndown: 2, tray_type: TSK-100, tray_spacing: 600, diameter: 1800, passes: 1,
                 working_area: 1.83, downcomer_area: 0.356, weir_length: 1.43, downcomer_gap: 60, slot_area: 0.275,
                 valve_area: 0.275, vapor_flow: 0.8, liquid_flow: 68, vapor_density: 22.5, liquid_density: 512}
        """;

    private const string Plant = """
        overlay: rtm-26-02-51-80
        reason: The true values
        constants: {dry_resistance: 5.3, static_liquid_head: 22, vapor_head_coefficient: 0.03}
        """;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("trayrules-");
        string At(string name) => Path.Combine(folder.FullName, name);
        try
        {
            File.WriteAllText(At("tray.yaml"), Tray);
            File.WriteAllText(At("plant.yaml"), Plant);
            WriteMeasurements(At);

            string[] rating = ["run", At("tray.yaml"), "--out", At("rating.txt")];
            string[] vary =
            [
                "--vary",
                "dry_resistance",
                "--vary",
                "static_liquid_head",
                "--vary",
                "vapor_head_coefficient",
            ];
            string[] fit = ["fit", At("tray.yaml"), "--sections", At("measured.csv"), .. vary, "--out", At("fit.json")];
            var pairs = Enumerable
                .Range(0, Repeats)
                .Select(_ => (Rating: TimedRun.Of(rating), Fit: TimedRun.Of(fit)))
                .ToList();

            var result = JsonNode.Parse(File.ReadAllText(At("fit.json")))!;
            if (pairs.Exists(pair => pair.Fit.Status != 0) || (int)result["count"]! != Points)
                throw new InvalidOperationException($"The fit failed: {pairs[0].Fit.Errors}");

            var ratios = pairs.Select(pair => pair.Fit.Seconds / pair.Rating.Seconds).Order().ToList();
            Console.WriteLine($"One rating: {pairs.Min(pair => pair.Rating.Seconds):F2} s at best.");
            Console.WriteLine(
                $"The fit: {pairs.Min(pair => pair.Fit.Seconds):F2} s at best, peak {pairs[0].Fit.Peak / 1e6:F0} MB."
            );
            Console.WriteLine($"Ratio: median {ratios[Repeats / 2]:F1}, from {ratios[0]:F1} to {ratios[^1]:F1}.");
            Console.WriteLine(result["coefficients"]!.ToJsonString());
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // The tool itself rates seeded loads under the true values, and 3 % of noise is added.
    private static void WriteMeasurements(Func<string, string> at)
    {
        var random = new Random(15);
        string Between(double least, double most) =>
            (least + ((most - least) * random.NextDouble())).ToString("G5", CultureInfo.InvariantCulture);

        const string Header = "name,vapor_flow,liquid_flow,vapor_density,liquid_density";
        string Row(int number) =>
            $"P{number},{Between(0.3, 1.1)},{Between(20, 130)},{Between(8, 25)},{Between(480, 700)}";
        var loads = Enumerable.Range(1, Points).Select(Row).ToList();
        File.WriteAllLines(at("loads.csv"), loads.Prepend(Header));
        TimedRun.Of([
            "run",
            at("tray.yaml"),
            "--overlay",
            at("plant.yaml"),
            "--sections",
            at("loads.csv"),
            "--out",
            at("true.csv"),
        ]);

        var rated = File.ReadLines(at("true.csv")).Select(line => line.Split(',')).ToList();
        var column = Array.IndexOf(rated[0], "tray_drop_pa [Pa]");
        double Noisy(string[] cells) =>
            double.Parse(cells[column], CultureInfo.InvariantCulture) * (1 + (0.104 * (random.NextDouble() - 0.5)));
        var measured = loads.Zip(rated.Skip(1), (row, cells) =>
            FormattableString.Invariant($"{row},{Noisy(cells):F1}")
        );
        File.WriteAllLines(at("measured.csv"), measured.Prepend(Header + ",measured tray_drop_pa [Pa]"));
    }
}
