namespace TrayRules.Tests.Authoring;

public sealed class ForcedApprovalTests : IDisposable
{
    private readonly Scratch scratch = new();

    public ForcedApprovalTests()
    {
        scratch.Write(
            "rules/double/method.yaml",
            """
            format: 1
            id: double
            title: Double
            inputs: {load: {unit: m}}
            formulas: {result: {unit: m, value: 2 * load}}
            workflows: {rating: {steps: [{compute: result}]}}
            """
        );
        scratch.Write("case.yaml", "method: double\ninputs: {load: 2}\n");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("html")]
    public void A_result_of_a_pack_without_an_approval_says_so(string format)
    {
        Assert.Contains("NOT APPROVED: the pack has no approved revision", RunCase(format).Output);
        Assert.False((bool)RunCase("json").Json["method"]!["approved"]!);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(null)]
    public void A_pack_with_a_failing_example_or_none_is_refused(int? expectedResult)
    {
        if (expectedResult is { } value)
            WriteExample(value);

        Assert.Contains("--force", ApprovePack().Expect(2).Errors);
        Assert.False(File.Exists(scratch["rules/double/approved.json"]));
    }

    [Fact]
    public void A_forced_approval_is_stated_in_results_and_covered_by_the_digest()
    {
        WriteExample(5);
        ApprovePack("--force").Expect(0);

        Assert.Contains("FORCED: its tests failed", RunCase("text").Output);
        Assert.True((bool)RunCase("json").Json["method"]!["approval"]!["forced"]!);

        scratch.Edit("rules/double/approved.json", "\"forced\": true", "\"forced\": false");
        Assert.Contains("NOT APPROVED", RunCase("text").Output);
    }

    [Fact]
    public void Force_is_not_recorded_if_the_tests_pass()
    {
        WriteExample(4);
        ApprovePack("--force").Expect(0);

        Assert.DoesNotContain("FORCED", RunCase("text").Output);
        Assert.True((bool)RunCase("json").Json["method"]!["approved"]!);
    }

    [Fact]
    public void Diff_against_a_directory_without_the_pack_is_an_error()
    {
        var directory = Directory.CreateDirectory(scratch["empty"]).FullName;
        string[] command = ["diff", scratch["case.yaml"], "--rules", scratch["rules"], "--against"];

        Assert.Contains("has no pack 'double'", ToolRun.Of([.. command, directory]).Expect(2).Errors);
        ToolRun.Of([.. command, scratch["rules"]]).Expect(0);
        ToolRun.Of([.. command, scratch["rules/double"]]).Expect(0);
    }

    private void WriteExample(int expectedResult) =>
        scratch.Write(
            "rules/double/examples/01.yaml",
            $"method: double\ninputs: {{load: 2}}\nexpect: {{values: {{result: {expectedResult}}}}}\n"
        );

    private ToolRun ApprovePack(params string[] options) =>
        ToolRun.Of([
            "approve",
            scratch["rules/double"],
            "--revision",
            "A",
            "--by",
            "us",
            "--reason",
            "First",
            .. options,
        ]);

    private ToolRun RunCase(string format) =>
        ToolRun.Of("run", scratch["case.yaml"], "--rules", scratch["rules"], "--format", format).Expect(0);
}
