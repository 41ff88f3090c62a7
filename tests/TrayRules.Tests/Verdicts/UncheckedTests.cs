using TrayRules.Tests.Sheets;

namespace TrayRules.Tests.Verdicts;

public class UncheckedTests
{
    private const string NoChecks = "rules/fixed-valve/examples/01-air.yaml";

    [Theory]
    [InlineData("text", "en", "NO CHECKS")]
    [InlineData("html", "en", "NO CHECKS")]
    [InlineData("text", "ru", "БЕЗ ПРОВЕРОК")]
    public void People_never_see_PASS_where_nothing_was_checked(string format, string language, string instead)
    {
        var output = ToolRun.Of("run", NoChecks, "--format", format, "--lang", language).Expect(0).Output;

        Assert.Contains(instead, output);
        Assert.DoesNotMatch("PASS|ПРОХОДИТ|(verdict|status) pass\"", output);
    }

    [Fact]
    public void Programs_still_get_pass()
    {
        var batch = ToolRun
            .Of("run", NoChecks, "--sweep", "free_area_fraction=0.08:0.1:2", "--format", "csv")
            .Expect(0);

        Assert.Equal("pass", (string?)ToolRun.Of("run", NoChecks, "--format", "json").Expect(0).Json["verdict"]);
        Assert.Equal("pass", Loads.Rows(batch.Output)[0]["verdict"]);
        Assert.Contains("checks neither flooding nor weeping", Loads.Rows(batch.Output)[0]["rules"]);
        Assert.Contains("calculated with no checks", batch.Errors);
    }

    [Theory]
    [InlineData(NoChecks)]
    [InlineData("rules/overflow-tray-drop/examples/01-sieve.yaml")]
    [InlineData("rules/dual-flow/examples/01-air-water.yaml")]
    public void A_pack_that_does_not_judge_capacity_says_so_beside_its_verdict(string path)
    {
        var output = ToolRun.Of("run", path).Output;

        Assert.Matches(
            @"^Verdict:[^\n]*\n(  [^\n]*\n)*Warning: [^\n]*[Ff]looding",
            output[output.IndexOf("Verdict:", StringComparison.Ordinal)..]
        );
    }
}
