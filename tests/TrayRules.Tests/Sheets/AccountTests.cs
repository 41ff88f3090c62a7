using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Tests.Sheets;

/// <summary>What was read and what was not is part of every result, and the map settles it.</summary>
public sealed class AccountTests : IDisposable
{
    private const string Sheet =
        "Loads of K-1\nStage,Vapor flow,Liquid flow [m3/h],Dichte [kg/m3],Remark\n1,3.4,78,25,top\n";
    private const string Warning = "It may be vapor_density or liquid_density";

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Fact]
    public void A_cell_that_is_neither_read_nor_left_out_is_a_fault_in_our_code()
    {
        var sheet = DelimitedText.Read(new SourceText("loads.csv", "a,b\n1,2\n"));
        var ledger = new CellLedger(sheet, new(Engines.Shipped.LoadMethod(Rtm.RtmPack.Id).Pack.Units));
        ledger.Mark(sheet.Rows[0].Filled, CellRole.Header);
        ledger.Mark(sheet.Rows[1].At(0), CellRole.Value);

        Assert.Contains("Cell B2", Assert.Throws<InvalidOperationException>(() => ledger.Settle(sheet.Rows)).Message);
    }

    [Fact]
    public Task The_JSON_result_has_its_source()
    {
        var result = column.Run(Sheet).Expect(0).Json;

        var parts = new JsonObject
        {
            ["source"] = result["source"]!.DeepClone(),
            ["warning"] = result["warnings"]![0]!.DeepClone(),
        };

        return Verify(
            column.Files.Scrub(
                parts.ToJsonString(
                    new()
                    {
                        WriteIndented = true,
                        Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                    }
                )
            )
        );
    }

    [Theory]
    [InlineData("text", "Verdict: PASS. Limiting [^\n]*\nWarning: Not read")]
    [InlineData("html", "class=\"verdict pass\">[^<]*</p><p class=\"remark warning unread\">Warning: Not read")]
    public void People_see_the_warning_right_after_the_verdict_and_the_account_in_the_result(
        string format,
        string pattern
    )
    {
        var output = column.Run(Sheet, "--format", format).Expect(0).Output;

        Assert.Matches(pattern, output);
        Assert.Contains("'Liquid flow [m3/h]' → liquid_flow, m3/h", output);
        Assert.Contains("row 1 'Loads of K-1' is left out", output);
    }

    [Fact]
    public void The_workbook_and_the_record_hold_the_account()
    {
        column.Run(Sheet, "--out", column.Files["out.xlsx"], "--record", column.Files["record.json"]).Expect(0);

        using var book = new XLWorkbook(column.Files["out.xlsx"]);
        var about = string.Join('\n', book.Worksheet("About").CellsUsed().Select(cell => cell.GetString()));
        Assert.Matches($"Verdict: PASS.*\nWarning: .*{Warning}", about);
        Assert.Contains("ignored: Dichte [kg/m3]; Remark", about);
        Assert.Contains(Warning, book.Worksheet("Results").Row(2).LastCellUsed()!.GetString());
        var record = JsonNode.Parse(File.ReadAllText(column.Files["record.json"]))!;
        Assert.Equal(3, record["result"]!["source"]!["left_out"]!.AsArray().Count);
        Assert.Contains(Warning, ToolRun.Of("verify", column.Files["record.json"]).Expect(0).Output.Squeezed());
    }

    [Fact]
    public void Every_CSV_row_has_the_warning_and_the_first_has_its_text()
    {
        var rows = Loads.Rows(
            column
                .Run(Sheet + "2,3.4,78,25,\n3,3.4,78,25,", "--set", "required_turndown=1", "--format", "csv")
                .Expect(0)
                .Output
        );

        Assert.Equal(Enumerable.Repeat("unread-numbers vapor_density", 3), rows.Select(row => row["warnings"]));
        Assert.Contains(Warning, rows[0]["rules"]);
        Assert.Contains("'Loads of K-1' is left out", rows[0]["rules"]);
    }

    [Fact]
    public void Explain_and_diff_have_the_warning_in_their_results()
    {
        var sheet = column.Files.Write("loads.csv", Sheet);
        string[][] commands =
        [
            ["explain", column.Case, "weir_load"],
            ["diff", column.Case, "--overlay", Audit.OverlayTests.Margins],
        ];

        foreach (var command in commands)
        {
            Assert.Contains(Warning, ToolRun.Of([.. command, "--sections", sheet]).Output.Squeezed());
            Assert.Contains(Warning, ToolRun.Of([.. command, "--sections", sheet, "--format", "json"]).Output);
        }
    }

    [Theory]
    [InlineData("Dichte=vapor_density", 25)]
    [InlineData("dichte [kg/m3]=vapor_density", 25)]
    [InlineData("column D=vapor_density", 25)]
    [InlineData("столбец D=vapor_density [g/l]", 25)]
    [InlineData("Dichte=ignore", 6.1)]
    public void The_map_settles_a_column(string entry, double density)
    {
        using var stored = new Column(Column.Rtm + $"map: {{\"{entry.Split('=')[0]}\": \"{entry.Split('=')[1]}\"}}");

        foreach (var run in new[] { column.Run(Sheet, "--map", entry), stored.Run(Sheet) })
        {
            Assert.Equal(density, run.Number("vapor_density"));
            Assert.Empty(run.Warnings());
        }
    }

    [Theory]
    [InlineData("Stage;Vapor flow;Liquid flow;Dichte \"$(x)\" [kg/m3]\n1;3.4;78;25")]
    [InlineData("Stage;Vapor flow;Liquid flow;Density;Density\n1;3.4;78;25;480")]
    [InlineData("Section;Top\nVapor flow;3.4\nLiquid flow;78\nDichte;25")]
    public void The_remedy_of_a_warning_can_be_pasted_and_does_what_it_says(string sheet)
    {
        var remedy = (string)column.Run(sheet).Warnings()[0]["remedy"]!;
        var entry = Regex.Match(remedy, "--map \"([^\"$`]*)\"").Groups[1].Value;

        Assert.EndsWith(
            ": 3.4, 78, 25, 625",
            Assert.Single(column.Run(sheet, "--map", entry).Loads("vapor_density", "liquid_density"))
        );
    }

    [Fact]
    public void The_option_beats_the_case_s_map_and_the_pack_s_titles()
    {
        using var stored = new Column(Column.Rtm + "map: {Dichte: ignore}");

        var run = stored.Run(
            "Boden,Vapor flow,Actual,Liquid flow,Dichte\n7,9,3.4,78,25",
            "--map",
            "Dichte=vapor_density",
            "--map",
            "Vapor flow=ignore",
            "--map",
            "Actual=vapor_flow",
            "--map",
            "Boden=stage"
        );

        Assert.Equal(["7: 3.4, 78, 25"], run.Loads("vapor_density"));
    }

    [Fact]
    public void A_mapped_header_keeps_its_unit_and_a_file_needs_no_header()
    {
        Assert.Equal(
            ["1: 3.4, 72"],
            column
                .Run("Dampf (kg/h),Fl. l/s\n74664,20", "--map", "Dampf=vapor_flow", "--map", "Fl. l/s=liquid_flow")
                .Loads()
        );
        Assert.Equal(
            ["1: 3.4, 72"],
            column.Run("3.4,20", "--map", "column A=vapor_flow", "--map", "column B=liquid_flow [l/s]").Loads()
        );
        Assert.Contains(
            "tray's conditions",
            column.Run("Dampf Nm3/h,Liquid flow\n9,20", "--map", "column A=vapor_flow").Expect(2).Errors
        );
    }

    [Fact]
    public void A_slip_in_the_map_is_not_passed_over()
    {
        Assert.Contains(
            "Did you mean 'vapor_density'?",
            column.Run(Sheet, "--map", "Dichte=vapor_densty").Expect(2).Errors
        );
        Assert.Contains("[unused-map]", column.Run(Sheet, "--map", "Dichtung=vapor_density").Errors);
        Assert.Contains("go with --sections", ToolRun.Of("run", column.Case, "--map", "a=ignore").Expect(2).Errors);
    }

    [Fact]
    public void The_account_counts_the_empty_cells_that_take_the_case_s_value() =>
        Assert.Contains(
            "empty in 1 section(s)",
            column.Run("Stage,Vapor flow,Liquid flow,Tray spacing\n1,3.4,78,700\n2,3.4,78,").Errors
        );
}
