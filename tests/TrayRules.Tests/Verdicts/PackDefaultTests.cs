namespace TrayRules.Tests.Verdicts;

/// <summary>The shipped packs' defaults, and the lines of a case that restore those of release 0.2.0.</summary>
public sealed class PackDefaultTests : IDisposable
{
    private const string LightLiquid = """
        method: valve-glitsch
        inputs: {diameter: 1400, tray_spacing: 600, weir_height: 50, downcomer_fraction: 4 %, valve_count: 180,
                 vapor_flow: 5.4, vapor_density: 0.5, liquid_density: 950, liquid_flow: 2.5}

        """;

    private const string Sieve = """
        method: sieve-fair
        inputs: {vapor_mass_flow: 0.8115 kg/s, liquid_mass_flow: 4.058 kg/s, vapor_density: 0.72, liquid_density: 954,
                 surface_tension: 57, tray_spacing: 500, plate_thickness: 5, hole_diameter: 5, weir_height: 50,
                 downcomer_fraction: 12 %, hole_fraction: 10 %, diameter: 900}

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_second_flood_equation_fails_a_tray_with_a_small_downcomer()
    {
        Assert.Equal(92.7, RunCase(LightLiquid).Expect(1).Number("flood_percent"), 0.05);
        scratch.Write("first.yaml", "overlay: valve-glitsch\nreason: As before\nconstants: {tower_flood_weir_load: 0}");
        Assert.Equal(79.3, RunCase(LightLiquid + "overlays: [first.yaml]").Number("flood_percent"), 0.05);
    }

    [Fact]
    public void A_pressure_that_contradicts_the_regime_is_an_error()
    {
        Assert.Equal(77, RunCase(LightLiquid, "pressure=0.4 bar").Number("flood_limit"));
        Assert.Contains(
            "is vacuum",
            RunCase(LightLiquid, "pressure=0.4 bar", "pressure_regime=pressure").Expect(2).Errors
        );
    }

    [Fact]
    public void The_residence_time_follows_from_the_drop_by_Fair()
    {
        Assert.Equal(2.55, RunCase(Sieve).Expect(1).Number("residence_time"), 0.005);
        Assert.Equal(3.55, RunCase(Sieve, "drop_method=sinnott").Number("residence_time"), 0.005);
    }

    [Theory]
    [InlineData("sieve-fair/examples/05-design.yaml", 830, 0)]
    [InlineData("sieve-fair/examples/05-design.yaml", 500, 1)]
    [InlineData("valve-glitsch/examples/04-design.yaml", 1829, 0)]
    [InlineData("valve-glitsch/examples/04-design.yaml", 1200, 1)]
    [InlineData("dual-flow/examples/03-design.yaml", 1524, 0)]
    [InlineData("dual-flow/examples/03-design.yaml", 800, 1)]
    public void A_design_keeps_a_given_diameter(string example, int diameter, int expectedStatus)
    {
        string[] command = ["run", Repository.At($"rules/{example}"), "--set", $"diameter={diameter}", "--format"];

        var run = ToolRun.Of([.. command, "json"]).Expect(expectedStatus);
        Assert.Equal(diameter, run.Number(expectedStatus == 0 ? "diameter" : "nearest.diameter"));

        // A sweep runs on the compiled engine.
        var rows = ToolRun.Of([.. command[..2], "--sweep", $"diameter={diameter}:{diameter + 1}:2", "--format", "csv"]);
        Assert.Contains($",{diameter + 1},", rows.Expect(expectedStatus).Output);
    }

    [Fact]
    public void A_case_that_requires_the_previous_revision_runs_on_it()
    {
        var run = RunCase(Sieve + "method_revision: 0.2.0");

        Assert.Equal(3.55, run.Number("residence_time"), 0.005);
        Assert.Equal("0.2.0", (string)run.Json["method"]!["approval"]!["revision"]!);
        Assert.Contains("the pack has revision", RunCase(Sieve + "method_revision: 0.1.9").Expect(2).Errors);
    }

    [Fact]
    public void The_Russian_title_of_gas_separation_excludes_methane_and_ethane()
    {
        var example = Repository.At("rules/rtm-26-02-51-80/examples/01-stabilizer.yaml");

        var run = ToolRun.Of(
            "run",
            example,
            "--set",
            "system=Разделение углеводородных газов",
            "--lang",
            "ru",
            "--trace"
        );

        Assert.Contains("кроме легких типа метана", run.Output);
    }

    [Fact]
    public void The_weir_may_be_left_out_from_a_liquid_layer_of_80_mm()
    {
        const string tray = """
            method: overflow-tray-drop
            inputs: {tray_kind: sieve, vapor_flow: 1, liquid_flow: 60, vapor_density: 2, liquid_density: 800,
                     surface_tension: 20, weir_length: 1, hole_area: 0.1, hole_diameter: 5}
            """;

        Assert.Contains("may be lowered", RunCase(tray, "weir_height=50").Output);
        Assert.DoesNotContain("may be lowered", RunCase(tray, "weir_height=20").Output);
    }

    private ToolRun RunCase(string caseText, params string[] assignments) =>
        ToolRun.Of([
            "run",
            scratch.Write("case.yaml", caseText),
            "--format",
            "json",
            .. assignments.SelectMany(assignment => new[] { "--set", assignment }),
        ]);
}
