namespace TrayRules.Tests.Verdicts;

/// <summary>A column has one verdict, whether it is written as a table of rows or in any other format.</summary>
[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class ColumnFormatTests : IDisposable
{
    private const string Design = """
        method: rtm-26-02-51-80
        workflow: design
        inputs: {tray_spacing: 600, system_factor: 1, required_turndown: 2, vapor_density: 2.8, liquid_density: 800}
        """;

    private const string Rating = """
        method: rtm-26-02-51-80
        inputs: {system_factor: 1, required_turndown: 1.5, tray_type: TSK-100, tray_spacing: 600, diameter: 1800,
                 modification: 1A, tray_count: 20, vapor_density: 23, liquid_density: 520}
        """;

    private const string Sections = "name,vapor_flow,liquid_flow\nTop,0.8,52\nBottom,0.7,56\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Loads_without_a_common_tray_fail_in_every_format()
    {
        const string loads = "name,vapor_flow,liquid_flow\nTop min,0.8,14\nTop max,5.5,88\n";

        AssertExitStatus(1, Design, loads);
        var rows = ReadRows(Design, loads);
        Assert.Equal(["fail", "fail"], rows.Select(row => row["verdict"]));
        Assert.All(rows, row => Assert.Contains("no-common-tray", row["warnings"]));
    }

    [Theory]
    [InlineData("5 kPa", "fail", 1)]
    [InlineData("150 kPa", "pass", 0)]
    public void The_drop_limit_is_checked_in_every_format(string limit, string expectedVerdict, int expectedStatus)
    {
        string[] options = ["--set", $"greatest_total_drop={limit}"];

        AssertExitStatus(expectedStatus, Rating, Sections, options);
        var rows = ReadRows(Rating, Sections, options);
        Assert.Equal([expectedVerdict, expectedVerdict], rows.Select(row => row["verdict"]));
        Assert.Equal([expectedVerdict, expectedVerdict], rows.Select(row => row["column_drop"]));
    }

    [Fact]
    public void Rows_and_the_limiting_check_describe_the_built_trays()
    {
        const string stages = "stage,vapor_flow,liquid_flow\n2,4.5,50\n3,4.5,52\n4,6.2,100\n5,7,105\n";

        var json = RunCase(Design, stages, "--format", "json").Expect(0).Json;
        var rows = ReadRows(Design, stages);

        var builtDiameter = (double)json["column"]!["common"]!["diameter"]!["value"]!;
        Assert.True((double)json["column"]!["ranges"]![0]!["alone"]!["diameter"]!["value"]! < builtDiameter);
        Assert.All(rows, row => Assert.Equal($"{builtDiameter}", row["diameter [mm]"]));
        var utilizations = json["column"]!["ranges"]!
            .AsArray()
            .Select(range => (double)range!["limiting"]!["utilization"]!);
        Assert.Equal(utilizations.Max(), (double)json["limiting"]!["utilization"]!);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("csv")]
    public void A_gauge_unit_is_refused_for_the_drop_limit(string format)
    {
        const string sheet = "name,vapor_flow,liquid_flow,greatest_total_drop [barg]\nTop,0.8,52,0.05\n";

        var typed = RunCase(Rating, Sections, "--format", format, "--set", "greatest_total_drop=-0.5 barg");
        Assert.Contains("[offset-unit]", typed.Expect(2).Errors);
        Assert.Contains("[offset-unit]", RunCase(Rating, sheet, "--format", format).Expect(2).Errors);
    }

    private void AssertExitStatus(int expectedStatus, string caseText, string sheet, params string[] options)
    {
        foreach (var extension in new[] { "txt", "json", "csv", "html", "svg", "xlsx" })
            RunCase(caseText, sheet, ["--out", scratch[$"result.{extension}"], .. options]).Expect(expectedStatus);
    }

    // Only the last cell of a row can contain a comma.
    private List<Dictionary<string, string>> ReadRows(string caseText, string sheet, params string[] options)
    {
        var lines = RunCase(caseText, sheet, ["--format", "csv", .. options]).Output.TrimEnd().Split('\n');
        return [.. lines.Skip(1).Select(line => lines[0].Split(',').Zip(line.Split(',')).ToDictionary())];
    }

    private ToolRun RunCase(string caseText, string sheet, params string[] options) =>
        ToolRun.Of([
            "run",
            scratch.Write("case.yaml", caseText),
            "--sections",
            scratch.Write("loads.csv", sheet),
            .. options,
        ]);
}
