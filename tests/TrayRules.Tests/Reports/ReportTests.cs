using System.Text.RegularExpressions;
using System.Xml.Linq;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Reports.Html;
using TrayRules.Reports.Svg;
using TrayRules.Results;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Reports;

public class ReportTests
{
    private const string Script = "<script>alert(\"1\")</script>";

    [Theory]
    [InlineData("03-crude-two-pass")]
    [InlineData("08-case-3-as-printed")]
    public void A_report_is_self_contained_and_every_link_leads_somewhere(string example)
    {
        var html = ShippedExamples.Run($"{RtmPack.ExampleFolder}{example}.yaml").Render(new HtmlRenderer()).Text();

        var ids = Regex.Matches(html, " id=\"([^\"]+)\"").Select(id => id.Groups[1].Value).ToList();
        Assert.Equal(ids.Distinct(), ids);
        Assert.Empty(
            Regex
                .Matches(html, "href=\"([^\"]+)\"")
                .Select(link => link.Groups[1].Value)
                .Except(ids.Select(id => "#" + id))
        );
        Assert.DoesNotMatch("<script|<link|<img|src=|url\\(", html);
        Assert.All(
            (string[])
                [
                    "<mfrac>",
                    "<msqrt>",
                    "<msup>",
                    "<msub>",
                    "Region of efficient operation",
                    "Operating window",
                    "Erratum E2",
                ],
            part => Assert.Contains(part, html)
        );
    }

    [Fact]
    public void A_Russian_report_has_Russian_symbols_units_and_decimal_commas()
    {
        var html = ShippedExamples.Run(RtmPack.Stabilizer).Render(new HtmlRenderer(), Language.Russian).Text();

        Assert.All((string[])["47,55245 м³/(м·ч)", "<mn>1,43</mn>", ">сух</a>", ">0,02</text>"], part =>
            Assert.Contains(part, html)
        );
        Assert.DoesNotMatch(@"<mn>\d+\.\d", html);
    }

