using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Audit;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class OverlayTests : IDisposable
{
    internal const string Header = "overlay: rtm-26-02-51-80\nreason: Plant test\n";
    internal const string Margins = "rules/rtm-26-02-51-80/overlays/company-margins.yaml";

    private static readonly ToolRun Plain = ToolRun.Of("run", RtmPack.Stabilizer, "--format", "json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Constants_and_formulas_change_and_are_marked()
    {
        const string Edit = "constants: {dry_resistance: 5.0}\nformulas:\n  weir_crest: 3.1 * weir_load^(2/3)";

        var run = Run(Edit, "--format", "json").Expect(0);

        Assert.Equal(Plain.Number("dry_drop") * 5 / 4.5, run.Number("dry_drop"), 9);
        Assert.Equal(Plain.Number("weir_crest") * 3.1 / 3, run.Number("weir_crest"), 9);
        Assert.Equal(
            """{"item":"dry_resistance","old":"4.5","new":"5.0","reason":"Plant test"}""",
            run.Json["method"]!["overlays"]![0]!["changes"]![0]!.ToJsonString()
        );
        Assert.Contains("* dry_resistance: 4.5 → 5.0", Run(Edit).Output);
        Assert.Matches(
            @"overlay.yaml:3\]\n +dry_resistance = 5\n +CHANGED: was 4.5, before overlay.yaml: Plant test",
            Run(Edit, "--trace").Output
        );
    }

    [Fact]
    public void Several_apply_in_order_and_the_case_s_come_first()
    {
        scratch.Write("first.yaml", Header + "constants: {dry_resistance: 9, element_height: 0.1 m}");
        var path = scratch.Write("case.yaml", File.ReadAllText(RtmPack.Stabilizer) + "overlays: [first.yaml]\n");

        var run = ToolRun.Of(
            "run",
            path,
            "--overlay",
            scratch.Write("second.yaml", Header + "constants: {dry_resistance: 4.5}"),
            "--format",
            "json"
        );

        Assert.Equal((Plain.Number("dry_drop"), 740), (run.Number("dry_drop"), run.Number("froth_height_limit")));
        Assert.Equal("9", (string?)run.Json["method"]!["overlays"]![1]!["changes"]![0]!["old"]);
    }

    [Fact]
    public void Rows_are_changed_or_added_by_key()
    {
        var run = Run(
            """
            tables:
              aeration: {rows: [{tray_type: ТСК-100, factor: 1}]}
              system_factors: {rows: [{system: sour_water, factor: 0.65}]}
            """,
            "--set",
            "system=Sour water",
            "--format",
            "json"
        );

        Assert.Equal((Plain.Number("liquid_drop") * 2, 0.65), (run.Number("liquid_drop"), run.Number("system_factor")));
    }

    [Fact]
    public void A_replaced_formula_no_longer_claims_the_erratum_of_the_old_one() =>
        Assert.DoesNotContain("E2", Run("formulas: {dry_drop: 50}").Expect(0).Output);

    [Theory]
    [InlineData("03-crude-two-pass", "central.low_drop")]
    [InlineData("05-design-column", "low_drop")]
    public void An_added_check_is_made_wherever_the_pack_s_are(string example, string name)
    {
        var run = ToolRun.Of(
            "run",
            $"{RtmPack.ExampleFolder}{example}.yaml",
            "--format",
            "json",
            "--overlay",
            scratch.Write("overlay.yaml", Header + "checks:\n  low_drop: tray_drop <= 120")
        );

        var section = run.Json["sections"]![0]!;
        Assert.Equal(example.Contains("design") ? "pass" : "fail", (string?)section["checks"]![name]!["status"]);
        Assert.Equal(example.Contains("design"), run.Number("tray_drop") <= 120);
    }

    [Theory]
    [InlineData("formulas:\n  weir_crest: froth_height / 10", "4:3: error [cycle]")]
    [InlineData("formulas:\n  weir_crest: 3.1 * weir_lod", "4:21: error [unknown-name]")]
    [InlineData("formulas:\n  weir_crst: 3.1", "4:3: error [nothing-to-change]")]
    [InlineData("formulas:\n  weir_crest: sqrt(10 - weir_load)", "4:15: error [not-finite]")]
    [InlineData("formulas:\n  weir_crest: LONG", "4:15: error [expression-too-long]")]
    [InlineData("formulas:\n  weir_crest: weir_load > 1", "4:15: error [wrong-type]")]
    [InlineData("formulas:\n  weir_crest: {value: 1, unit: m}", "4:32: error [wrong-shape]")]
    [InlineData("constants:\n  dry_resistance:", "4:3: error [wrong-shape]")]
    [InlineData("constants:\n  dry_resistance: -5", "4:19: error [out-of-bounds]")]
    [InlineData("constants:\n  dry_resistance: {vaule: 5}", "4:20: error [unknown-key]")]
    [InlineData("constants:\n  dry_resistance: {new: true, value: 5}", "4:3: error [duplicate-key]")]
    [InlineData("tables:\n  aeration: {rows: [{tray_type: TS, factr: 5}]}", "4:37: error [unknown-key]")]
    [InlineData("checks:\n  extra: {require: weir_load < 50, beside: nothing}", "4:44: error [wrong-kind]")]
    public void A_bad_overlay_gives_its_place_and_never_a_verdict(string edit, string expected)
    {
        var run = Run(edit.Replace("LONG", string.Join('+', Enumerable.Repeat("1", 50_000)))).Expect(2);

        Assert.Contains("overlay.yaml:" + expected, run.Errors);
        Assert.DoesNotContain("PASS", run.Output);
        Assert.DoesNotContain("FAIL", run.Output);
    }

    [Fact]
    public void Putting_erratum_E1_back_breaks_the_invariants()
    {
        var rules = scratch.CopyPack(RtmPack.Id);
        scratch.Edit($"rules/{RtmPack.Id}/coefficients.yaml", "a2: -0.0000098", "a2: 0.0000098");

        var run = ToolRun.Of("test", rules);

        Assert.NotEqual(0, run.Status);
        Assert.Contains("max_lines_keep_order does not hold", run.Errors);
        Assert.Contains(
            "max_lines_bend_down does not hold at 1 of 15 points, first at tray_spacing = 450 mm, tray_type = TS",
            run.Errors
        );
    }

    [Fact]
    public void The_fingerprint_ignores_comments_line_ends_and_file_order()
    {
        var rules = scratch.CopyPack(RtmPack.Id);
        string? Fingerprint() =>
            (string?)
                ToolRun.Of("run", RtmPack.Stabilizer, "--rules", rules, "--format", "json").Expect(0).Json["method"]![
                    "fingerprint"
                ];

        scratch.Edit($"rules/{RtmPack.Id}/coefficients.yaml", "\n", "\r\n");
        scratch.Edit($"rules/{RtmPack.Id}/coefficients.yaml", "value: 4.5", "value:   4.5  # checked");
        scratch.Edit($"rules/{RtmPack.Id}/catalog-estimated.csv", ",", ";");
        File.Move(scratch[$"rules/{RtmPack.Id}/rating.yaml"], scratch[$"rules/{RtmPack.Id}/0-first.yaml"]);
        Assert.Equal((string?)Plain.Json["method"]!["fingerprint"], Fingerprint());

        scratch.Edit($"rules/{RtmPack.Id}/catalog-estimated.csv", "0.063", "0.064");
        Assert.NotEqual((string?)Plain.Json["method"]!["fingerprint"], Fingerprint());
    }

    [Fact]
    public void A_new_overlay_changes_nothing_even_with_every_line_uncommented()
    {
        var text = ToolRun.Of("new", "overlay", RtmPack.Id).Expect(0).Output;

        Assert.StartsWith("# yaml-language-server: $schema=rules/schemas/overlay.schema.json", text);
        foreach (var overlay in (string[])[text, text.Replace("\n  # ", "\n  ")])
        {
            var run = ToolRun
                .Of("run", RtmPack.Stabilizer, "--overlay", scratch.Write("overlay.yaml", overlay), "--format", "json")
                .Expect(0);
            Assert.Equal(Plain.Json["sections"]!.ToJsonString(), run.Json["sections"]!.ToJsonString());
        }
    }

    [Fact]
    public void A_new_pack_checks_cleanly_and_passes_its_example()
    {
        ToolRun.Of("new", "pack", "ours", "--out", scratch["rules/ours"]).Expect(0);

        Assert.Empty(
            ToolRun.Of("check", scratch["rules"]).Expect(0).Errors
                + ToolRun.Of("test", scratch["rules"]).Expect(0).Errors
        );
        Assert.StartsWith("# yaml-language-server: $schema=", File.ReadAllText(scratch["rules/ours/method.yaml"]));
        ToolRun.Of("new", "pack", "ours", "--out", scratch["rules/ours"]).Expect(2);
    }

    private ToolRun Run(string edit, params string[] options) =>
        ToolRun.Of(["run", RtmPack.Stabilizer, "--overlay", scratch.Write("overlay.yaml", Header + edit), .. options]);
}
