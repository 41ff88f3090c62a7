namespace TrayRules.Tests.Sheets;

/// <summary>Invented numbers in each simulator's layout.</summary>
public class ProfileTests
{
    private const string Dwsim = """
        Column Properties Profile

        Stage       P      T      mV       wV     rhoV      mL       wL     rhoL
                  bar      C  kmol/h     kg/h    kg/m3  kmol/h     kg/h    kg/m3

        1         2.1   60.5   1E-10    2E-08      4.1     300    30000    690.5
        2         2.2   61.5     250    20000      4.2     310    31000    680.5
        3         2.3   62.5     260    21000      4.3     320    32000    670.5
        4         2.4   63.5     270    22000      4.4     330    33000    660.5
        5         2.5   64.5     280    23000      4.5     100    10000    650.5
        """;

    private const string Aspen = """
        Stage|Mass flow liquid from|Mass flow vapor to|Density liquid from|Density vapor to|Molecular wt vapor to
        |kg/hr|kg/hr|gm/cc|kg/cum|
        1|21000|21000|0.69|4.2|70
        2|31000|21000|0.68|4.3|71
        3|32000|22000|0.67|4.4|72
        4|10000|0|0.65||
        """;

    private const string Hysys = """
        СТУПЕНЬ ЗА СТУПЕНЬЮ РЕЗУЛЬТАТЫ: CS-1
        Ступени          Температура жидкости Массовый расход жидкости Массовый расход пара
                         (C)              (kg/h)           (kg/h)
        1__Main Tower    61.50            3.100e+004       2.100e+004
        Свойства
        Ступени          Массовая плотность жидкости Массовая плотность жидкости Поверхн. натяж.
                         (kg/m3)          (kg/m3)          (dyne/cm)
        1__Main Tower    680.0            4.300            ---
        СТУПЕНЬ ЗА СТУПЕНЬЮ РЕЗУЛЬТАТЫ: CS-2
        Ступени          Температура жидкости Массовый расход жидкости Массовый расход пара
                         (C)              (kg/h)           (kg/h)
        2__Main Tower    62.50            3.200e+004       2.200e+004
        Свойства
        Ступени          Массовая плотность жидкости Массовая плотность жидкости Поверхн. натяж.
                         (kg/m3)          (kg/m3)          (dyne/cm)
        2__Main Tower    670.0            4.400            9.100
        """;

    [Theory]
    [InlineData(".")]
    [InlineData(",")]
    public void A_DWSIM_tray_takes_its_vapor_from_the_stage_below(string mark)
    {
        using var loads = new Loads();

        var run = loads.Run(Dwsim.Replace(".", mark));

        Assert.Equal(["2", "3", "4"], Names(run));
        AssertLoads(run, 0, 21000, 4.3, 31000, 680.5);
        AssertLoads(run, 2, 23000, 4.5, 33000, 660.5);
        Assert.Contains("stage 1 is left out: it is the condenser", run.Errors);
        Assert.Contains("stage 5 is left out: it is the reboiler", run.Errors);
    }

    [Fact]
    public void An_Aspen_stage_has_its_vapor_in_its_own_row()
    {
        using var loads = new Loads();

        var run = loads.Run(Aspen.Replace('|', '\t'));

        Assert.Equal(["2", "3"], Names(run));
        AssertLoads(run, 0, 21000, 4.3, 31000, 680);
        Assert.Contains("stage 4 is left out: no vapor reaches it", run.Errors);
    }

    [Fact]
    public void An_Aspen_stage_1_that_may_be_a_tray_is_kept_with_a_note()
    {
        using var loads = new Loads();

        var run = loads.Run(Aspen.Replace("1|21000|", "1|30000|").Replace('|', '\t'));

        Assert.Equal(["1", "2", "3"], Names(run));
        Assert.Contains("stage 1 is taken for a tray", run.Errors);
    }

