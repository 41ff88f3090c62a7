using System.Text.Json.Nodes;
using ClosedXML.Excel;
using CsCheck;
using TrayRules.Cases;
using TrayRules.Results;
using TrayRules.Tests.Batches;
using TrayRules.Tests.Rtm;
using TrayRules.Tests.Sheets;

namespace TrayRules.Tests.Verdicts;

public sealed class TurndownTests : IDisposable
{
    private const string Tray = """
        method: rtm-26-02-51-80
        inputs: {tray_spacing: 600, system_factor: 0.9, vapor_density: 10.78, liquid_density: 827.2, required_turndown: 2,
                 diameter: 2200, modification: 1A, tray_type: TSK-100}

        """;

    private const string Sheet = "name,vapor_flow,liquid_flow\nFull,3.016,124\nSteady,2,70";
    private const string Warning = "Downcomer backup (15) fails at 96.2 % of the given loads";

    private static readonly Gen<Dictionary<string, string>> AnyDuty =
        from vapor in Seeded.Between(3, 30)
        from liquid in Seeded.Between(500, 950)
        from load in Seeded.Between(0.1, 0.5)
        from flow in Seeded.Between(70, 260)
        select new Dictionary<string, string>
        {
            ["tray_spacing"] = "600",
            ["system_factor"] = "0.9",
            ["required_turndown"] = "2",
            ["vapor_density"] = RtmPack.Text(vapor),
            ["liquid_density"] = RtmPack.Text(liquid),
            ["vapor_flow"] = RtmPack.Text(load * Math.Sqrt(liquid / vapor)),
            ["liquid_flow"] = RtmPack.Text(flow),
        };

    private readonly Column column = new(Tray);

    public void Dispose() => column.Dispose();

    [Fact]
    public void A_failure_within_the_turndown_stands_beside_the_verdict_which_stays_a_pass()
    {
        var run = column.Run(Sheet).Expect(0);

        var warning = Assert.Single(Gaps(run));
        Assert.Equal(
            ("turndown-gap", "Full", "downcomer_backup"),
            ((string?)warning["id"], (string?)warning["section"], (string?)warning["item"])
        );
        Assert.StartsWith(Warning, (string?)warning["message"]);
        Assert.Matches(
            @"Verdict: PASS[^\n]*\nWarning: Section Full: Downcomer",
            column.Run(Sheet, "--format", "text").Output
        );
    }

    [Theory]
    [InlineData("html")]
    [InlineData("svg")]
    public void Pages_and_drawings_carry_the_warning(string format) =>
        Assert.Contains(Warning, column.Run(Sheet, "--format", format).Output);

    [Fact]
    public void A_workbook_carries_the_warning()
    {
        Assert.Contains(Warning, column.Run(Sheet, "--out", column.Files["out.xlsx"]).Errors);

        using var book = new XLWorkbook(column.Files["out.xlsx"]);
        Assert.Single(book.Worksheet("About").CellsUsed(cell => cell.GetString().Contains(Warning)));
    }

    [Fact]
    public void Each_row_of_a_batch_gives_its_own_load_and_check()
    {
        var sheet = Sheet + string.Concat(Enumerable.Repeat("\nAgain,3.016,124", 200)) + "\nLess,2.98584,122.76";

        var rows = Loads.Rows(column.Run(sheet, "--format", "csv").Expect(0).Output);

        Assert.Equal(("", "turndown-gap downcomer_backup@96.2%"), (rows[1]["warnings"], rows[^2]["warnings"]));
        Assert.Equal("turndown-gap downcomer_backup@97.2%", rows[^1]["warnings"]);
    }

    [Fact]
    public void A_gap_just_outside_the_required_turndown_gives_no_warning() =>
        Assert.Empty(Gaps(column.Run(Sheet, "--set", "required_turndown=1.03").Expect(0)));

    [Theory]
    [InlineData("vapor_flow * if(vapor_flow < 0.7003, 1.4285, 0.7) <= 1", "70")]
    [InlineData("0.6 / vapor_flow <= 1", "59.9")]
    public void Any_check_of_any_pack_is_watched_in_both_engines(string check, string percent)
    {
        var method = Engines.Load(
            $$"""
            include: [loads]
            window: {least_load: 0.5}
            checks: {odd: "{{check}}"}
            workflows: {run: {steps: [{check: odd}]} }
            """
        );
        var engines = new BothEngines();

        engines.Compare(method, CaseFile.Parse("inputs: {vapor_flow: 1, liquid_flow: 1}", ""), check);

        Assert.Equal(1, engines.Compiled);
        Assert.StartsWith(
            $"odd fails at {percent} %",
            Assert.Single(method.Run("inputs: {vapor_flow: 1, liquid_flow: 1}").Sections[0].Remarks).Text.English
        );
    }

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Property)]
    public void Random_designs_warn_wherever_a_rating_at_a_lower_load_fails_and_name_a_tray_that_holds()
    {
        var warned = 0;
        foreach (var duty in AnyDuty.Take(24))
        {
            var design = RtmPack.Run("design", duty);
            if (design.Verdict != Verdict.Pass)
                continue;
            var tray = duty.With(
                ("diameter", RtmPack.Text(design.Number("diameter"))),
                ("modification", design.Values["modification"].Text!),
                ("tray_type", design.Values["tray_type"].Text!)
            );
            if (design.Remarks.SingleOrDefault(remark => remark.Id == "turndown-gap")?.Text.English is not { } warning)
            {
                Assert.True(HoldsDownToHalf(tray), string.Join(", ", tray));
                continue;
            }

            warned++;
            var share = RtmPack.Parse(warning.Split(" fails at ")[1].Split(' ')[0]) / 100;
            Assert.Contains(Enumerable.Range(0, 11), step => FailsAt(tray, share + (step * 1e-4)));
            var other = warning.Split("whole range: ")[1].TrimEnd('.').Split("; ");
            Assert.True(
                HoldsDownToHalf(
                    duty.With(
                        ("diameter", other[0].Split(' ')[1]),
                        ("modification", other[1].Split(' ')[1]),
                        ("tray_type", other[2].Split(' ')[2])
                    )
                ),
                warning
            );
        }
        Assert.InRange(warned, 2, 20);
    }

    private static IEnumerable<JsonNode> Gaps(ToolRun run) =>
        run.Json["warnings"]!.AsArray().OfType<JsonNode>().Where(warning => warning["section"] is not null);

    private static bool HoldsDownToHalf(Dictionary<string, string> tray) =>
        !Enumerable.Range(50, 51).Any(percent => FailsAt(tray, percent / 100.0));

    // A plain rating at other loads, which is not asked for any turndown of its own
    private static bool FailsAt(Dictionary<string, string> tray, double share)
    {
        string Scaled(string name) => RtmPack.Text(RtmPack.Parse(tray[name]) * share);
        var rating = RtmPack.Run(
            "rating",
            tray.With(
                ("vapor_flow", Scaled("vapor_flow")),
                ("liquid_flow", Scaled("liquid_flow")),
                ("required_turndown", "1")
            )
        );
        return rating.Verdict != Verdict.Pass;
    }
}
