using TrayRules.Files;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Cli;

public sealed class RunCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void An_edited_coefficient_changes_the_next_run()
    {
        var rules = scratch.CopyPack(RtmPack.Id);
        ToolRun Run() => ToolRun.Of("run", RtmPack.Stabilizer, "--rules", rules, "--format", "json").Expect(0);
        var before = Run();

        scratch.Edit($"rules/{RtmPack.Id}/coefficients.yaml", "value: 4.5", "value: 5,4");

        Assert.Equal(before.Number("dry_drop") * 1.2, Run().Number("dry_drop"), 9);
        Assert.NotEqual((string?)before.Json["method"]!["fingerprint"], (string?)Run().Json["method"]!["fingerprint"]);
    }

    [Fact]
    public void A_pack_is_found_by_its_id_whatever_its_folder_is_called()
    {
        scratch.CopyPack(RtmPack.Id);
        Directory.Move(scratch["rules/" + RtmPack.Id], scratch["rules/ours"]);

        Assert.Contains("ours", ToolRun.Of("run", RtmPack.Stabilizer, "--rules", scratch["rules"]).Expect(0).Output);
        Assert.Contains(
            "ours",
            ToolRun.Of("run", RtmPack.Stabilizer, "--rules", scratch["rules/ours"]).Expect(0).Output
        );
    }

    [Fact]
    public void A_units_file_of_ones_own_adds_to_the_shipped_one()
    {
        scratch.Write("rules/units.yaml", "units:\n  arshin: {is: 28 in}");

        Assert.Equal(
            711.2,
            ToolRun
                .Of(
                    "run",
                    RtmPack.Stabilizer,
                    "--rules",
                    scratch["rules"],
                    "--set",
                    "tray_spacing=1 arshin",
                    "--format",
                    "json"
                )
                .Number("tray_spacing")
        );
    }

    [Fact]
    public void Set_beats_both_common_and_section_values()
    {
        var run = ToolRun.Of(
            "run",
            RtmPack.Stabilizer,
            "--set",
            "liquid_flow=20 l/s",
            "--set",
            "system=",
            "--set",
            "system_factor=0,9",
            "--format",
            "json"
        );

        Assert.Equal(
            [72, 72, 0.9],
            [run.Number("liquid_flow"), run.Number("liquid_flow", 1), run.Number("system_factor")]
        );
    }

    [Theory]
    [InlineData("liquid_flow: -68")]
    [InlineData("liquid_flw: 68")]
    [InlineData("liquid_flow: 68\n    liquid_flow: 69")]
    public void One_bad_section_leaves_the_others_their_results(string bad)
    {
        var path = scratch.Write(
            "case.yaml",
            File.ReadAllText(RtmPack.Stabilizer).Replace("liquid_flow: 68 m3/h", bad)
        );

        var run = ToolRun.Of("run", path, "--format", "json").Expect(2);

        var sections = run.Json["sections"]!.AsArray();
        Assert.Equal(["error", "pass"], sections.Select(section => (string?)section!["verdict"]));
        Assert.Empty(sections[0]!["values"]!.AsObject());
        Assert.Single(sections[0]!["errors"]!.AsArray());
        Assert.Equal(124 / 1.43, run.Number("weir_load", 1));
    }

    [Fact]
    public void A_spacing_below_450_is_refused_with_its_place_and_the_reason()
    {
        var path = scratch.Write("case.yaml", File.ReadAllText(RtmPack.Stabilizer).Replace("600 mm", "0.6"));

        var run = ToolRun.Of("run", path).Expect(2);

        Assert.Contains(
            "case.yaml:11:17: error [out-of-bounds]: tray_spacing is 0.6 mm, but must be at least 450 mm.",
            run.Errors
        );
        Assert.Contains("write 0.6 m for metres", run.Errors);
        Assert.Empty(run.Output);
    }

    [Fact]
    public void An_output_file_is_replaced_whole_or_left_untouched()
    {
        var output = scratch.Write("result.json", "earlier");

        ToolRun.Of("run", RtmPack.Stabilizer, "--out", output, "--force", "--set", "weir_length=0").Expect(2);
        Assert.Throws<InvalidOperationException>(() => OutputFile.Write(output, stream =>
            {
                stream.WriteByte(1);
                throw new InvalidOperationException();
            }));
        Assert.Equal("earlier", File.ReadAllText(output));

        ToolRun.Of("run", RtmPack.Stabilizer, "--out", output, "--force").Expect(0);
        Assert.Equal(ToolRun.Of("run", RtmPack.Stabilizer, "--format", "json").Output, File.ReadAllText(output));
        Assert.Equal([output], Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void The_case_itself_is_never_overwritten()
    {
        var path = scratch.Write("case.json", """{"method": "rtm-26-02-51-80"}""");

        Assert.Contains("unwritable-file", ToolRun.Of("run", path, "--out", path).Expect(2).Errors);
    }

    [Fact]
    public void A_case_may_be_JSON()
    {
        var inputs = RtmPack.InputsOf(RtmPack.ReferenceRow("rtm-rating.csv", 12));
        var path = scratch.Write(
            "case.json",
            System.Text.Json.JsonSerializer.Serialize(
                new
                {
                    method = RtmPack.Id,
                    title = "Колонна",
                    inputs,
                }
            )
        );

        Assert.StartsWith("Колонна\n", ToolRun.Of("run", path).Expect(0).Output);
    }

    [Fact]
    public void Sections_may_share_values_through_anchors()
    {
        var text =
            File.ReadAllText(RtmPack.Absorber).Replace("  - name: As built", "  - &built\n    name: As built")
            + "  - {<<: *built, name: Again}\n";

        var run = ToolRun.Of("run", scratch.Write("case.yaml", text), "--format", "json");

        Assert.Equal(run.Number("weir_load"), run.Number("weir_load", 2));
    }

    [Fact]
    public void Control_characters_in_names_do_not_reach_the_terminal() =>
        Assert.DoesNotContain(
            '\u001b',
            ToolRun
                .Of(
                    "run",
                    scratch.Write(
                        "case.yaml",
                        File.ReadAllText(RtmPack.Absorber).Replace("name: Raised", "name: \"\\e[2J\"")
                    ),
                    "--trace"
                )
                .Expect(1)
                .Output
        );

    [Fact]
    public void The_JSON_trace_links_each_value_to_what_it_read()
    {
        var steps = ToolRun.Of("run", RtmPack.Stabilizer, "--trace", "--format", "json").Json["sections"]![0]![
            "trace"
        ]!.AsArray();
        var nodes = steps.SelectMany(step => step!["children"]!.AsArray()).ToDictionary(node => (int)node!["id"]!);

        var load = nodes.Values.Single(node => (string?)node!["name"] == "weir_load")!;
        Assert.Equal(
            ("(17)", "liquid_flow / weir_length", "68 / 1.43"),
            ((string?)load["ref"], (string?)load["formula"], (string?)load["substitution"])
        );
        Assert.Equal(
            ["liquid_flow", "weir_length"],
            load["reads"]!.AsArray().Select(id => (string?)nodes[(int)id!]!["name"])
        );
        Assert.Equal("  weir_load:", File.ReadAllLines("rules/" + (string?)load["file"])[(int)load["line"]! - 1]);
    }
}
