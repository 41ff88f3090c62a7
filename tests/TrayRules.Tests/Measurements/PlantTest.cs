using System.Globalization;
using System.Text;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Sheets.Sections;
using TrayRules.Studies.Fitting;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Measurements;

/// <summary>Invented measurements, and short ways to fit them.</summary>
internal static class PlantTest
{
    public static readonly CaseFile Tray = CaseFile.Load(Repository.At(RtmPack.Stabilizer)) with { Sections = [] };

    public static SectionSource Source(string text, string name = "data.csv") =>
        new(name) { Content = Encoding.UTF8.GetBytes(text) };

    public static Method RtmWith(string constants) =>
        Engines.Shipped.AddOverlay(
            RtmPack.Method,
            SourceText.Of($"overlay: {RtmPack.Id}\nreason: The truth\nconstants: {{{constants}}}", "truth.yaml")
        );

    public static string Sheet(double dryResistance, int points, double noise, Random random) =>
        Sheet(TruePoints(RtmWith(Text($"dry_resistance: {dryResistance}")), points, random), noise, random);

    public static string Sheet(List<double[]> points, double noise, Random random) =>
        "vapor_flow,liquid_flow,vapor_density,liquid_density,measured tray_drop_pa [Pa]\n"
        + Rows(points.Select(point => (double[])[.. point[..^1], point[^1] * (1 + (noise * Normal(random)))]));

    /// <summary>Loads on both sides of the RTM's two switches, each with its pressure drop.</summary>
    public static List<double[]> TruePoints(Method method, int count, Random random)
    {
        double Between(double least, double most) => Math.Round(least + ((most - least) * random.NextDouble()), 3);

        string[] names = ["vapor_flow", "liquid_flow", "vapor_density", "liquid_density"];
        var loads = Enumerable
            .Range(0, count)
            .Select(_ => (double[])[Between(0.4, 1.3), Between(30, 140), Between(15, 25), 512])
            .ToList();
        var sections = loads.Select(
            (row, index) =>
                new CaseSection($"{index}", [.. names.Zip(row, (name, value) => new InputValue(name, value))])
        );
        var run = Engines.Shipped.Run(method, Tray with { Sections = [.. sections] }, TraceDetail.None);
        return [.. loads.Zip(run.Sections, (row, section) => (double[])[.. row, section.Number("tray_drop_pa")])];
    }

    public static string Rows(IEnumerable<double[]> rows) =>
        string.Concat(rows.Select(row => string.Join(',', row.Select(cell => Text($"{cell:R}"))) + "\n"));

    public static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    /// <summary>A pack of one formula y of one input x.</summary>
    public static Method Curve(string formula, string constants, string more = "") =>
        Engines.Load(
            $"inputs: {{x: {{}}}}\nconstants: {{{constants}}}\nformulas: {{y: \"{formula}\"}}\n"
                + $"workflows: {{run: {{steps: [{{compute: y}}]}}}}\n{more}"
        );

    public static Fit FitCurve(Method curve, IEnumerable<double[]> points, bool absolute, params string[] vary) =>
        Engines.Shipped.Fit(
            curve,
            new(),
            Source("x,measured y\n" + Rows(points)),
            new(vary) { UsesAbsoluteErrors = absolute }
        );

    public static string[] Codes(this Fit fit) => [.. fit.Findings.Select(finding => finding.Code)];

    public static double[] Values(this Fit fit) =>
        [.. fit.Coefficients.Select(coefficient => coefficient.Value!.Value)];
}
