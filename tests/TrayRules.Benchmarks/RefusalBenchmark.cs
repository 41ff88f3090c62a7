using ClosedXML.Excel;

namespace TrayRules.Benchmarks;

/// <summary>What it costs to be refused for a file past a limit, against rating a sheet of two rows.</summary>
internal static class RefusalBenchmark
{
    private const string Header = "Stage,Vapor flow,Liquid flow";

    private const string Tray = """
        method: rtm-26-02-51-80
        inputs: {system_factor: 1, required_turndown: 2, tray_type: TSK-100, tray_spacing: 600,
                 diameter: 2000, modification: 1A, vapor_density: 6.1, liquid_density: 625}
        """;

    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("trayrules-");
        string Write(string name, IEnumerable<string> lines)
        {
            var path = Path.Combine(folder.FullName, name);
            File.WriteAllLines(path, lines);
            return path;
        }

        try
        {
            var tray = Write("tray.yaml", [Tray]);
            string[] toJson = ["--out", Path.Combine(folder.FullName, "out.json")];
            TimedRun WithSheet(string path) => TimedRun.Of(["run", tray, "--sections", path, .. toJson]);

            var small = WithSheet(Write("small.csv", Rows(2)));
            Console.WriteLine($"A sheet of two rows: {small.Seconds:F2} s, peak {small.Peak / 1e6:F0} MB.");
            Print("100,000 rows of CSV", WithSheet(Write("long.csv", Rows(100_000))), small);
            Print("30 MB of CSV", WithSheet(Write("large.csv", Rows(2_100_000))), small);
            Print(
                "100,000 rows of xlsx",
                WithSheet(Workbook(Path.Combine(folder.FullName, "long.xlsx"), 100_000)),
                small
            );

            var crowded = Write("crowded.yaml", [Tray, "sections:", .. Enumerable.Repeat("- {name: A}", 150_000)]);
            Print("A case of 150,000 sections", TimedRun.Of(["run", crowded, .. toJson]), small);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static IEnumerable<string> Rows(int count) =>
        Enumerable.Range(1, count).Select(stage => $"{stage},3.4,78").Prepend(Header);

    private static string Workbook(string path, int rows)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet().Cell(1, 1).InsertData(Rows(rows).Select(row => row.Split(',')));
        book.SaveAs(path);
        return path;
    }

    private static void Print(string what, TimedRun run, TimedRun small)
    {
        if (run.Status != 2 || !run.Errors.Contains("more than", StringComparison.Ordinal))
            throw new InvalidOperationException($"{what} was not refused for its size: {run.Errors}");
        Console.WriteLine(
            $"{what}: {run.Seconds:F2} s, {run.Seconds / small.Seconds:F1} times, peak {run.Peak / 1e6:F0} MB."
        );
    }
}
