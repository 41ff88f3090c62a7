using CsCheck;
using TrayRules.Cases;
using TrayRules.Reports.Text;
using TrayRules.Results;
using static TrayRules.Tests.Rtm.RtmPack;

namespace TrayRules.Tests.Rtm;

public class DesignTests
{
    private const string Column = ExampleFolder + "05-design-column.yaml";

    private static readonly string[] Geometry =
    [
        "tray_type",
        "working_area",
        "downcomer_area",
        "weir_length",
        "downcomer_gap",
        "slot_area",
        "valve_area",
    ];

    private static readonly Gen<Dictionary<string, string>> AnyLoads =
        from spacing in Seeded.OneOf(450.0, 500, 550, 600, 700, 800, 900)
        from factor in Seeded.OneOf("0.6", "0.85", "1")
        from turndown in Seeded.OneOf("1", "2", "3")
        from vaporFlow in Seeded.Between(0.5, 20)
        from liquidFlow in Seeded.Between(15, 600)
        from vapor in Seeded.Between(1, 40)
        from liquid in Seeded.Between(450, 1050)
        select new Dictionary<string, string>
        {
            ["tray_spacing"] = Text(spacing),
            ["system_factor"] = factor,
            ["required_turndown"] = turndown,
            ["vapor_flow"] = Text(vaporFlow),
            ["liquid_flow"] = Text(liquidFlow),
            ["vapor_density"] = Text(vapor),
            ["liquid_density"] = Text(liquid),
        };

    public static TheoryData<int> Lines => ReferenceLines("rtm-design.csv");

