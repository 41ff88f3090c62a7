using TrayRules.Cases;
using TrayRules.Results;
using static TrayRules.Tests.Columns.Profiles;

namespace TrayRules.Tests.Columns;

[Trait(TestCategory.Key, TestCategory.Slow)]
public class ColumnDoubtTests
{
    private const string Sieve = """
        method: sieve-fair
        inputs: {tray_spacing: 600, weir_height: 50, hole_diameter: 5, plate_thickness: 3, drop_method: fair,
                 surface_tension: 20, vapor_density: 2.8, liquid_density: 800}

        """;

    private const string Tray =
        "downcomer_fraction: 0.1, hole_fraction: 0.1, vapor_flow: 5, liquid_flow: 45, tray_count: 10";

    [Fact]
    public void Loads_of_one_section_on_two_trays_are_named_and_no_one_diameter_is_shown()
    {
        var column = Rate(("Top min", 2600), ("Top max", 2800));

        Assert.Contains("Top give different values of diameter", Assert.Single(column.Totals.Warnings).English);
        Assert.DoesNotContain(column.Ranges[0].Tray, value => value.Name == "diameter");
    }

    [Fact]
    public void Names_that_differ_by_a_percentage_are_loads_of_one_section()
    {
        var column = Rate(("Top 70%", 2600), ("Top 100 %", 2600));

        Assert.Equal(10, column.Totals.Number("tray_count"));
        Assert.Empty(column.Totals.Warnings);
    }

    [Theory]
    [InlineData("Top summer", "Top winter", 1)]
    [InlineData("Above feed", "Below feed", 0)]
    [InlineData("Section 1", "Section 2", 0)]
    public void Sections_that_may_be_counted_twice_are_named(string first, string second, int warnings)
    {
        var totals = Rate((first, 2600), (second, 2600)).Totals;

        Assert.Equal(20, totals.Number("tray_count"));
        Assert.Equal(warnings, totals.Warnings.Count());
    }

    [Fact]
    public void Sections_with_one_name_are_named()
    {
        var sheet = Header.Replace("stage", "name") + "Top,4.6,45,2.9,800\nTop,5.2,52,2.9,800";

        var totals = Run(RtmDesign, sheet, new InputValue("tray_count", 10)).Column!.Totals;

        Assert.Equal(20, totals.Number("tray_count"));
        Assert.Contains("Several sections have one name: Top.", Assert.Single(totals.Warnings).English);
    }

    [Fact]
    public void A_stage_that_is_listed_twice_has_one_tray_and_counts_once()
    {
        var result = Run(RtmDesign, Header + "2,4.6,45,2.9,800\n2,5.2,52,2.9,800\n3,4.6,45,2.9,800\n3,5.2,52,2.9,800");

        Assert.Equal(["2–3"], result.RangeNames());
        Assert.Equal(2, result.Column!.Totals.Number("stage_count"));
        Assert.Contains("These stages have several rows: 2, 3.", Assert.Single(result.Column.Totals.Warnings).English);
    }

    [Fact]
    public void One_stage_number_under_two_names_is_named()
    {
        var sheet = Header + "2,4.6,45,2.9,800\nStage 2,5.2,52,2.9,800\n3,5.2,52,2.9,800";

        var totals = Run(RtmDesign, sheet, new InputValue("stage_count", 1)).Column!.Totals;

        Assert.Equal(3, totals.Number("stage_count"));
        Assert.Contains("have the same number: 2, Stage 2.", Assert.Single(totals.Warnings).English);
    }

    [Fact]
    public void Stages_in_any_order_give_the_same_column()
    {
        var rows = WithFeed[Header.Length..].Split('\n', StringSplitOptions.RemoveEmptyEntries);

        var sortedAsText = Run(RtmDesign, Header + string.Join('\n', rows.Order(StringComparer.Ordinal)));

        Assert.Equal(["2–15", "16–29"], sortedAsText.RangeNames());
        Assert.Equal(28, sortedAsText.Column!.Totals.Number("stage_count"));
    }

