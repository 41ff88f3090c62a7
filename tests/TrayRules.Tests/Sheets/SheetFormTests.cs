using System.Text;
using ClosedXML.Excel;

namespace TrayRules.Tests.Sheets;

public sealed class SheetFormTests : IDisposable
{
    private const string Russian =
        "Сечение;Расход пара, м3/ч;Расход жидкости, м3/ч\r\nTop;4 320;52,5\r\nBottom;3 600;60\r\n";

    private readonly Loads loads = new();

    public void Dispose() => loads.Dispose();

    [Theory]
    [InlineData("name,vapor_flow,liquid_flow\nTop,1.2,52.5\nBottom,1,60")]
    [InlineData("name\tvapor_flow [m3/h]\tliquid_flow (m3/h)\nTop\t4320\t52,5\nBottom\t3\u00A0600\t60\n")]
    [InlineData("NAME;VAPOR FLOW;Liquid flow\nTop;1,2;52,5\nBottom;1;60\n")]
    [InlineData("name,vapor_flow,liquid_flow\nTop,\"1,2\",\"52,5\"\nBottom,1,60\n")]
    [InlineData("name,vapor_flow [m3/h],liquid_flow\nTop,\"4,320.0\",52.5\nBottom,\"3,600\",60\n")]
    [InlineData("Loads of K-1;;\n\nname;Vapour flow;liquid_flow\n;m3/h;m3/h\nTop;4320;52.5\n;;\nBottom;3600;60\n\n")]
    [InlineData("name,vapor_flow,liquid_flow\nTop,4320 m3/h,52.5\nBottom,1,60 м3/ч\n")]
    [InlineData("name,vapor flow [kg/h],liquid mass flow [t/h]\nTop,25920,36.75\nBottom,21600,42\n")]
    [InlineData("\"name\"\t\"vapor_flow\"\t\"liquid_flow\"\n\"Top\"\t\"1.2\"\t\"52.5\"\n\"Bottom\"\t\"1\"\t\"60\"\n")]
    [InlineData(Russian)]
    [InlineData("Параметр;Top;Bottom\nРасход пара, м3/ч;4320;3600\nРасход жидкости, м3/ч;52,5;60\n")]
    [InlineData(
        "Приложение 1\n№;Наименование;Обозначение;Размерность;Top;Bottom\n1;Расход пара;V;м3/с;1,2;1\n2;Расход "
            + "жидкости;Q;м3/ч;52,5;60\n"
    )]
    public void Delimited_text_is_read_as_people_save_it(string sheet)
    {
        AssertBothSections(loads.Run(sheet));
        // The streamed reader has a short cut of its own.
        var streamed = Loads.Rows(loads.Run(sheet, "--format", "csv").Output);
        Assert.Equal(
            [("Top", "1.2", "52.5"), ("Bottom", "1", "60")],
            streamed.Select(row => (row["name"], row["vapor_flow [m3/s]"], row["liquid_flow [m3/h]"]))
        );
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("windows-1251")]
    public void Encodings_are_recognised(string name)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

