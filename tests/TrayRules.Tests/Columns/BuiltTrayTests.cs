using ClosedXML.Excel;
using static TrayRules.Tests.Columns.Profiles;

namespace TrayRules.Tests.Columns;

/// <summary>Every output says whether it shows a section's own design, or the tray that the column gives it.</summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class BuiltTrayTests : IDisposable
{
    private const string Design = """
        method: sieve-fair
        workflow: design
        inputs: {tray_spacing: 600, surface_tension: 20, weir_height: 50, hole_diameter: 5, plate_thickness: 3,
                 drop_method: fair, tray_efficiency: 70 %}

        """;

    /// <summary>Stages 2 and 3 would take 2800 and 3000 mm, but the pumparound below them needs 4500.</summary>
    private const string Stages = Header + "2,7,80,3.5,700\n3,7.2,82,3.5,700\n4,9,700,3.6,690\n5,9.5,720,3.6,690\n";

    private const string Sections = """
        sections:
          - {name: Top, stage_count: 2, vapor_flow: 7, liquid_flow: 80, vapor_density: 3.5, liquid_density: 700}
          - {name: Pumparound, stage_count: 2, vapor_flow: 9, liquid_flow: 700, vapor_density: 3.6, liquid_density: 690}
        """;

    private readonly Scratch scratch = new();

    private string[] OfStages =>
        [scratch.Write("case.yaml", Design), "--sections", scratch.Write("stages.csv", Stages)];

    private string OfSections => scratch.Write("case.yaml", Design + Sections);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_workbook_works_the_built_trays_and_labels_the_others()
    {
        ToolRun.Of(["run", .. OfStages, "--out", scratch["column.xlsx"]]);

        using var book = new XLWorkbook(scratch["column.xlsx"]);
        XLCellValue OfFirstStage(string sheet, string header) =>
            book.Worksheet(sheet).Row(1).CellsUsed().Single(cell => cell.GetString() == header).CellBelow().Value;
        var worked = book.Worksheet("1 2").CellsUsed().First(cell => cell.GetString() == "diameter");
        Assert.Equal(2800, OfFirstStage("Results", "diameter [mm]"));
        Assert.Contains("designed by itself", OfFirstStage("Results", "message").GetText());
        Assert.Equal(4500, OfFirstStage("As built", "diameter [mm]"));
        Assert.Equal(4500, worked.CellRight().Value);
    }

    [Fact]
    public void A_comparison_gives_the_column_that_fails_although_its_sections_pass()
    {
        string[] methods = ["--method", "sieve-fair", "--method", "valve-glitsch"];

        var text = ToolRun.Of(["compare", OfSections, .. methods, "--set", "greatest_total_drop=1kPa"]).Output;

        Assert.Contains("Each section, designed by itself", text);
        Assert.Contains("Verdict: FAIL. Column drop against its limit", text);
    }

    [Fact]
    public void A_diff_sees_a_built_tray_change_where_no_own_design_does()
    {
        var overlay = scratch.Write(
            "weep.yaml",
            "overlay: sieve-fair\nreason: A trial\nconstants: {weep_constant: 27}"
        );

        var run = ToolRun.Of(["diff", OfSections, "--overlay", overlay]);

        Assert.Matches(@"column\.downcomer_fraction +0\.12  →  0\.16", run.Output);
        Assert.Contains("1 design(s) change", run.Output);
    }

    [Fact]
    public void An_explanation_says_that_it_is_of_standalone_designs_and_a_table_of_rows_does_not()
    {
        var explained = ToolRun.Of(["explain", .. OfStages, "flood_percent", "--section", "2"]);
        var rows = ToolRun.Of(["run", .. OfStages, "--format", "csv"]);

        Assert.Contains("This is of each section designed by itself", explained.Output);
        Assert.DoesNotContain("designed by itself", rows.Errors);
    }

    [Fact]
    public void The_number_of_trays_is_explained_for_the_column() =>
        Assert.Contains("tray_count = whole_trays = 6", ToolRun.Of(["explain", .. OfStages, "tray_count"]).Output);

    [Fact]
    public void A_sweep_says_that_it_has_not_checked_the_drop_of_the_column()
    {
        string[] sweep = ["--set", "greatest_total_drop=1kPa", "--sweep", "weir_height=45:50:2"];

        var warnings = ToolRun.Of(["run", OfSections, .. sweep, "--format", "json"]).Json["warnings"]!.AsArray();

        Assert.Contains(warnings, warning => ((string)warning!["message"]!).Contains("greatest_total_drop"));
    }

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    public void Stages_that_the_file_lacks_are_named(string format)
    {
        var run = ToolRun.Of(["run", .. OfStages, "--stages", "8-9", "--format", format]);

        Assert.Contains("among the stages that were asked for, 8-9", run.Errors);
    }

    [Fact]
    public void Totals_of_some_stages_say_so() =>
        Assert.Contains("of a part of the column", ToolRun.Of(["run", .. OfStages, "--stages", "2-3"]).Output);
}
