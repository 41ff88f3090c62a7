using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Tests.Batches;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Verdicts;

public class ImpossibleValueTests
{
    /// <summary>The units that people think in. Each is tried for every input of its kind.</summary>
    private static readonly string[] UsualUnits =
    [
        "m",
        "cm",
        "mm",
        "in",
        "ft",
        "m2",
        "cm2",
        "mm2",
        "ft2",
        "in2",
        "m3/s",
        "m3/h",
        "l/s",
        "l/h",
        "ft3/s",
        "ft3/min",
        "gal/min",
        "kg/h",
        "kg/s",
        "t/h",
        "lb/h",
        "kg/m3",
        "g/cm3",
        "g/m3",
        "lb/ft3",
        "mN/m",
        "N/m",
        "mPa*s",
        "Pa*s",
        "Pa",
        "kPa",
        "MPa",
        "bar",
        "psi",
        "K",
        "m/s",
        "ft/s",
        "1/ft2",
        "%",
    ];

    public static TheoryData<string> Ratings =>
        [.. ShippedExamples.Paths.Cast<string>().Where(path => CaseFile.Load(path).Workflow != "design")];

    [Theory]
    [MemberData(nameof(Ratings))]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void A_sound_value_typed_bare_in_a_wrong_unit_never_passes_if_it_is_impossible(string path)
    {
        var file = CaseFile.Load(path);
        var method = Engines.Shipped.LoadMethodFor(file);
        file = file with { Sections = [file.SectionsToRun[0]] };
        var sound = Values(method, file);
        Assert.Empty(Impossibilities(sound, Engines.Shipped.Run(method, file, TraceDetail.None).Sections[0]));

        var refused = 0;
        foreach (var (name, number) in sound)
        {
            var own = method.Pack[name].Heading.Unit;
            foreach (
                var unit in UsualUnits.Select(text => method.Pack.FindUnit(text)!).Where(unit => unit.Matches(own))
            )
            {
                var bare = own.Convert(number, unit);
                var section = Engines
                    .Shipped.Run(method, file with { Overrides = [new(name, bare)] }, TraceDetail.None)
                    .Sections[0];
                var found = Impossibilities(new(sound) { [name] = bare }, section).ToList();
                Assert.True(
                    section.Verdict != Verdict.Pass || found.Count == 0,
                    $"{name} = {bare} passes with {string.Join(", ", found)}"
                );
                refused += section.Verdict == Verdict.Error ? 1 : 0;
            }
        }
        Assert.InRange(refused, 1, 500);
    }

    [Theory]
    [InlineData("slot_area=2.75", "A bare number is in m2")]
    [InlineData("valve_area=1.6", "do not fit in the working area")]
    [InlineData("weir_length=4.3", "too long for 1 pass")]
    [InlineData("downcomer_gap=6000", "A bare number is in mm")]
    [InlineData("downcomer_gap=0.06", "not m or inches")]
    [InlineData("downcomer_area=12", "does not fit beside the working area")]
    [InlineData("working_area=19.7", "larger than the column section")]
    [InlineData("diameter=1.8", "write m after metres")]
    [InlineData("vapor_flow=2900", "a bare vapor flow is in m3/s")]
    public void An_impossible_tray_is_an_error_that_names_the_likely_slip_in_both_engines(string setting, string hint)
    {
        var run = ToolRun.Of("run", RtmPack.Stabilizer, "--set", setting, "--format", "json").Expect(2);
        var engines = new BothEngines();
        engines.Compare(
            RtmPack.Method,
            CaseFile.Load(RtmPack.Stabilizer) with
            {
                Overrides = [new(setting.Split('=')[0], setting.Split('=')[1])],
            },
            setting
        );

        Assert.Contains(hint, run.Errors);
        Assert.Contains("[impossible-value]", run.Errors);
        Assert.Empty(run.Json["sections"]![0]!["values"]!.AsObject());
        Assert.Equal((0, 2), (engines.Compiled, engines.Errors));
    }

    [Theory]
    [InlineData("valve-glitsch", "weir_length=1.4 under_downcomer_area=0.93", "needs a gap above the tray spacing")]
    [InlineData("sieve-fair", "downcomer_gap=150", "may have no seal")]
    [InlineData("fixed-valve", "weir_length=2.46", "needs several passes")]
    [InlineData("overflow-tray-drop", "slot_count=15000", "over 40 % of the column section")]
    public void Sizes_that_do_not_fit_each_other_are_named(string pack, string settings, string words)
    {
        var names = settings.Split(' ').SelectMany(setting => new[] { "--set", setting });
        var examples = Directory.GetFiles($"rules/{pack}/examples").Order(StringComparer.Ordinal);
        var example = examples.First(path =>
            pack != "overflow-tray-drop" || File.ReadAllText(path).Contains("slot_count")
        );

        Assert.DoesNotContain(words, ToolRun.Of("run", example, "--format", "json").Output);
        Assert.Contains(words, ToolRun.Of(["run", example, .. names, "--format", "json"]).Output);
    }

