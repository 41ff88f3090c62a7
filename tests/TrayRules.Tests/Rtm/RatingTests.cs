using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Rules;
using static TrayRules.Tests.Rtm.RtmPack;

namespace TrayRules.Tests.Rtm;

public class RatingTests
{
    private static readonly Dictionary<string, string> Passing = InputsOf(ReferenceRow("rtm-rating.csv", 12));

    public static TheoryData<int> Lines => ReferenceLines("rtm-rating.csv");

    [Theory]
    [MemberData(nameof(Lines))]
    public void Agrees_with_the_reference_values(int line)
    {
        var row = ReferenceRow("rtm-rating.csv", line);
        var section = Run("rating", InputsOf(row));

        Assert.Empty(section.Diagnostics);
        foreach (var (column, expected) in row.Where(cell => cell.Key.StartsWith("expect_", StringComparison.Ordinal)))
        {
            var name = column["expect_".Length..];
            if (section.Checks.TryGetValue(name, out var check))
                Assert.Equal(expected, check.Status.ToString().ToLowerInvariant());
            else if (expected.Length == 0)
                Assert.DoesNotContain(name, section.Values);
            else
                Engines.AssertClose(Parse(expected), section.Number(name), 1e-6, name);
        }
        Assert.Equal(
            row.ContainsValue("fail") || row.ContainsValue("skipped") ? Verdict.Fail : Verdict.Pass,
            section.Verdict
        );
    }

