using System.Text.Json;
using PuppeteerSharp;

namespace TrayRules.Tests.Web;

/// <summary>
/// A user at the workbench. Each action waits for the page to settle, and the visit must end with no script or policy
/// error.
/// </summary>
internal sealed class Visit : IAsyncDisposable
{
    private readonly List<string> errors = [];

    private Visit(IPage page, Served server) => (Page, Server) = (page, server);

    public Served Server { get; }

    public IPage Page { get; }

    public static string Cell(string input, int section) => $"[data-input={input}][data-section='{section}']";

    public static async Task<Visit> Open(Chromium chromium, string? start = null)
    {
        var visit = new Visit(await chromium.NewPage(), new(start is null ? null : _ => Cases.CaseFile.Load(start)));
        visit.Page.PageError += (_, failure) => visit.errors.Add(failure.Message);
        visit.Page.Console += (_, line) =>
            visit.errors.AddRange(line.Message.Text.Contains("Content Security Policy") ? [line.Message.Text] : []);
        await visit.Page.Client.SendAsync(
            "Browser.setDownloadBehavior",
            new Dictionary<string, string> { ["behavior"] = "allow", ["downloadPath"] = visit.Server.Files.Folder }
        );
        await visit.Page.GoToAsync(visit.Server.Address.AbsoluteUri);
        await visit.Settle();
        return visit;
    }

    /// <summary>An empty RTM design, with the common values that it needs.</summary>
    public static async Task<Visit> OpenNewDesign(Chromium chromium)
    {
        var visit = await Open(chromium);
        await visit.Choose("#workflow", "Design");
        await visit.Click("#new");
        await visit.Type(Cell("system_factor", -1), "1");
        await visit.Type(Cell("required_turndown", -1), "1.5");
        await visit.Type(Cell("tray_spacing", -1), "600");
        await visit.Click("#all-inputs");
        return visit;
    }

    public Task Settle() =>
        Page.WaitForSelectorAsync("body:has(#output[aria-busy=false]):not(:has([aria-busy=true]:not([hidden])))");

    public Task Until(string selector, string text) =>
        Page.WaitForFunctionAsync(
            "(selector, text) => document.querySelector(selector)?.textContent.includes(text)",
            selector,
            text
        );

    public Task<string> Text(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    public Task<string> Value(string selector) =>
        Page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).value", selector);

    public Task<int> Count(string selector) =>
        Page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    public Task<bool> IsVisible(string selector) =>
        Page.EvaluateFunctionAsync<bool>("selector => document.querySelector(selector).checkVisibility()", selector);

    /// <summary>Returns the uncaught exceptions so far, which then no longer fail the test.</summary>
    public List<string> TakeScriptErrors()
    {
        var taken = errors.ToList();
        errors.Clear();
        return taken;
    }

    /// <summary>Edits a rule file, and waits until the page has rendered its forms again.</summary>
    public async Task EditRules(string path, string oldText, string newText)
    {
        await Page.EvaluateExpressionAsync("document.querySelector('#example').lastChild.id = 'old'");
        Server.Files.Edit(path, oldText, newText);
        await Page.WaitForFunctionAsync("() => !document.querySelector('#old')");
        await Settle();
    }

    public async Task Click(string selector)
    {
        await Page.ClickAsync(selector);
        await Settle();
    }

    public async Task Choose(string list, string title)
    {
        await Page.SelectAsync(
            list,
            await Page.EvaluateFunctionAsync<string>(
                "(list, title) => [...document.querySelector(list).options].find(option => "
                    + "option.text.includes(title)).value",
                list,
                title
            )
        );
        await Settle();
    }

    public async Task Type(string selector, string text)
    {
        await Page.EvaluateFunctionAsync(
            "selector => { const field = document.querySelector(selector); field.focus(); field.select(); }",
            selector
        );
        await Page.Keyboard.TypeAsync(text);
        await Settle();
    }

    /// <summary>Pastes the text or, given a file's name, drops it; then waits for the form to be drawn anew.</summary>
    public async Task Give(string selector, string text, string? file = null)
    {
        await Page.EvaluateExpressionAsync(
            $$"""
            {
              const [target, data, text, file] = [document.querySelector({{JsonSerializer.Serialize(
                selector
            )}}), new DataTransfer(), ...{{JsonSerializer.Serialize(new[] { text, file })}}];
              document.querySelector('#inputs table').id = 'old';
              if (file) data.items.add(new File([text], file)); else data.setData('text/plain', text);
              target.dispatchEvent(file ? new DragEvent('drop', { dataTransfer: data, bubbles: true }) : new ClipboardEvent('paste', { clipboardData: data, bubbles: true }));
            }
            """
        );
        await Page.WaitForFunctionAsync("() => !document.querySelector('#old')");
        await Settle();
    }

    public async Task Drop(params DroppedFile[] files)
    {
        await Page.EvaluateFunctionAsync(
            """
            json => {
              const dataTransfer = new DataTransfer();
              for (const { name, content } of JSON.parse(json)) {
                dataTransfer.items.add(new File([Uint8Array.from(atob(content), (sign) => sign.charCodeAt(0))], name));
              }
              document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
            }
            """,
            JsonSerializer.Serialize(files.Select(file => file.ToJson()))
        );
        await Settle();
    }

    public async Task<string> Download(string kind, string pattern)
    {
        await Page.ClickAsync($"[data-download={kind}]");
        for (
            var wait = 0;
            wait < 1200 && !Directory.GetFiles(Server.Files.Folder, pattern).Any(file => new FileInfo(file).Length > 0);
            wait++
        )
            await Task.Delay(100);
        return Directory.GetFiles(Server.Files.Folder, pattern).Single();
    }

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Server.Dispose();
        Assert.Empty(errors);
    }
}
