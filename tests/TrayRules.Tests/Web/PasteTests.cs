namespace TrayRules.Tests.Web;

[Trait(TestCategory.Key, TestCategory.Browser)]
public class PasteTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static readonly string TopVapor = Visit.Cell("vapor_flow", 0);

    [BrowserFact]
    public async Task A_single_column_is_not_split_at_commas_or_semicolons()
    {
        await using var visit = await Visit.Open(chromium);

        await visit.Give("body", "Liquid flow, gpm\r\n300\r\n350\r\n");
        Assert.Equal("350 gpm", await visit.Value(Visit.Cell("liquid_flow", 1)));

        await visit.Give("body", "Расход жидкости, л/с\r\n18,5\r\n20,25\r\n");
        Assert.Equal("20,25 л/с", await visit.Value(Visit.Cell("liquid_flow", 1)));
    }

    [BrowserFact]
    public async Task Rows_pasted_at_a_name_become_sections_and_a_row_of_names_keeps_its_columns()
    {
        await using var visit = await Visit.Open(chromium);
        (string Block, string SecondName)[] blocks =
        [
            ("Upper\t0.5\t40\nLower\t0.6\t50\n", "Lower"),
            ("Upper\tLower\n0.5\t0.6\n40\t50\n", "Lower"),
            ("7\t0.5\t40\n8\t0.6\t50\n", "8"),
            ("7\t8\n0.5\t0.6\n40\t50\n", "8"),
        ];

        foreach (var (block, secondName) in blocks)
        {
            await visit.Give(Visit.Cell("name", 0), block);

            Assert.Equal(2, await visit.Count("[data-input=name]"));
            Assert.Equal(secondName, await visit.Value(Visit.Cell("name", 1)));
            Assert.Equal("0.6", await visit.Value(Visit.Cell("vapor_flow", 1)));
            Assert.Equal("40", await visit.Value(Visit.Cell("liquid_flow", 0)));
            await visit.Click("#undo");
        }
    }

    [BrowserFact]
    public async Task Text_pasted_outside_the_grid_leaves_the_loads_unchanged()
    {
        await using var visit = await Visit.Open(chromium);

        Assert.True(await Paste(visit, "#title", "K-101\tStabilizer\n"));
        Assert.True(await Paste(visit, "[data-document=project]", "Unit 100\nRevamp"));

        Assert.False(await Paste(visit, "body", "1\t2\n3\t4"));
        await visit.Until("#message.failure", "Click the cell");

        Assert.False(await Paste(visit, TopVapor, "0.5,40,4,700\n0.6,50,4,700"));
        await visit.Until("#message.failure", "not by tabs");

        Assert.Equal("2900 m3/h", await visit.Value(TopVapor));
    }

    /// <returns>Whether the paste was left to the browser.</returns>
    private static Task<bool> Paste(Visit visit, string selector, string text) =>
        visit.Page.EvaluateFunctionAsync<bool>(
            """
            (selector, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
              return document.querySelector(selector).dispatchEvent(event);
            }
            """,
            selector,
            text
        );
}
