using TrayRules.Diagnostics;
using TrayRules.Reports.Measurements;
using TrayRules.Studies.Fitting;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Measurements.PlantTest;

namespace TrayRules.Tests.Measurements;

public class UntidyMeasurementTests
{
    private const string Header = "name,vapor_flow,liquid_flow,vapor_density,measured tray_drop_pa [Pa]\n";

    private static readonly double[] Xs = [.. Enumerable.Range(0, 14).Select(step => 1 + (0.75 * step))];

    [Theory]
    [InlineData("head_in")]
    [InlineData("HEAD_IN")]
    public void The_end_of_a_result_s_name_is_no_unit(string name)
    {
        var method = Engines.Load(
            """
            inputs: {x: {unit: mm}}
            constants: {k: 3}
            formulas: {head_in: {unit: mm, value: k * x}, head: {unit: mm, value: 2 * k * x}}
            workflows: {run: {steps: [{compute: [head, head_in]}]}}
            """
        );

        var fit = Engines.Shipped.Fit(method, new(), Source($"x,measured {name}\n10,10\n20,20\n30,30\n"), new(["k"]));

        Assert.Equal(1, fit.Values()[0], 1e-6);
    }

    [Fact]
    public void A_point_with_no_flow_is_left_out_and_another_gap_is_named()
    {
        var fit = FitRtm(Header + "a,0.5,38,20,420\nb,,55,20,500\nc,0.7,44,,600\nd,0.8,62,20,700\n");

        Assert.Equal("b", Assert.Single(fit.Before.LeftOut).Name);
        Assert.Equal(3, fit.Count);
        Assert.Contains(fit.Before.Warnings, warning =>
            warning.Message.English.Contains("'vapor_density' is empty at c")
        );
    }

    [Fact]
    public void One_measurement_cannot_serve_two_loads()
    {
        var loads = "name,vapor_flow min,vapor_flow max,liquid_flow min,liquid_flow max,vapor_density,";

        var failure = Assert.Throws<TrayRulesException>(() =>
            FitRtm(loads + "measured tray_drop_pa\na,0.5,0.8,38,70,20,750\nb,0.6,0.9,40,75,20,800\n")
        );

        Assert.Contains("several loads", failure.Message);
    }

    [Fact]
    public void A_wrong_sign_is_named_in_the_overlay_s_reason()
    {
        var fit = FitRtm(Header + "a,0.5,38,20,420\nb,0.6,55,20,-500\nc,0.7,44,20,600\nd,0.8,62,20,700\n");

        Assert.Contains("At b the measured tray_drop_pa", new FittedOverlay(fit).Reason.English);
    }

    [Fact]
    public void A_knee_that_starts_outside_the_data_is_found()
    {
        var points = Xs.Select(x => new[] { x, 2 + (2 * Math.Max(0, x - 6)) });

        var fit = FitCurve(
            Curve("a + b * max(0, x - t)", "a: 1, b: 0, t: 100"),
            points,
            absolute: false,
            "a",
            "b",
            "t"
        );

        Assert.Equal([2, 2, 6], fit.Values().Select(value => Math.Round(value, 4)));
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void Two_thresholds_are_both_found()
    {
        var random = new Random(1);
        var points = Xs.Select(x => new[] { x, x * Math.Ceiling(x / 4.1) * (1 + (0.02 * Normal(random))) }).ToList();
        var curve = Curve("if(x < s, a, if(x < t, b, c)) * x", "a: 1, b: 1, c: 1, s: 20, t: 30");

        var fit = FitCurve(curve, points, absolute: false, "a", "b", "c", "s=3", "t=6");

        Assert.Equal([1, 2, 3, 4, 8], fit.Values().Select(value => Math.Round(value)));
    }

    [Fact]
    public void A_step_function_gets_a_range_and_no_standard_error()
    {
        var points = Xs.Select(x => new[] { x, Math.Floor(7.32 * x) });

        var fit = FitCurve(Curve("floor(a * x)", "a: 5"), points, absolute: false, "a");

        Assert.Equal(["doubtful-fit"], fit.Codes());
        Assert.Null(fit.Coefficients[0].StandardError);
    }

    [Fact]
    public void A_narrow_range_far_from_zero_is_not_rounded_wide()
    {
        var points = Xs.Select(x => new[] { 1e6 + x, 2 * (1e6 + x) });

        var fit = FitCurve(Curve("a * x", "a: 1"), points, absolute: false, "a");

        Assert.InRange(fit.Ranges[0].Values[1].Number, 1_000_010.75, 1_000_011);
    }

    [Fact]
    public void The_range_covers_what_a_fitted_scenario_puts_in_an_input_s_place()
    {
        var method = Engines.Load(
            """
            inputs: {x: {}, other_x: {}}
            constants: {k: 3}
            formulas: {y: k * x}
            scenarios: {other: {with: {x: other_x}}}
            workflows: {run: {steps: [{compute: y}, {in: other, compute: y}]}}
            """
        );
        var sheet = Source("x,other_x,measured y,measured other.y\n1,5,2,10\n2,6,4,12\n");

        var fit = Engines.Shipped.Fit(method, new(), sheet, new(["k"]));

        Assert.Equal([1, 6], fit.Ranges.Single(range => range.Input.Name == "x").Values.Select(value => value.Number));
    }

    private static Fit FitRtm(string sheet) =>
        Engines.Shipped.Fit(
            RtmPack.Method,
            Tray with
            {
                Inputs = [.. Tray.Inputs, new("liquid_density", 512), new("vapor_density", 20), new("vapor_flow", 1)],
            },
            Source(sheet),
            new(["dry_resistance"])
        );
}
