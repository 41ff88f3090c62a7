using ClosedXML.Excel;
using TrayRules.Cases;
using TrayRules.Reports.Workbooks;
using TrayRules.Results;
using TrayRules.Tests.Constructs;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Reports;

[Trait(TestCategory.Key, TestCategory.Slow)]
public class WorkbookTests
{
    public static TheoryData<string> Paths => ShippedExamples.Paths;

    public static TheoryData<string> Constructs => ConformanceTests.Files;

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_example_recalculates_to_our_values(string path) => AssertRecalculates(ShippedExamples.Run(path));

    [Theory]
    [MemberData(nameof(Constructs))]
    public void Every_construct_recalculates_to_our_values(string file)
    {
        var (method, example) = ConformanceTests.Load(file);

        AssertRecalculates(method.Run(example, TraceDetail.Steps));
    }

    [Theory]
    [InlineData("-x^2")]
    [InlineData("(-x)^2 - -x")]
    [InlineData("2^-x + (2^x)^2 + 2^(x^2)")]
    [InlineData("x - (x - 1) + x / (2 * x) / (1 / x)")]
    [InlineData("floor(-x / 2) + 10 * ceiling(-x / 2) + round(x / 2) + round(pi, 2) + floor(0.29 * 100)")]
    [InlineData("if(not 1 < x <= 3 or x != 3, 1, ln(x) + log10(x))")]
    [InlineData(
        "if(x > 3 and 1 / (x - 3) > 2, 1, 0) + if(x <= 3 or ln(x - 3) > 2, 1, 0) + if(4 < x < 1 / (x - 3), 1, 0)"
    )]
    [InlineData("if(0.1 * x > 0.3, 1, 2)")]
    [InlineData("in_unit(x, 'K') + 1e-20")]
    public void Excel_s_own_precedence_and_rounding_do_not_show(string expression) =>
        AssertRecalculates(
            Engines
                .Load(
                    $"inputs: {{x: {{unit: °C}}}}\nformulas:\n  y: \"{expression}\"\nworkflows: {{run: {{steps: [{{compute: y}}]}}}}"
                )
                .Run("inputs: {x: 3}", TraceDetail.Steps)
        );

    [Fact]
    public void Edited_inputs_and_coefficients_carry_through_branches_and_tables()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        using var book = Open(Engines.Shipped.Run(file, TraceDetail.Steps));
        using var scratch = new Scratch();
        var sheet = book.Worksheet("1 Top");

        Live(sheet, "liquid_flow").Value = 120;
        Live(sheet, "tray_spacing").Value = 750;
        Live(sheet, "tray_type").Value = "TSK-200";
        book.Worksheet("Coefficients")
            .Column(1)
            .CellsUsed(cell => cell.GetString() == "dry_resistance")
            .Single()
            .CellRight()
            .Value = 5;
        book.RecalculateAllFormulas();

