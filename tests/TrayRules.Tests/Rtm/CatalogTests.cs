using System.Text.RegularExpressions;
using static TrayRules.Tests.Rtm.RtmPack;

namespace TrayRules.Tests.Rtm;

public sealed class CatalogTests : IDisposable
{
    private const string Column = ExampleFolder + "05-design-column.yaml";
    private const string Notice = "not OST 26-02-536-78";

    private static readonly string[] Estimate = File.ReadAllLines($"rules/{Id}/catalog-estimated.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Column, "text", 1)]
    [InlineData(Column, "json", 1)]
    [InlineData(ExampleFolder + "07-catalog-tray.yaml", "text", 1)]
    [InlineData(Stabilizer, "text", 0)]
    public void A_result_that_uses_the_estimate_says_so_once(string example, string format, int times) =>
        Assert.Equal(
            times,
            Regex.Count(
                Regex.Replace(ToolRun.Of("run", example, "--trace", "--format", format).Expect(0).Output, @"\s+", " "),
                Notice
            )
        );

    [Fact]
    public void Ones_own_catalogue_may_have_any_order_and_units_and_drops_the_notice()
    {
        var rows = Estimate
            .Skip(1)
            .Reverse()
            .Select(line => line.Split(','))
            .Select(cells =>
                string.Join(
                        ';',
                        [
                            Text(Parse(cells[2]) / 1000),
                            cells[0],
                            cells[1],
                            .. cells[3..5],
                            $"{Parse(cells[5]) * 1000:F0}",
                            .. cells[6..],
                            "ours",
                        ]
                    )
                    .Replace('.', ',')
            );
        scratch.Write(
            "trays.csv",
            string.Join(
                "\r\n",
                [
                    "Works catalogue;;;",
                    "",
                    "Диаметр, м;Modification;PASSES;Working area (m2);downcomer_area;weir_length "
                        + "[mm];downcomer_gap;slot_area;valve_area_100;valve_area_200;maker",
                    .. rows,
                ]
            )
        );
        var withTable = scratch.Write("case.yaml", File.ReadAllText(Column) + "tables: {catalog: trays.csv}\n");

        var (own, estimated) = (
            ToolRun.Of("run", withTable, "--format", "json").Expect(0),
            ToolRun.Of("run", Column, "--format", "json")
        );

        Assert.Equal(estimated.Json["sections"]!.ToJsonString(), own.Json["sections"]!.ToJsonString());
        Assert.DoesNotContain(Notice, own.Output);
        Assert.Contains(
            "trays.csv",
            ToolRun.Of("run", Column, "--table", "catalog=" + scratch["trays.csv"]).Expect(0).Output
        );
    }

    [Fact]
    public void Ones_own_modifications_are_the_choices()
    {
        var table = scratch.Write(
            "trays.csv",
            $"{Estimate[0]}\n,,mm,m2,m2,m,mm,m2,m2,m2\nТип-7,1,2100,2.9,0.3,1.5,60,0.44,0.44,0.22"
        );

        var run = ToolRun.Of(
            "run",
            ExampleFolder + "07-catalog-tray.yaml",
            "--table",
            "catalog=" + table,
            "--set",
            "modification=тип 7",
            "--set",
            "diameter=2100",
            "--format",
            "json"
        );

        Assert.Equal(78 / 1.5, run.Expect(0).Number("weir_load"));
    }

    [Theory]
    [InlineData(
        "1A,1,1200,0.95,",
        "1A,1,1200,abc,",
        "trays.csv:3:11: error [not-a-number]: catalog, row 3, column working_area"
    )]
    [InlineData("1A,1,1200,0.95,", "1A,1,1200,-0.95,", "row 3, column working_area is -0.95 m2, but must be above 0")]
    [InlineData("1A,1,1200,0.95,", "1A,1,1200,,", "row 3, column working_area: the cell is empty")]
    [InlineData("1A,1,1200,", "1a,1,1000,", "trays.csv:3:1: error [duplicate-row]")]
    [InlineData("weir_length", "weir", "Row 1 has no column weir_length")]
    [InlineData("weir_length", "weir_length [kg]", "row 1, column weir_length: 'kg' cannot be converted to m")]
    public void A_bad_catalogue_is_refused_with_row_and_column(string old, string replacement, string expected) =>
        Assert.Contains(
            expected,
            ToolRun
                .Of(
                    "run",
                    Column,
                    "--table",
                    "catalog=" + scratch.Write("trays.csv", string.Join('\n', Estimate).Replace(old, replacement))
                )
                .Expect(2)
                .Errors
        );
}
