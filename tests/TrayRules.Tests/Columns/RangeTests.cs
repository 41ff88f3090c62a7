using TrayRules.Cases;
using TrayRules.Results;
using static TrayRules.Tests.Columns.Profiles;

namespace TrayRules.Tests.Columns;

[Trait(TestCategory.Key, TestCategory.Slow)]
public class RangeTests
{
    private const string Sieve =
        "method: sieve-fair\nworkflow: design\n"
        + "inputs: {tray_spacing: 600, weir_height: 50, hole_diameter: 8, plate_thickness: 3, surface_tension: 20}\n";

    private const string Valve =
        "method: valve-glitsch\nworkflow: design\ninputs: {tray_spacing: 600, weir_height: 50}\n";

    [Theory]
    [InlineData(RtmDesign)]
    [InlineData(Sieve)]
    [InlineData(Valve)]
    public void A_feed_starts_a_range_and_each_range_s_tray_passes_at_all_its_stages(string yaml)
    {
        var result = Run(yaml, WithFeed);

        Assert.Equal(["2–15", "16–29"], result.RangeNames());
        Assert.Equal(Verdict.Pass, result.Verdict);
        foreach (var range in result.Column!.Ranges)
        {
            // The tray is typed into a plain rating, which knows nothing of the design.
            InputValue[] tray =
            [
                .. range.Tray.Select(value => new InputValue(value.Name, value.Text ?? $"{value.Number}")),
            ];
            var rated = Run(yaml.Replace("design", "rating"), WithFeed, tray).Sections;
            Assert.Equal(result.Column.CommonValue!.Number, range.Tray[0].Number);
            Assert.All(range.Sections, section =>
            {
                Assert.Equal(Verdict.Pass, rated[section.Index].Verdict);
                Assert.Equal(rated[section.Index].Number("tray_drop_pa"), section.Number("tray_drop_pa"));
            });
        }
    }

    [Fact]
    public void The_stages_keep_their_own_designs()
    {
        var whole = Run(RtmDesign, WithFeed);
        var alone = Run(RtmDesign, Header + WithFeed.Split('\n')[1] + "\n");

        Assert.Equal(alone.Sections[0].Number("tray_drop_pa"), whole.Sections[0].Number("tray_drop_pa"));
        Assert.Null(alone.Column);
    }

    [Fact]
    public void The_case_s_ranges_hold_and_the_rest_are_proposed()
    {
        var result = Run(RtmDesign + "sections: [{name: Wash, stages: 12-20, tray_spacing: 650}]", WithFeed);

        Assert.Equal(["2–11", "Wash (12–20)", "21–29"], result.RangeNames());
        Assert.Equal([true, false, true], result.Column!.Ranges.Select(range => range.IsProposed));
        Assert.Equal(650, result.Column.Ranges[1].Tray.Single(value => value.Name == "tray_spacing").Number);
    }

    [Theory]
    [InlineData(
        "name,vapor_flow min,vapor_flow max,liquid_flow min,liquid_flow max\nTop,3,5,30,50\nBottom,3,5,60,90\n"
    )]
    [InlineData(
        "name,case,vapor_flow,liquid_flow\nTop,summer,3,30\nBottom,summer,3,60\nTop,winter,5,50\nBottom,winter,5,90\n"
    )]
    [InlineData("name,vapor_flow,liquid_flow\nTop min,3,30\nTop max,5,50\nBottom (мин.),3,60\nBottom (макс.),5,90\n")]
    public void The_loads_of_one_section_share_a_tray_and_count_once(string sheet)
    {
        var result = Run(
            RtmDesign,
            sheet,
            new("vapor_density", 2.9),
            new("liquid_density", 800),
            new("tray_count", 10)
        );

        var column = result.Column!;
        var greatestDrops = column.Ranges.Select(range => range.Sections.Max(load => load.Number("tray_drop_pa")));
        Assert.Equal(["Top", "Bottom"], result.RangeNames());
        Assert.All(column.Ranges, range =>
            Assert.Single(range.Sections.DistinctBy(load => load.Number("working_area")))
        );
        Assert.Equal(20, column.Totals.Number("tray_count"));
        Assert.Equal(10 * greatestDrops.Sum(), column.Totals.Number("total_drop_pa"), 1e-6);
    }

    [Fact]
    public void Loads_that_no_one_tray_carries_fail_the_design()
    {
        var result = Engines.Shipped.Run(
            CaseFile.Parse(
                RtmDesign
                    + """
                    sections:
                      - {name: Top min, vapor_flow: 1.5, liquid_flow: 25, vapor_density: 2.9, liquid_density: 800}
                      - {name: Top max, vapor_flow: 12, liquid_flow: 150, vapor_density: 2.9, liquid_density: 800}
                    """,
                "case.yaml"
            ),
            TraceDetail.None
        );

        Assert.All(result.Sections, section => Assert.Equal(Verdict.Pass, section.Verdict));
        Assert.True(Assert.Single(result.Column!.Ranges).HasNoTray);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Theory]
    [InlineData("name,vapor_flow,liquid_flow\nSection 1,5,50\nSection 2,5,50\n")]
    [InlineData("stage,vapor_flow,liquid_flow\n2,5,50\n20,5,50\n")]
    [InlineData("stage,vapor_flow,liquid_flow\n1-10,5,50\n2-20,5,50\n")]
    [InlineData("vapor_flow,liquid_flow\n5,50\n5,50\n")]
    public void Rows_that_are_not_neighbouring_stages_stay_apart_and_have_no_totals(string sheet)
    {
        var result = Run(RtmDesign, sheet, new("vapor_density", 2.9), new("liquid_density", 800));

        Assert.Equal(2, result.Column!.Ranges.Count);
        Assert.Empty(result.Column.Totals.Values);
    }

    [Fact]
    public void A_design_adds_passes_only_if_it_must_or_is_asked_to()
    {
        SectionResult Designed(double liquid, params InputValue[] set) =>
            Run(Valve, $"vapor_flow,liquid_flow,vapor_density,liquid_density\n0.8,{liquid},22.5,512\n", set).Sections[
                0
            ];

        var (light, heavy) = (Designed(200), Designed(900));
        var byRule = Designed(200, new InputValue("pass_rule", "weir_load"));

        Assert.Equal(1, light.Number("passes"));
        Assert.Equal(Verdict.Fail, Designed(900, new InputValue("passes", 1)).Verdict);
        Assert.All([heavy, byRule, Designed(200, new InputValue("passes", 2))], section =>
        {
            Assert.Equal(Verdict.Pass, section.Verdict);
            Assert.InRange(section.Number("passes"), 2, 4);
            Assert.Contains("central.downcomer_backup", section.Checks.Keys);
        });
        Assert.Contains("weir_load_range", byRule.Checks.Keys);
    }
}