    [Theory]
    [MemberData(nameof(Lines))]
    public void Agrees_with_the_reference_designs(int line)
    {
        var row = ReferenceRow("rtm-design.csv", line);
        var section = Run("design", InputsOf(row));

        foreach (var name in (string[])["diameter", "modification", "tray_type", "smallest_passing_diameter"])
            Assert.Equal(row["expect_" + name], Typed(section.Values.GetValueOrDefault(name)));
        Assert.Equal(row["expect_diameter"].Length > 0 ? Verdict.Pass : Verdict.Fail, section.Verdict);
        Assert.Equal(
            row["expect_diameter"].Length > 0 && row["expect_diameter"] != row["expect_smallest_passing_diameter"],
            section.Warnings.Any(warning =>
                warning.English.StartsWith("A smaller tray passes", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Every_tray_that_design_returns_passes_rating()
    {
        var designed = 0;
        foreach (var loads in AnyLoads.Take(60))
        {
            var design = Run("design", loads);
            Assert.NotEqual(Verdict.Error, design.Verdict);
            foreach (var tray in design.Lists.SelectMany(list => list.Rows))
                Assert.Equal(
                    Verdict.Pass,
                    Run(
                        "rating",
                        loads.With([.. tray.Values.Take(3).Select(value => (value.Name, Typed(value)))])
                    ).Verdict
                );
            if (design.Verdict != Verdict.Pass)
                continue;

            designed++;
            var rating = Run(
                "rating",
                loads.With([.. Geometry.Select(name => (name, Typed(design.Values.GetValueOrDefault(name))))])
            );
            Assert.Equal(Verdict.Pass, rating.Verdict);
            Assert.Equal(design.Number("froth_height"), rating.Number("froth_height"));
        }
        Assert.InRange(designed, 30, 59);
    }

    [Theory]
    [InlineData("case-1", 9)]
    [InlineData("case-2", 8)]
    [InlineData("case-3", 11)]
    [InlineData("enlarged-for-15", 13)]
    [InlineData("no-solution", 2)]
    public Task Trace(string name, int line)
    {
        var row = ReferenceRow("rtm-design.csv", line);
        var inputs = InputsOf(row).With(("modification", row["expect_modification"]));
        var result = Engines.Shipped.Run(
            Method,
            new() { Workflow = "design", Inputs = [.. inputs.Select(input => new InputValue(input.Key, input.Value))] },
            TraceDetail.Steps
        );

        return Verify(TraceSnapshot.Of(result.Render(new TextRenderer()).Text())).UseTextForParameters(name);
    }

    [Fact]
    public Task A_column_at_all_spacings() =>
        Verify(ToolRun.Of("run", Column, "--set", "tray_spacing=").Expect(0).Output);

    [Fact]
    public void A_rejected_candidate_shows_its_working_only_on_request()
    {
        int Steps(TraceDetail detail) =>
            Run("design", InputsOf(ReferenceRow("rtm-design.csv", 13)), detail)
                .Trace.SelectMany(step => step.Flatten())
                .First(node => node is { Kind: TraceKind.Candidate, Check.Name: "downcomer_backup" })
                .Children.Count(child => child.Kind == TraceKind.Step);

        Assert.Equal((0, 6), (Steps(TraceDetail.Steps), Steps(TraceDetail.Full)));
    }

    [Theory]
    [InlineData("diameter", "2.4 m", "2400")]
    [InlineData("modification", "2б", "2B")]
    [InlineData("passes", "2", "2")]
    [InlineData("tray_type", "ТС", "TS")]
    public void What_the_case_gives_is_pinned(string name, string typed, string expected)
    {
        var result = Engines.Shipped.Run(
            Method,
            CaseFile.Load(Column) with
            {
                Overrides = [new(name, typed)],
            },
            TraceDetail.None
        );

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.All(result.Sections, section => Assert.Equal(expected, Typed(section.Values[name])));
        Assert.Contains(result.Sections, section => section.Lists.Count > 0);
        Assert.All(
            result
                .Sections.SelectMany(section => section.Lists)
                .SelectMany(list => list.Rows)
                .Concat(result.AcrossSections[0].Sections)
                .SelectMany(row => row.Values)
                .Where(value => value.Name == name),
            value => Assert.Equal(expected, Typed(value))
        );
    }

    [Theory]
    [InlineData("diameter=1700", "1600, 1800")]
    [InlineData("passes=3", "passes = 1, 2, 4")]
    public void A_pin_that_the_catalogue_lacks_is_an_input_error(string pin, string remedy) =>
        Assert.Contains(remedy, ToolRun.Of("run", Column, "--set", pin).Expect(2).Errors);

    [Fact]
    public void Typed_sizes_do_not_leak_into_a_design()
    {
        var run = ToolRun.Of("run", Column, "--set", "working_area=99", "--format", "json").Expect(0);

        Assert.Equal(2.639, run.Number("working_area"));
        Assert.Contains("ignored-input", run.Errors);
    }

    [Fact]
    public void Too_little_liquid_is_told_to_shorten_the_weir()
    {
        var section = Run(
            "design",
            InputsOf(ReferenceRow("rtm-design.csv", 2)).With(("liquid_flow", "4"), ("vapor_flow", "1"))
        );

        Assert.Equal(
            "nearest.operating_region",
            section.Checks.Values.First(check => check.Name != "tray_found" && check.Status == CheckStatus.Fail).Name
        );
        Assert.Contains("Shorten the weir", section.Checks["nearest.operating_region"].Advice[0].English);
        Assert.DoesNotContain("diameter", section.Values);
    }

    [Fact]
    public void The_column_diameter_is_the_smallest_at_which_every_section_passes()
    {
        var file = CaseFile.Load(Column) with { Overrides = [new("tray_spacing", "450")] };
        Verdict At(double diameter) =>
            Engines
                .Shipped.Run(
                    Method,
                    file with
                    {
                        Inputs = [.. file.Inputs, new("diameter", diameter)],
                    },
                    TraceDetail.None
                )
                .Verdict;

        var common = Assert
            .Single(Engines.Shipped.Run(Method, file, TraceDetail.None).AcrossSections)
            .Value!.Number!.Value;

        Assert.Equal(Verdict.Pass, At(common));
        Assert.All(Enumerable.Range(5, ((int)common / 200) - 5), step => Assert.Equal(Verdict.Fail, At(step * 200)));
    }

    [Fact]
    public void Sections_that_cannot_share_a_diameter_are_named()
    {
        var file = CaseFile.Load(Column);
        var huge = new CaseSection(
            "Flash zone",
            [new("vapor_flow", 30), new("liquid_flow", 500), new("vapor_density", 6), new("liquid_density", 650)]
        );

        var result = Engines.Shipped.Run(Method, file with { Sections = [.. file.Sections, huge] }, TraceDetail.None);

        Assert.Equal(Verdict.Pass, result.Verdict);
        Assert.Null(result.AcrossSections[0].Value);
        Assert.Equal(["Top", "Flash zone"], result.AcrossSections[0].Conflict.Select(section => section.Key));
    }

    private static string Typed(ResultValue? value) => value?.Number is { } number ? Text(number) : value?.Text ?? "";
}
