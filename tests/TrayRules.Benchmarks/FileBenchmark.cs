using System.Diagnostics;
using nietras.SeparatedValues;
using TrayRules.Benchmarks.Rating;

namespace TrayRules.Benchmarks;

/// <summary>CSV to CSV by the whole tool, against a library that only reads and writes as much.</summary>
internal static class FileBenchmark
{
    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("trayrules-");
        var (input, output) = (Path.Combine(folder.FullName, "in.csv"), Path.Combine(folder.FullName, "out.csv"));
        try
        {
            foreach (var rows in new[] { 100_000, 1_000_000 })
            {
                File.WriteAllLines(
                    input,
                    Tray.Sample(rows)
                        .Select((tray, index) => $"S{index},{Tray.Types[tray.Type]},{string.Join(',', tray.Numbers)}")
                        .Prepend("name,tray_type," + string.Join(',', Tray.Names))
                );
                var (onOne, onAll) = (Tool(input, output, 1), Tool(input, output, Environment.ProcessorCount));
                var floor = ReadAndWrite(input, output, SampleOfResults(output));
                Console.WriteLine(
                    $"{rows} rows. Sep alone: {floor:F2} s. One core: {onOne.Seconds:F2} s, {onOne.Seconds / floor:F2} times. "
                        + $"{Environment.ProcessorCount} cores: {onAll.Seconds:F2} s, {onAll.Seconds / floor:F2} times, peak {onAll.Peak / 1e6:F0} MB."
                );
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static TimedRun Tool(string input, string output, int cores)
    {
        var run = TimedRun.Of(
            ["run", "--method", "rtm-26-02-51-80", "--sections", input, "--out", output],
            onOneCore: cores == 1
        );
        return run.Status < 2 ? run : throw new InvalidOperationException(run.Errors);
    }

    // The tool's own numbers, since a short number is quicker to write than a long one.
    private static List<double[]> SampleOfResults(string output) =>
        [
            .. File.ReadLines(output)
                .Skip(2)
                .Take(1000)
                .Select(line =>
                    line.Split(',')
                        .Select(cell => double.TryParse(cell, null, out var number) ? number : double.NaN)
                        .Where(double.IsFinite)
                        .ToArray()
                ),
        ];

    private static double ReadAndWrite(string input, string output, List<double[]> results)
    {
        var watch = Stopwatch.StartNew();
        using (var reader = Sep.New(',').Reader().FromFile(input))
        using (
            var writer = Sep.New(',')
                .Writer(options =>
                    options with
                    {
                        WriteHeader = false,
                        DisableColCountCheck = true,
                        ColNotSetOption = SepColNotSetOption.Skip,
                    }
                )
                .ToFile(output)
        )
        {
            foreach (var row in reader)
            {
                _ = row[2..].Parse<double>();
                using var written = writer.NewRow();
                written[0].Set(row[0].Span);
                var numbers = results[row.RowIndex % results.Count];
                for (var column = 0; column < numbers.Length; column++)
                    written[column + 1].Format(numbers[column]);
            }
        }
        return watch.Elapsed.TotalSeconds;
    }
}
