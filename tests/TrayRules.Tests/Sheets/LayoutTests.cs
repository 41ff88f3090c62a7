namespace TrayRules.Tests.Sheets;

public sealed class LayoutTests : IDisposable
{
    private const string TwoTrays = "Stage,Vapor flow,Liquid flow\n1,3.4,78\n2,3,60\n";

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Fact]
    public void A_tray_numbered_with_a_hash_is_a_section_and_a_comment_is_not()
    {
        var run = column
            .Run("# Loads of K-1\nTray,Vapor flow,Liquid flow\n1,3.4,78\n# 2,9,78\n# checked at 100, 110, 120")
            .Expect(1);

        Assert.Equal(["1: 3.4, 78", "# 2: 9, 78"], run.Loads());
        Assert.Equal(234, run.Percent());
        Assert.Equal(["comment: # Loads of K-1", "comment: # checked at 100"], run.LeftOut());
    }

    [Theory]
    [InlineData("\nNote: flows at 110 %", "note: Note: flows at 110 %", false)]
    [InlineData("* at the tray's conditions, not standard", "note: * at the tray's conditions", false)]
    [InlineData("All flows include a margin", "note: All flows include a margin", false)]
    [InlineData("---,---,---", "ruling: row 4", false)]
    [InlineData("Total,6.4,138", "total: Total", true)]
    [InlineData("Итого по колонне:,6.4,138", "total: Итого по колонне:", true)]
    [InlineData(",6.4,138", "total: 6.4", true)]
    [InlineData("\nComponent,Feed,Product\nBenzene,0.5,0.9\nToluene,0.5,0.1", "other-table: Component", true)]
    public void What_follows_the_table_is_left_out_and_named(string after, string leftOut, bool warns)
    {
        var run = column.Run(TwoTrays + after);

        Assert.Equal(["1: 3.4, 78", "2: 3, 60"], run.Loads());
        Assert.Equal([leftOut], run.LeftOut());
        Assert.Equal(warns, run.Warnings().Count == 1);
    }

    [Theory]
    [InlineData("Total reflux,9,78", "Total reflux: 9, 78")]
    [InlineData("\nTurndown,9,78", "Turndown: 9, 78")]
    [InlineData("Source,9,78", "Source: 9, 78")]
    [InlineData("Stripping section\n3,9,78", "3: 9, 78")]
    [InlineData(",9,78", "3: 9, 78")]
    public void A_row_with_loads_is_a_section_whatever_its_name(string after, string expected) =>
        Assert.Equal(expected, column.Run(TwoTrays + after).Expect(1).Loads()[2]);

    [Theory]
    [InlineData("3,,")]
    [InlineData("Tray 3,,")]
    [InlineData("\nBottom,TBD,TBD")]
    [InlineData("Bottom,much,much")]
    public void A_section_with_no_numbers_is_an_error_and_not_a_note(string after) =>
        Assert.Equal("error", (string?)column.Run(TwoTrays + after).Expect(2).Json["sections"]![2]!["verdict"]);

    [Fact]
    public void A_row_that_numbers_the_columns_is_no_section() =>
        Assert.Equal(["1: 3.4, 78"], column.Run("Тарелка;Расход пара;Расход жидкости\n1;2;3\n1;3,4;78").Loads());

    [Theory]
    [InlineData(
        "Stage,Vapor flow [m3/h],,,Liquid flow,,,Tray "
            + "spacing\n,min,normal,max,min,normal,max,\n1,10800,12240,32400,60,78,200,700"
    )]
    [InlineData(
        "Stage,Vapor flow,,,Liquid flow,,,Tray "
            + "spacing\n,m3/h,,,m3/h,,,mm\n,Min.,Norm.,Max.,Min.,Norm.,Max.,\n1,10800,12240,32400,60,78,200,700"
    )]
    [InlineData(
        ",Minimum,,Normal,,Maximum,,\nStage,Vapor flow,Liquid flow,Vapor flow,Liquid flow,Vapor flow,Liquid "
            + "flow,Tray spacing\n1,3,60,3.4,78,9,200,700"
    )]
    [InlineData(
        "Stage,Min vapor flow,Normal vapor flow,Max vapor flow,Liquid flow (min),Liquid flow (normal),Liquid "
            + "flow (max),Spacing\n1,3,3.4,9,60,78,200,700"
    )]
    [InlineData("Stage,Load,Vapor flow,Liquid flow,Tray spacing\n1,min,3,60,700\n,normal,3.4,78,700\n,max,9,200,700")]
    [InlineData("Tray,1,,\n,min,normal,max\nVapor flow,3,3.4,9\nLiquid flow,60,78,200\nTray spacing,700,700,700")]
    [InlineData(
        "Tray,1\nVapor flow\nmin,3\nnormal,3.4\nmax,9\nLiquid flow\nmin,60\nnormal,78\nmax,200\nTray spacing,700"
    )]
    public void Minimum_normal_and_maximum_loads_are_each_a_section(string sheet)
    {
        var run = column.Run(sheet).Expect(1);

        Assert.Equal(
            ["1 (min): 3, 60, 700", "1 (normal): 3.4, 78, 700", "1 (max): 9, 200, 700"],
            run.Loads("tray_spacing")
        );
        Assert.Empty(run.Warnings());
    }

    [Fact]
    public void Other_captions_over_both_flows_make_sections_too() =>
        Assert.Equal(
            ["1 (Summer): 3.4, 78", "1 (Winter): 9, 60"],
            column.Run(",Summer,,Winter,\nStage,Vapor flow,Liquid flow,Vapor flow,Liquid flow\n1,3.4,78,9,60").Loads()
        );

    [Fact]
    public void A_load_that_lacks_a_column_says_so()
    {
        var run = column.Run("Stage,Min vapor flow,Max vapor flow,Liquid flow,Max vapor density\n1,3,3.4,78,25");

        Assert.Equal(["1 (min): 3, 78, 6.1", "1 (max): 3.4, 78, 25"], run.Loads("vapor_density"));
        Assert.Contains("vapor_density for some sections but not for '1 (min)'", run.Warning());
    }

    [Fact]
    public void A_data_sheet_s_headings_say_whose_rate_and_density_follow()
    {
        var run = column.Run(
            """
            TRAY DATA C-12;;
            Client;Works 2;
            SECTION;Upper;Lower
            VAPOR TO TRAY:;;
            RATE, Kg/Hr;9000;9360
            MOL. WEIGHT;;
            DENSITY, Kg/M3 (@T & P);2.5;2.6
            LIQUID FROM TRAY;;
            RATE, Kg/Hr;7200;11850
            DENSITY, Kg/M3 (@T);800;790
            VISCOSITY, cps;0.3;0.28
            TOWER DIAMETER, mm;1200;1400
            """
        );

        Assert.Equal(
            ["Upper: 1, 9, 2.5, 800, 1200", "Lower: 1, 15, 2.6, 790, 1400"],
            run.Loads("vapor_density", "liquid_density", "diameter")
        );
        Assert.Contains("VISCOSITY", run.Warning());
    }

    [Fact]
    public void Headings_may_stand_over_whole_sections() =>
        Assert.Equal(
            ["Value (TOP SECTION): 3.4, 78", "Value (BOTTOM SECTION): 9, 60"],
            column
                .Run(
                    "Parameter,Value\nTOP SECTION\nVapor flow,3.4\nLiquid flow,78\nBOTTOM SECTION\nVapor "
                        + "flow,9\nLiquid flow,60"
                )
                .Loads()
        );

    [Theory]
    [InlineData("Foaming factor", 0.7, 0)]
    [InlineData("Schaumfaktor", 1, 1)]
    public void A_turned_sheet_s_first_row_of_numbers_is_not_its_names(string label, double factor, int warnings)
    {
        var run = column.Run($"Section;Upper;Lower\n{label};0.7;0.7\nVapor flow;3.4;3\nLiquid flow;78;60");

        Assert.Equal(
            [
                FormattableString.Invariant($"Upper: 3.4, 78, {factor}"),
                FormattableString.Invariant($"Lower: 3, 60, {factor}"),
            ],
            run.Loads("system_factor")
        );
        Assert.Equal(
            warnings,
            run.Warnings().Count(warning => ((string)warning["message"]!).Contains("system_factor"))
        );
    }

    [Theory]
    [InlineData(
        "Parameter,Top,Unit,Bottom,Unit,Remarks\nVapor flow,3.4,m3/s,32400,m3/h,from the balance\nLiquid "
            + "flow,78,m3/h,20,l/s,"
    )]
    [InlineData(",Top,Bottom,\nVapor flow,12240,32400,m3/h\nLiquid flow,78,72,m3/h")]
    [InlineData("Section,Top\nVapor flow,3.4\nLiquid flow,78\n\nSection,Bottom\nVapor flow,9\nLiquid flow,72")]
    [InlineData("Section,Top,Bottom\nVapor flow,3.4,9\n\nSection,Bottom,Top\nLiquid flow,72,78")]
    [InlineData("Punkt,Top,Bottom\nVapor flow,3.4,9\nPunkt,Bottom,Top\nLiquid flow,72,78")]
    [InlineData(",,Top,Bottom\nVapor,Flow,3.4,9\n,Density,6.1,6.1\nLiquid,Flow,78,72\n,Density,625,625")]
    [InlineData("Name,Vapor flow,Liquid flow\nTop,3.4,78\n\nName,Liquid flow [l/s],Vapor flow\nBottom,20,9")]
    [InlineData("Name,Vapor flow\nTop,3.4\nBottom,9\n\nName,Liquid flow\nBottom,72\nTop,78")]
    public void Each_of_these_layouts_gives_the_same_two_sections(string sheet)
    {
        var run = column.Run(sheet);

        Assert.Equal(["Top: 3.4, 78", "Bottom: 9, 72"], run.Loads());
        Assert.Empty(run.Warnings());
    }

    [Fact]
    public void A_second_table_of_the_same_stages_is_told_apart_by_its_title() =>
        Assert.Equal(
            ["1: 3.4, 78", "2: 3, 60", "1 (Winter): 9, 78"],
            column.Run(TwoTrays + "\nWinter\nStage,Vapor flow,Liquid flow\n1,9,78").Loads()
        );

    [Fact]
    public void A_table_of_properties_is_joined_by_name_and_what_does_not_match_is_named()
    {
        var run = column.Run(TwoTrays + "\nStage,Vapor density\n2,25\n3,30");

        Assert.Equal(["1: 3.4, 78, 6.1", "2: 3, 60, 25"], run.Loads("vapor_density"));
        Assert.Equal(["no-partner: 3"], run.LeftOut());
        Assert.Equal(2, run.Warnings().Count);
    }

    [Theory]
    [InlineData("Tray spacing,0.45,m\n" + TwoTrays)]
    [InlineData("Tray spacing = 450 mm\n" + TwoTrays)]
    [InlineData("Column,K-1,Tray spacing [mm],450\n" + TwoTrays)]
    [InlineData(TwoTrays + "\nTray spacing [mm],450")]
    public void A_value_outside_the_table_is_named_and_read_only_once_it_is_mapped(string sheet)
    {
        var (plain, mapped) = (column.Run(sheet), column.Run(sheet, "--map", "Tray spacing=tray_spacing"));

        Assert.Equal(["1: 3.4, 78, 600", "2: 3, 60, 600"], plain.Loads("tray_spacing"));
        Assert.Contains("It may be tray_spacing", plain.Warning());
        Assert.Equal(["1: 3.4, 78, 450", "2: 3, 60, 450"], mapped.Loads("tray_spacing"));
        Assert.Empty(mapped.Warnings());
    }

    [Fact]
    public void A_range_of_stages_that_matches_nothing_warns()
    {
        using var ranged = new Column(
            Column.Rtm + "sections: [{stages: 20-25, tray_spacing: 450}, {stages: 2, tray_spacing: 700}]"
        );

        Assert.Contains("among the stages 20-25", ranged.Run(TwoTrays).Expect(0).Warning());
        Assert.Equal(
            2,
            Loads
                .Rows(ranged.Run(TwoTrays, "--format", "csv").Output)
                .Count(row => row["warnings"].Contains("unused-range"))
        );
    }

    [Fact]
    public void Stages_that_were_not_asked_for_are_named_without_a_warning()
    {
        var run = column.Run(TwoTrays, "--stages", "2");

        Assert.Equal(["other-stages: stages"], run.LeftOut());
        Assert.Empty(run.Warnings());
    }
}
