namespace TrayRules.Tests.Sheets;

/// <summary>A user's table follows the rules of any other sheet.</summary>
public sealed class CatalogueFileTests : IDisposable
{
    private const string Pack = """
        include: [column]
        inputs: {kind: {title: Тип тарелки, choices_from: trays}}
        tables:
          trays:
            match: {kind: exact, diameter: exact}
            columns:
              area: {title: Рабочее сечение тарелки, unit: m2}
              weir: {title: Периметр слива, symbol: B, unit: m}
              share: {title: Free share}
            rows: [{kind: A, diameter: 1000, area: 1, weir: 1, share: 1}]
        workflows: {run: {steps: [{compute: [trays.area, trays.weir, trays.share]}]}}
        """;

    private const string Header =
        "Диаметр колонны D, мм;Тип тарелки;Рабочее сечение тарелки, м2;Периметр слива Lc, м;Free share [%]";

    private readonly Scratch files = new();

    public CatalogueFileTests()
    {
        files.Write("rules/sample/method.yaml", Engines.Header + Pack);
        files.Write("case.yaml", "method: sample\ninputs: {kind: Х-2, diameter: 1300}");
    }

    public void Dispose() => files.Dispose();

    [Theory]
    [InlineData(Header + "\n1100;Х-1;0.8;0.72;12\n1300;Х-2;0.97;1.03;10")]
    [InlineData(
        Header + ";Remark\n1100;Х-1;0.8;0.72;12;24\" manway\n1300;Х-2;0.97;1.03;10;2\" drain\n\nNote: from the works"
    )]
    [InlineData(Header + "\n1100;Х-1;0.8;0.72;12\n\nTwo passes\n" + Header + "\n1300;Х-2;0.97;1.03;10")]
    [InlineData("m;;m2;mm;%\nDiameter;kind;area;weir;share\n1,3;Х-2;0,97;1030;10")]
    [InlineData("Diameter;kind;area;weir;Unit;share\n1300;Х-2;0.97;1030;mm;0.1")]
    public void Symbols_units_notes_and_a_second_table_are_understood(string table)
    {
        var run = Run(files.Write("trays.csv", table));

        AssertTray(run);
        Assert.Empty(run.Warnings());
    }

    [Fact]
    public void Numbers_that_are_not_read_warn_and_the_table_has_its_account()
    {
        var run = Run(files.Write("trays.csv", Header + ";Mass\n1300;Х-2;0.97;1.03;10;55\n# 1400;Х-2;1.1;1.1;10;60"));

        Assert.Contains("column F 'Mass'; row 3 '# 1400'", run.Warning());
        Assert.Equal(5, run.Json["method"]!["tables"]![0]!["source"]!["read"]!.AsArray().Count);
    }

    [Fact]
    public void A_record_reads_a_mapped_workbook_with_merged_cells_the_same_way_again()
    {
        var book = Column.Workbook(
            "Tower dia., m|kind|Fläche|weir|share\n1.3|Х-1|0.8|0.72|0.1\n|Х-2|0.97|1.03|0.1\nNote: checked",
            sheet =>
            {
                sheet.Range("A2:A3").Merge();
                sheet.Cell("E3").Style.NumberFormat.Format = "0%";
            }
        );

        AssertTray(Run(files.Write("trays.xlsx", book), "--map", "Fläche=area", "--record", files["record.json"]));

        Assert.Contains("VERIFIED", ToolRun.Of("verify", files["record.json"]).Expect(0).Output);
    }

    private static void AssertTray(ToolRun run) =>
        Assert.Equal(
            [0.97, 1.03, 0.1],
            new[] { run.Expect(0).Number("trays.area"), run.Number("trays.weir"), run.Number("trays.share") }
        );

    private ToolRun Run(string table, params string[] options) =>
        ToolRun.Of([
            "run",
            files["case.yaml"],
            "--rules",
            files["rules"],
            "--table",
            "trays=" + table,
            "--format",
            "json",
            .. options,
        ]);
}
