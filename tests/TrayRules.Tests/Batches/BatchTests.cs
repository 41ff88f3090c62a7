using System.Diagnostics;
using System.Globalization;
using ClosedXML.Excel;
using CsCheck;
using TrayRules.Tests.Rtm;
using TrayRules.Tests.Sheets;

namespace TrayRules.Tests.Batches;

public sealed class BatchTests : IDisposable
{
    private readonly Loads loads = new();

    public void Dispose() => loads.Dispose();

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void A_streamed_table_is_the_table_of_a_traced_run_with_its_errors_and_warnings()
    {
        var spoilt = Gen.Frequency(
                (40, Gen.Const("")),
                (1, Seeded.OneOf("0", "-1", "abc", " ", "1e308", "5 mm", "950", "0.5"))
            )
            .Take(100_000)
            .GetEnumerator();
        var cases = RtmPack.AnyRating.Take(600).ToList();
        var sheet = string.Join(
            '\n',
            cases
                .Select(row =>
                    string.Join(
                        ',',
                        row.Values.Select(cell =>
                            spoilt.MoveNext() && spoilt.Current.Length > 0 ? spoilt.Current : cell
                        )
                    )
                )
                .Prepend(string.Join(',', cases[0].Keys))
        );

        var streamed = loads.Run(sheet, "--format", "csv").Expect(2).Output;

        // Asking for a record makes the run hold every section, and interpret each.
        Assert.Equal(
            loads.Run(sheet, "--format", "csv", "--trace", "--record", loads.Files["record.json"]).Output.Split('\n'),
            streamed.Split('\n')
        );
        Assert.Equal(
            ["error", "fail", "pass"],
            Loads.Rows(streamed).Select(row => row["verdict"]).Distinct().Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_bad_row_has_its_error_and_the_others_go_on()
    {
        var rows = Loads.Rows(
            loads
                .Run("name,vapor_flow,liquid_flow\nA,1.2,50\nB,much,50\nC,1.2,50\n", "--format", "csv")
                .Expect(2)
                .Output
        );

        Assert.Equal(["pass", "error", "pass"], rows.Select(row => row["verdict"]));
        Assert.Contains("much", rows[1]["error"]);
        Assert.Equal("", rows[1]["weir_load [m3/(m*h)]"]);
        Assert.Equal(rows[0]["tray_drop [mm]"], rows[2]["tray_drop [mm]"]);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void A_file_too_large_to_hold_comes_out_whole_and_in_order()
    {
        const int Count = 30_000;
        var sheet = string.Join(
            "\r\n",
            Enumerable
                .Range(1, Count)
                .Select(row =>
                    $"{(row % 1000 == 0 ? $"\"two\nlines {row}\"" : "")};1,2;{(row == 29_500 ? "x" : 10_000 + row)};{new string('.', 150)}"
                )
                .Prepend("name;vapor_flow;liquid_flow [l/h];note")
        );

        var run = loads.Run(sheet, "--out", loads.Files["out.csv"]).Expect(2);

        var rows = Loads.Rows(File.ReadAllText(loads.Files["out.csv"]));
        Assert.Equal(
            Enumerable.Range(1, Count).Select(row => row % 1000 == 0 ? $"two\nlines {row}" : $"{row}"),
            rows.Select(row => row["name"])
        );
        Assert.Equal("39.999", rows[^2]["liquid_flow [m3/h]"]);
        Assert.Single(rows, row => row["verdict"] == "error");
        Assert.Contains("loads.csv:29530", run.Errors);
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text()
    {
        const string Sheet = "name,vapor_flow,liquid_flow\n=1+1,1.2,50\n@SUM(A1),1.2,50\n\"a, \"\"b\"\"\",1.2,50\n";

        Assert.Equal(
            ["'=1+1", "'@SUM(A1)", "a, \"b\""],
            Loads.Rows(loads.Run(Sheet, "--format", "csv").Output).Select(row => row["name"])
        );

        loads.Run(Sheet, "--out", loads.Files["out.xlsx"]).Expect(0);
        using var book = new XLWorkbook(loads.Files["out.xlsx"]);
        var cells = book.Worksheets.SelectMany(sheet => sheet.CellsUsed()).ToList();
        Assert.Contains(cells, cell => !cell.HasFormula && cell.GetString() == "=1+1");
        Assert.DoesNotContain(cells, cell => cell.FormulaA1 is "1+1" or "SUM(A1)");
    }

    [Fact]
    public void A_sweep_covers_every_combination_with_the_results_of_single_runs()
    {
        string[] command =
        [
            "run",
            loads.Case,
            "--set",
            "liquid_flow=50",
            "--sweep",
            "vapor_flow=3600:7200 m3/h:3",
            "--sweep",
            "dry_resistance=4.5:9:2",
        ];

        var rows = Loads.Rows(ToolRun.Of([.. command, "--format", "csv"]).Output);

        Assert.Equal(
            [("1", "4.5"), ("1", "9"), ("1.5", "4.5"), ("1.5", "9"), ("2", "4.5"), ("2", "9")],
            rows.Select(row => (row["vapor_flow [m3/s]"], row["dry_resistance"]))
        );
        var single = ToolRun
            .Of("run", loads.Case, "--set", "liquid_flow=50", "--set", "vapor_flow=1.5", "--format", "json")
            .Number("dry_drop");
        Assert.Equal(
            [single, 2 * single],
            rows[2..4].Select(row => double.Parse(row["dry_drop [mm]"], CultureInfo.InvariantCulture))
        );
        Assert.Equal(2 * single, ToolRun.Of([.. command, "--format", "json"]).Number("dry_drop", 3));
    }

    [Theory]
    [InlineData("vapour_flow=1:2:3", "vapor_flow")]
    [InlineData("vapor_flow=1:2", "FROM:TO:COUNT")]
    [InlineData("vapor_flow=1:2 kg:3", "wrong-dimension")]
    [InlineData("tray_type=1:2:3", "cannot be swept")]
    [InlineData("vapor_flow=1:2:100000", "only CSV")]
    public void A_bad_sweep_is_refused(string sweep, string cause) =>
        Assert.Contains(
            cause,
            ToolRun.Of("run", loads.Case, "--set", "liquid_flow=50", "--sweep", sweep).Expect(2).Errors
        );

    [Fact]
    public void Stopping_a_batch_leaves_the_earlier_file_and_no_other()
    {
        var output = loads.Files.Write("out/result.csv", "earlier");
        using var tool = Process.Start(
            "dotnet",
            [
                Repository.Tool,
                "run",
                loads.Case,
                "--sweep",
                "liquid_flow=20:90:5000",
                "--sweep",
                "vapor_flow=1:2:5000",
                "--out",
                output,
            ]
        );
        var hasBegun = SpinWait.SpinUntil(
            () => tool.HasExited || new DirectoryInfo(loads.Files["out"]).GetFiles().Any(file => file.Length > 1000),
            TimeSpan.FromMinutes(2)
        );

        // A process started in the background ignores SIGINT; the tool treats the two alike.
        Process.Start("sh", ["-c", $"kill -TERM {tool.Id}"]).WaitForExit();
        tool.WaitForExit();

        Assert.True(hasBegun);
        Assert.Equal([output], Directory.GetFiles(loads.Files["out"]));
        Assert.Equal("earlier", File.ReadAllText(output));
    }
}
