using TrayRules.Tests.Measurements;
using TrayRules.Tests.Rtm;

namespace TrayRules.Tests.Web;

/// <summary>The page shows the result of the inputs on screen, or says that it has none.</summary>
[Trait(TestCategory.Key, TestCategory.Browser)]
public class StaleResultTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string TrayDrop = "#results a[data-name=tray_drop]";
    private const string RuleFile = "rules/" + RtmPack.Id + "/pressure-drop.yaml";
    private static readonly string TopVapor = Visit.Cell("vapor_flow", 0);

    [BrowserFact]
    public async Task With_the_working_open_a_failing_example_replaces_the_verdict()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Click(TrayDrop);

        await visit.Choose("#example", "off-design");
        Assert.Equal("fail", await visit.AssertResultMatchesInputs());

        await visit.Click("#undo");
        Assert.Equal("pass", await visit.AssertResultMatchesInputs());
    }

    [BrowserFact]
    public async Task With_the_working_open_a_fit_is_taken_and_recalculated()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Click(TrayDrop);
        var originalDrop = await visit.Text(TrayDrop);
        await visit.Click("[data-tab=measurements]");
        await visit.Drop(new DroppedFile("plant.csv", PlantTest.Sheet(5.3, points: 12, noise: 0, new Random(1))));
        await visit.Page.WaitForSelectorAsync("#measured[aria-busy=false] .parity");
        await visit.Click("[data-vary=dry_resistance]");
        await visit.Click("#fit");

        await visit.Click("#take-fit");

        await visit.AssertResultMatchesInputs();
        Assert.NotEqual(originalDrop, await visit.Text(TrayDrop));
    }

    [BrowserFact]
    public async Task Keys_typed_while_a_saved_pack_is_loading_are_all_kept()
    {
        const string Field = "[data-constant=dry_resistance]";
        await using var visit = await Visit.Open(chromium);
        await visit.Click(TrayDrop);
        await visit.Click("[data-tab=coefficients]");
        await visit.Type(Field, "0.0");
        await HoldRequests(visit, "form");

        visit.Server.Files.Edit(RuleFile, "dry_drop + liquid_drop", "dry_drop + liquid_drop + 1");
        await visit.Page.WaitForFunctionAsync("() => heldCount === 1");
        await visit.Page.Keyboard.TypeAsync("002");
        await visit.Page.EvaluateExpressionAsync("release()");
        await visit.Page.Keyboard.TypeAsync("64789", new() { Delay = 30 });
        await visit.Page.WaitForSelectorAsync("[data-formula=tray_drop] textarea[placeholder$='+ 1']");
        await visit.Settle();

        Assert.Equal("0.000264789", await visit.Value(Field));
        await visit.AssertResultMatchesInputs();
    }

    [BrowserFact]
    public async Task A_row_or_a_column_stays_visible_once_it_has_a_value()
    {
        await using var visit = await Visit.Open(chromium);
        await visit.Choose("#method", "Sieve");
        await visit.Click("#new");
        await visit.Click("#all-inputs");
        await visit.Type(Visit.Cell("diameter", -1), "1200");
        await visit.Type(Visit.Cell("passes", 0), "2");
        await visit.Click("#all-inputs");
        Assert.True(await visit.IsVisible(Visit.Cell("diameter", -1)));
        Assert.True(await visit.IsVisible(Visit.Cell("passes", 0)));

        await visit.Give(Visit.Cell("name", 0), "A\nB\nC\nD\nE\nF\nG\nH\nI");
        await visit.Click("#all-inputs");
        await visit.Type(Visit.Cell("weir_length", 3), "1.1");
        await visit.Click("#all-inputs");
        Assert.True(await visit.IsVisible(".by-rows " + Visit.Cell("weir_length", 3)));
    }

    [BrowserFact]
    public async Task A_pending_calculation_hides_the_earlier_verdict()
    {
        await using var visit = await Visit.Open(chromium);
        await HoldRequests(visit, "view");

        await visit.Page.TypeAsync(TopVapor, "9");
        await visit.Page.WaitForSelectorAsync("#results .verdict", new() { Hidden = true });
        await visit.Page.EvaluateExpressionAsync("release()");

        await visit.Settle();
        await visit.AssertResultMatchesInputs();
    }

    [BrowserFact]
    public async Task An_exception_is_shown_in_place_of_the_result_and_the_next_edit_recovers()
    {
        await using var visit = await Visit.Open(chromium);

        // Thrown while the page polls for rule changes, where it could be taken for a lost connection.
        await visit.Page.EvaluateExpressionAsync(
            "{ const original = Option; Option = function () { Option = original; throw new TypeError('injected'); }; }"
        );
        visit.Server.Files.Edit(RuleFile, "dry_drop + liquid_drop", "dry_drop + liquid_drop + 1");
        await visit.Until("#message.failure", "TypeError: injected");

        Assert.Equal(0, await visit.Count(".verdict"));
        Assert.StartsWith("No result", await visit.Text("#results"));
        Assert.Contains("injected", Assert.Single(visit.TakeScriptErrors()));

        await visit.Type(TopVapor, "5200 m3/h");
        Assert.Equal("5200 m3/h", await visit.Value(TopVapor));
        Assert.Equal("fail", await visit.AssertResultMatchesInputs());
    }

    [BrowserFact]
    public async Task A_lost_connection_removes_the_result_until_it_is_back()
    {
        await using var visit = await Visit.Open(chromium);

        await visit.Page.SetOfflineModeAsync(true);
        await visit.Until("#results", "The workbench has stopped");
        Assert.Equal("", await visit.Text("#message pre"));

        await visit.Page.SetOfflineModeAsync(false);
        await visit.Until("#results", "Verdict: PASS");
    }

    /// <summary>Delays the requests to a route until the page's <c>release()</c> is called.</summary>
    private static Task HoldRequests(Visit visit, string route) =>
        visit.Page.EvaluateFunctionAsync(
            """
            route => {
              const { promise, resolve } = Promise.withResolvers();
              const originalFetch = fetch;
              Object.assign(window, { release: resolve, heldCount: 0 });
              window.fetch = async (address, options) => {
                if (address.pathname.endsWith(route)) { heldCount++; await promise; }
                return originalFetch(address, options);
              };
            }
            """,
            route
        );
}
