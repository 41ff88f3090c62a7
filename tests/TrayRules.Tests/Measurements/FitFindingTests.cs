using TrayRules.Diagnostics;
using TrayRules.Studies.Fitting;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Measurements.PlantTest;

namespace TrayRules.Tests.Measurements;

[Trait(TestCategory.Key, TestCategory.Slow)]
public class FitFindingTests
{
    private static readonly double[][] Line =
    [
        [1, 2.1],
        [2, 3.9],
        [3, 6.2],
        [4, 7.9],
        [5, 10.1],
        [6, 12],
        [7, 13.8],
        [8, 16.3],
    ];

    [Theory]
    [InlineData("a * b * x", "a b", FitOutcome.Inseparable, "inseparable-coefficients")]
    [InlineData("(a + b) * x + c", "a b c", FitOutcome.Inseparable, "inseparable-coefficients")]
    [InlineData("a * exp(b) * x", "a b", FitOutcome.Inseparable, "inseparable-coefficients")]
    [InlineData("a * x", "c", FitOutcome.NoEffect, "no-effect")]
    [InlineData("a * x + 0 * c", "a c", FitOutcome.Converged, "no-effect")]
    [InlineData("if(x > c - 1, a * x, 0)", "a c", FitOutcome.Converged, "no-effect")]
    [InlineData("3 * x + x / b^2", "b", FitOutcome.NotConverged, "not-converged")]
    [InlineData("3 * x + x * exp(-b)", "b", FitOutcome.NotConverged, "not-converged")]
    [InlineData("3 * x + x * sqrt(b)", "b", FitOutcome.NotConverged, "not-converged")]
    [InlineData("a * x + b * x^1.001", "a b", FitOutcome.Converged, "inseparable-coefficients")]
    [InlineData("a * x + b / 10000", "a b", FitOutcome.Converged, "doubtful-fit")]
    [InlineData("a * x", "a=:1.5", FitOutcome.Converged, "ends-on-bound")]
    public void What_the_data_cannot_give_is_said(string formula, string vary, FitOutcome outcome, string code)
    {
        var fit = FitCurve(Curve(formula, "a: 1, b: 1, c: 1"), Line, absolute: true, vary.Split(' '));

        Assert.True(outcome == fit.Outcome, $"{fit.Outcome}: {string.Join('\n', fit.Findings)}");
        Assert.Equal([code], fit.Codes());
        Assert.Equal(outcome == FitOutcome.Converged, fit.Coefficients.Any(fitted => fitted.Value is not null));
    }

    [Fact]
    public void A_valley_with_no_end_is_no_fit()
    {
        var curved = Line.Select(point => new[] { point[0], point[1] + (0.05 * point[0] * point[0]) });

        var fit = FitCurve(
            Curve("a * (1 - exp(-b * x))", "a: {value: 20, above: 0}, b: {value: 0.1, above: 0}"),
            curved,
            absolute: true,
            "a",
            "b"
        );

        Assert.Equal(FitOutcome.NotConverged, fit.Outcome);
    }

    [Theory]
    [InlineData(1, FitOutcome.TooFewPoints)]
    [InlineData(2, FitOutcome.TooFewPoints)]
    [InlineData(3, FitOutcome.Converged)]
    public void Few_points_are_refused_or_warned_of(int count, FitOutcome outcome)
    {
        var fit = FitCurve(Curve("a * x^b", "a: 1, b: 1"), Line[..count], absolute: false, "a", "b");

        Assert.Equal(outcome, fit.Outcome);
        Assert.Contains("too-few-points", fit.Codes());
    }

    [Theory]
    [InlineData("at_least: 0", 0)]
    [InlineData("above: 0", 1e-9)]
    public void A_pack_s_bound_holds_and_the_others_are_fitted_at_it(string bound, double expected)
    {
        var points = Line.Select(point => new[] { point[0], point[1] - 1 }).ToList();

        var fit = FitCurve(Curve("a * x + b", $"a: 1, b: {{value: 1, {bound}}}"), points, absolute: true, "a", "b");

        Assert.Equal(expected, fit.Values()[1]);
        var slope = points.Sum(point => point[0] * point[1]) / points.Sum(point => point[0] * point[0]);
        Engines.AssertClose(slope, fit.Values()[0], 1e-7);
        Assert.Null(fit.Coefficients[1].StandardError);
        Assert.Contains("ends on its bound, 0.", Assert.Single(fit.Findings).Message.English);
    }

