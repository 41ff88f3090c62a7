using System.IO.Compression;
using PuppeteerSharp;
using TrayRules.Diagnostics;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Web;

[Trait(TestCategory.Key, TestCategory.Browser)]
public class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Drop = "#results a[data-name=tray_drop]";
    private static readonly string TopVapor = Visit.Cell("vapor_flow", 0);

    [BrowserFact]
    public async Task From_an_example_to_an_overlay_that_gives_the_same_number_on_the_command_line()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Choose("#example", "Stabilizer");
        Assert.Contains("Verdict: PASS", await visit.Text(".verdict"));

        await visit.Type(TopVapor, "5200 m3/h");
        Assert.Contains("Verdict: FAIL", await visit.Text(".verdict"));
        Assert.Equal(2, await visit.Count(".figure .point"));
        var (plain, before) = (await visit.Download("bundle", "case.yaml"), await visit.Text(Drop));

        await visit.Click(Drop);
        await visit.Click("#working [data-item=dry_drop] button");
        Assert.Contains("1.4.5 (10)", await visit.Text("#working [data-item=dry_resistance]"));
        await visit.Click("[data-edit=dry_resistance]");
        await visit.Type(":focus", "6");
        Assert.Equal(before, await visit.Text("#results td:has([data-name=tray_drop]) del"));
        Assert.Equal(1, await visit.Count(".figure .before"));

        await visit.Click("[data-download=overlay]");
        await visit.Type("#reason:focus", "Plant test: K-1");
        var overlay = await visit.Download("overlay", "overlay-*.yaml");

        var run = ToolRun.Of("run", plain, "--overlay", overlay, "--format", "json").Expect(1);
        Assert.Equal(NumberText.Format(run.Number("tray_drop"), NumberText.SummaryDigits), await visit.Text(Drop));
        Assert.NotEqual(before, await visit.Text(Drop));
        Assert.Equal("Plant test: K-1", (string?)run.Json["method"]!["overlays"]![0]!["reason"]);

        var unpacked = visit.Server.Files["unpacked"];
        ZipFile.ExtractToDirectory(await visit.Download("bundle", "case.zip"), unpacked);
        var fromBundle = ToolRun.Of("run", Path.Combine(unpacked, "case.yaml"), "--format", "json");
        Assert.Equal(run.Number("tray_drop"), fromBundle.Number("tray_drop"));
    }

    [BrowserFact]
    public async Task From_dropped_measurements_to_a_fitted_overlay()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Choose("#example", "Stabilizer");
        await visit.Click("[data-tab=measurements]");
        var sheet = Measurements.PlantTest.Sheet(dryResistance: 5.3, points: 20, noise: 0, new Random(1));

        await visit.Page.EvaluateFunctionAsync(
            """
            text => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], 'plant.csv'));
              document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
            }
            """,
            sheet
        );
        await visit.Page.WaitForSelectorAsync("#measured[aria-busy=false] .parity");
        Assert.Equal(1, await visit.Count("#use-case:checked"));
        Assert.Equal(0, await visit.Count("[data-vary=downcomer_resistance]"));

        await visit.Click("[data-vary=dry_resistance]");
        await visit.Click("#fit-choices details summary");
        await visit.Click("[data-vary='aeration[TSK-100].factor']");
        await visit.Click("#fit");
        await visit.Until("#measured .verdict", "has converged");
        await visit.Page.ClickAsync("#take-fit");
        await visit.Until("#results", "Fitted to plant.csv");
        await visit.Settle();

        Assert.Equal(5.3, double.Parse(await visit.Value("[data-constant=dry_resistance]"), null), 4);
        var overlay = await visit.Download("overlay", "overlay-*.yaml");
        var run = ToolRun.Of("run", RtmPack.Stabilizer, "--overlay", overlay, "--set", "vapor_flow=1.5");
        Assert.Contains("dry_resistance: 4.5 → 5.3", run.Output);
        Assert.Contains("outside the range of the data", run.Output.Squeezed());

        await visit.Type("[data-constant=dry_resistance]", "6");
        Assert.EndsWith("edited after this fit.", await visit.Value("#reason"));
    }

    [BrowserFact]
    public async Task An_error_stands_beside_its_field_and_a_reload_loses_no_typing()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Type(Visit.Cell("liquid_flow", 1), "12 kg");
        await visit.Click("[data-tab=coefficients]");
        await visit.Click("#coefficients details:has([data-table=aeration]) summary");
        await visit.Type("[data-table=aeration]:last-child input", "0,6");

        await visit.Page.ClickAsync("#language");
        await visit.Until(".verdict", "Заключение");

        Assert.Equal("12 kg", await visit.Value("[aria-invalid]"));
        Assert.Contains("Bottom", await visit.Text("#fault-liquid_flow"));
        Assert.Equal("0,6", await visit.Value(".edited"));
        Assert.Contains("factor = 0.6", await visit.Text("#results"));
    }

    [BrowserFact]
    public async Task A_draft_says_that_it_is_not_the_starting_file()
    {
        await using var visit = await Visit.Open(chromium, RtmPack.Absorber);
        var original = await visit.Value(TopVapor);
        await visit.Page.ReloadAsync();
        await visit.Settle();
        Assert.Equal("", await visit.Text("#message pre"));

        await visit.Type(TopVapor, "0.3");
        await visit.Page.ReloadAsync();
        await visit.Settle();
        Assert.Equal("0.3", await visit.Value(TopVapor));
        Assert.Contains("earlier changes", await visit.Text("#message"));

        await visit.Click("#undo");
        Assert.Equal(original, await visit.Value(TopVapor));
    }

    [BrowserFact]
    public async Task Loads_come_by_paste_and_by_drop_and_their_text_stays_text()
    {
        await using var visit = await Visit.Open(chromium);

        await visit.Give(Visit.Cell("vapor_flow", 1), "0,7\t0,8\r\n61\t62\r\n");
        Assert.Equal(
            ("0,7", "62"),
            (await visit.Value(Visit.Cell("vapor_flow", 1)), await visit.Value(Visit.Cell("liquid_flow", 2)))
        );

        await visit.Give(
            "body",
            "name;vapor flow, m3/h;liquid flow;vapor density;liquid density;Abstand [mm]\n<img "
                + "src=x>;2900;68;22,5;512;450",
            "loads.csv"
        );
        Assert.Contains("→ vapor_flow, m3/h", await visit.Text("#message"));
        Assert.Contains("PASS. Limiting section: <img src=x>", await visit.Text(".verdict"));
        Assert.Equal(0, await visit.Count("img"));
        Assert.Contains("'Abstand [mm]'", await visit.Text("#results .unread"));

        await visit.Give(TopVapor, "Параметр\tВерх\nРасход пара, м3/ч\t3000\nРасход жидкости\t70\n");
        Assert.Equal("3000 м3/ч", await visit.Value(TopVapor));

        await visit.Click("#undo");
        Assert.Equal("2900 m3/h", await visit.Value(TopVapor));
    }

    [BrowserFact]
    public async Task One_click_rates_an_alternative_with_the_numbers_of_its_row()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Type(Visit.Cell("diameter", -1), " ");
        await visit.Choose("#workflow", "Design");
        var (diameter, drop) = (
            await visit.Text("tr:has([data-rate]) td"),
            await visit.Text("tr:has([data-rate]) td:nth-child(4)")
        );

        await visit.Page.FocusAsync("[data-rate]");
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.Settle();

        Assert.Equal(
            ("rating", diameter, drop),
            (await visit.Value("#workflow"), await visit.Value(Visit.Cell("diameter", -1)), await visit.Text(Drop))
        );
    }

    [BrowserFact]
    public async Task The_page_follows_rule_files_through_a_fault_and_back()
    {
        const string File = "rules/" + RtmPack.Id + "/pressure-drop.yaml";
        await using var visit = await Visit.Open(chromium);

        visit.Server.Files.Edit(File, "dry_drop + liquid_drop", "dry_drop + liquid_dorp");
        await visit.Until("#results", "pressure-drop.yaml:");
        Assert.Equal(0, await visit.Count(".verdict"));

        visit.Server.Files.Edit(File, "dry_drop + liquid_dorp", "dry_drop + liquid_drop + 1000");
        await visit.Until(Drop, "1128");
        Assert.Equal("2900 m3/h", await visit.Value(TopVapor));
    }

    [BrowserFact]
    public async Task A_slow_earlier_answer_never_replaces_a_newer_one()
    {
        await using var visit = await Visit.Open(chromium);
        // Holds back the answer for a vapor flow of 9, and does not let the page cancel it.
        await visit.Page.EvaluateExpressionAsync(
            """
            {
              const [fetchNow, gate] = [fetch, new Promise((open) => (window.release = open))];
              window.fetch = async (address, options) => {
                const answer = await (await fetchNow(address, { ...options, signal: null })).json();
                if (options.body?.includes('"vapor_flow":"9"')) { window.held = answer.result.verdict; await gate; }
                return { ok: true, text: async () => JSON.stringify(answer) };
              };
            }
            """
        );

        await visit.Type(TopVapor, "900 m3/h");
        await visit.Type(TopVapor, "0.8");
        await visit.Page.WaitForFunctionAsync("() => window.held === 'fail'");
        await visit.Page.EvaluateExpressionAsync("release(), new Promise((done) => setTimeout(done))");

        Assert.Contains("Verdict: PASS", await visit.Text(".verdict"));
    }

    [BrowserFact]
    public async Task No_pack_s_report_is_wider_than_a_printed_page()
    {
        using var files = new Scratch();
        await using var page = await chromium.NewPage();
        await page.SetViewportAsync(new() { Width = 680, Height = 1000 });
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);

        foreach (var example in ShippedExamples.Paths.Cast<string>().DistinctBy(Path.GetDirectoryName))
        {
            ToolRun.Of("run", example, "--out", files["report.html"], "--lang", "ru");
            await page.GoToAsync(new Uri(files["report.html"]).AbsoluteUri, WaitUntilNavigation.Load);
            Assert.Equal(
                (example, 680),
                (example, await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"))
            );
        }
    }
}
