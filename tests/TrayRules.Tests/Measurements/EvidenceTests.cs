using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Measurements;

[Trait(TestCategory.Key, TestCategory.Slow)]
public class EvidenceTests
{
    private const string Sinnott = "rules/sieve-fair/examples/01-sinnott.yaml";

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("html")]
    [InlineData("svg")]
    public void Every_format_says_how_accurate_the_method_has_proved(string format)
    {
        Assert.Contains(
            "has not been held against measurement",
            ToolRun.Of("run", RtmPack.Stabilizer, "--format", format).Output.Squeezed()
        );
        Assert.Contains("+59.5 %", ToolRun.Of("run", Sinnott, "--format", format).Output);
    }

    [Fact]
    public void The_line_follows_the_case_s_choice_and_only_Sinnott_s_sum_gets_the_notice()
    {
        var old = ToolRun.Of("run", Sinnott, "--format", "json").Json;
        var fair = ToolRun.Of("run", Sinnott, "--set", "drop_method=fair", "--format", "json").Json;

        Assert.Contains("overstates", old["warnings"]!.ToJsonString());
        Assert.DoesNotContain("overstates", fair["warnings"]!.ToJsonString());
        Assert.Equal(-0.084, (double)Assert.Single(fair["accuracy"]!["findings"]!.AsArray())!["bias"]!, 12);
    }

    [Theory]
    [InlineData("dry_coefficient: 40", true)]
    [InlineData("flood_limit: 80", false)]
    public void The_line_says_when_a_change_bears_on_it(string change, bool isOutdated)
    {
        using var scratch = new Scratch();
        var overlay = scratch.Write("o.yaml", $"overlay: sieve-fair\nreason: Trial\nconstants: {{{change}}}");

        var output = ToolRun.Of("run", Sinnott, "--overlay", overlay).Output.Squeezed();

        Assert.Equal(isOutdated, output.Contains("before the rules were changed"));
    }

    [Fact]
    public void A_new_case_takes_Fair_s_drop() =>
        Assert.Matches(@"\n  drop_method: fair ", ToolRun.Of("new", "case", "sieve-fair").Output);

    [Theory]
    [InlineData("evidence/fri-sieve-drop.csv", ",1476", ",2476", 1)]
    [InlineData("evidence/fri-sieve-drop.csv", ",1476", ",", 1)]
    [InlineData("evidence.yaml", "bias: -8.4 %", "bias: -7 %", 1)]
    [InlineData("evidence.yaml", "evidence/fri", "evidence/lost", 2)]
    public void The_test_holds_the_stated_figures(string file, string old, string replacement, int status)
    {
        using var scratch = new Scratch();
        var rules = scratch.CopyPack("sieve-fair");
        scratch.Edit($"rules/sieve-fair/{file}", old, replacement);

        Assert.Contains("FAILED  evidence fri_drop", ToolRun.Of("test", rules).Expect(status).Output);
        ToolRun.Of("run", Sinnott, "--rules", rules).Expect(0);
    }

    [Fact]
    public void Show_presents_the_source_the_cautions_and_the_plot()
    {
        var text = ToolRun.Of("show", "sieve-fair").Expect(0).Output.Squeezed();
        var manual = ToolRun.Of("show", "sieve-fair", "--format", "html").Expect(0).Output;

        Assert.All([text, manual], output => Assert.Contains("Yanagi and Sakata", output));
        Assert.All([text, manual], output => Assert.Contains("The paper itself was not seen", output));
        Assert.Contains("class=\"figure parity\"", manual);
    }

    [Theory]
    [InlineData("vapor_density=5", "FRI's trays at 165 kPa")]
    [InlineData("surface_tension=4", "Aspen HYSYS")]
    [InlineData("hole_fraction=0.16", "the weep check can be far too cautious")]
    public void Known_overcaution_is_warned_of(string setting, string warning)
    {
        Assert.DoesNotContain("too cautious", ToolRun.Of("run", Sinnott).Output.Squeezed());
        Assert.Contains(warning, ToolRun.Of("run", Sinnott, "--set", setting).Output.Squeezed());
    }
}