    [Theory]
    [InlineData("dry_resistence", "Did you mean 'dry_resistance'")]
    [InlineData("dry_drop", "dry_resistance")]
    [InlineData("vapor_density", "Make the number a constant")]
    [InlineData("aeration[TSK-300].factor", "aeration[TS].factor")]
    [InlineData("max_load_lines[600,TS]", "a0, a1, a2")]
    [InlineData("aeration[TS].factor=-1", "within the bounds")]
    [InlineData("dry_resistance=6:5", "the least must come first")]
    public void A_wrong_name_gets_its_remedy(string vary, string remedy)
    {
        var failure = Assert.Throws<TrayRulesException>(() =>
            Engines.Shipped.Fit(RtmPack.Method, Tray, Source(""), new([vary]))
        );

        Assert.Contains(remedy, Assert.Single(failure.Diagnostics).Remedy.English);
    }

    [Theory]
    [InlineData("aeration[TSK-100].factor")]
    [InlineData("aeration[tray_type=ТСК-100]")]
    public void A_written_overlay_gives_the_fit_s_numbers_and_warns_only_outside_its_data(string cell)
    {
        using var scratch = new Scratch();
        var sheet = scratch.Write("plant.csv", Sheet(dryResistance: 5.3, points: 24, noise: 0.02, new Random(4)));
        string[] data = [RtmPack.Stabilizer, "--sections", sheet, "--format", "json"];
        string[] overlay = ["--overlay", scratch["fit.yaml"]];

        var fit = ToolRun
            .Of(["fit", .. data, "--vary", "dry_resistance", "--vary", cell, "--write", overlay[1]])
            .Expect(0)
            .Json;

        var again = ToolRun.Of(["validate", .. data, .. overlay]).Expect(0).Json;
        Assert.Equal(
            (double)fit["quantities"]!["tray_drop_pa"]!["deviation"]!,
            (double)again["quantities"]!["tray_drop_pa"]!["deviation"]!
        );
        Assert.DoesNotContain("range of the data", again.ToJsonString());
        Assert.Contains("plant.csv (24 measurements", (string?)again["method"]!["overlays"]![0]!["reason"]);
        Assert.Contains("dry_resistance: 4.5 → 5.", ToolRun.Of(["diff", RtmPack.Stabilizer, .. overlay]).Output);

        var outside = ToolRun
            .Of(["run", RtmPack.Stabilizer, .. overlay, "--set", "vapor_flow=1.5", "--format", "json"])
            .Json;
        var warnings = outside["sections"]![0]!["warnings"]!
            .AsArray()
            .Where(warning => $"{warning}".Contains("range of the data"));
        Assert.Equal("vapor_flow", (string?)Assert.Single(warnings)!["item"]);

        // Compiled rows warn too, and a design gives none of the tray's sizes as inputs.
        var rows = ToolRun
            .Of(["run", RtmPack.Stabilizer, .. overlay, "--sweep", "vapor_flow=1:2:5", "--format", "csv"])
            .Output;
        Assert.Equal(6, Sheets.Loads.Rows(rows).Count(row => row["warnings"].Split(' ').Contains("vapor_flow")));
        Assert.NotEqual(2, ToolRun.Of(["run", RtmPack.ExampleFolder + "05-design-column.yaml", .. overlay]).Status);
    }

    [Fact]
    public void A_failed_fit_writes_nothing_and_the_data_cannot_be_written_over()
    {
        using var scratch = new Scratch();
        var sheet = scratch.Write("plant.csv", Sheet(dryResistance: 5.3, points: 12, noise: 0.02, new Random(4)));
        var earlier = scratch.Write("fit.yaml", "earlier");
        string[] command = ["fit", RtmPack.Stabilizer, "--sections", sheet, "--vary"];

        var failed = ToolRun.Of([.. command, "downcomer_resistance", "--write", earlier, "--force"]).Expect(1);

        Assert.Contains("NO FIT", failed.Output);
        Assert.Equal("earlier", File.ReadAllText(earlier));
        ToolRun.Of([.. command, "dry_resistance", "--write", sheet]).Expect(2);
        Assert.StartsWith("vapor_flow", File.ReadAllText(sheet));
    }
}