    [Theory]
    [InlineData(
        "sections: [{stages: 2-15, greatest_total_drop: 50 kPa}, {stages: 16-29, greatest_total_drop: 60 kPa}]",
        "The least, 50000 Pa, is taken for the whole column"
    )]
    [InlineData("sections: [{stages: 2-29}, {stages: 30-35}]", "of a part of the column")]
    [InlineData("inputs: {relative_volatility: 1.05, mean_viscosity: 0.02}", "So high an estimate is not cautious")]
    public void Totals_that_may_mislead_warn(string lines, string warning)
    {
        InputValue[] common = [new("tray_spacing", 600), new("system_factor", 1), new("required_turndown", 2)];

        var totals = Run($"method: rtm-26-02-51-80\nworkflow: design\n{lines}", WithFeed, common).Column!.Totals;

        Assert.Contains(totals.Warnings, text => text.English.Contains(warning));
    }

    [Fact]
    public void A_long_column_keeps_the_warnings_and_the_counts_of_its_first_stages()
    {
        const string Ranges = """
            sections:
              - {stages: 1-2, relative_volatility: 1.3, mean_viscosity: 0.25}
              - {stages: 3-250, tray_efficiency: 1}
            """;
        var rows = Enumerable.Range(1, 250).Select(stage => $"{stage},5.2,52,2.9,800\n");

        var totals = Run(RtmDesign + Ranges, Header + string.Concat(rows)).Column!.Totals;

        Assert.Equal(Math.Ceiling(248 + (2 / 0.648)), totals.Number("tray_count"));
        Assert.Contains("is by O'Connell", Assert.Single(totals.Warnings).English);
    }

    [Fact]
    public void A_count_for_stages_that_the_file_lacks_is_named()
    {
        var totals = Run(RtmDesign + "sections: [{name: All, stages: 2-40, tray_count: 50}]", WithFeed).Column!.Totals;

        Assert.Contains("only 28 of its 39 stages", Assert.Single(totals.Warnings).English);
    }

    [Fact]
    public void A_count_for_every_stage_of_a_profile_is_named()
    {
        var totals = Run(RtmDesign, WithFeed, new InputValue("tray_count", 40)).Column!.Totals;

        Assert.Contains("each of the 28 stages", Assert.Single(totals.Warnings).English);
    }

    [Fact]
    public void The_verdict_of_a_design_names_the_limit_of_the_trays_that_are_built()
    {
        using var scratch = new Scratch();
        var sections = "[{name: Top, vapor_flow: 4.5, liquid_flow: 60}, {name: Bot, vapor_flow: 7, liquid_flow: 90}]";

        var text = ToolRun
            .Of(["run", scratch.Write("case.yaml", $"{Sieve}workflow: design\nsections: {sections}")])
            .Output;

        Assert.Contains("Each section, designed by itself", text);
        Assert.Contains("Limiting section: Bot", text);
    }

    [Fact]
    public void A_total_is_explained_once_for_the_column()
    {
        var file = CaseOf(("Top", 2600), ("Bottom", 2600));

        var explanation = Engines.Shipped.Explain(Engines.Shipped.LoadMethodFor(file), file, "total_drop_pa");

        Assert.Equal("total_drop_pa", Assert.Single(explanation.Sections).Node!.Name);
        Assert.DoesNotContain(explanation.Diagnostics, fault => fault.IsError);
    }

    private static ColumnResult Rate(params (string Name, int Diameter)[] sections) =>
        Engines.Shipped.Run(CaseOf(sections), TraceDetail.None).Column!;

    private static CaseFile CaseOf(params (string Name, int Diameter)[] sections)
    {
        var entries = sections.Select(section => $"- {{name: {section.Name}, diameter: {section.Diameter}, {Tray}}}\n");
        return CaseFile.Parse($"{Sieve}sections:\n{string.Concat(entries)}", "case.yaml");
    }
}
