namespace TrayRules.Tests.Sheets;

public sealed class HeaderTests : IDisposable
{
    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Fact]
    public void Abbreviated_densities_are_read_and_not_taken_from_the_case()
    {
        var run = column
            .Run("Stage,Vapor flow (m3/s),Liquid flow (m3/h),Vap. Dens. (kg/m3),Liq. Dens. (kg/m3)\n1,3.4,78,25,480")
            .Expect(1);

        Assert.Equal(["1: 3.4, 78, 25, 480"], run.Loads("vapor_density", "liquid_density"));
        Assert.Equal(206, run.Percent());
    }

    [Theory]
    [InlineData("Vapor Rate", "2", "vapor_flow", 2)]
    [InlineData("Gas flowrate, ACFS", "100", "vapor_flow", 2.8316846592)]
    [InlineData("Vapour, kg/h", "43920", "vapor_flow", 2)]
    [InlineData("V, m3/h", "7200", "vapor_flow", 2)]
    [InlineData("Gп, т/ч", "43,92", "vapor_flow", 2)]
    [InlineData("1. Нагрузка по пару, м³/ч", "7200", "vapor_flow", 2)]
    [InlineData("Vapor flow (max), m3/h", "7200", "vapor_flow", 2)]
    [InlineData("Vapor flow in m3/h*", "7200", "vapor_flow", 2)]
    [InlineData("Liquid flow gpm", "100", "liquid_flow", 22.712470704)]
    [InlineData("Flow, liquid [l/s]", "10", "liquid_flow", 36)]
    [InlineData("Specific gravity", "0.48", "liquid_density", 480)]
    [InlineData("Sp. Gr. liquid", "0.48", "liquid_density", 480)]
    [InlineData("rho_v", "25", "vapor_density", 25)]
    [InlineData("rhoL", "480", "liquid_density", 480)]
    [InlineData("ρп, кг/м3", "25", "vapor_density", 25)]
    [InlineData("Плотн. жидк., г/см3", "0,48", "liquid_density", 480)]
    [InlineData("Диаметр колонны D, м", "2,2", "diameter", 2200)]
    [InlineData("Tower I.D., m", "2.2", "diameter", 2200)]
    [InlineData("Spacing, \"", "24", "tray_spacing", 609.6)]
    [InlineData("Tray spacing", "24\"", "tray_spacing", 609.6)]
    [InlineData("Foaming factor", "0.8", "system_factor", 0.8)]
    public void Usual_short_headers_are_understood(string header, string cell, string input, double expected)
    {
        var flows = new[] { (Name: "vapor_flow", Cell: "3"), (Name: "liquid_flow", Cell: "78") }
            .Where(flow => flow.Name != input)
            .ToList();

        var run = column.Run(
            $"Stage\t{string.Join('\t', flows.Select(flow => flow.Name))}\t{header}\n1\t{string.Join('\t', flows.Select(flow => flow.Cell))}\t{cell}"
        );

        Assert.Empty(run.Warnings());
        Engines.AssertClose(expected, run.Number(input), 1e-12);
    }

    [Theory]
    [InlineData("Vapor density at standard conditions", "vapor_density")]
    [InlineData("Плотность пара при н.у.", "vapor_density")]
    [InlineData("Vap. dens. at 15 °C", "vapor_density")]
    [InlineData("Vapor specific gravity", "vapor_density")]
    [InlineData("Density", "vapor_density")]
    [InlineData("Dampfdichte [kg/m3]", "vapor_density")]
    [InlineData("Dampfdichte", "vapor_density")]
    [InlineData("Vap. dens. [kmol/m3]", "vapor_density")]
    [InlineData("Max spacing", "tray_spacing")]
    [InlineData("Spacing, K mm", "tray_spacing")]
    [InlineData("", "vapor_density")]
    public void What_may_be_an_input_is_not_guessed_at_but_the_warning_names_that_input(string header, string input)
    {
        var run = column.Run($"Stage;Vapor flow;Liquid flow;{header}\n1;3.4;78;25").Expect(0);

        Assert.Equal(87, run.Percent());
        Assert.Contains(input, run.Warning());
    }

    [Theory]
    [InlineData("Surface tension, mN/m")]
    [InlineData("Mol. weight")]
    [InlineData("Vapor viscosity")]
    public void Numbers_that_are_no_input_warn_without_naming_one(string header)
    {
        var run = column.Run($"Stage;Vapor flow;Liquid flow;{header}\n1;3.4;78;25").Expect(0);

        Assert.Equal($"The file has numbers that were not read: column D '{header}'.", run.Warning());
    }

    [Theory]
    [InlineData("Stage,Vapor,,Liquid,\n,flow,density,flow,density\n,m3/s,kg/m3,l/s,kg/m3")]
    [InlineData("Stage,Flow,Density,Flow,Density\n,Vapor,Vapor,Liquid,Liquid\n,[m3/s],[kg/m3],[l/s],[kg/m3]")]
    [InlineData(",m3/s,kg/m3,l/s,kg/m3\nStage,Vapor flow,Vapor density,Liquid flow,Liquid density")]
    [InlineData("Stage,Vapor flow,Vapor density,Liquid flow,Liquid density\n,V,ρп,L,ρж\n-,m3/s,kg/m3,l/s,kg/m3")]
    [InlineData("Stage,Vapor flow,Vapor density,Liquid flow [l/s],Liquid density\n,V,rho_V,Q,rho_L")]
    [InlineData(
        "Tray,Vapor flow,Vapor density,Liquid flow,Liquid density\nТарелка,Расход пара,Плотность пара,Расход "
            + "жидкости,Плотность жидкости\n,,,л/с,"
    )]
    [InlineData("Loads of K-1\nTray,\"Vapor\nflow\",\"Vapor\ndensity\",\"Liquid flow,\nl/s\",\"Liquid\ndensity\"")]
    [InlineData("Тарелка,Пар,,Жидкость,\n,\"расход, м3/с\",плотность,\"расход, л/с\",плотность")]
    public void A_header_may_have_several_rows(string header)
    {
        var run = column.Run(header + "\n7,3.4,25,20,480");

        Assert.Equal(["7: 3.4, 72, 25, 480"], run.Loads("vapor_density", "liquid_density"));
        Assert.Empty(run.Warnings());
    }

    [Theory]
    [InlineData(",m3/s,l/s\nStage,Vapor flow,Liquid flow\n1,3.4,78")]
    [InlineData("Parameter,Value,Unit\nVapor flow,3.4,m3/s\nLiquid flow,78,l/s")]
    [InlineData("Vapor flow,3.4,m3/s\nLiquid flow,78,l/s")]
    [InlineData("Stage,Vapor flow,Unit,Liquid flow,Unit\n1,3.4,m3/s,78,l/s")]
    [InlineData("Stage,Vapor flow,,Liquid flow,\n1,74664,kg/h,78,l/s")]
    [InlineData("Stage,Unit,Vapor flow,Unit,Liquid flow\n1,m3/s,3.4,l/s,78")]
    public void Units_above_or_beside_the_values_are_read(string sheet)
    {
        var run = column.Run(sheet).Expect(1);

        Assert.EndsWith(": 3.4, 280.8", Assert.Single(run.Loads()));
        Assert.Equal(206, run.Percent());
    }

    [Theory]
    [InlineData("name,Allowed entrainment [%]\nA,0.5")]
    [InlineData("name,Allowed entrainment (%)\nA,0.5")]
    [InlineData("name,Allowed entrainment %\nA,0.5")]
    [InlineData("name,% allowed entrainment\nA,0.5")]
    [InlineData("name;Allowed entrainment, %\nA;0,5")]
    public void A_per_cent_sign_in_a_header_is_its_unit(string sheet)
    {
        using var dual = new Column(Column.DualFlow);

        Assert.Equal(179, dual.Run(sheet).Expect(1).Percent());
    }

    [Theory]
    [InlineData("Stage,Vapor flow,Liquid flow\n,Nm3/h,m3/h\n1,3.4,78", "not a flow at the tray's conditions")]
    [InlineData(",kmol/h,\nStage,Vapor flow,Liquid flow\n1,3.4,78", "not a flow at the tray's conditions")]
    [InlineData("Stage,Vapor flow,Liquid flow\n,x1000,m3/h\n1,3.4,78", "'x1000' is not known")]
    [InlineData("Stage,Vapor flow [Mm3/d],Liquid flow\n1,3.4,78", "a thousand, a million")]
    [InlineData("Stage,Vapor flow,Liquid flow [%]\n1,3.4,78", "cannot be converted")]
    [InlineData("Stage,Vapor flow,Unit,Liquid flow\n1,3.4,m3/s,78\n2,3.4,,78", "this one has none")]
    [InlineData("Stage,Vapor flow [m3/h],Unit,Liquid flow\n1,3.4,m3/s,78", "another unit")]
    public void A_unit_that_cannot_be_read_is_never_dropped(string sheet, string cause) =>
        Assert.Contains(cause, column.Run(sheet).Expect(2).Errors);

    [Theory]
    [InlineData("Vapor rate [Nm3/h]", "9000")]
    [InlineData("Vap. flow [kg/h]", "1")]
    [InlineData("Temp.", "60-65")]
    [InlineData("Type", "Sieve")]
    public void A_column_that_is_only_likely_never_stops_a_run_that_was_right(string header, string cell) =>
        Assert.Equal(87, column.Run($"Stage,Vapor flow,Liquid flow,{header}\n1,3.4,78,{cell}").Expect(0).Percent());

    [Fact]
    public void Words_under_a_title_can_change_its_meaning()
    {
        var run = column.Run("Stage,Vapor flow,Liquid flow,Tray spacing\n,,,required\n,m3/s,m3/h,mm\n1,3.4,78,450");

        Assert.Equal(600, run.Number("tray_spacing"));
        Assert.Contains("tray_spacing", run.Warning());
    }

    [Fact]
    public void A_user_s_own_words_add_to_the_shipped_ones()
    {
        column.Files.Write("rules/sheet-words.yaml", "synonyms: {vapor: [Dampf], density: [Dichte]}\nstages: [Boden]");

        var run = column.Run("Boden,Vap. rate,Liquid flow,Dampfdichte\n7,3.4,78,25", "--rules", column.Files["rules"]);

        Assert.Equal(["7: 3.4, 78, 25"], run.Loads("vapor_density"));
    }

    [Fact]
    public void The_shipped_words_name_only_inputs_that_a_shipped_pack_has()
    {
        var methods = Engines.Shipped.ListMethods().Select(Engines.Shipped.LoadMethod).ToList();
        var words = methods[0].ReadSheetWords();

        var unknown = words
            .Phrases.Select(phrase => phrase.Input)
            .Union(words.Flows)
            .Union(words.Sizes)
            .Except(methods.SelectMany(method => method.Pack.Inputs).Select(input => input.Name));

        Assert.NotEmpty(words.Phrases);
        Assert.Empty(unknown);
    }
}