    [Fact]
    public void The_error_of_a_central_tray_points_at_the_central_input()
    {
        var file = CaseFile.Load(RtmPack.ExampleFolder + "03-crude-two-pass.yaml") with
        {
            Overrides = [new("central_downcomer_gap", 6000)],
        };

        var error = Assert.Single(Engines.Shipped.Run(file, TraceDetail.None).Sections[0].Diagnostics);

        Assert.Equal(("impossible-value", "central_downcomer_gap"), (error.Code, error.Input));
    }

    [Fact]
    public void An_unusual_value_only_warns()
    {
        var section = Engines
            .Shipped.Run(
                CaseFile.Load(RtmPack.Stabilizer) with
                {
                    Overrides = [new("downcomer_gap", 350)],
                },
                TraceDetail.None
            )
            .Sections[0];

        Assert.Equal(Verdict.Pass, section.Verdict);
        Assert.Equal("downcomer_gap", Assert.Single(section.Remarks, remark => remark.Kind == RemarkKind.Warning).Item);
    }

    [Theory]
    [InlineData(2000, false)]
    [InlineData(2200, true)]
    public void A_diameter_that_the_areas_do_not_fill_warns(double diameter, bool warns)
    {
        var file = CaseFile.Load(RtmPack.Stabilizer) with { Overrides = [new("diameter", diameter)] };

        var section = Engines.Shipped.Run(file, TraceDetail.None).Sections[0];

        Assert.Equal(Verdict.Pass, section.Verdict);
        Assert.Equal(warns, section.Warnings.Any(text => text.English.Contains("not by the diameter")));
    }

    [Fact]
    public void A_table_may_still_have_a_column_called_impossible() =>
        Assert.Equal(
            7,
            Engines
                .Load(
                    """
                    inputs: {x: {default: 1}}
                    tables: {odds: {match: {x: exact}, columns: {impossible: }, rows: [{x: 1, impossible: 7}]}}
                    workflows: {run: {steps: [{compute: odds.impossible}]}}
                    """
                )
                .Run("inputs: {x: 1}")
                .Sections[0]
                .Number("odds.impossible")
        );

    private static Dictionary<string, double> Values(Loading.Method method, CaseFile file)
    {
        var given = new InputBinder(method.Pack, file.WorkflowIn(method.Pack), file).Bind(file.Sections[0]);
        return given
            .Values.Where(value => value.Key.Heading.Choices is null)
            .ToDictionary(value => value.Key.Name, value => value.Value.Value.Number);
    }

    // Physics, stated here apart from the packs. A comparison with a value that the case lacks is false.
    private static IEnumerable<string> Impossibilities(Dictionary<string, double> given, SectionResult section)
    {
        double Of(string name) =>
            given.TryGetValue(name, out var typed)
                ? typed
                : section.Values.GetValueOrDefault(name)?.Number ?? double.NaN;
        var (across, passes) = (Of("diameter") / 1000, given.GetValueOrDefault("passes", 6));
        var area = double.IsNaN(across) ? 500 : Math.PI * across * across / 4;
        string[] areas =
        [
            "working_area",
            "active_area",
            "downcomer_area",
            "central_downcomer_area",
            "hole_area",
            "slot_area",
            "under_downcomer_area",
        ];
        (string What, bool IsSo)[] facts =
        [
            (
                "a liquid that is none",
                Of("liquid_density") is < 60 or > 20_000 || Of("vapor_density") >= Of("liquid_density")
            ),
            ("a column that is none", across is < 0.02 or > 30),
            ("an area larger than the column", areas.Any(name => Of(name) > area)),
            (
                "openings larger than their area",
                Of("slot_area") + Of("valve_area") > Of("working_area") || Of("hole_area") > Of("active_area")
            ),
            (
                "too long a weir",
                Math.Max(Of("weir_length"), given.GetValueOrDefault("central_weir_length"))
                    > (double.IsNaN(across) ? 200 : passes * across)
            ),
            (
                "a gap or a weir above the spacing",
                Of("downcomer_gap") >= Of("tray_spacing") || Of("weir_height") >= Of("tray_spacing")
            ),
            ("a spacing that is none", Of("tray_spacing") is < 50 or > 10_000),
            ("a gap or a hole finer than a hair", Of("downcomer_gap") < 0.5 || Of("hole_diameter") < 0.1),
            ("a drop of bars", Of("tray_drop_pa") > 1e5 || Of("dry_drop_pa") > 1e5),
            (
                "a share above one",
                given.Any(value => value.Key.EndsWith("_fraction", StringComparison.Ordinal) && value.Value > 1)
            ),
            (
                "a property that no fluid has",
                Of("surface_tension") is < 0.05 or > 500
                    || Of("vapor_viscosity") is < 1e-3 or > 1
                    || Of("liquid_viscosity") < 0.01
            ),
            ("a pressure that no vessel holds", Of("pressure") > 5000),
        ];
        return facts.Where(fact => fact.IsSo).Select(fact => fact.What);
    }
}
