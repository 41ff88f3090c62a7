namespace TrayRules.Tests.Measurements;

public class FittedChoiceTests
{
    [Fact]
    public void A_fit_of_the_default_correlation_warns_where_another_is_used()
    {
        using var scratch = new Scratch();
        var points = Repository.At("rules/sieve-fair/evidence/fri-sieve-drop.csv");
        string[] rules = ["--method", "sieve-fair", "--sections", points];
        ToolRun.Of(["fit", .. rules, "--vary", "dry_coefficient", "--write", scratch["fitted.yaml"]]);

        string RunWith(string choice) =>
            ToolRun
                .Of(["run", .. rules, "--overlay", scratch["fitted.yaml"], "--set", $"drop_method={choice}"])
                .Output.Squeezed();

        Assert.Contains("drop_method: [\"fair\"]", File.ReadAllText(scratch["fitted.yaml"]));
        Assert.Contains("of the data", RunWith("sinnott"));
        Assert.DoesNotContain("of the data", RunWith("fair"));
    }
}
