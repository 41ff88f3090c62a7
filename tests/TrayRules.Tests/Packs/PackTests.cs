using System.Text.RegularExpressions;
using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Tests.Packs;

public sealed class PackTests : IDisposable
{
    private const string Revamp = "docs/samples/revamp.yaml";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Ids => [.. Engines.Shipped.ListMethods()];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void No_source_file_names_a_pack_or_its_results()
    {
        var names = Engines
            .Shipped.ListMethods()
            .SelectMany(id =>
                Engines
                    .Shipped.LoadMethod(id)
                    .Pack.Items.Select(item => item.Name)
                    .Where(name => name.Contains('_'))
                    .Append(id)
            )
            .ToHashSet();
        var code = Directory
            .GetFiles("src", "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Contains("obj"))
            .SelectMany(File.ReadLines)
            .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal));

        Assert.Empty(
            code.SelectMany(line => Regex.Matches(line, "\"([\\w-]+)\""))
                .Select(literal => literal.Groups[1].Value)
                .Intersect(names)
        );
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_manual_has_every_used_item_and_its_links_lead_somewhere(string id)
    {
        var html = ToolRun.Of("show", id, "--format", "html", "--lang", "ru").Expect(0).Output;

        var ids = Regex.Matches(html, " id=\"([^\"]+)\"").Select(match => "#" + match.Groups[1].Value).ToList();
        Assert.Empty(Regex.Matches(html, "href=\"([^\"]+)\"").Select(link => link.Groups[1].Value).Except(ids));
        Assert.All(Engines.Shipped.LoadMethod(id).Pack.Items.OfType<Check>(), check =>
            Assert.Contains("#item-" + check.Name, ids)
        );
    }

    [Theory]
    [InlineData("sieve-fair/examples/01-sinnott.yaml", "weeping")]
    [InlineData("valve-glitsch/examples/02-c3-splitter.yaml", "leakage")]
    public void Packs_with_limits_on_both_loads_have_a_window(string example, string lowerLimit)
    {
        var result = ShippedExamples.Run("rules/" + example).WithFigures(FigureKinds.Windows);
        var range = result.Sections[0].LoadRange!;

        Assert.Equal(lowerLimit, range.Lower!.Checks[0].Name);
        Assert.InRange(range.Upper!.Factor, 1, 1.5);
        Assert.NotEmpty(result.Figures[0].Region!.Strokes);
    }

    [Theory]
    [InlineData("sieve-fair", "hole_fraction")]
    [InlineData("valve-glitsch", "valves_per_area")]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void A_design_passes_rating_and_no_smaller_diameter_of_the_series_does(string id, string openings)
    {
        var method = Engines.Shipped.LoadMethod(id);
        var series = ((Table)method.Pack.Find("diameter_series")!).Rows.Select(row => row.Cells[0].Number).ToList();
        var proportions = ((Search)method.Pack.Find("smallest")!).Vary.ToDictionary(variation => variation.Target.Name);
        var designed = 0;
        foreach (var (vapor, liquid) in Seeded.Between(0.4, 8).Take(12).Zip(Seeded.Between(10, 150).Take(24).Skip(12)))
        {
            InputValue[] loads =
            [
                new("vapor_flow", vapor),
                new("liquid_flow", liquid),
                new("vapor_density", 3),
                new("liquid_density", 750),
                new("tray_spacing", 600),
                new("weir_height", 50),
                new("passes", 1),
                .. id == "sieve-fair"
                    ? new InputValue[]
                    {
                        new("surface_tension", 20),
                        new("hole_diameter", 5),
                        new("plate_thickness", 3),
                    }
                    : [],
            ];
            SectionResult Run(string workflow, params InputValue[] more) =>
                Engines
                    .Shipped.Run(method, new() { Workflow = workflow, Inputs = [.. loads, .. more] }, TraceDetail.None)
                    .Sections[0];
            bool Passes(double diameter) =>
                proportions["downcomer_fraction"]
                    .Values.Any(share =>
                        proportions[openings]
                            .Values.Any(open =>
                                Run(
                                    "rating",
                                    new("diameter", diameter),
                                    new("downcomer_fraction", share.Number),
                                    new(openings, open.Number)
                                ).Verdict == Verdict.Pass
                            )
                    );

            var found = Run("design").Values.GetValueOrDefault("diameter")?.Number;
            designed += found is null ? 0 : 1;
            Assert.Equal(series.Cast<double?>().FirstOrDefault(diameter => Passes(diameter!.Value)), found);
        }
        Assert.InRange(designed, 8, 12);
    }

    [Fact]
    public Task Compare() =>
        Verify(
            ToolRun
                .Of(
                    "compare",
                    Revamp,
                    "--method",
                    "rtm-26-02-51-80",
                    "--method",
                    "sieve-fair",
                    "--method",
                    "valve-glitsch"
                )
                .Expect(0)
                .Output
        );

    [Fact]
    public void Compare_gives_each_method_s_own_result_and_passes_the_system_factor_on()
    {
        var compared = ToolRun.Of(
            "compare",
            Revamp,
            "--method",
            "valve-glitsch",
            "--set",
            "valve-glitsch:tray_spacing=24 in",
            "--set",
            "surface_tension=",
            "--format",
            "json"
        );
        Assert.Contains("surface_tension", compared.Expect(2).Errors);

        var path = scratch.Write(
            "case.yaml",
            Regex.Replace(File.ReadAllText(Revamp), @"  (surface|hole|plate)_.*\n", "")
        );
        var sides = ToolRun
            .Of(
                "compare",
                path,
                "--method",
                "valve-glitsch",
                "--set",
                "valve-glitsch:tray_spacing=24 in",
                "--format",
                "json"
            )
            .Expect(0)
            .Json["sections"]![0]!["methods"]!;
        var alone = ToolRun.Of(
            "run",
            scratch.Write(
                "alone.yaml",
                Regex.Replace(File.ReadAllText(path), @"  (system|required_turndown):.*\n", "")
            ),
            "--method",
            "valve-glitsch",
            "--set",
            "system_factor=0.85",
            "--set",
            "tray_spacing=24 in",
            "--format",
            "json"
        );

        Assert.Equal(600, (double)sides[0]!["values"]!["tray_spacing"]!["value"]!);
        Assert.Equal(
            (alone.Number("diameter"), alone.Number("tray_drop_pa")),
            (
                (double)sides[1]!["values"]!["diameter"]!["value"]!,
                (double)sides[1]!["values"]!["tray_drop_pa"]!["value"]!
            )
        );
    }

    [Fact]
    public void Compare_reads_a_bare_number_alike_for_all_and_shows_one_unit()
    {
        foreach (var (id, unit) in new[] { ("metric", "mm"), ("imperial", "in") })
            scratch.Write(
                $"rules/{id}/method.yaml",
                $"format: 1\nid: {id}\ncompare: gap\ninputs: {{gap: {{unit: {unit}}}}}\nworkflows: {{run: {{steps: [{{compute: gap}}]}}}}"
            );

        var run = ToolRun
            .Of(
                "compare",
                scratch.Write("case.yaml", "method: metric\ninputs: {gap: 254}"),
                "--method",
                "imperial",
                "--rules",
                scratch["rules"],
                "--format",
                "json"
            )
            .Expect(0);

        Assert.Equal(
            """{"value":254,"unit":"mm"}""",
            run.Json["sections"]![0]!["methods"]![1]!["values"]!["gap"]!.ToJsonString()
        );
    }
}
