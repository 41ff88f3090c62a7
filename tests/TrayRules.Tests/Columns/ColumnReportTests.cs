using System.Text.RegularExpressions;
using TrayRules.Tests.Rtm;
using static TrayRules.Tests.Columns.Profiles;

namespace TrayRules.Tests.Columns;

public class ColumnReportTests
{
    private const string FourSections = RtmPack.ExampleFolder + "05-design-column.yaml";
    private const string Glitsch = "rules/valve-glitsch/examples/01-one-pass.yaml";

    [Theory]
    [InlineData("en")]
    [InlineData("ru")]
    public void A_long_column_fits_a_screen(string language)
    {
        using var scratch = new Scratch();
        string[] command =
        [
            "run",
            scratch.Write("case.yaml", RtmDesign),
            "--sections",
            scratch.Write("stages.csv", WithFeed),
        ];

        var text = ToolRun.Of([.. command, "--set", "tray_efficiency=0.7", "--lang", language]).Expect(0).Output;

        Assert.InRange(text.Split('\n').Length, 20, 50);
        Assert.Matches(@"\n +16–29 +\d{4} ", text);
        Assert.Matches(@"(Number of trays|Число тарелок) +40\n", text);
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public void The_report_gives_the_working_once_unless_it_is_asked_for_all()
    {
        var brief = ToolRun.Of(["run", FourSections, "--format", "html"]).Output;
        var whole = ToolRun.Of(["run", FourSections, "--format", "html", "--trace"]).Output;

        Assert.Equal(
            (1, 4),
            (Regex.Count(brief, "<section class=\"working"), Regex.Count(whole, "<section class=\"working"))
        );
        Assert.DoesNotContain("class=\"node constant\"", brief);
        Assert.Contains("class=\"grid coefficients\"", brief);
        Assert.Contains("class=\"figure elevation\"", brief);
        Assert.All(Regex.Matches(brief, "href=\"#([^\"]+)\""), link =>
            Assert.Contains($"id=\"{link.Groups[1].Value}\"", brief)
        );
    }

    [Fact]
    public void The_title_block_comes_first_and_stays_text()
    {
        using var scratch = new Scratch();
        var block =
            "\ndocument: {project: <b>Site</b>, item: K-1, revision: 0, prepared by: Ivanova, checked_by: Petrov}\n";
        var file = scratch.Write("case.yaml", File.ReadAllText(Repository.At(RtmPack.Stabilizer)) + block);

        var page = ToolRun.Of(["run", file, "--format", "html"]).Expect(0).Output;
        var json = ToolRun.Of(["run", file, "--format", "json"]).Json;

        Assert.Matches("(?s)&lt;b&gt;Site.*K-1.*Ivanova.*Petrov.*<h1>", page);
        Assert.Equal("Ivanova", (string?)json["document"]!["prepared_by"]);
    }

    [Fact]
    public void People_read_the_units_that_they_ask_for_and_the_working_keeps_its_own()
    {
        var metric = ToolRun.Of(["run", Glitsch, "--units", "si", "--trace", "--set", "liquid_flow=110"]).Output;
        var customary = ToolRun.Of(["run", RtmPack.Stabilizer, "--units", "US"]).Output;

        Assert.Matches(@"Tray pressure drop, mm +\d{3}", metric);
        Assert.Matches(@"downcomer_level [\d.]+ mm > downcomer_level_limit 300 mm", metric);
        Assert.Contains("= 11.81102 in", metric);
        Assert.Matches(@"Tray pressure drop, in +5\.044 ", customary);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public void Scripts_get_the_declared_units(string format)
    {
        string[] command = ["run", Glitsch, "--set", "liquid_flow=110", "--format", format];

        Assert.Equal(ToolRun.Of(command).Output, ToolRun.Of([.. command, "--units", "si"]).Output);
    }

    [Fact]
    public void A_figure_s_numbers_move_with_its_unit()
    {
        var method = RtmPack.Method;
        var options = new Results.RunOptions
        {
            Figures = Results.FigureKinds.Charts,
            Units = method.Pack.UnitSet("us"),
        };

        var figure = Engines
            .Shipped.Run(method, Cases.CaseFile.Load(Repository.At(RtmPack.Stabilizer)), options)
            .InShownUnits()
            .Figures[0];

        Assert.EndsWith("gpm/in", figure.X.Title.English);
        Assert.Equal(68 * 4.402868 / (1.43 / 0.0254), figure.Points[0].At.X, 1e-5);
    }

    [Fact]
    public void An_unknown_set_of_units_is_refused_with_the_known_ones() =>
        Assert.Contains("si, us", ToolRun.Of(["run", Glitsch, "--units", "metric"]).Expect(2).Errors);
}
