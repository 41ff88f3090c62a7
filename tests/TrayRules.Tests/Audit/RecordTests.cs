using System.Text.Json.Nodes;
using TrayRules.Studies.Records;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Audit;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class RecordTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_record_replays_with_its_case_rules_overlays_and_tables_gone()
    {
        using (var originals = new Scratch())
        {
            var rules = originals.CopyPack(RtmPack.Id);
            originals.Edit($"rules/{RtmPack.Id}/coefficients.yaml", "value: 19.3", "value: 20");
            ToolRun
                .Of(
                    "run",
                    originals.Write("case.yaml", File.ReadAllText(RtmPack.ExampleFolder + "05-design-column.yaml")),
                    "--rules",
                    rules,
                    "--lang",
                    "ru",
                    "--overlay",
                    originals.Write("overlay.yaml", File.ReadAllText(OverlayTests.Margins)),
                    "--set",
                    "required_turndown=1,5",
                    "--table",
                    "catalog="
                        + originals.Write(
                            "trays.csv",
                            File.ReadAllText($"rules/{RtmPack.Id}/catalog-estimated.csv").Replace(",60,", ",50,")
                        ),
                    "--record",
                    scratch["record.json"]
                )
                .Expect(0);
        }

        var run = ToolRun.Of("verify", scratch["record.json"]).Expect(0);

        Assert.Contains("would give other results", run.Output);
        Assert.Contains("Top/values/downcomer_drop", run.Output);
    }

    [Theory]
    [InlineData("\"    value: 4.5\"", "\"    value: 4.4\"", "Top/trace/dry_resistance")]
    [InlineData("a0: 0.1216999", "a0: 0.13", "Top/trace/max_load_lines.a0")]
    [InlineData("a0: 0.0498", "a0: 0.05", "fingerprint")]
    [InlineData("\"typed\": \"68 m3/h\"", "\"typed\": \"67 m3/h\"", "Top/values/liquid_flow")]
    [InlineData("\"value\": 47.55", "\"value\": 47.56", "Top/values/weir_load")]
    [InlineData("\"verdict\": \"pass\"", "\"verdict\": \"fail\"", "Top/verdict")]
    [InlineData("\"status\": \"pass\"", "\"status\": \"fail\"", "Top/checks/downcomer_backup/status")]
    public void An_edit_is_named_even_if_the_digests_were_made_anew(string old, string replacement, string name)
    {
        var record = JsonNode.Parse(Record().Replace(old, replacement))!;
        foreach (var part in AuditRecord.Parts)
            record["digests"]![part] = Digest.Of(System.Text.Json.JsonSerializer.SerializeToElement(record[part]));

        var found = ToolRun
            .Of("verify", scratch.Write("record.json", record.ToJsonString()), "--format", "json")
            .Expect(1)
            .Json;

        Assert.Contains(name, found["mismatches"]!.AsArray().Select(mismatch => (string?)mismatch!["name"]));
    }

    [Theory]
    [InlineData("\"substitution\": \"68 / 1.43\"", "\"substitution\": \"86 / 1.43\"", "result")]
    [InlineData("Stabilizer K-1", "Stabilizer K-2", "case, result")]
    public void An_edit_that_changes_no_number_shows_in_the_digests(string old, string replacement, string parts) =>
        Assert.Contains(
            $"Altered since it was written: {parts}.",
            ToolRun.Of("verify", scratch.Write("record.json", Record().Replace(old, replacement))).Expect(1).Output
        );

    [Fact]
    public void Another_layout_is_no_edit() =>
        Assert.Contains(
            "has the same rules",
            ToolRun
                .Of("verify", scratch.Write("record.json", JsonNode.Parse(Record())!.ToJsonString()))
                .Expect(0)
                .Output
        );

    [Theory]
    [InlineData("\"format\": 1,\n  \"engine\"", "\"format\": 2,\n  \"engine\"", "unsupported-format")]
    [InlineData("\"sources\": [", "\"sources\": 5, \"other\": [", "bad-record")]
    [InlineData("\"result\": {", "\"result\": {{", "bad-record")]
    public void What_is_not_a_record_is_refused(string old, string replacement, string code) =>
        Assert.Contains(
            code,
            ToolRun.Of("verify", scratch.Write("record.json", Record().Replace(old, replacement))).Expect(2).Errors
        );

    [Fact]
    public void A_run_with_errors_leaves_no_record()
    {
        ToolRun.Of("run", RtmPack.Stabilizer, "--set", "weir_length=0", "--record", scratch["record.json"]).Expect(2);

        Assert.False(File.Exists(scratch["record.json"]));
    }

    private string Record()
    {
        ToolRun.Of("run", RtmPack.Stabilizer, "--record", scratch["original.json"]).Expect(0);
        return File.ReadAllText(scratch["original.json"]);
    }
}
