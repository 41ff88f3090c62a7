using TrayRules.Studies.Fitting;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Measurements.PlantTest;

namespace TrayRules.Tests.Measurements;

/// <summary>The certified values are from NIST's Statistical Reference Datasets for nonlinear regression.</summary>
public class FitAccuracyTests
{
    private const string Saturation = "b1 * (1 - exp(-b2 * x))";

    [Theory]
    [InlineData(500, 0.0001)]
    [InlineData(250, 0.0005)]
    [InlineData(1, 1)]
    [InlineData(1e9, 1e-12)]
    public void Misra1a(double b1, double b2)
    {
        double[] x = [77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0];
        double[] y = [10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78];

        var fit = FitCurve(Curve(Saturation, Text($"b1: {b1}, b2: {b2}")), Pairs(x, y), absolute: true, "b1", "b2");

        AssertCertified(fit, [238.94212918, 5.5015643181e-4], [2.7070075241, 7.2668688436e-6]);
        Assert.Empty(fit.Findings);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(100, 0.75)]
    [InlineData(1, 100)]
    [InlineData(0, 0)]
    public void BoxBod(double b1, double b2)
    {
        var points = Pairs([1, 2, 3, 5, 7, 10], [109, 149, 149, 191, 213, 224]);

        var fit = FitCurve(Curve(Saturation, Text($"b1: {b1}, b2: {b2}")), points, absolute: true, "b1", "b2");

        AssertCertified(fit, [213.80940889, 0.54723748542], [12.354515176, 0.10455993237]);
    }

    // Scaling x and y scales the certified values, so these have known answers too.
    [Theory]
    [InlineData(1e9, 1e12)]
    [InlineData(1e-9, 1e-12)]
    [InlineData(1e-8, 1e10)]
    [InlineData(1e11, 1e-9)]
    public void The_sizes_of_the_coefficients_play_no_part(double xScale, double yScale)
    {
        var points = Pairs([1, 2, 3, 5, 7, 10], [109, 149, 149, 191, 213, 224])
            .Select(point => new[] { point[0] * xScale, point[1] * yScale });

        var fit = FitCurve(
            Curve(Saturation, Text($"b1: {yScale}, b2: {1 / xScale}")),
            points,
            absolute: true,
            "b1",
            "b2"
        );

        AssertCertified(
            fit,
            [213.80940889 * yScale, 0.54723748542 / xScale],
            [12.354515176 * yScale, 0.10455993237 / xScale]
        );
    }

