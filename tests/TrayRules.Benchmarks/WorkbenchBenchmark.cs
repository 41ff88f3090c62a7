using System.Text;
using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using TrayRules.Benchmarks.Rating;
using TrayRules.Web;

namespace TrayRules.Benchmarks;

/// <summary>
/// What the page asks for on each key: a rating of four sections with its diagram, over HTTP. Results are never cached.
/// </summary>
public class WorkbenchBenchmark
{
    private Workbench bench = null!;
    private string rating = "";
    private string edited = "";

    private static HttpClient Client { get; } = new(new HttpClientHandler { UseProxy = false });

    [GlobalSetup]
    public void Start()
    {
        bench = Workbench.Start(new TrayEngine(), null, 0, default);
        Client.DefaultRequestHeaders.Authorization = new("Bearer", bench.Token);
        var sections = Tray.Sample(4)
            .Select(tray => new JsonObject(
                Tray.Names.Zip(tray.Numbers, (name, number) => KeyValuePair.Create<string, JsonNode?>(name, number))
            )
            {
                ["tray_type"] = Tray.Types[tray.Type],
            });
        var body = new JsonObject
        {
            ["case"] = new JsonObject { ["method"] = "rtm-26-02-51-80", ["sections"] = new JsonArray([.. sections]) },
        };
        rating = body.ToJsonString();
        body["overlay"] = JsonNode.Parse(
            """{"overlay": "rtm-26-02-51-80", "reason": "Benchmark", "constants": {"dry_resistance": 5}}"""
        );
        edited = body.ToJsonString();
        if (!Rating().Result.Contains("class=\\\"figure\\\""))
            throw new InvalidOperationException("The answer has no diagram.");
    }

    [GlobalCleanup]
    public void Stop() => bench.Dispose();

    [Benchmark(Baseline = true)]
    public Task<string> StaticFile() => Client.GetStringAsync(new Uri(bench.Address, "main.js"));

    [Benchmark]
    public Task<string> Rating() => View(rating);

    [Benchmark]
    public Task<string> RatingBeforeAndAfterAnEdit() => View(edited);

    private async Task<string> View(string body)
    {
        using var response = await Client.PostAsync(
            new Uri(bench.Address, "api/view"),
            new StringContent(body, Encoding.UTF8, "application/json")
        );
        return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }
}
