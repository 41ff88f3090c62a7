using System.Text.Json.Nodes;

namespace TrayRules.Tests.Authoring;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class ApprovalTests : IDisposable
{
    private const string Pack = "rules/rtm-26-02-51-80";
    private const string Coefficients = Pack + "/coefficients.yaml";

    private readonly Scratch scratch = new();

    public ApprovalTests()
    {
        scratch.CopyPack("rtm-26-02-51-80");
        scratch.Write("case.yaml", File.ReadAllText(scratch[Pack + "/examples/01-stabilizer.yaml"]));
        Approve("B").Expect(0);
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("html")]
    [InlineData("svg")]
    public void A_result_names_the_revision_or_the_edits_since(string format)
    {
        Assert.Contains("Revision B, approved by the methods group", Run("--format", format).Output);

        scratch.Edit(Coefficients, "value: 4.5\n", "value: 4.6\n");
        var output = Run("--format", format).Output;

        Assert.DoesNotContain("approved by", output);
        Assert.Contains("NOT APPROVED", output);
        Assert.Contains("dry_resistance: 4.5 → 4.6", output);
    }

    [Fact]
    public void Json_and_records_give_each_edit_with_its_place()
    {
        var line = Array.IndexOf(File.ReadAllLines(scratch[Coefficients]), "    value: 4.5") + 1;
        scratch.Edit(Coefficients, "value: 4.5\n", "value: 4.6\n");
        var expected =
            $$"""[{"item":"dry_resistance","file":"coefficients.yaml","line":{{line}},"old":"4.5","new":"4.6"}]""";

        var approval = Run("--format", "json", "--record", scratch["record.json"]).Json["method"]!["approval"]!;
        var recorded = JsonNode.Parse(File.ReadAllText(scratch["record.json"]))!["result"]!["method"]!["approval"];

        Assert.Equal(expected, approval["edits"]!.ToJsonString());
        Assert.Equal("Plant test", (string?)approval["reason"]);
        Assert.True(JsonNode.DeepEquals(approval, recorded));
        ToolRun.Of("verify", scratch["record.json"], "--rules", scratch["rules"]).Expect(0);
    }

    [Fact]
    public void Comments_line_ends_new_units_and_a_renamed_folder_are_no_edits()
    {
        scratch.Edit(Coefficients, "value: 4.5\n", "value:   4.5 # Checked\n");
        scratch.Edit(Coefficients, "\n", "\r\n");
        scratch.Write("rules/units.yaml", "units: {vershok: {is: 44.45 mm}}");
        Directory.Move(scratch[Pack], scratch["rules/ours"]);

        Assert.Empty(Edits());
    }

    [Theory]
    [InlineData("Gal: {is: 4.546 l}")]
    [InlineData("ukgal: {is: 4.546 l, also: [Gal]}")]
    public void A_new_unit_that_takes_over_a_spelling_is_an_edit(string unit)
    {
        scratch.Write("rules/units.yaml", $"units: {{{unit}}}");

        var edit = Assert.Single(Edits())!;

        Assert.Equal(("units.Gal", "0.004546 m3"), ((string?)edit["item"], (string?)edit["new"]));
    }

    [Fact]
    public void Check_names_a_row_deleted_from_the_catalogue_as_an_edit_and_as_a_hole()
    {
        var lines = File.ReadAllLines(scratch[Pack + "/catalog-estimated.csv"]);
        var kept = lines.Where(line => !line.StartsWith("1A,1,1400,", StringComparison.Ordinal));
        scratch.Write(Pack + "/catalog-estimated.csv", string.Join('\n', kept));

        var errors = ToolRun.Of("check", scratch[Pack], "--strict").Expect(1).Errors;

        Assert.Contains("Edited since revision B: catalog (modification = 1A, diameter = 1400 mm)", errors);
        Assert.Contains("no row for modification = 1A, diameter = 1400 mm", errors);
    }

    [Fact]
    public void An_edit_of_a_shared_file_is_listed_and_an_overlay_is_not()
    {
        scratch.Write("rules/shared/crest.yaml", File.ReadAllText(Repository.At("rules/shared/crest.yaml")));
        scratch.Edit("rules/shared/crest.yaml", "value: 3.0", "value: 3.1");

        var edit = Assert.Single(Edits("--overlay", Overlay()))!;

        Assert.Equal(("crest_coefficient", "shared/crest.yaml"), ((string?)edit["item"], (string?)edit["file"]));
    }

    [Fact]
    public void A_replacement_in_all_files_does_not_pass_for_approved()
    {
        scratch.Edit(Coefficients, "value: 4.5", "value: 4.6");
        scratch.Edit(Pack + "/approved.json", "value: 4.5", "value: 4.6");

        var output = Run().Expect(0).Output;

        Assert.DoesNotContain("approved by", output);
        Assert.Contains("The rules count as not approved", output);
    }

    [Fact]
    public void A_case_that_names_a_revision_refuses_all_other_rules()
    {
        File.AppendAllText(scratch["case.yaml"], "\nmethod_revision: B\n");
        Run().Expect(0);
        Assert.Contains("does not name", Run("--overlay", Overlay()).Expect(2).Errors);

        File.AppendAllText(scratch["case.yaml"], "overlays: [overlay.yaml]\n");
        Assert.Contains("does not cover", Run().Expect(0).Output);

        scratch.Edit(Coefficients, "value: 4.5\n", "value: 4.6\n");
        Assert.Contains("dry_resistance", Run().Expect(2).Errors);
        Run("--format", "csv", "--sweep", "tray_spacing=500,600").Expect(2);

        Approve("C", "--force").Expect(0);
        Assert.Contains("the pack has revision C", Run().Expect(2).Errors);
    }

    [Fact]
    public void A_label_is_never_used_again()
    {
        Approve("C").Expect(0);

        Assert.Contains("has been used", Approve("b").Expect(2).Errors);
    }

    [Fact]
    public void Diff_compares_a_pack_of_the_user_s_own_with_its_approved_revision()
    {
        scratch.Edit(Pack + "/method.yaml", "id: rtm-26-02-51-80", "id: ours");
        scratch.Edit("case.yaml", "method: rtm-26-02-51-80", "method: ours");
        Approve("C", "--force").Expect(0);
        scratch.Edit(Coefficients, "value: 4.5\n", "value: 4.6\n");

        var output = ToolRun.Of("diff", scratch["case.yaml"], "--rules", scratch["rules"]).Expect(0).Output;

        Assert.Contains("[1] dry_resistance: 4.5 → 4.6", output);
        Assert.DoesNotContain("[2]", output);
    }

    private string Overlay() =>
        scratch.Write("overlay.yaml", "overlay: rtm-26-02-51-80\nreason: A trial\nconstants: {froth_factor: 2.01}");

    private ToolRun Approve(string label, params string[] options) =>
        ToolRun.Of([
            "approve",
            scratch[Pack],
            "--revision",
            label,
            "--by",
            "the methods group",
            "--reason",
            "Plant test",
            .. options,
        ]);

    private ToolRun Run(params string[] options) =>
        ToolRun.Of(["run", scratch["case.yaml"], "--rules", scratch["rules"], .. options]);

    private JsonArray Edits(params string[] options) =>
        Run(["--format", "json", .. options]).Json["method"]!["approval"]!["edits"]!.AsArray();
}