    [Theory]
    [InlineData("a + b * x + c * x^3", "a: 0, b: 0, c: 0", 2e6, 3e-2, 4e-15)]
    [InlineData("a + b * x + c * x^3", "a: 1, b: 1, c: 1", 2e6, 3e-2, 4e-15)]
    [InlineData("a * exp(-b / (x / 1e5 + 300)) + c", "a: 1e9, b: 4000, c: 0", 5e11, 6500, 200)]
    [InlineData("a * x^b + c", "a: 1, b: 1, c: 1", 2e-12, 2.4, 3e4)]
    [InlineData("a * exp(b / (x / 2e5 + c))", "a: 0.02, b: 4000, c: 250", 0.0056, 6181, 345)]
    public void Exact_data_give_back_their_coefficients(string formula, string start, double a, double b, double c)
    {
        var truth = Curve(formula, Text($"a: {a}, b: {b}, c: {c}"));
        var points = Enumerable
            .Range(1, 16)
            .Select(step => step * 1e6)
            .Select(x => new[] { x, truth.Run(Text($"inputs: {{x: {x}}}")).Sections[0].Number("y") })
            .ToList();

        foreach (var absolute in new[] { false, true })
        {
            var fit = FitCurve(Curve(formula, start), points, absolute, "a", "b", "c");

            Assert.True(fit.Outcome == FitOutcome.Converged, string.Join('\n', fit.Findings));
            Assert.All(new[] { a, b, c }.Zip(fit.Values()), pair => Engines.AssertClose(pair.First, pair.Second, 1e-6));
            Assert.Empty(fit.Findings);
        }
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void The_interval_covers_a_planted_coefficient_about_95_times_in_100()
    {
        const int Trials = 200;
        var random = new Random(15);
        var points = TruePoints(RtmWith("dry_resistance: 5.3"), count: 12, random);
        var sheets = Enumerable.Range(0, Trials).Select(_ => Sheet(points, noise: 0.03, random)).ToList();

        bool Covers(string sheet)
        {
            var fitted = Engines.Shipped.Fit(RtmPack.Method, Tray, Source(sheet), new(["dry_resistance"])).Coefficients[
                0
            ];
            return Math.Abs(fitted.Value!.Value - 5.3) <= fitted.Margin;
        }

        // Two standard deviations of a binomial count on either side of 190.
        Assert.InRange(sheets.Count(Covers), 184, 196);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void A_coefficient_that_also_moves_a_switch_is_found_through_the_jumps()
    {
        var truth = RtmWith("high_load_share_base: 0.62, dry_resistance: 5.3, low_weir_load: 60");
        var sheet = Sheet(TruePoints(truth, count: 60, new Random(2)), noise: 0, new Random(3));

        var fit = Engines.Shipped.Fit(
            RtmPack.Method,
            Tray,
            Source(sheet),
            new(["high_load_share_base", "dry_resistance", "low_weir_load"])
        );

        Assert.Equal(0.62, fit.Values()[0], 6);
        Assert.Equal(5.3, fit.Values()[1], 6);
        Assert.InRange(fit.Values()[2], 58, 62);
        Assert.Null(fit.Coefficients[2].StandardError);
        Assert.Contains("only moves points between branches", Assert.Single(fit.Findings).Message.English);
    }

    [Fact]
    public void The_error_on_points_left_out_is_that_of_real_fits_without_them()
    {
        double[] y = [1, 2, 3, 4, 10];

        var fit = FitCurve(Curve("a + 0 * x", "a: 1"), Pairs([1, 2, 3, 4, 5], y), absolute: true, "a");

        var squares = y.Select(hidden => Math.Pow(((y.Sum() - hidden) / 4) - hidden, 2));
        Assert.Equal(5, fit.Folds);
        Engines.AssertClose(Math.Sqrt(squares.Average()), fit.LeftOutErrors["y"].RootMeanSquare!.Value, 1e-4);
    }

    [Theory]
    [InlineData("exact")]
    [InlineData("linear")]
    public void Cells_of_a_table_are_fitted_whether_or_not_it_interpolates(string matching)
    {
        var table =
            $"tables: {{t: {{match: {{x: {matching}}}, columns: {{k: {{}}}}, rows: [{{x: 1, k: 1}}, {{x: 2, k: 1}}, {{x: 9, k: 1}}]}}}}";
        var points = Pairs([1, 1, 1, 2, 2, 2], [2.9, 3, 3.1, 9.8, 10, 10.2]);

        var fit = FitCurve(Curve("t.k * x", "a: 1", table), points, absolute: true, "t.k");

        Assert.Equal(["t[1].k", "t[2].k", "t[9].k"], fit.Coefficients.Select(fitted => fitted.Coefficient.Name));
        Assert.Equal([3, 5, null], fit.Coefficients.Select(fitted => fitted.Value));
        Assert.Equal(["no-effect"], fit.Codes());
    }

    private static List<double[]> Pairs(double[] x, double[] y) =>
        [.. x.Zip(y, (first, second) => new[] { first, second })];

    private static void AssertCertified(Fit fit, double[] values, double[] standardErrors)
    {
        Assert.True(fit.Outcome == FitOutcome.Converged, string.Join('\n', fit.Findings));
        foreach (var (index, fitted) in fit.Coefficients.Index())
        {
            Engines.AssertClose(values[index], fitted.Value!.Value, 1e-7, "value");
            Engines.AssertClose(standardErrors[index], fitted.StandardError!.Value, 1e-6, "standard error");
        }
    }
}