        var expected = Engines
            .Shipped.Run(
                file with
                {
                    Overrides = [new("liquid_flow", 120), new("tray_spacing", 750), new("tray_type", "TSK-200")],
                    Overlays =
                    [
                        scratch.Write("overlay.yaml", Audit.OverlayTests.Header + "constants: {dry_resistance: 5}"),
                    ],
                },
                TraceDetail.None
            )
            .Sections[0];
        foreach (var name in (string[])["weir_height", "froth_height", "max_velocity_factor"])
            Engines.AssertClose(expected.Number(name), Live(sheet, name).GetDouble(), 1e-9, name);
    }

    [Theory]
    [InlineData(64, true)]
    [InlineData(65, false)]
    public void A_formula_nested_deeper_than_Excel_allows_is_a_fixed_cell_that_says_so(int conditions, bool isLive)
    {
        var cases = string.Concat(
            Enumerable.Range(1, conditions).Select(limit => $"{{when: x < {limit}, value: {limit}}}, ")
        );
        var method = Engines.Load(
            $"inputs: {{x: }}\nformulas: {{y: {{cases: [{cases}{{otherwise: 0}}]}}}}\nworkflows: {{run: {{steps: [{{compute: y}}]}}}}"
        );

        using var book = Open(method.Run("inputs: {x: 2.5}", TraceDetail.Steps));

        var cell = Live(book.Worksheets.Last(), "y");
        Assert.Equal((isLive, 3), (cell.HasFormula, cell.GetDouble()));
        Assert.Equal(
            !isLive,
            cell.WorksheetRow().Cell(TraceSheetLayout.NoteColumn).GetString().Contains("past Excel's limits")
        );
    }

    [Fact]
    public void Excel_s_limits_count_characters_and_calls_but_not_what_is_quoted()
    {
        Assert.True(ExcelLimits.Allow("1" + string.Concat(Enumerable.Repeat("+1", 4095))));
        Assert.False(ExcelLimits.Allow("1" + string.Concat(Enumerable.Repeat("+1", 4096))));
        Assert.False(ExcelLimits.Allow($"MAX(1{string.Concat(Enumerable.Repeat(",1", 255))})"));
        Assert.True(
            ExcelLimits.Allow(
                $"{new string('(', 70)}\"{string.Concat(Enumerable.Repeat("A(", 70))}\"{new string(')', 70)}"
            )
        );
    }

    [Fact]
    public void Inputs_keep_their_bounds_as_validation()
    {
        using var book = Open(ShippedExamples.Run(RtmPack.Stabilizer));
        var sheet = book.Worksheet("1 Top");
        string Rule(string name) => Live(sheet, name).GetDataValidation().Value;
        var (vapor, liquid) = (Live(sheet, "vapor_density").Address, Live(sheet, "liquid_density").Address);

        Assert.Equal($"AND(ISNUMBER({vapor}),{vapor}>0,{vapor}<{liquid},NOT({vapor}<0.0001))", Rule("vapor_density"));
        Assert.Equal("\"TS,TSK-200,TSK-100\"", Rule("tray_type"));
        Assert.Contains("=INT(", Rule("passes"));
    }

    [Fact]
    public void A_branch_that_the_run_did_not_calculate_gives_no_number()
    {
        using var book = Open(
            Engines.Shipped.Run(
                CaseFile.Load(RtmPack.Stabilizer) with
                {
                    Overrides = [new("tray_type", "TS")],
                },
                TraceDetail.Steps
            )
        );

        Live(book.Worksheet("1 Top"), "tray_type").Value = "TSK-100";
        book.RecalculateAllFormulas();

        Assert.Equal(XLError.NoValueAvailable, Live(book.Worksheet("1 Top"), "slot_share").Value);
    }

    [Fact]
    public void What_a_search_chose_is_marked_as_fixed()
    {
        using var book = Open(ShippedExamples.Run(RtmPack.ExampleFolder + "05-design-column.yaml"));
        var sheet = book.Worksheet("1 Top");

        Assert.StartsWith(
            "FIXED",
            Live(sheet, "diameter").WorksheetRow().Cell(TraceSheetLayout.NoteColumn).GetString()
        );
        Assert.True(Live(sheet, "working_area").HasFormula);
    }

    internal static XLWorkbook Open(RunResult result) => new(result.Render(new WorkbookRenderer()));

    private static IXLCell Live(IXLWorksheet sheet, string name) =>
        sheet
            .Column(TraceSheetLayout.NameColumn)
            .CellsUsed(cell => cell.GetString() == name)
            .Last()
            .WorksheetRow()
            .Cell(TraceSheetLayout.LiveColumn);

    private static void AssertRecalculates(RunResult result)
    {
        using var book = Open(result);
        book.RecalculateAllFormulas();

        var traced = result.Column is { Totals.Values.Count: > 0 } column
            ? [.. result.Sections, column.Totals]
            : result.Sections;
        foreach (var (sheet, section) in book.Worksheets.Skip(3).Zip(traced))
        {
            var rows = sheet.RowsUsed().Skip(2).Where(row => !row.Cell(TraceSheetLayout.OursColumn).IsEmpty()).ToList();
            foreach (var row in rows)
            {
                var (live, ours) = (row.Cell(TraceSheetLayout.LiveColumn), row.Cell(TraceSheetLayout.OursColumn).Value);
                Assert.True(
                    ours.IsNumber
                        ? live.Value.IsNumber
                            && Math.Abs(live.GetDouble() - ours.GetNumber()) <= 1e-9 * Math.Abs(ours.GetNumber())
                        : live.Value.Equals(ours),
                    $"{row.Cell(TraceSheetLayout.NameColumn).Value} = {live.FormulaA1} gives {live.Value}, not {ours}"
                );
            }
            foreach (
                var (name, node) in section.ResultNodes!.Where(pair =>
                    pair.Value is { Kind: TraceKind.Formula, IsSolved: false, Values.Count: > 0 }
                )
            )
                Assert.Contains(rows, row =>
                    row.Cell(TraceSheetLayout.NameColumn).GetString() == node!.Name
                    && row.Cell(TraceSheetLayout.LiveColumn).HasFormula
                );
        }
        Assert.Equal(traced.Count + 3, book.Worksheets.Count(sheet => sheet.Name is not ("Column" or "As built")));
    }
}
