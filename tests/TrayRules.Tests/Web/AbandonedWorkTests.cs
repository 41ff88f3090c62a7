using System.Net;
using System.Text.Json.Nodes;
using TrayRules.Expressions;
using TrayRules.Web;

namespace TrayRules.Tests.Web;

/// <summary>
/// The search has 1,000 candidates. The first calls a function that waits until the test lets it go on.
/// </summary>
public sealed class AbandonedWorkTests : IDisposable
{
    private const int Candidates = 1000;

    private const string Rules = """
        inputs: {size: {optional: true}}
        checks: {fits: slow(size) < 0}
        searches: {first: {vary: {size: {from: 1, to: 1000, count: 1000}}, check: fits}}
        workflows: {run: {steps: [{compute: first.size}]}}
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly ManualResetEventSlim hasStarted = new();
    private readonly ManualResetEventSlim mayGoOn = new();
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });
    private int calls;

    [Fact]
    [Trait(TestCategory.Key, TestCategory.Slow)]
    public async Task A_request_past_the_time_limit_is_refused_and_its_work_stops()
    {
        using var bench = Start(TimeSpan.FromSeconds(3));

        using var response = await Post(bench, CancellationToken.None);

        Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode);
        Assert.Contains("3 s", await response.Content.ReadAsStringAsync());
        await AssertWorkStops();
    }

    [Fact]
    public async Task Work_stops_when_nobody_waits_for_it()
    {
        using var bench = Start(Patience);
        using var waiting = new CancellationTokenSource();
        var request = Post(bench, waiting.Token);
        Assert.True(hasStarted.Wait(Patience));

        await waiting.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => request);
        await AssertWorkStops();
    }

    public void Dispose()
    {
        mayGoOn.Set();
        client.Dispose();
        hasStarted.Dispose();
        mayGoOn.Dispose();
    }

    private Workbench Start(TimeSpan timeLimit)
    {
        var engine = new TrayEngine(
            new()
            {
                RuleSources = [new Engines.OneFileSource(Engines.Header + Rules)],
                Functions = [new RuleFunction("slow", 1, Slow)],
            }
        );
        var workbench = Workbench.Start(engine, null, 0, default, timeLimit);
        client.DefaultRequestHeaders.Authorization = new("Bearer", workbench.Token);
        return workbench;
    }

    private Task<HttpResponseMessage> Post(Workbench bench, CancellationToken cancellation) =>
        client.PostAsJsonAsync(
            new Uri(bench.Address, "api/view"),
            JsonNode.Parse("""{"case": {"method": "sample"}}"""),
            cancellation
        );

    private double Slow(IReadOnlyList<double> arguments)
    {
        hasStarted.Set();
        mayGoOn.Wait(Patience);
        Interlocked.Increment(ref calls);
        Thread.Sleep(10);
        return arguments[0];
    }

    private async Task AssertWorkStops()
    {
        mayGoOn.Set();
        int before;
        do
        {
            before = Volatile.Read(ref calls);
            await Task.Delay(500);
        } while (Volatile.Read(ref calls) > before);

        Assert.InRange(calls, 0, Candidates - 1);
    }
}
