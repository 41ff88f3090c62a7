using static TrayRules.Tests.Sheets.SimulatorSamples;

namespace TrayRules.Tests.Sheets;

public sealed class SimulatorTests : IDisposable
{
    private const string Absorber = """
        Stage       wV    rhoV          wL    rhoL
                  kg/h   kg/m3        kg/h   kg/m3
        1         7200       2       20000    1000
        2         7560     2.1       20360    1000
        3         7920     2.2       20720    1000
        4         8280     2.3       21080    1000
        """;

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Theory]
    [MemberData(nameof(Layouts), MemberType = typeof(SimulatorSamples))]
    public void Every_layout_gives_the_same_trays_whether_held_or_streamed(string layout)
    {
        var run = column.Run(Of(layout));

        Assert.Equal(Trays, TraysOf(run));
        Assert.NotNull(run.Json["source"]!["simulator"]);
        Assert.Equal(layout == "hysys" ? 1 : 0, run.Warnings().Count);
        Assert.Equal(
            ["4", "5"],
            Loads.Rows(column.Run(Of(layout), "--format", "csv").Output).Select(row => row["vapor_density [kg/m3]"])
        );
    }

    [Theory]
    [InlineData("dwxml", "Splitter, Stripper", "stripper")]
    [InlineData("dwsim text", "1, 2", "2")]
    [InlineData("bkp", "K-1, K2", "K2")]
    [InlineData("aspen grid", "Old, New", "New")]
    [InlineData("sep", "1, 2", "2")]
    [InlineData("out", "K1, K2", "K2")]
    [InlineData("out twice", "K1 run 1, K1 run 2", "K1 run 2")]
    [InlineData("hysys", "K-1, K-2", "K-2")]
    [InlineData("hysys unnamed", "1, 2", "2")]
    public void A_file_with_two_columns_lists_them_and_gives_the_one_that_is_chosen(
        string layout,
        string names,
        string second
    )
    {
        var file = layout switch
        {
            "dwxml" => Dwsim(DwsimColumn("a") + DwsimColumn("b", DwsimTable.Replace(" 720", " 900"))),
            "dwsim text" => DwsimTable + DwsimTable.Replace(" 720", " 900"),
            "bkp" => AspenBackup + AspenBackup.Replace("\"K-1\"", "K2").Replace("7.2D-01", "9.0D-01"),
            "aspen grid" => $"Old\n{AspenGrid}\nNew\n{AspenGrid.Replace("0.72", "0.9")}",
            "sep" => ChemSep + ChemSep.Replace("7.2E+02", "9.0E+02"),
            "out" => ProII + ProII.Replace("'K1'", "'K2'").Replace("720.0", "900.0"),
            "out twice" => ProII + ProII.Replace("720.0", "900.0"),
            "hysys" => Hysys("K-1", HysysStages) + Hysys("K-2", HysysStages.Replace("720.0", "900.0")),
            _ => HysysStages + HysysStages.Replace("720.0", "900.0"),
        };

        var chosen = column.Run(file, "--sheet", second);

        Assert.Contains($"--sheet NAME from: {names}.", column.Run(file).Expect(2).Errors);
        Assert.Contains("nothing called 'other'", column.Run(file, "--sheet", "other").Expect(2).Errors);
        Assert.Equal([Trays[0], "3: 2, 40, 5, 900"], TraysOf(chosen));
        Assert.Contains($"not-chosen: {names.Split(',')[0]}", chosen.LeftOut());
    }

    [Fact]
    public void An_absorber_keeps_its_end_trays_and_the_last_takes_its_own_vapor_with_a_note()
    {
        string[] expected =
        [
            "1: 1, 20, 2.1, 1000",
            "2: 1, 20.36, 2.2, 1000",
            "3: 1, 20.72, 2.3, 1000",
            "4: 1, 21.08, 2.3, 1000",
        ];

        // As text it does not say what it is, but its balance shows a feed at each end.
        foreach (
            var run in new[] { column.Run(Dwsim(DwsimColumn("a", Absorber, "AbsorptionColumn"))), column.Run(Absorber) }
        )
        {
            Assert.Equal(expected, TraysOf(run));
            Assert.Contains("stage 4 has a feed with vapor that the file does not give", run.Notes());
        }
    }

    [Fact]
    public void An_absorber_s_last_tray_takes_the_gas_feed_where_the_file_has_it() =>
        Assert.Equal(
            "4: 0.5, 21.08, 6, 1000",
            TraysOf(
                column.Run(
                    Dwsim(DwsimColumn("a", Absorber, "AbsorptionColumn", DwsimFeed("Stage4")) + DwsimStream("3"))
                )
            )[^1]
        );

    [Theory]
    [InlineData("DistillationColumn", "ReboiledAbsorber", "1 2 3")]
    [InlineData("DistillationColumn", "RefluxedAbsorber", "2 3 4")]
    public void A_column_with_one_exchanger_loses_only_that_stage(string type, string flag, string stages) =>
        Assert.Equal(
            stages.Split(' '),
            column
                .Run(Dwsim(DwsimColumn("a", Absorber, type, $"<{flag}>true</{flag}>")))
                .Loads()
                .Select(tray => tray[..1])
        );

    [Theory]
    [InlineData("bkp", "\"PARTIAL-V\" REBOILER = KETTLE", "NONE REBOILER = NONE")]
    [InlineData("sep", "Simple Distillation", "Simple Absorber/Stripper")]
    public void Other_simulators_absorbers_keep_their_end_trays_too(string layout, string old, string replacement)
    {
        var run = column.Run((layout == "bkp" ? AspenBackup : ChemSep).Replace(old, replacement));

        Assert.Equal(["1", "2", "3", "4"], run.Loads().Select(tray => tray[..1]));
        Assert.Contains("stage 4 has a feed with vapor", run.Notes());
    }

    [Fact]
    public void A_feed_tray_gets_the_vapor_of_its_feed()
    {
        var run = column.Run(Dwsim(DwsimColumn("a", more: DwsimFeed("id3")) + DwsimStream("2.5")));

        Assert.Equal([Trays[0], "3: 2.5, 50, 5, 720"], TraysOf(run));
        Assert.Contains("stage 3 gets the vapor of its feed, 9000 kg/h", run.Notes());
    }

    [Fact]
    public void Without_its_feeds_a_profile_s_balance_shows_the_tray_that_gets_more_vapor()
    {
        var run = column.Run(
            DwsimTable.Replace("500   36000", "500   14400").Replace("4       36000", "4       21600")
        );

        Assert.Equal("3: 2, 30, 4, 720", TraysOf(run)[1]);
        Assert.Contains(
            "stage 3 has a feed with vapor that the file does not give; it takes the vapor that leaves it, 28800 kg/h",
            run.Notes()
        );
    }

    [Fact]
    public void A_DWSIM_unit_may_hold_spaces_or_square_brackets()
    {
        using var dual = new Column(Column.DualFlow);
        const string English = """
            Stage       wV      rhoV         etaV        wL      rhoL         etaL
                     lbm/h   lbm/ft3   lbm/[ft.h]     lbm/h   lbm/ft3   lbm/[ft.h]
            1            0      0.14        0.022     15000        51         0.72
            2        19800      0.15        0.022     15600        50         0.72
            3        20160      0.16        0.022       100        49         0.72
            """;

        var run = dual.Run(English.Replace("20160", "15500"));

        Assert.Equal(Trays, TraysOf(column.Run(DwsimTable.Replace("      kmol/h", "   m3/d @ BR"))));
        Assert.Equal(
            (0.009094, 0.2976),
            (Math.Round(run.Number("vapor_viscosity"), 6), Math.Round(run.Number("liquid_viscosity"), 4))
        );
        Assert.Equal(800.92, Math.Round(run.Number("liquid_density"), 2));
    }

    [Theory]
    [InlineData("dwxml")]
    [InlineData("sep")]
    [InlineData("out")]
    public void A_run_that_did_not_converge_warns_beside_the_verdict(string layout)
    {
        var run = column.Run(
            layout switch
            {
                "dwxml" => Dwsim(DwsimColumn("a", more: "<Calculated>false</Calculated>")),
                "sep" => ChemSep.Replace("1 Converged", "0 Converged"),
                _ => ProII.Replace("PAGE P-14", "PAGE P-14  ** SOLUTION NOT REACHED **"),
            }
        );

        Assert.Equal(Trays, TraysOf(run));
        Assert.Contains("did not reach a solution", run.Warning());
    }

    [Fact]
    public void A_later_run_that_converged_does_not_warn() =>
        Assert.Empty(column.Run("SOLUTION NOT REACHED\n" + ProII + ProII, "--sheet", "K1 run 2").Warnings());

    [Theory]
    [InlineData("bkp", "TRAY_HYD", "OTHER", "no hydraulic results")]
    [InlineData("bkp", "1.0D+01 <1>", "1.0D+01 <7>", "unit code")]
    [InlineData(
        "bkp",
        "( 2.0D+00 <1> 2.0D+00",
        "( 2.0D+00 <1> 3.0D+00",
        "at stage 2 the mass flow is not the volume flow times the density"
    )]
    [InlineData("bkp", "* <1> )", "", "IDSET, LSET, DSET")]
    [InlineData("bkp", "(246 ", "(299 ", "no TRAY_HYD 246")]
    [InlineData("sep", "4 Stages", "5 Stages", "4 values here, and 5 are expected")]
    [InlineData("sep", "[Profiles]", "[Other]", "no results")]
    [InlineData("out", "    3    66.0", "    5    66.0", "out of sequence")]
    [InlineData("dwsim text", " mV ", " mL1 ", "extractor")]
    [InlineData("dwxml", "DistillationColumn", "Heater", "no results for a distillation or absorption column")]
    [InlineData("dwxml", "?>", "?><!DOCTYPE a [<!ENTITY b SYSTEM \"case.yaml\">]>", "(DTD)")]
    [InlineData(
        "aspen grid",
        "Stage,Mass flow liquid from,Mass flow vapor to,Density liquid from,Density vapor to",
        "Stage,Liquid from (Mole),Vapor from (Mole),Pressure,Temperature",
        "Hydraulics grid"
    )]
    public void What_cannot_give_loads_is_refused_with_its_cause(
        string layout,
        string old,
        string replacement,
        string cause
    )
    {
        var text = System.Text.Encoding.UTF8.GetString(Of(layout));
        Assert.Contains(old, text);

        Assert.Contains(cause, column.Run(text.Replace(old, replacement)).Expect(2).Errors.Squeezed());
    }

    [Fact]
    public void A_column_that_the_user_added_to_an_Aspen_grid_is_read_or_warned_of()
    {
        var grid = AspenGrid
            .Replace("wt vapor to", "wt vapor to,Tray spacing,Abstand")
            .Replace(",72\n", ",72,450,500\n");

        var run = column.Run(grid + "Note: run 5");

        Assert.Equal(450, run.Number("tray_spacing"));
        Assert.Contains("'Abstand'", run.Warning());
        Assert.Contains("note: Note: run 5", run.LeftOut());
    }

    [Fact]
    public void A_HYSYS_report_s_geometry_and_foaming_serve_a_case_that_gives_neither()
    {
        const string Valves = "method: valve-glitsch\ninputs: {valves_per_area: 130";
        using Column bare = new(Valves + "}");
        using Column typed = new(
            Valves
                + ", diameter: 1800, passes: 1, system_factor: 0.85, tray_spacing: 600, deck_thickness: 2, weir_height: 50, downcomer_gap: 40, downcomer_area: 0.25}"
        );

        var (fromReport, fromCase) = (bare.Run(HysysGeometry + HysysStages), typed.Run(HysysStages));

        Assert.Equal(0.85, fromReport.Number("system_factor"));
        Assert.Equal(fromCase.Json["sections"]!.ToJsonString(), fromReport.Json["sections"]!.ToJsonString());
        Assert.Empty(fromReport.Warnings());
    }

    [Fact]
    public void The_sizes_of_two_trays_are_never_mixed()
    {
        using Column oneSize = new("method: valve-glitsch\ninputs: {valves_per_area: 130, diameter: 2000}");

        var (partial, whole) = (
            oneSize.Run(HysysGeometry + HysysStages).Expect(2),
            column.Run(HysysGeometry + HysysStages)
        );

        Assert.Contains("tray_spacing (Tray spacing) is missing", partial.Errors);
        Assert.Contains("the case gives its own sizes (diameter)", partial.Warning());
        Assert.Equal((2000, 1), (whole.Number("diameter"), whole.Number("system_factor")));
        Assert.Contains("unused-geometry: Диаметр секции", whole.LeftOut());
        Assert.Contains("given-in-case: Показатель пенообразования", whole.LeftOut());
    }

    [Fact]
    public void A_design_takes_the_foaming_factor_and_names_the_geometry_as_unused()
    {
        using Column design = new("method: rtm-26-02-51-80\nworkflow: design\ninputs: {required_turndown: 2}");

        var run = design.Run(HysysGeometry + HysysStages).Expect(0);

        Assert.Equal(0.85, run.Number("system_factor"));
        Assert.Contains("unused-geometry: Расст. между тарел.", run.LeftOut());
        Assert.Empty(run.Warnings());
    }

    [Fact]
    public void Each_section_of_a_HYSYS_column_has_its_own_geometry_and_several_passes_are_not_used()
    {
        using Column bare = new("method: valve-glitsch\ninputs: {valves_per_area: 130}");
        var lower = (
            HysysGeometry.Replace("1.800", "2.200") + HysysStages.Replace("\n2 ", "\n4 ").Replace("\n3 ", "\n5 ")
        ).Replace("CS-1", "CS-2");

        var run = bare.Run(HysysGeometry + HysysStages + lower);

        Assert.Equal(
            [1800, 1800, 2200, 2200],
            Enumerable.Range(0, 4).Select(section => run.Number("diameter", section))
        );
        Assert.Contains(
            "several passes",
            bare.Run(HysysGeometry.Replace("    1\n", "    2\n") + HysysStages).Expect(2).Warning()
        );
    }

    [Fact]
    public void A_density_under_a_strange_label_warns_and_can_be_mapped()
    {
        var table = DwsimTable.Replace("rhoL", "roL1");

        Assert.Contains("recognised as liquid_density", column.Run(table).Warning());
        Assert.Equal(Trays, TraysOf(column.Run(table, "--map", "roL1=liquid_density")));
    }

    [Fact]
    public void A_flowsheet_that_an_editor_saved_as_UTF_16_is_read() =>
        Assert.Equal(
            Trays,
            TraysOf(column.Run([0xFF, 0xFE, .. System.Text.Encoding.Unicode.GetBytes(Dwsim(DwsimColumn("a")))]))
        );

    [Fact]
    public void The_map_can_leave_out_a_simulator_s_column() =>
        Assert.Equal(625, column.Run(DwsimTable, "--map", "rhoL=ignore").Number("liquid_density"));

    private static string[] TraysOf(ToolRun run) => run.Loads("vapor_density", "liquid_density");
}
