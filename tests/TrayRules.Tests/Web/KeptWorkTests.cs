using ClosedXML.Excel;
using TrayRules.Tests.Columns;
using TrayRules.Tests.Measurements;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Web;

/// <summary>What the user has typed or chosen is kept, or the page says that it is gone.</summary>
[Trait(TestCategory.Key, TestCategory.Browser)]
public class KeptWorkTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Stages = Profiles.Header + "2,2,30,4,700\n3,2,31,4,700";
    private const string Plain = "name,vapor_flow,liquid_flow,vapor_density,liquid_density\nTop,2,30,4,700";

    [BrowserFact]
    public async Task A_range_s_trays_are_not_copied_into_each_of_its_stages()
    {
        await using var visit = await DesignWithRange(new("stages.csv", Stages));

        await visit.Click("#copy-sections");

        Assert.Contains("counts of trays are gone", await visit.Text("#message"));
        Assert.Equal("700", await visit.Value(Visit.Cell("tray_spacing", 1)));
        Assert.Equal("", await visit.Value(Visit.Cell("tray_count", 1)));
    }

    [BrowserFact]
    public async Task Ranges_that_a_plain_worksheet_ends_are_named_and_an_immediate_undo_brings_them_back()
    {
        await using var visit = await DesignWithRange(Workbook(("Stages", Stages), ("Plain", Plain)), "Stages");

        await visit.Choose("#sheet", "Plain");
        Assert.Contains("your ranges are gone", await visit.Text("#message"));
        Assert.DoesNotContain("Correct the range", await visit.Text("#results"));

        await visit.Click("#undo");
        await visit.Page.EvaluateExpressionAsync(
            """
            document.querySelector('#sheet').value = 'Plain';
            document.querySelector('#sheet').dispatchEvent(new Event('change', { bubbles: true }));
            document.querySelector('#undo').click();
            """
        );
        await visit.Settle();
        await visit.Page.WaitForFunctionAsync("() => document.querySelector('#sheet').value === 'Stages'");
        Assert.Equal("10", await visit.Value(Visit.Cell("tray_count", 0)));
    }

    [BrowserFact]
    public async Task A_file_that_is_dropped_over_typed_values_says_that_they_are_gone()
    {
        await using var visit = await Visit.OpenNewDesign(chromium);
        await visit.Drop(new DroppedFile("loads.csv", Plain));
        await visit.Type(Visit.Cell("system_factor", 0), "0.6");

        await visit.Drop(new DroppedFile("loads.csv", Plain));

        Assert.Contains("what you had typed over its values is gone", await visit.Text("#message.failure"));
    }

    [BrowserFact]
    public async Task An_idle_tab_does_not_overwrite_the_work_of_another()
    {
        await using var visit = await Visit.Open(chromium);
        var address = visit.Page.Url;
        await using var idle = await chromium.NewPage();
        await idle.GoToAsync(address);
        await idle.WaitForSelectorAsync(".verdict");
        await visit.Page.BringToFrontAsync();
        await visit.Type("#title", "A day's work");

        await idle.BringToFrontAsync();
        await idle.ReloadAsync();
        await idle.WaitForSelectorAsync(".verdict");
        await using var later = await chromium.NewPage();
        await later.GoToAsync(address);
        await later.WaitForSelectorAsync(".verdict");

        Assert.Equal(
            "A day's work",
            await later.EvaluateExpressionAsync<string>("document.querySelector('#title').value")
        );
    }

    [BrowserFact]
    public async Task Measurements_judge_the_correlation_that_the_case_uses()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Choose("#method", "Sieve");
        await visit.Click("#new");
        await visit.Click("[data-tab=measurements]");

        var points = File.ReadAllBytes(Repository.At("rules/sieve-fair/evidence/fri-sieve-drop.csv"));
        await visit.Drop(new DroppedFile("fri.csv", points));
        await visit.Page.WaitForSelectorAsync("#measured[aria-busy=false] .parity");

        Assert.Equal(0, await visit.Count("#use-case:checked"));
        Assert.Contains("8.4 %", await visit.Text("#measured"));
        Assert.DoesNotContain("59.5 %", await visit.Text("#measured"));
    }

    [BrowserFact]
    public async Task A_fit_to_a_chosen_worksheet_names_the_overlay_that_it_rests_on()
    {
        string Points(double resistance) => PlantTest.Sheet(resistance, points: 12, noise: 0, new Random(1));
        await using var visit = await Visit.Open(chromium);
        var margin = $"overlay: {RtmPack.Id}\nreason: Margin\nconstants: {{froth_factor: 2.1}}";
        await visit.Drop(new DroppedFile("margin.yaml", margin));
        await visit.Click("[data-tab=measurements]");

        await visit.Drop(Workbook(("May", Points(5)), ("June", Points(5.5))));
        await visit.Until("#measured", "several worksheets");
        await visit.Choose("#measurements-sheet", "June");
        await visit.Click("[data-vary=dry_resistance]");
        await visit.Click("#fit");
        await visit.Click("#take-fit");

        Assert.Equal(5.5, double.Parse(await visit.Value("[data-constant=dry_resistance]"), null), 4);
        var overlay = await visit.Download("overlay", "overlay-*.yaml");
        Assert.Contains(
            "correct 'fitted_with'",
            ToolRun.Of("run", RtmPack.Stabilizer, "--overlay", overlay).Errors.Squeezed()
        );
    }

    private static DroppedFile Workbook(params (string Name, string Rows)[] worksheets)
    {
        using var book = new XLWorkbook();
        foreach (var (name, rows) in worksheets)
            book.AddWorksheet(name).FirstCell().InsertData(rows.Split('\n').Select(row => row.Split(',')));
        using var content = new MemoryStream();
        book.SaveAs(content);
        return new("book.xlsx", content.ToArray());
    }

    /// <summary>Both stages are in a range of ten trays at 700 mm. The Files tab is open.</summary>
    private async Task<Visit> DesignWithRange(DroppedFile file, string? worksheet = null)
    {
        var visit = await Visit.OpenNewDesign(chromium);
        await visit.Drop(file);
        if (worksheet is not null)
            await visit.Choose("#sheet", worksheet);
        await visit.Click("[data-tab=case]");
        await visit.Click("#add-range");
        await visit.Type(Visit.Cell("tray_count", 0), "10");
        await visit.Type(Visit.Cell("tray_spacing", 0), "700");
        Assert.Equal("10", await visit.Value(Visit.Cell("tray_count", 0)));
        await visit.Click("[data-tab=files]");
        return visit;
    }
}
