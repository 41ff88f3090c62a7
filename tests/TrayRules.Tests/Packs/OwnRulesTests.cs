using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Packs;

/// <summary>A company's copy of the RTM pack fails the stabilizer, which the shipped pack passes.</summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class OwnRulesTests : IDisposable
{
    private const string Pack = "rules/" + RtmPack.Id;

    private readonly Scratch files = new();
    private readonly string rules;

    public OwnRulesTests()
    {
        rules = files.CopyPack(RtmPack.Id);
        files.Edit($"{Pack}/downcomer.yaml", "value: froth_factor *", "value: 2 * froth_factor *");
    }

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData("Method.yaml")]
    [InlineData("method.yml")]
    [InlineData("METHOD.YAML")]
    public void A_method_file_in_another_spelling_is_used_and_its_record_verifies(string name)
    {
        File.Move(files[$"{Pack}/method.yaml"], files[$"{Pack}/{name}"]);

        Assert.Contains("Verdict: FAIL", Run("--record", files["record.json"]).Expect(1).Output);
        Assert.Contains("VERIFIED", ToolRun.Of("verify", files["record.json"]).Expect(0).Output);
        ToolRun.Of("run", RtmPack.Stabilizer, "--rules", files[Pack]).Expect(1);
    }

    [Theory]
    [InlineData("method.yaml.txt", "[misnamed-rules]")]
    [InlineData("header.yaml", "it has no method.yaml")]
    public void A_method_file_that_cannot_be_used_is_an_error(string name, string error)
    {
        File.Move(files[$"{Pack}/method.yaml"], files[$"{Pack}/{name}"]);

        Assert.Contains(error, Run().Expect(2).Errors);
    }

    [Theory]
    [InlineData("\"id\": rtm-26-02-51-80")]
    [InlineData("id : rtm-26-02-51-80")]
    [InlineData("id:\n  rtm-26-02-51-80")]
    public void The_id_is_found_however_YAML_may_write_it(string id)
    {
        files.Edit($"{Pack}/method.yaml", "id: rtm-26-02-51-80", id);
        Directory.Move(files[Pack], files["rules/company"]);

        Assert.Contains("Verdict: FAIL", Run().Expect(1).Output);
    }

    [Fact]
    public void A_copy_whose_id_cannot_be_read_is_an_error()
    {
        files.Write($"{Pack}/method.yaml", [0x69, 0, 0, 1, 2]);
        Directory.Move(files[Pack], files["rules/company"]);

        Assert.Contains("company/method.yaml", Run().Expect(2).Errors);
    }

    [Fact]
    public void A_folder_that_cannot_be_reached_is_an_error()
    {
        Directory.Delete(files[Pack], recursive: true);
        Directory.CreateSymbolicLink(files["rules/company"], files["share/not-mounted"]);

        Assert.Contains("[unreadable-file]", Run().Expect(2).Errors);
    }

    [Theory]
    [InlineData("rules/unzipped")]
    [InlineData("rules/downloads/2026/unzipped")]
    [InlineData("rules/other/unzipped")]
    public void A_copy_that_lies_too_deep_is_an_error(string around)
    {
        files.Write("rules/other/method.yaml", Engines.Header);
        Directory.CreateDirectory(files[around]);
        Directory.Move(files[Pack], files[$"{around}/company"]);

        Assert.Contains("its folder lies too deep", Run().Expect(2).Errors);
    }

    [Theory]
    [InlineData("method (1).yaml")]
    [InlineData("method - копия.yaml")]
    [InlineData("header.yml.txt")]
    public void A_copy_is_known_by_its_id_in_a_file_of_any_name(string name)
    {
        File.Move(files[$"{Pack}/method.yaml"], files[$"{Pack}/{name}"]);
        Directory.Move(files[Pack], files["rules/company"]);

        Assert.Contains($"company/{name}", Run().Expect(2).Errors);
    }

    [Theory]
    [InlineData("")]
    [InlineData("id:")]
    [InlineData("Id: rtm-26-02-51-80")]
    public void A_copy_with_no_id_is_an_error(string line)
    {
        files.Edit($"{Pack}/method.yaml", "id: rtm-26-02-51-80", line);
        Directory.Move(files[Pack], files["rules/company"]);

        Assert.Contains("[no-method-id]", Run().Expect(2).Errors);
    }

    [Theory]
    [InlineData("rtm-26-02-51-08", "company", "rules")]
    [InlineData("rtm_26_02_51-80", "company", "rules")]
    [InlineData("our-rtm", RtmPack.Id, "rules")]
    [InlineData("our-rtm", "company", "rules/company")]
    public void A_pack_with_another_id_that_may_be_meant_warns_beside_the_verdict(
        string id,
        string folder,
        string given
    )
    {
        files.Edit($"{Pack}/method.yaml", "id: rtm-26-02-51-80", $"id: {id}");
        Directory.Move(files[Pack], files["rules/moved"]);
        Directory.Move(files["rules/moved"], files[$"rules/{folder}"]);

        var output = ToolRun.Of("run", RtmPack.Stabilizer, "--rules", files[given]).Expect(0).Output;

        Assert.Matches($@"Verdict: PASS[^\n]*\nWarning: Your pack in\s+\S*{folder}\s", output);
    }

    [Theory]
    [InlineData("rules/downcomer.yaml", "stray-rules")]
    [InlineData("rules/edits/downcomer.yaml", "stray-rules")]
    [InlineData("rules/shared/crest.yaml", "unused-shared-rules")]
    [InlineData("rules/shared/company/crest.yaml", "stray-rules")]
    [InlineData("rules/shared/units.yaml", "stray-rules")]
    [InlineData("rules/company-units.yaml", "stray-rules")]
    [InlineData("rules/rtm-26-02-51-80.zip", "stray-rules")]
    [InlineData("rules/shared/crest (1).yaml", "unread-rules")]
    [InlineData("rules/units - Copy.yaml", "stray-rules")]
    public void Rules_that_belong_to_no_pack_warn(string path, string code)
    {
        Directory.Delete(files[Pack], recursive: true);
        files.Write(path, path.Contains("units") ? "units: {}" : "constants: {}");

        Assert.Equal([code], Codes(Run("--format", "json")));
    }

    [Theory]
    [InlineData(Pack + "/shared/crest.yaml", "rules/shared/crest.yaml")]
    [InlineData(Pack + "/company/coefficients.yaml", Pack + "/coefficients.yaml")]
    [InlineData(Pack + "/catalog-estimated (1).csv", Pack + "/catalog-estimated.csv")]
    [InlineData("rules/shared/crest-company.yaml", "rules/shared/crest.yaml")]
    [InlineData("rules/shared/crest.txt", "rules/shared/crest.yaml")]
    public void A_copy_of_one_of_a_pack_s_files_that_is_not_read_is_named(string copy, string original)
    {
        files.Write(copy, File.ReadAllText(original));

        var warnings = Run("--format", "json").Json["warnings"]!.AsArray();

        Assert.EndsWith(copy, (string)Assert.Single(warnings)!["file"]!);
    }

    [Fact]
    public void With_a_shipped_pack_a_unit_of_one_s_own_may_use_shipped_ones_and_a_redefined_one_warns()
    {
        Directory.Delete(files[Pack], recursive: true);
        files.Write("rules/units.yaml", "units: {kbd: {is: 1000 bbl/d}, gal: {is: 4.54609 l}}");

        var run = Run("--set", "liquid_flow=10 kbd", "--format", "json");

        Assert.Equal(66.2447, run.Number("liquid_flow"), 4);
        Assert.Equal(["unused-unit"], Codes(run));
    }

    [Theory]
    [InlineData("{system: stabilizer, factor: 0.5}", true)]
    [InlineData("{system: stabilizer, factor: 0.5, new: true}", false)]
    public void A_row_that_an_overlay_adds_without_saying_so_warns_beside_the_verdict(string row, bool warns) =>
        Assert.Equal(warns, WithRow(row).Output.Contains("Warning: An overlay adds the row system = stabilizer"));

    [Fact]
    public void Other_methods_overlays_and_cases_beside_the_packs_give_no_warning()
    {
        files.Edit($"{Pack}/method.yaml", "id: rtm-26-02-51-80", "id: our-rtm");
        Directory.Move(files[Pack], files["rules/company"]);
        files.Write("rules/archive/sample/method.yaml", Engines.Header + "constants: {}");
        files.Write($"{Pack}/plant.yaml", Audit.OverlayTests.Header + "constants: {}");
        files.Write($"{Pack}/case.yaml", File.ReadAllText(RtmPack.Stabilizer));

        Assert.Empty(Codes(Run("--format", "json")));
    }

    [Theory]
    [InlineData("shared/Crest.yml", 1)]
    [InlineData("Shared/crest.yaml", 1)]
    [InlineData("shared/crest.yaml.txt", 2)]
    public void A_copy_of_a_shared_file_is_used_or_is_an_error(string name, int status)
    {
        Directory.Delete(files[Pack], recursive: true);
        files.Write($"rules/{name}", File.ReadAllText("rules/shared/crest.yaml").Replace("value: 3.0", "value: 9.0"));
        files.CopyPack(RtmPack.Id);

        Assert.Equal(status, Run().Status);
    }

    [Fact]
    public void An_edit_saved_as_text_beside_its_file_warns_beside_the_verdict()
    {
        files.Write($"{Pack}/coefficients.yaml.txt", "constants: {}");

        Assert.Matches(@"Verdict: FAIL[^\n]*\nWarning: \S*coefficients.yaml.txt", Run().Expect(1).Output);
    }

    [Fact]
    public void A_pack_that_hides_another_of_the_user_s_warns_and_one_that_hides_a_shipped_pack_does_not()
    {
        using var older = new Scratch();

        Assert.Equal(["hidden-pack"], Codes(Run("--rules", older.CopyPack(RtmPack.Id), "--format", "json")));
        Assert.Empty(Codes(Run("--rules", rules, "--format", "json")));
    }

    [Theory]
    [InlineData("{system: stabilisation, factor: 0.7}", "Did you mean system = stabilization?")]
    [InlineData("{system: Стабилизация, factor: 0.7}", "Did you mean system = stabilization?")]
    [InlineData("{system: stabilization, factor: 0.7, new: true}", "[duplicate-row]")]
    public void An_overlay_s_row_with_a_slip_in_its_key_is_an_error(string row, string error) =>
        Assert.Contains(error, WithRow(row).Expect(2).Errors);

    [Theory]
    [InlineData("{system: stabilisation, factor: 0.7, new: true}", "stabilisation")]
    [InlineData("{system: sour_water, factor: 0.7}", "sour_water")]
    public void An_overlay_adds_a_row_that_says_so_or_is_like_no_other(string row, string system) =>
        Assert.Equal(0.7, WithRow(row, "--set", $"system={system}", "--format", "json").Number("system_factor"));

    [Fact]
    public void Rows_in_another_order_give_another_fingerprint_where_they_give_another_answer()
    {
        (string Fingerprint, string Kind) Run(string vary, string rows)
        {
            files.Write("rules/sample/kinds.csv", "kind,cap\n" + rows);
            files.Write(
                "rules/sample/method.yaml",
                Engines.Header
                    + $$"""
                    inputs: {kind: {choices_from: kinds} }
                    tables: {kinds: {match: {kind: exact}, columns: {cap: }, file: kinds.csv} }
                    searches: {pick: {vary: {kind: {{vary}} } } }
                    workflows: {run: {steps: [{adopt: pick, compute: kind}]} }
                    """
            );
            var json = ToolRun
                .Of("run", files.Write("case.yaml", "method: sample"), "--rules", rules, "--format", "json")
                .Expect(0)
                .Json;
            return (
                (string)json["method"]!["fingerprint"]!,
                (string)json["sections"]![0]!["values"]!["kind"]!["value"]!
            );
        }

        var (first, swapped) = (Run("choices", "small,10\nbig,50"), Run("choices", "big,50\nsmall,10"));

        Assert.Equal(("small", "big"), (first.Kind, swapped.Kind));
        Assert.NotEqual(first.Fingerprint, swapped.Fingerprint);
        Assert.Equal(Run("kinds", "small,10\nbig,50"), Run("kinds", "big,50\nsmall,10"));
    }

    [Fact]
    public void A_record_that_the_first_release_made_of_rows_in_their_own_order_still_verifies() =>
        Assert.Contains(
            "VERIFIED",
            ToolRun.Of("verify", Repository.TestFile("Audit/Fixtures/row-order-0.1.0.record.json")).Expect(0).Output
        );

    private static string[] Codes(ToolRun run) =>
        [.. run.Json["warnings"]!.AsArray().Select(warning => (string)warning!["code"]!)];

    private ToolRun Run(params string[] options) =>
        ToolRun.Of(["run", RtmPack.Stabilizer, "--rules", rules, .. options]);

    private ToolRun WithRow(string row, params string[] options) =>
        Run([
            "--overlay",
            files.Write("overlay.yaml", Audit.OverlayTests.Header + $"tables: {{system_factors: {{rows: [{row}]}}}}"),
            .. options,
        ]);
}
