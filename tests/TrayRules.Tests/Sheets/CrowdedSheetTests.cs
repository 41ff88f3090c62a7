namespace TrayRules.Tests.Sheets;

/// <summary>Sheets that hold more than one table of loads: neighbours, sub-blocks, summaries and remarks.</summary>
public sealed class CrowdedSheetTests : IDisposable
{
    private const string TopAndBottom = "Section,Vapor flow,Liquid flow\nTop,3.4,78\nBottom,3,60\n";
    private const string Turned = "Parameter,Unit,Top,Bottom\nVapor flow,m3/s,3.4,3\nLiquid flow,m3/h,78,60\n";

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Fact]
    public void A_table_to_the_right_is_joined_by_name_and_not_by_row() =>
        Assert.Equal(
            ["Top: 3.4, 78, 500", "Bottom: 3, 60, 700"],
            column
                .Run(
                    "Section,Vapor flow,Liquid flow,,Section,Tray spacing\nTop,3.4,78,,Bottom,700\nBottom,3,60,,Top,500"
                )
                .Loads("tray_spacing")
        );

    [Fact]
    public void A_table_of_flows_to_the_right_gives_more_sections() =>
        Assert.Equal(
            ["1: 3.4, 78", "2: 3, 60", "3: 9, 78"],
            column
                .Run("Stage,Vapor flow,Liquid flow,,Stage,Vapor flow,Liquid flow\n1,3.4,78,,3,9,78\n2,3,60")
                .Expect(1)
                .Loads()
        );

    [Theory]
    [InlineData("Section,Vapor flow,Liquid flow,,Nozzle,Diameter mm\nTop,3.4,78,,N1,1200\nBottom,3,60,,N2,1400")]
    [InlineData(Turned + "\nNOZZLES\nNozzle,,N1,N2\nDiameter,mm,1200,1400")]
    [InlineData(Turned + "Reflux drum\nDiameter,mm,1200,1400")]
    public void The_diameter_of_other_equipment_is_not_the_columns(string sheet)
    {
        var run = column.Run(sheet);

        Assert.Equal(["Top: 3.4, 78, 2000", "Bottom: 3, 60, 2000"], run.Loads("diameter"));
        Assert.NotEmpty(run.Warnings());
    }

    [Fact]
    public void A_second_panel_of_a_form_is_no_section()
    {
        var run = column.Run(
            "Parameter,Unit,Top,,\nVapor flow,m3/s,3.4,Tray spacing,450\nLiquid flow,m3/h,78,Weir height,50"
        );

        Assert.Equal(["Top: 3.4, 78, 600"], run.Loads("tray_spacing"));
        Assert.Contains(run.Warnings(), warning => (string?)warning["input"] == "tray_spacing");
    }

    [Fact]
    public void A_column_of_note_numbers_is_no_section() =>
        Assert.Equal(
            ["Top: 3.4, 78"],
            column.Run("Parameter,Unit,Top,Note\nVapor flow,m3/s,3.4,1\nLiquid flow,m3/h,78,2").Loads()
        );

    [Fact]
    public void Vapor_and_liquid_may_stand_across_the_top()
    {
        var book = Column.Workbook(
            ""
                + "||Top||Bottom\n||Vapor|Liquid|Vapor|Liquid\nFlow|m3/h|12240|78|10800|60\nDensity|kg/m3|5|640|7|610\nTray spacing|mm|500||700",
            sheet =>
            {
                foreach (var range in "C1:D1 E1:F1 C5:D5 E5:F5".Split())
                    sheet.Range(range).Merge();
            }
        );

        var run = column.Run(book);

        Assert.Equal(
            ["Top: 3.4, 78, 5, 640, 500", "Bottom: 3, 60, 7, 610, 700"],
            run.Loads("vapor_density", "liquid_density", "tray_spacing")
        );
        Assert.Empty(run.LeftOut());
    }

    [Fact]
    public void Two_spacings_under_the_phases_of_one_section_warn()
    {
        var run = column.Run(",Unit,Vapor,Liquid\nFlow,m3/h,12240,78\nTray spacing,mm,500,700");

        Assert.Equal(["1: 3.4, 78, 500"], run.Loads("tray_spacing"));
        Assert.Contains("700", run.Warning());
    }

    [Theory]
    [InlineData("Расход паров", "Верх: 3.4, 78", 0)]
    [InlineData("Расход сырья", "Верх: 2, 78", 1)]
    public void A_symbol_is_read_together_with_its_title(string title, string expected, int warnings)
    {
        using var withFlow = new Column(
            Column.Rtm.Replace("liquid_density: 625", "liquid_density: 625, vapor_mass_flow: 43920")
        );

        var run = withFlow.Run(
            $"""
            № п/п;Наименование параметра;Обозначение;Ед. изм.;Значение
            ;;;;Верх
            1;2;3;4;5
            1;{title};G;кг/ч;74 664
            2;Расход жидкости;L;то же;48 750
            3;Плотность паров;ρп;кг/м³;6,1
            """
        );

        Assert.Equal([expected], run.Loads());
        Assert.Equal(warnings, run.Warnings().Count);
    }

    [Fact]
    public void Subheadings_tell_apart_sections_with_one_name() =>
        Assert.Equal(
            ["Top (Summer case): 3.4, 78", "Top (Winter case): 3, 60"],
            column.Run("Section,Vapor flow,Liquid flow\nSummer case\nTop,3.4,78\nWinter case\nTop,3,60").Loads()
        );

    [Theory]
    [InlineData("Верхнее;3,4;78\nСреднее;3,2;70\nНижнее;3;60", 3)]
    [InlineData("Верхнее;3,4;78\nНижнее;3;60\nСреднее;9;70", 3)]
    [InlineData("Верхнее;3,4;78\nНижнее;3;60\nСреднее;3,2;69", 2)]
    public void An_average_comes_last_and_lies_among_its_rows(string rows, int sections)
    {
        var run = column.Run("Сечение;Расход пара;Расход жидкости\n" + rows);

        Assert.Equal(sections, run.Loads().Length);
        Assert.Equal(3 - sections, run.Warnings().Count);
    }

    [Fact]
    public void A_map_can_say_that_a_total_is_a_section() =>
        Assert.Equal(
            "Total: 6.4, 138",
            column.Run(TopAndBottom + "Total,6.4,138", "--map", "Total=name").Expect(1).Loads()[2]
        );

    [Theory]
    [InlineData("Units,kg/s,t/h")]
    [InlineData(",kg/s,t/h\nSide,3,37.8")]
    public void Units_below_the_first_values_are_refused(string after) =>
        Assert.Contains("loads.dat:4", column.Run(TopAndBottom + after).Expect(2).Errors);

    [Theory]
    [InlineData(TopAndBottom + "Note: all flows in kg/s", true)]
    [InlineData("Run 5 with all flows in m3/h\n" + TopAndBottom, true)]
    [InlineData(TopAndBottom + "Note: vapor in m3/s", true)]
    [InlineData(TopAndBottom + "Note: taken at the tray", false)]
    [InlineData(Turned + "Note: all flows in kg/s", false)]
    public void A_unit_in_a_sentence_warns_for_columns_that_have_none(string sheet, bool warns)
    {
        var run = column.Run(sheet);

        Assert.Equal(["Top: 3.4, 78", "Bottom: 3, 60"], run.Loads());
        Assert.Equal(warns, run.Warnings().Count > 0);
    }

    [Fact]
    public void A_numbered_note_that_states_an_input_names_it()
    {
        var run = column.Run(TopAndBottom + "\nNotes\n1,Tray spacing is 500 mm throughout");

        Assert.Equal(2, run.Loads().Length);
        Assert.Contains(run.Warnings(), warning => (string?)warning["input"] == "tray_spacing");
    }

    [Fact]
    public void A_value_that_one_load_of_a_section_lacks_warns()
    {
        var run = column.Run("Stage,Load,Vapor flow,Liquid flow,Vapor density\n1,normal,3,60,9\n1,max,3.4,78,");

        Assert.Equal(["1 (normal): 3, 60, 9", "1 (max): 3.4, 78, 6.1"], run.Loads("vapor_density"));
        Assert.Contains("'1 (max)'", run.Warning());
    }
}
