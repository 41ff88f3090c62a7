using PuppeteerSharp;

namespace TrayRules.Tests.Web;

/// <summary>One browser for all tests of a class, started when first needed.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "google-chrome", "chrome.exe"];

    private IBrowser? browser;

    public static string? Executable { get; } =
        Environment.GetEnvironmentVariable("TRAYRULES_BROWSER")
        ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);

    public async Task<IPage> NewPage()
    {
        // Chromium will not start as root with its sandbox on.
        browser ??= await Puppeteer.LaunchAsync(
            new()
            {
                ExecutablePath = Executable,
                Args = Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [],
                Timeout = 120_000,
            }
        );
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = 120_000;
        await page.SetViewportAsync(new() { Width = 1366, Height = 768 });
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => browser?.CloseAsync() ?? Task.CompletedTask;
}

[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() =>
        Skip = Chromium.Executable is null
            ? "No Chromium or Chrome on the PATH. Install one, or set TRAYRULES_BROWSER to its file."
            : null;
}
