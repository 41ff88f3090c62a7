using System.Text.Json.Nodes;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Columns.Profiles;

namespace TrayRules.Tests.Columns;

public class ColumnTotalTests
{
    [Fact]
    public void Stages_become_trays_and_are_rounded_once()
    {
        var column = Run(RtmDesign, WithFeed, new InputValue("tray_efficiency", "65 %")).Column!;

        var meanDrop = column.Built!.Sections.Average(stage => stage.Number("tray_drop_pa"));
        Assert.Equal(44, column.Totals.Number("tray_count"));
        Assert.Equal(44 * meanDrop, column.Totals.Number("total_drop_pa"), 1e-6);
        Assert.Equal(43 * 0.6, column.Totals.Number("trayed_height"), 1e-9);
    }

    [Fact]
    public void Without_an_efficiency_there_are_no_real_trays_and_a_limit_cannot_pass()
    {
        var result = Run(RtmDesign, WithFeed, new InputValue("greatest_total_drop", "10 bar"));

        Assert.Equal(["stage_count", "theoretical_drop_pa", "theoretical_height"], result.Column!.Totals.Values.Keys);
        Assert.Equal(CheckStatus.Skipped, result.Column.Totals.Checks["column_drop"].Status);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Fact]
    public void The_trays_that_a_case_gives_for_a_range_are_the_range_s()
    {
        var ranges = "sections: [{stages: 2-15, tray_count: 20}, {stages: 16-29, tray_count: 25}]";

        var column = Run(RtmDesign + ranges, WithFeed).Column!;

        Assert.Equal(45, column.Totals.Number("tray_count"));
        Assert.Equal([20, 25], column.Ranges.Select(range => Math.Round(range.Totals[0].Number!.Value, 9)));
    }

    [Fact]
    public void A_count_in_only_some_sections_gives_a_warning_and_no_totals()
    {
        var file = CaseFile.Load(Repository.At(RtmPack.Stabilizer));
        var counted = file.Sections[0] with { Inputs = [.. file.Sections[0].Inputs, new("tray_count", 10)] };

        var totals = Engines
            .Shipped.Run(file with { Sections = [counted, file.Sections[1]] }, TraceDetail.None)
            .Column!.Totals;

        Assert.Empty(totals.Values);
        Assert.Contains("no totals", Assert.Single(totals.Warnings).English);
    }

    [Fact]
    public void Trays_that_alternate_count_at_their_mean_drop()
    {
        var file = CaseFile.Load(Repository.At(RtmPack.ExampleFolder + "03-crude-two-pass.yaml"));

        var result = Engines.Shipped.Run(file with { Overrides = [new("tray_count", 4)] }, TraceDetail.None);

        var pairs = result.Sections.Select(section =>
            section.Number("tray_drop_pa") + section.Number("central.tray_drop_pa")
        );
        Assert.Equal(2 * pairs.Sum(), result.Column!.Totals.Number("total_drop_pa"), 1e-6);
    }

    [Fact]
    public void A_limit_decides_the_exit_status_and_a_table_of_rows_says_that_it_has_none()
    {
        using var scratch = new Scratch();
        string[] command = ["run", RtmPack.Stabilizer, "--set", "tray_count=10", "--set", "greatest_total_drop=5 kPa"];

        var json = ToolRun.Of([.. command, "--format", "json"]).Expect(1).Json;
        var rows = ToolRun.Of([.. command, "--sweep", "vapor_flow=0.6:0.7:2", "--format", "csv"]);

        Assert.Equal("Pa", (string?)json["column"]!["values"]!["total_drop_pa"]!["unit"]);
        Assert.Equal("fail", (string?)json["column"]!["checks"]!["column_drop"]!["status"]);
        Assert.Contains("Column drop against its limit: FAIL", ToolRun.Of(command).Output);
        Assert.Contains("no totals", rows.Errors);
    }

    [Fact]
    public void A_record_keeps_the_ranges_and_holds_the_totals()
    {
        using var scratch = new Scratch();
        var file = scratch.Write(
            "case.yaml",
            RtmDesign + "sections: [{stages: 2-20, tray_count: 30}, {stages: 21-29, tray_count: 9}]"
        );
        var record = scratch.Write("record.json", "");
        ToolRun
            .Of([
                "run",
                file,
                "--sections",
                scratch.Write("stages.csv", WithFeed),
                "--stages",
                "19-22",
                "--record",
                record,
            ])
            .Expect(0);

        ToolRun.Of(["verify", record]).Expect(0);
        var edited = JsonNode.Parse(File.ReadAllText(record))!;
        edited["result"]!["column"]!["values"]!["tray_count"]!["value"] = 7;
        File.WriteAllText(record, edited.ToJsonString());

        Assert.Contains("column/values/tray_count", ToolRun.Of(["verify", record]).Expect(1).Output);
    }

    [Fact]
    public void An_overlay_keeps_the_names_that_the_pack_has_since_gained()
    {
        var overlay = """
            overlay: rtm-26-02-51-80
            reason: Written before the pack had totals
            inputs: {tray_count: {new: true, above: 0}}
            formulas: {total_drop_pa: {new: true, unit: kPa, value: tray_count * tray_drop_pa / 1000}}
            checks: {site_limit: {require: total_drop_pa <= 10}}
            """;
        var method = Engines.Shipped.AddOverlay(RtmPack.Method, SourceText.Of(overlay, "site.yaml"));
        var file = CaseFile.Load(Repository.At(RtmPack.Stabilizer)) with { Overrides = [new("tray_count", 10.5)] };

        var result = Engines.Shipped.Run(method, file, TraceDetail.None);

        var top = result.Sections[0];
        Assert.Equal(10.5 * top.Number("tray_drop_pa") / 10_000, top.Checks["site_limit"].Utilization!.Value, 1e-12);
        Assert.Empty(result.Column!.Totals.Values);
    }
}
