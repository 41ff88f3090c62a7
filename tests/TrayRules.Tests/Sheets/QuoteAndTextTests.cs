using System.Text;

namespace TrayRules.Tests.Sheets;

/// <summary>From bytes to cells: quotes, code pages, number styles and characters that steer a terminal.</summary>
public sealed class QuoteAndTextTests : IDisposable
{
    private const string Header = "Stage,Vapor flow,Liquid flow,Remark\n";

    private readonly Column column = new();

    public void Dispose() => column.Dispose();

    [Theory]
    [InlineData("1,3.4,78,under 24\" manway\n2,9,78,feed\n3,9,78,bottom")]
    [InlineData("1,3.4,78,24\" manway\n2,9,78,feed\n3,9,78,2\" drain")]
    [InlineData("1,3.4,78,\"24\"\" manway, north\"\n2,9,78,\"two\nlines\"\n3,9,78,\"A\" side")]
    [InlineData("1, 3.4, 78, \"typed, with a space\"\n2,9,78,\n3,9,78,\"\"")]
    public void A_quote_counts_only_at_the_start_of_a_cell(string rows)
    {
        var run = column.Run(Header + rows).Expect(1);

        Assert.Equal(["1: 3.4, 78", "2: 9, 78", "3: 9, 78"], run.Loads());
        Assert.Equal(234, run.Percent());
    }

    [Fact]
    public void An_inch_mark_does_not_hide_the_separator() =>
        Assert.Equal(
            ["1: 3.4, 78"],
            column.Run("Remark 2\";Stage;Vapor flow;Liquid flow\n24\" manway, north;1;3,4;78").Loads()
        );

    [Theory]
    [InlineData("1,3.4,78,\"open\n2,9,78,feed", "never closes")]
    [InlineData("1,3.4,78,\"open\n2,9,78,feed\n3,9,78,24\" manway", "closes only in a later row")]
    [InlineData("1,3.4,78,\"\n2,9,78,\"\n3,3.4,78,", "closes only in a later row")]
    public void A_quote_that_would_swallow_rows_is_refused_at_its_place(string rows, string cause)
    {
        var errors = column.Run(Header + rows).Expect(2).Errors;

        Assert.Contains(cause, errors);
        Assert.Contains("loads.dat:2:10", errors);
    }

    [Theory]
    [InlineData(1252, "Tête Kühler", "m³/h", "windows-1252")]
    [InlineData(1252, "Top", "m³/h", "windows-1252")]
    [InlineData(1251, "Верх", "м3/ч", "windows-1251")]
    [InlineData(1251, "Top", "м3/ч", "windows-1251")]
    public void A_code_page_is_guessed_and_the_guess_is_stated(int page, string name, string unit, string stated)
    {
        var run = column.Run(Encoded(page, $"name,vapor_flow,liquid_flow [{unit}]\n{name},3.4,78"));

        Assert.Equal([$"{name}: 3.4, 78"], run.Loads());
        Assert.Equal(
            (stated, true),
            ((string)run.Json["source"]!["encoding"]!, (bool)run.Json["source"]!["encoding_guessed"]!)
        );
        Assert.Contains($"read as {stated}, which is a guess", run.Errors);
    }

    [Theory]
    [InlineData(1250, "windows-1250", "Głowica")]
    [InlineData(866, "cp866", "Верх")]
    [InlineData(20866, "koi8-r", "Верх")]
    [InlineData(65001, "1250", "Верх")]
    public void Another_code_page_can_be_named_and_Unicode_still_wins(int page, string option, string name)
    {
        var run = column.Run(Encoded(page, $"name,vapor_flow,liquid_flow\n{name},3.4,78"), "--encoding", option);

        Assert.Equal([$"{name}: 3.4, 78"], run.Loads());
        Assert.Null(run.Json["source"]!["encoding_guessed"]);
    }

    [Fact]
    public void An_unknown_encoding_is_refused() =>
        Assert.Contains(
            "such as windows-1250",
            column.Run(Header + "1,3.4,78", "--encoding", "klingon").Expect(2).Errors
        );

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("html")]
    [InlineData("svg")]
    public void Control_and_direction_characters_reach_no_output(string format)
    {
        const string Steering = "\u001B\u009B\u202E\u2066\u200F";
        using var own = new Column(Column.Rtm + "title: \"T\\e\\x9B\\u202E\"\n");
        using var typed = new Column(
            Column.Rtm + "sections: [{name: \"A\\e[31m\\x9B\\u202E\\u2066\", vapor_flow: 3.4, liquid_flow: 78}]"
        );

        var fromSheet = own.Run(
                $"name,vapor_flow,liquid_flow,X{Steering}\nA{Steering}[31m,3.4,78,5",
                "--format",
                format
            )
            .Expect(0);
        var fromCase = ToolRun.Of("run", typed.Case, "--format", format).Expect(0);

        Assert.DoesNotContain(
            fromSheet.Output + fromSheet.Errors + fromCase.Output + fromCase.Errors,
            Steering.Contains
        );
    }

    [Fact]
    public void A_point_that_could_be_either_is_refused()
    {
        const string Sheet = "Stage;Vapor flow;Liquid flow [l/h];Vapor density\n1;3.400;78.000,5;6.1";

        Assert.Contains("whether '3.400' has decimals or thousands", column.Run(Sheet).Expect(2).Errors);
        Assert.Contains(
            "whether '3.400' has decimals or thousands",
            column.Run(Sheet, "--format", "csv").Expect(2).Errors
        );
    }

    [Theory]
    [InlineData("5.040", 1)]
    [InlineData("5.040,0", 0)]
    public void Among_decimal_commas_a_point_marks_thousands_with_a_warning_unless_the_file_proves_it(
        string vapor,
        int warnings
    )
    {
        using var dual = new Column(Column.DualFlow);
        var sheet =
            $"Stage;Vapor mass flow [kg/h];Liquid mass flow [kg/h];Vapor density\nA;{vapor};100.800;1,2\nB;{vapor};100.800;1,2";

        var run = dual.Run(sheet).Expect(1);

        Engines.AssertClose(100800.0 / 998, run.Number("liquid_flow"), 1e-12);
        Assert.Equal((147, warnings), (run.Percent(), run.Warnings().Count));
        var rows = Loads.Rows(dual.Run(sheet, "--format", "csv").Output);
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.StartsWith("101.002", row["liquid_flow [m3/h]"]));
    }

    [Theory]
    [InlineData("Stage;Vapor flow;Liquid flow\n1;3.400;78", true)]
    [InlineData("Stage;Vapor flow;Liquid flow;Vapor density\n1;3.400;78,0;6.1", true)]
    [InlineData("Stage;Vapor flow;Liquid flow\n1;3.400;78.0", false)]
    [InlineData("Stage,Vapor flow,Liquid flow\n1,3.400,78", false)]
    public void A_decimal_point_that_nothing_proves_gives_a_warning(string sheet, bool warns)
    {
        var run = column.Run(sheet).Expect(0);

        Assert.Equal(["1: 3.4, 78"], run.Loads());
        Assert.Equal(warns, run.Warnings().Count == 1);
    }

    [Fact]
    public void The_case_s_own_habits_do_not_change_a_sheet_s_number()
    {
        using var american = new Column(Column.Rtm.Replace("diameter: 2000", "diameter: \"2,000.0\""));

        Assert.Equal(
            ["1: 3.412, 78"],
            american.Run("Stage;Vapor flow;Liquid flow;Mol. weight\n1;3,412;78;58,1").Loads()
        );
    }

    private static byte[] Encoded(int page, string text) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8).GetBytes(text);
}