    [Fact]
    public void The_layout_of_markup_in_the_source_does_not_reach_the_page()
    {
        var text = "a\n<b>";

        var markup = Markup.Of(
            $"""
            <p class="one"
               id="two">
              <b>{text}</b>
            </p>

            <hr>
            """
        );

        Assert.Equal("<p class=\"one\" id=\"two\"><b>a &lt;b&gt;</b></p>\n<hr>", markup.ToString());
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var result = Engines
            .Load(
                $$"""
                title: '{{Script}}'
                include: [loads]
                inputs: {kind: {choices: ['=1+1', '"&'], title: '=2+2', symbol: '<b>_</b>'} }
                formulas: {same: kind == '"&'}
                checks: {fits: {require: vapor_flow * liquid_flow < 9, title: '{{Script}}', ref: '@SUM(1)'} }
                workflows: {run: {steps: [{title: '{{Script}}', compute: [kind, same], check: fits}]} }
                """
            )
            .Run(
                $$"""
                title: '{{Script}}'
                inputs: {vapor_flow: 1, liquid_flow: 2, kind: '=1+1'}
                sections: [{name: '=1+1'}, {name: '{{Script}}'}, {name: "'quoted\x01"}]
                """,
                TraceDetail.Steps
            );

        Assert.DoesNotMatch("<script|<b></|\u0001", result.Render(new HtmlRenderer()).Text());
        var svg = XDocument.Load(result.Render(new SvgRenderer()));
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
        Assert.Contains(svg.Descendants(), element => element.Value == Script);
        using var book = WorkbookTests.Open(result);
        Assert.Equal(
            ["=1+1", Script, "'quoted\u0001"],
            book.Worksheet(1).Column(1).CellsUsed().Skip(1).Select(cell => cell.GetText())
        );
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell =>
            cell.HasFormula && Regex.IsMatch(cell.FormulaA1, @"1\+1|2\+2|SUM\(")
        );
    }

    [Fact]
    public void The_RTM_diagram_has_the_standard_s_lines_and_every_point()
    {
        var result = ShippedExamples.Run(RtmPack.Stabilizer);
        var chart = Assert.Single(result.WithFigures(FigureKinds.Charts).Figures);

        Assert.Equal(7, chart.Curves.Count);
        Assert.All(chart.Curves[0].Strokes[0], point =>
            Assert.Equal(0.1216999 + (0.0012624 * point.X) - (0.0000132 * point.X * point.X), point.Y, 12)
        );
        Assert.Equal(
            result.Sections.Select(section => section.Number("weir_load")),
            chart.Points.Select(point => point.At.X)
        );
        Assert.Equal(100, chart.Points[1].Exits[1].X, 9);
    }

    [Fact]
    public void Trays_of_different_types_and_central_downcomers_each_get_their_place() =>
        Assert.Equal(
            [2, 2],
            ShippedExamples
                .Run(RtmPack.ExampleFolder + "03-crude-two-pass.yaml")
                .WithFigures(FigureKinds.Charts)
                .Figures.Select(chart => chart.Points.Count)
        );

    [Fact]
    public void The_window_of_a_user_s_method_comes_from_its_checks()
    {
        var result = Engines
            .Load(
                """
                include: [loads]
                checks: {round: vapor_flow^2 + liquid_flow^2 <= 100, wet: liquid_flow >= 1.5}
                workflows: {run: {steps: [{check: [round, wet]}]}}
                """
            )
            .Run("inputs: {vapor_flow: 4, liquid_flow: 3}")
            .WithFigures(FigureKinds.Windows);

        var (range, figure) = (result.Sections[0].LoadRange!, Assert.Single(result.Figures));
        Assert.Equal(
            (0.5, "wet", 2, "round"),
            (
                Math.Round(range.Lower!.Factor, 7),
                range.Lower.Checks.Single().Name,
                Math.Round(range.Upper!.Factor, 7),
                range.Upper.Checks.Single().Name
            )
        );
        Assert.All(Assert.Single(figure.Curves[0].Strokes), point =>
            Assert.Equal(10, double.Hypot(point.X, point.Y), 0.01)
        );
        Assert.All(Assert.Single(figure.Curves[1].Strokes), point => Assert.Equal(1.5, point.X, 0.01));
        var outline = Assert.Single(figure.Region!.Strokes);
        Engines.AssertClose(
            (25 * Math.PI) - 14.94,
            Math.Abs(outline.Zip(outline.Skip(1), (from, to) => (from.X * to.Y) - (to.X * from.Y)).Sum() / 2),
            0.005
        );
    }

    [Theory]
    [InlineData("01-stabilizer", 0, "downcomer_backup")]
    [InlineData("02-amine-absorber", 1, "downcomer_backup")]
    [InlineData("03-crude-two-pass", 0, "central.operating_region")]
    public void The_load_range_ends_where_a_rating_at_those_loads_turns(string example, int index, string stopper)
    {
        var file = CaseFile.Load($"{RtmPack.ExampleFolder}{example}.yaml");
        var section = Engines.Shipped.Run(file, TraceDetail.None).WithFigures(FigureKinds.LoadRanges).Sections[index];
        CheckStatus At(double factor) =>
            Engines
                .Shipped.Run(
                    RtmPack.Method,
                    file with
                    {
                        Overrides =
                        [
                            new("vapor_mass_flow", ""),
                            new("liquid_mass_flow", ""),
                            new("vapor_flow", section.Number("vapor_flow") * factor),
                            new("liquid_flow", section.Number("liquid_flow") * factor),
                        ],
                    },
                    TraceDetail.None
                )
                .Sections[index]
                .Checks[stopper]
                .Status;

        var upper = section.LoadRange!.Upper!;

        Assert.Equal(stopper, upper.Checks[0].Name);
        Assert.Equal(
            (CheckStatus.Pass, CheckStatus.Fail),
            (At(upper.Factor * (1 - 1e-6)), At(upper.Factor * (1 + 1e-6)))
        );
    }

    [Fact]
    public void A_design_s_window_is_that_of_the_chosen_tray()
    {
        var file = CaseFile.Load(RtmPack.ExampleFolder + "05-design-column.yaml");
        var design = Engines.Shipped.Run(file, TraceDetail.None).WithFigures(FigureKinds.LoadRanges).Sections[0];
        InputValue[] tray =
        [
            new("diameter", design.Number("diameter")),
            new("modification", design.Values["modification"].Text!),
            new("tray_type", design.Values["tray_type"].Text!),
        ];
        var rating = Engines
            .Shipped.Run(file with { Workflow = "rating", Overrides = tray }, TraceDetail.None)
            .WithFigures(FigureKinds.LoadRanges)
            .Sections[0];

        var (designed, rated) = (design.LoadRange!, rating.LoadRange!);

        Assert.InRange(designed.Upper!.Factor, 1, 2);
        Assert.Equal((rated.Lower!.Factor, rated.Upper!.Factor), (designed.Lower!.Factor, designed.Upper.Factor));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(8, 1)]
    public void Sections_share_a_diagram_only_if_all_its_lines_are_the_same(int secondLimit, int diagrams) =>
        Assert.Equal(
            diagrams,
            Engines
                .Load(
                    """
                    inputs: {x: , limit: }
                    formulas: {y: x / 2}
                    charts: {plot: {x: {value: x, from: 0, to: 10}, y: y, lines: [{title: Limit, y: limit}, {title: Side, x: 9}]}}
                    workflows: {run: {steps: [{compute: [x, y]}]}}
                    """
                )
                .Run($"sections: [{{x: 4, limit: 8}}, {{x: 6, limit: {secondLimit}}}]")
                .WithFigures(FigureKinds.Charts)
                .Figures.Count
        );

    [Fact]
    public void Many_sections_get_a_profile_with_the_limiting_tray()
    {
        var file = CaseFile.Load(RtmPack.Stabilizer);
        var result = Engines.Shipped.Run(
            file with
            {
                Sections =
                [
                    .. Enumerable
                        .Range(1, 30)
                        .Select(tray => new CaseSection(
                            $"Tray {tray}",
                            [.. file.Sections[0].Inputs, new("liquid_flow", tray == 17 ? 140 : 60 + tray)]
                        )),
                ],
            },
            TraceDetail.Steps
        );

        var profile = Assert.Single(result.WithFigures(FigureKinds.Profile).Figures);

        Assert.Equal(("Limiting: Tray 17", 17), (profile.Points[0].Label.English, profile.Points[0].At.X));
        Assert.Equal(5, profile.Curves.Count);
        Assert.All(profile.Curves, curve => Assert.Equal(30, Assert.Single(curve.Strokes).Count));
        Assert.Contains("Utilization along the column", result.Render(new HtmlRenderer()).Text());
    }

    [Fact]
    public void The_manual_s_diagram_is_what_the_product_draws()
    {
        static string Drawn(string svg) => Regex.Replace(svg, @"sha256:[0-9a-f]+|\d{4}-\d\d-\d\d", "");

        Assert.Equal(
            Drawn(File.ReadAllText("docs/images/operating-diagram.svg")),
            Drawn(ToolRun.Of("run", RtmPack.Stabilizer, "--format", "svg").Expect(0).Output)
        );
    }
}