        AssertBothSections(
            loads.RunFile(loads.Files.Write("loads.txt", [.. encoding.GetPreamble(), .. encoding.GetBytes(Russian)]))
        );
    }

    [Fact]
    public void An_old_binary_workbook_is_read() =>
        AssertBothSections(loads.RunFile(Repository.TestFile("Sheets/Fixtures/loads.xls")));

    [Fact]
    public void A_workbook_is_read_from_the_worksheet_that_has_the_loads() =>
        AssertBothSections(loads.RunFile(Workbook(_ => { })));

    [Fact]
    public void Two_likely_worksheets_need_a_choice()
    {
        var path = Workbook(sheet => sheet.CopyTo("Winter").Cell("B3").Value = 1);

        Assert.Contains("--sheet NAME from: Notes, Summer, Winter", loads.RunFile(path).Expect(2).Errors);
        AssertBothSections(loads.RunFile(path, "--sheet", "summer", "--format", "json"));
    }

    [Fact]
    public void A_date_or_an_error_in_a_cell_is_no_number_and_no_empty_cell()
    {
        var run = loads
            .RunFile(
                Workbook(sheet =>
                    (sheet.Cell("B3").Value, sheet.Cell("C4").Value) = (
                        new DateTime(2026, 2, 1),
                        XLError.DivisionByZero
                    )
                )
            )
            .Expect(2);

        Assert.Contains("date 2026-02-01", run.Errors);
        Assert.Contains("#DIV", run.Errors);
    }

    [Fact]
    public void An_empty_cell_takes_the_common_value_and_the_run_accounts_for_each_column()
    {
        var run = loads.Run(
            "stage,vapor_flow [m3/h],liquid_flow,weir length [mm],Remark\n7,4320,52.5,,old\n8,4320,52.5,1500,new\n"
        );

        Assert.Equal([1.1, 1.5], new[] { run.Number("weir_length"), run.Number("weir_length", 1) });
        Assert.Equal("8", (string?)run.Json["sections"]![1]!["name"]);
        Assert.Contains("'weir length [mm]' → weir_length, mm", run.Errors);
        Assert.Contains("'liquid_flow' → liquid_flow, m3/h (no unit given)", run.Errors);
        Assert.Contains("ignored: Remark", run.Errors);
    }

    [Theory]
    [InlineData("name;vapor_flow [m3/h];liquid_flow\nTop;4,320;52\n", "decimals or thousands")]
    [InlineData("name,vapor_flow,liquid_flow\nTop,1,2,52\n", "more cells than the header")]
    [InlineData("name,vapor_flow,liquid_flow,weir lenght\nTop,1,52,2\n", "looks like weir_length")]
    [InlineData("name,vapor_flow,Расход пара,liquid_flow\nTop,1,2,52\n", "both give vapor_flow")]
    [InlineData("name,vapor_flow [m3/h],liquid_flow\n,m3/s,m3/h\nTop,1,52\n", "another unit under it")]
    [InlineData("name,vapor_flow [mm],liquid_flow\nTop,1,52\n", "wrong-dimension")]
    [InlineData("a,b\n1,2\n", "No header in the file names an input")]
    [InlineData("name,vapor_flow,liquid_flow\n", "no sections")]
    public void What_is_ambiguous_is_refused_with_its_cause(string sheet, string cause)
    {
        Assert.Contains(cause, loads.Run(sheet).Expect(2).Errors);
        Assert.Contains(cause, loads.Run(sheet, "--format", "csv").Expect(2).Errors);
    }

    [Fact]
    public void A_table_can_be_a_workbook_too()
    {
        using (var book = new XLWorkbook())
        {
            book.AddWorksheet().Cell("A1").InsertData(new object[][] { ["tray_type", "factor"], ["TSK-100", 1.0] });
            book.SaveAs(loads.Files["aeration.xlsx"]);
        }
        const string Sheet = "vapor_flow,liquid_flow\n1,50\n";

        Assert.Equal(
            2 * loads.Run(Sheet).Number("liquid_drop"),
            loads
                .Run(Sheet, "--format", "json", "--table", "aeration=" + loads.Files["aeration.xlsx"])
                .Number("liquid_drop")
        );
    }

    private static void AssertBothSections(ToolRun run)
    {
        Assert.True(run.Status < 2, run.Errors);
        Assert.Equal(["Top", "Bottom"], run.Json["sections"]!.AsArray().Select(section => (string)section!["name"]!));
        Assert.Equal(
            [1.2, 52.5, 1, 60],
            new[]
            {
                run.Number("vapor_flow"),
                run.Number("liquid_flow"),
                run.Number("vapor_flow", 1),
                run.Number("liquid_flow", 1),
            }
        );
    }

    private string Workbook(Action<IXLWorksheet> edit)
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Notes").Cell("A1").Value = "From the heat balance";
        var sheet = book.AddWorksheet("Summer");
        sheet
            .Cell("A1")
            .InsertData(
                new object[][]
                {
                    ["Column K-1"],
                    ["Section", "Vapor flow, m3/h", "Liquid flow"],
                    ["Top", 4320, 52.5],
                    ["Bottom", 3600, "60"],
                }
            );
        edit(sheet);
        book.SaveAs(loads.Files["loads.xlsx"]);
        return loads.Files["loads.xlsx"];
    }
}