    [Fact]
    public void The_tables_of_a_HYSYS_report_are_joined_by_stage()
    {
        using var loads = new Loads();

        var run = loads.Run(Hysys);

        Assert.Equal(["1__Main Tower", "2__Main Tower"], Names(run));
        AssertLoads(run, 0, 21000, 4.3, 31000, 680);
        AssertLoads(run, 1, 22000, 4.4, 32000, 670);
        Assert.Equal(run.Output, loads.Run(Hysys.Replace(' ', '\u00A0')).Output);
        Assert.Contains(
            "not in both",
            loads.Run(Hysys[..Hysys.LastIndexOf("Свойства", StringComparison.Ordinal)]).Expect(2).Errors
        );
    }

    [Fact]
    public void Stage_ranges_take_their_own_geometry()
    {
        using var loads = new Loads("sections: [{stages: 3-9, weir_length: 1.4}]");

        var rows = Loads.Rows(loads.Run(Dwsim, "--format", "csv").Output);

        Assert.Equal(["1.1", "1.4", "1.4"], rows.Select(row => row["weir_length [m]"]));
        Assert.Equal(1.4, loads.Run(Dwsim).Number("weir_length", 1));
        Assert.Equal(["2", "4"], Names(loads.Run(Dwsim, "--stages", "2, 4", "--format", "json")));
        Assert.Contains("--sections", ToolRun.Of("run", loads.Case).Expect(2).Errors);
        Assert.Contains(
            "--sections",
            ToolRun
                .Of("explain", loads.Case, "weir_load", "--set", "vapor_flow=1", "--set", "liquid_flow=50")
                .Expect(2)
                .Errors
        );
    }

    [Fact]
    public void Stage_ranges_may_not_overlap()
    {
        using var loads = new Loads("sections: [{stages: 2-3, weir_length: 1.4}, {stages: 3-4, weir_length: 1.2}]");

        Assert.Contains("overlap", loads.Run(Dwsim).Expect(2).Errors);
    }

    [Fact]
    public void A_profile_gives_a_design_with_no_case_file()
    {
        using var files = new Scratch();

        var run = ToolRun
            .Of(
                "run",
                "--sections",
                files.Write("profile.txt", Dwsim),
                "--method",
                Rtm.RtmPack.Id,
                "--workflow",
                "design",
                "--set",
                "system_factor=1",
                "--set",
                "required_turndown=2",
                "--set",
                "tray_spacing=600",
                "--format",
                "json"
            )
            .Expect(0);

        Assert.All(Enumerable.Range(0, 3), section => Assert.InRange(run.Number("diameter", section), 1000, 2000));
    }

    [Fact]
    public void Neighbouring_stages_with_the_same_trays_share_a_column_of_the_common_design()
    {
        using var files = new Scratch();
        var sheet = files.Write(
            "loads.csv",
            "stage,vapor_flow,liquid_flow\n1,2,40\n2,2,40\n3,2,40\n4,2,40\n5,2,40\n6,4,60"
        );

        var run = ToolRun
            .Of(
                "run",
                "--sections",
                sheet,
                "--method",
                Rtm.RtmPack.Id,
                "--workflow",
                "design",
                "--set",
                "system_factor=1",
                "--set",
                "required_turndown=1.5",
                "--set",
                "vapor_density=3",
                "--set",
                "liquid_density=800",
                "--trace"
            )
            .Expect(0);

        Assert.Matches(@"Diameter, mm +1 – 5 +6\n", run.Output);
    }

    private static IEnumerable<string> Names(ToolRun run) =>
        run.Json["sections"]!.AsArray().Select(section => (string)section!["name"]!);

    private static void AssertLoads(
        ToolRun run,
        int section,
        double vapor,
        double vaporDensity,
        double liquid,
        double liquidDensity
    )
    {
        Engines.AssertClose(vapor / vaporDensity / 3600, run.Number("vapor_flow", section), 1e-12);
        Engines.AssertClose(liquid / liquidDensity, run.Number("liquid_flow", section), 1e-12);
        Assert.Equal(
            (vaporDensity, liquidDensity),
            (run.Number("vapor_density", section), run.Number("liquid_density", section))
        );
    }
}
