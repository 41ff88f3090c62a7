using System.Text.Json.Nodes;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Audit;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class DiffAndExplainTests : IDisposable
{
    private const string Column = RtmPack.ExampleFolder + "05-design-column.yaml";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task Diff_puts_flipped_verdicts_and_changed_designs_first() =>
        Verify(
            ToolRun
                .Of("diff", RtmPack.Stabilizer, Column, "--overlay", OverlayTests.Margins, "--set", "tray_spacing=500")
                .Expect(1)
                .Output
        );

    [Fact]
    public void Diff_blames_only_the_edits_that_moved_a_value()
    {
        // The second edit is read by the downcomer limit, but another term of its min() governs.
        var overlay = scratch.Write(
            "overlay.yaml",
            OverlayTests.Header
                + "constants: {dry_resistance: 5, w1_coefficient: 0.18, w3_coefficient: 0.00025, crest_coefficient: 3.1}"
        );

        var differences = Differences(
            ToolRun.Of("diff", RtmPack.Stabilizer, "--overlay", overlay, "--format", "json").Expect(0)
        );

        Assert.Equal(["dry_resistance"], Causes(differences, "dry_drop"));
        Assert.Equal(["crest_coefficient", "dry_resistance"], Causes(differences, "tray_drop"));
        Assert.Equal(["w3_coefficient"], Causes(differences, "downcomer_velocity_limit"));
        Assert.Equal(
            5 / 4.5 - 1,
            (double)differences.First(one => (string?)one["name"] == "dry_drop")["relative_change"]!,
            12
        );
    }

    [Fact]
    public void Diff_blames_both_of_two_edits_of_which_either_is_enough()
    {
        var overlay = scratch.Write(
            "overlay.yaml",
            OverlayTests.Header + "constants: {gravity: 9.8}\nchecks: {one: weir_load < 5, other: turndown > 9}"
        );

        Assert.Equal(
            ["one", "other"],
            Causes(
                Differences(ToolRun.Of("diff", RtmPack.Stabilizer, "--overlay", overlay, "--format", "json").Expect(1)),
                "verdict"
            )
        );
    }

    [Theory]
    [InlineData("--against")]
    [InlineData("--rules")]
    public void Diff_compares_a_folder_of_cases_under_another_rules_folder(string option)
    {
        var rules = scratch.CopyPack(RtmPack.Id);
        scratch.Edit($"rules/{RtmPack.Id}/coefficients.yaml", "a0: 0.1216999", "a0: 0.05");
        scratch.Write("cases/a/one.yaml", File.ReadAllText(RtmPack.Stabilizer));
        scratch.Write("cases/notes.yaml", "todo: nothing");

        var run = ToolRun.Of("diff", scratch["cases"], option, rules).Expect(1);

        Assert.Contains(
            "[1] max_load_lines (tray_spacing = 600 mm, tray_type = TSK-100): a0 = 0.1216999 → a0 = 0.05",
            run.Output
        );
        Assert.Matches(@"verdict +PASS +→ +FAIL +\[1\] max_load_lines", run.Output);
        Assert.Contains("notes.yaml", run.Errors);
    }

    [Fact]
    public void Diff_goes_on_past_a_broken_case() =>
        Assert.Contains(
            "dry_drop",
            ToolRun
                .Of(
                    "diff",
                    scratch.Write("broken.yaml", "method: ["),
                    RtmPack.Stabilizer,
                    "--overlay",
                    OverlayTests.Margins
                )
                .Expect(2)
                .Output
        );

    [Fact]
    public Task Explain() =>
        Verify(
            TraceSnapshot.Of(
                ToolRun.Of("explain", RtmPack.Absorber, "vapor_capacity", "--section", "Raised").Expect(0).Output
            )
        );

    [Fact]
    public void Sensitivities_are_the_exponents_of_a_power_law()
    {
        var found = Sensitivities("dry_drop", "--set", "tray_type=TS")
            .ToDictionary(one => (string)one["name"]!, one => Math.Round((double)one["elasticity"]!, 4));

        Assert.Equal(
            new Dictionary<string, double>
            {
                ["vapor_flow"] = 2,
                ["slot_area"] = -2,
                ["vapor_density"] = 1,
                ["liquid_density"] = -1,
                ["dry_resistance"] = 1,
                ["water_density"] = 1,
                ["gravity"] = -1,
            },
            found
        );
    }

    [Fact]
    public void A_near_branch_is_noted_with_its_distance()
    {
        var step = Sensitivities("froth_height", "--set", "liquid_flow=111.54")
            .Single(one => (string?)one["name"] == "liquid_flow")["steps"]![0]!;

        Assert.Equal("weir_height", (string?)step["name"]);
        Assert.Equal(80 / 78.0 - 1, (double)step["change"]!, 3);
    }

    [Fact]
    public void At_a_table_step_the_slope_is_not_taken_across_it()
    {
        var spacing = Sensitivities("max_velocity_factor").Single(one => (string?)one["name"] == "tray_spacing");

        Assert.Equal((0, "max_load_lines"), ((double)spacing["elasticity"]!, (string?)spacing["steps"]![0]!["name"]));
    }

    [Theory]
    [InlineData("03-crude-two-pass", "central.weir_load", "= 165 / 6.75")]
    [InlineData("01-stabilizer", "min_downcomer_area", "min_downcomer_area = liquid_flow")]
    [InlineData("05-design-column", "diameter", "tray_type = TS: rejected")]
    [InlineData("05-design-column", "w3", "sqrt(618.9) * sqrt(600)")]
    public void Any_name_can_be_explained(string example, string name, string expected) =>
        Assert.Contains(
            expected,
            ToolRun
                .Of([
                    "explain",
                    $"{RtmPack.ExampleFolder}{example}.yaml",
                    name,
                    .. example.Contains("design") ? ["--section", "top"] : Array.Empty<string>(),
                ])
                .Expect(0)
                .Output
        );

    [Fact]
    public void A_misspelt_name_gets_a_hint() =>
        Assert.Contains(
            "Did you mean 'tray_drop'?",
            ToolRun.Of("explain", RtmPack.Stabilizer, "tray_dorp").Expect(2).Errors
        );

    private static List<JsonNode> Differences(ToolRun run) =>
        [.. run.Json["cases"]![0]!["differences"]!.AsArray().OfType<JsonNode>()];

    private static IEnumerable<string?> Causes(List<JsonNode> differences, string name) =>
        differences.First(one => (string?)one["name"] == name)["caused_by"]!
            .AsArray()
            .Select(cause => (string?)cause)
            .Order(StringComparer.Ordinal);

    private static IEnumerable<JsonNode> Sensitivities(string name, params string[] options) =>
        ToolRun
            .Of(["explain", RtmPack.Stabilizer, name, "--section", "Top", "--format", "json", .. options])
            .Expect(0)
            .Json["sections"]![0]!["sensitivities"]!
            .AsArray()
            .OfType<JsonNode>();
}