    [Fact]
    public void Loads_a_downcomer_as_Aspen_HYSYS_sized_it()
    {
        var section = Run(
            "rating",
            Passing.With(
                ("downcomer_area", "0.2232"),
                ("liquid_flow", "0.02178 m3/s"),
                ("liquid_density", "441.8"),
                ("vapor_density", "58.92"),
                ("tray_spacing", "24 in"),
                ("system_factor", "1")
            )
        );

        Assert.Equal(0.798, section.Checks["downcomer_capacity"].Utilization!.Value, 3);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Units_do_not_change_results()
    {
        (string Name, string Unit, double PerDeclared)[] others =
        [
            ("vapor_flow", "м³/ч", 3600),
            ("liquid_flow", "gpm", 1 / 0.22712470704),
            ("vapor_density", "lb/ft3", 1 / 16.018463373960138),
            ("liquid_density", "g/cm3", 0.001),
            ("tray_spacing", "in", 1 / 25.4),
            ("working_area", "ft2", 1 / 0.09290304),
            ("downcomer_area", "см2", 1e4),
            ("weir_length", "mm", 1000),
            ("downcomer_gap", "m", 0.001),
            ("system_factor", "%", 100),
        ];
        foreach (var inputs in AnyRating.Take(200))
        {
            var plain = Run("rating", inputs);
            var converted = Run(
                "rating",
                inputs.With([
                    .. others.Select(other =>
                        (other.Name, $"{Text(Parse(inputs[other.Name]) * other.PerDeclared)} {other.Unit}")
                    ),
                ])
            );

            Assert.Equal(plain.Values.Keys, converted.Values.Keys);
            Assert.Equal(
                plain.Checks.Values.Select(check => check.Status),
                converted.Checks.Values.Select(check => check.Status)
            );
            foreach (var value in plain.Values.Values.Where(value => value.Number is not null))
                Engines.AssertClose(value.Number!.Value, converted.Number(value.Name), 1e-11, value.Name);
        }
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void The_working_line_leaves_the_region_at_its_boundary()
    {
        // Far along the line the pressure drop is impossible, and the whole rating would be refused.
        var rating = Method.Pack.FindWorkflow("rating")!;
        var regionAlone = Method.With(
            Method.Pack.With(new Workflow(rating.Heading, [Method.Pack.FindWorkflow("tray_rating")!.Steps[0]]))
        );
        var exits = new HashSet<string>();
        foreach (var inputs in AnyRating.Take(300))
        {
            var section = Run("rating", inputs);
            CheckStatus RegionAt(double scale) =>
                Engines
                    .Shipped.Run(
                        regionAlone,
                        new()
                        {
                            Inputs =
                            [
                                .. inputs.Select(input =>
                                    input.Key.EndsWith("_flow", StringComparison.Ordinal)
                                        ? new InputValue(input.Key, Parse(input.Value) * scale)
                                        : new(input.Key, input.Value)
                                ),
                            ],
                        },
                        TraceDetail.None
                    )
                    .Sections[0]
                    .Checks["operating_region"]
                    .Status;
            if (!section.Values.ContainsKey("turndown"))
            {
                exits.Add("misses");
                Assert.All(Enumerable.Range(-12, 25), step =>
                    Assert.Equal(CheckStatus.Fail, RegionAt(Math.Pow(1.25, step)))
                );
                continue;
            }

            exits.UnionWith([
                "upper " + section.Values["upper_limit"].Text,
                "lower " + section.Values["lower_limit"].Text,
            ]);
            var (upper, lower) = (
                section.Number("max_velocity_factor") / section.Number("velocity_factor"),
                1 / section.Number("turndown")
            );
            Assert.Equal(
                [CheckStatus.Fail, CheckStatus.Pass, CheckStatus.Pass, CheckStatus.Fail],
                new[] { lower * (1 - 1e-8), lower * (1 + 1e-8), upper * (1 - 1e-8), upper * (1 + 1e-8) }.Select(
                    RegionAt
                )
            );
        }
        Assert.Equal(5, exits.Count);
    }

    [Theory]
    [InlineData("60 cm")]
    [InlineData("0.6 m")]
    [InlineData("0,6 м")]
    [InlineData("1.968503937007874 ft")]
    public void A_converted_spacing_takes_its_own_chart(string spacing) =>
        Assert.Equal(
            Run("rating", Passing.With(("tray_spacing", "600"))).Number("max_velocity_factor"),
            Run("rating", Passing.With(("tray_spacing", spacing))).Number("max_velocity_factor")
        );

    [Theory]
    [InlineData("1.1", "88")]
    [InlineData("0.69", "55.2")]
    [InlineData("1.13", "90.4")]
    public void A_weir_load_of_exactly_80_keeps_the_high_weir(string length, string flow) =>
        Assert.Equal(
            40,
            Run("rating", Passing.With(("weir_length", length), ("liquid_flow", flow))).Number("weir_height")
        );

    [Fact]
    public void A_section_fails_if_only_its_central_downcomer_does()
    {
        var section = Run("rating", Passing.With(("central_weir_length", "7"), ("central_downcomer_area", "0.4")));

        Assert.Equal(Verdict.Fail, section.Verdict);
        Assert.Equal(
            ["central.downcomer_capacity"],
            section.Checks.Values.Where(check => check.Status != CheckStatus.Pass).Select(check => check.Name)
        );
        Assert.Equal(183.2 / 7, section.Number("central.weir_load"));
        Assert.Equal(183.2 / 5.181, section.Number("weir_load"));
    }

    [Fact]
    public void Half_a_central_downcomer_is_an_error() =>
        Assert.Equal(
            "central_downcomer_area",
            Assert.Single(Run("rating", Passing.With(("central_weir_length", "7"))).Diagnostics).Input
        );

    [Theory]
    [InlineData("downcomer_gap", "350", "is unusual")]
    [InlineData("passes", "2", "Only the tray with side downcomers")]
    [InlineData("valve_area", "0.1", "capped at 1")]
    [InlineData("tray_spacing", "6000", "at most 900 mm")]
    public void Doubtful_data_gets_a_warning(string name, string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Run("rating", Passing.With((name, text))).Warnings).English);

    [Theory]
    [InlineData("tsk-200")]
    [InlineData("ТСК-200")]
    [InlineData("тск 200")]
    [InlineData("TCK–200")]
    public void Tray_types_are_read_in_any_case_and_alphabet(string typed) =>
        Assert.Equal("TSK-200", Run("rating", Passing.With(("tray_type", typed))).Values["tray_type"].Text);

    [Fact]
    public void A_case_hears_of_all_its_missing_inputs_at_once() =>
        Assert.Equal(
            [
                "downcomer_area",
                "downcomer_gap",
                "liquid_density",
                "liquid_flow",
                "required_turndown",
                "slot_area",
                "system_factor",
                "tray_spacing",
                "valve_area",
                "vapor_density",
                "vapor_flow",
                "weir_length",
                "working_area",
            ],
            Run("rating", new Dictionary<string, string> { ["tray_type"] = "TSK-100" })
                .Diagnostics.Select(error => error.Input)
                .Order(StringComparer.Ordinal)
        );
}
