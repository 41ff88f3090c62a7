using System.Globalization;
using TrayRules.Reports;

namespace TrayRules.Benchmarks;

/// <summary>
/// The peak memory of the whole tool on many sections, in every format, against that for two sections.
/// </summary>
internal sealed class MemoryBenchmark(string folder, string workflow, int sections)
{
    private const string Duty = "system_factor: 1, required_turndown: 2";
    private const string Tray = "tray_type: TSK-100, tray_spacing: 600, diameter: 2000, modification: 1A";

    /// <param name="workflow">"rating" or "design".</param>
    /// <param name="sections">How many sections.</param>
    /// <param name="outputs">Formats, "trace" and "record"; none for all of them.</param>
    public static void Run(string workflow, int sections, string[] outputs)
    {
        var folder = Directory.CreateTempSubdirectory("trayrules-");
        try
        {
            string[] all = [.. ResultFormats.All.Select(renderer => renderer.Format), "trace", "record"];
            new MemoryBenchmark(folder.FullName, workflow, sections).Measure(outputs.Length > 0 ? outputs : all);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<string> Loads(int count)
    {
        var random = new Random(1);
        string Near(double middle) =>
            (middle * (0.8 + (0.4 * random.NextDouble()))).ToString("F4", CultureInfo.InvariantCulture);

        yield return "name,vapor_flow,liquid_flow,vapor_density,liquid_density";
        for (var row = 1; row <= count; row++)
            yield return $"Tray {row},{Near(2)},{Near(65)},{Near(6)},{Near(650)}";
    }

    private string Write(string name, IEnumerable<string> lines)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllLines(path, lines);
        return path;
    }

    private void Measure(string[] outputs)
    {
        var inputs = workflow == "design" ? Duty : $"{Duty}, {Tray}";
        var caseFile = Write(
            "case.yaml",
            ["method: rtm-26-02-51-80", $"workflow: {workflow}", $"inputs: {{{inputs}}}"]
        );
        string[] run = ["run", caseFile, "--out", Path.Combine(folder, "result"), "--sections"];
        var small = TimedRun.Of([.. run, Write("two.csv", Loads(2))]);
        Console.WriteLine($"{workflow} of 2 sections as text: peak {small.Peak / 1e6:F0} MB.");

        void Print(string what, string[] arguments)
        {
            var large = TimedRun.Of(arguments);
            if (large.Status > 1)
                throw new InvalidOperationException(large.Errors);
            var ratio = (double)large.Peak / small.Peak;
            Console.WriteLine(
                $"{sections} sections, {what}: peak {large.Peak / 1e6:F0} MB, {ratio:F1} times; {large.Seconds:F0} s."
            );
        }

        var loads = Write("many.csv", Loads(sections));
        var record = Path.Combine(folder, "record.json");
        foreach (var output in outputs)
        {
            string[] options = output switch
            {
                "trace" => ["--format", "html", "--trace"],
                "record" => ["--format", "json", "--record", record],
                _ => ["--format", output],
            };
            Print(output, [.. run, loads, .. options]);
            if (output == "record")
                Print(
                    $"verifying {new FileInfo(record).Length / 1e6:F0} MB",
                    ["verify", record, "--out", Path.Combine(folder, "verified.txt")]
                );
        }
    }
}
