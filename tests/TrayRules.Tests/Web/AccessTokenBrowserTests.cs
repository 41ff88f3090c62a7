using TrayRules.Cli;
using TrayRules.Web;

namespace TrayRules.Tests.Web;

[Trait(TestCategory.Key, TestCategory.Browser)]
public class AccessTokenBrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    [BrowserFact]
    public async Task The_page_works_after_a_reload_and_a_language_switch()
    {
        await using var visit = await Visit.Open(chromium);

        await visit.Page.ReloadAsync();
        await visit.Until(".verdict", "Verdict");
        await visit.Page.ClickAsync("#language");
        await visit.Until(".verdict", "Заключение");
        await visit.Page.ReloadAsync();
        await visit.Until(".verdict", "Заключение");

        var report = await File.ReadAllTextAsync(await visit.Download("html", "*.html"));
        Assert.Contains("Заключение", report);
        Assert.DoesNotContain(visit.Server.Token, report);
        Assert.Empty(await visit.Page.GetCookiesAsync());
    }

    [BrowserFact]
    public async Task The_redirect_file_opens_the_page_with_a_token_that_needs_escaping()
    {
        if (OperatingSystem.IsWindows())
            return;

        using var workbench = Workbench.Start(new TrayEngine(), null, 0, default, "a+b/c&d=\"<e>'%41#");
        using var redirectFile = new RedirectFile(workbench.Address);
        await using var page = await chromium.NewPage();

        await page.GoToAsync(new Uri(redirectFile.FilePath).AbsoluteUri);
        await page.WaitForSelectorAsync(".verdict");
        Assert.Equal(workbench.Address.AbsoluteUri, page.Url);

        await page.ClickAsync("#language");
        await page.WaitForSelectorAsync("html[lang=ru] .verdict");
    }

    [BrowserFact]
    public async Task A_tab_from_an_earlier_launch_says_to_open_the_new_address()
    {
        await using var page = await chromium.NewPage();
        int port;
        using (var firstLaunch = Workbench.Start(new TrayEngine(), null, 0, default))
        {
            port = firstLaunch.Address.Port;
            await page.GoToAsync(firstLaunch.Address.AbsoluteUri);
            await page.WaitForSelectorAsync(".verdict");
        }

        using var secondLaunch = Workbench.Start(new TrayEngine(), null, port, default);

        await page.WaitForFunctionAsync(
            "() => document.querySelector('#results').textContent.includes('Open the address')"
        );
    }
}
