using System.Text.Json.Nodes;
using TrayRules.Cases;
using TrayRules.Tables;
using TrayRules.Web;

namespace TrayRules.Tests.Web;

/// <summary>A workbench on a free port, with its own copy of the RTM pack.</summary>
internal sealed class Served : IDisposable
{
    private readonly Workbench bench;

    public Served(Func<Scratch, CaseFile>? start = null)
    {
        var engine = new TrayEngine(
            new() { RuleFolders = [Files.CopyPack(Rtm.RtmPack.Id)], Formats = new TableFormats() }
        );
        bench = Workbench.Start(engine, start?.Invoke(Files), 0, default);
        Client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = bench.Address };
        Client.DefaultRequestHeaders.Authorization = new("Bearer", bench.Token);
    }

    public Scratch Files { get; } = new();

    public HttpClient Client { get; }

    public Uri Address => bench.Address;

    public string Token => bench.Token;

    public Task<HttpResponseMessage> Post(string route, JsonNode body) => Client.PostAsJsonAsync("api/" + route, body);

    public async Task<string> Text(string route, JsonNode body, int status = 200)
    {
        using var response = await Post(route, body);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True((int)response.StatusCode == status, text);
        return text;
    }

    public void Dispose()
    {
        Client.Dispose();
        bench.Dispose();
        Files.Dispose();
    }
}
