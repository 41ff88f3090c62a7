using TrayRules.Cases;
using TrayRules.Results;

namespace TrayRules.Tests.Speed;

public class WindowLimitTests
{
    private static readonly RunOptions WithWindow = new() { Figures = FigureKinds.Windows };

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void Nested_solves_get_a_fine_window_that_ends_at_their_root()
    {
        var rules = File.ReadAllText(Repository.TestFile("Speed/Packs/nested-solves/method.yaml"));
        var method = Engines.Load(rules[rules.IndexOf("inputs:", StringComparison.Ordinal)..]);
        var file = CaseFile.Parse("inputs: {gas_velocity: 0.4, liquid_velocity: 0.005}", "case");

        var result = Engines.Shipped.Run(method, file, WithWindow);

        var window = Assert.Single(result.Figures);
        var flooding = window.Curves.Single(curve => curve.Title.English == "flooding").Strokes[0];
        var nearest = flooding.MinBy(point => Math.Abs(point.X - 0.005));
        Assert.Equal("1", window.Caption.English);
        Engines.AssertClose(0.8 * result.Sections[0].Number("flood_velocity"), nearest!.Y, 0.03);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void A_slow_method_gets_a_coarse_window_that_says_so()
    {
        var window = Assert.Single(Run(terms: 1000, repeats: 3).Figures);

        Assert.Contains("coarse grid", window.Caption.English);
        Assert.All(window.Curves[0].Strokes[0], point => Assert.Equal(3, point.X + point.Y, 0.05));
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void A_window_that_would_take_too_long_is_left_out_and_says_so()
    {
        var result = Run(terms: 1000, repeats: 40);

        var window = Assert.Single(result.Figures);
        Assert.Contains("would take too long", window.Caption.English);
        Assert.Empty(window.Curves);
        Assert.Equal(Verdict.Pass, result.Verdict);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void A_load_range_that_would_take_too_long_is_left_out_and_says_so()
    {
        using var scratch = new Scratch();
        scratch.Write("rules/sample/method.yaml", Engines.Header + Rules(terms: 6000, repeats: 40, window: ""));
        var file = scratch.Write("case.yaml", "method: sample\ninputs: {vapor: 1, liquid: 1}");
        string[] command = ["run", file, "--rules", scratch["rules"]];

        var section = ToolRun.Of([.. command, "--format", "json"]).Json["sections"]![0]!;
        var text = ToolRun.Of([.. command, "--trace"]).Output;

        Assert.Null(section["load_range"]);
        Assert.True((bool)section["load_range_left_out"]!);
        Assert.Contains("left out: the method is too slow", text);
    }

    [Fact]
    public void A_pack_that_draws_no_window_is_still_checked_at_lower_loads()
    {
        var result = Run(terms: 2, window: "draw: false, least_load: 0.2");

        Assert.Empty(result.Figures);
        Assert.Null(result.Sections[0].LoadRange);
        Assert.Contains("floor", Assert.Single(result.Caveats).Remark.Text.English);
    }

    private static RunResult Run(int terms, int repeats = 1, string window = "")
    {
        var method = Engines.Load(Rules(terms, repeats, window));
        return Engines.Shipped.Run(method, CaseFile.Parse("inputs: {vapor: 1, liquid: 1}", "case"), WithWindow);
    }

    /// <summary>The loads must add up to between 1 and 3. The upper check takes a long way to find that out.</summary>
    private static string Rules(int terms, int repeats, string window)
    {
        var rows = Enumerable.Range(1, terms).Select(term => $"{{term: {term}}}");
        var total = string.Join(" + ", Enumerable.Repeat("sum(terms, part)", repeats));
        return $$"""
            inputs: {vapor: , liquid: , term: {optional: true} }
            tables: {terms: {match: {term: exact}, rows: [{{string.Join(", ", rows)}}]} }
            formulas: {part: vapor + liquid + 0 * term, mean: "({{total}}) / {{terms * repeats}}"}
            checks: {ceiling: mean <= 3, floor: vapor + liquid >= 1}
            window: {vapor: vapor, liquid: liquid, {{window}} }
            workflows: {run: {steps: [{check: [ceiling, floor]}]} }
            """;
    }
}
