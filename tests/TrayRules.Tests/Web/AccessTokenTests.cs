using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Tests.Rtm;
using TrayRules.Web;

namespace TrayRules.Tests.Web;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class AccessTokenTests : IDisposable
{
    private readonly Served server = new(_ => CaseFile.Load(RtmPack.Absorber));
    private readonly HttpClient anonymousClient = new(new HttpClientHandler { UseProxy = false });

    public void Dispose()
    {
        anonymousClient.Dispose();
        server.Dispose();
    }

    [Fact]
    public async Task Every_route_rejects_a_missing_or_wrong_token_and_returns_only_the_message()
    {
        var token = server.Token;
        string[] wrongTokens = ["", new('0', token.Length), token[..^1], token + "0", token.ToUpperInvariant()];

        foreach (var (method, path) in ReadDocumentedRoutes().Append((HttpMethod.Get, "/")))
        {
            await AssertUnauthorized(method, path, null);
            await AssertUnauthorized(method, path, token);
            await AssertUnauthorized(method, path, $"Basic {token}");
            foreach (var wrongToken in wrongTokens)
            {
                await AssertUnauthorized(method, path, $"Bearer {wrongToken}");
                await AssertUnauthorized(method, $"{path}?token={wrongToken}", null);
            }

            // The body of a POST is an empty object, for which the route itself returns 422.
            using var response = await SendRequest(method, path, $"Bearer {token}");
            Assert.True(response.StatusCode is HttpStatusCode.OK or HttpStatusCode.UnprocessableEntity, path);
        }
    }

    [Theory]
    [InlineData("/API/Methods/")]
    [InlineData("/api/run")]
    [InlineData("/api/methods.js")]
    public Task A_path_that_is_not_a_script_or_a_stylesheet_requires_the_token(string path) =>
        AssertUnauthorized(HttpMethod.Get, path, null);

    [Theory]
    [InlineData("/main.js")]
    [InlineData("/workbench.css")]
    [InlineData("/results.css")]
    public async Task Scripts_and_stylesheets_are_public(string path) =>
        Assert.DoesNotContain(server.Token, await anonymousClient.GetStringAsync(new Uri(server.Address, path)));

    [Fact]
    public async Task The_page_sets_no_cookie_and_sends_no_referrer()
    {
        using var response = await anonymousClient.GetAsync(server.Address);

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        Assert.False(response.Headers.Contains("Set-Cookie"));
        Assert.Equal(["no-referrer"], response.Headers.GetValues("Referrer-Policy"));
    }

    [Theory]
    [InlineData(Language.English, "/", "Open the address")]
    [InlineData(Language.English, "/?lang=ru", "Откройте адрес")]
    [InlineData(Language.Russian, "/", "Откройте адрес")]
    public async Task The_message_is_in_the_language_of_the_request_or_the_server(
        Language serverLanguage,
        string path,
        string expectedText
    )
    {
        using var workbench = Workbench.Start(new TrayEngine(), null, 0, serverLanguage);

        using var response = await anonymousClient.GetAsync(new Uri(workbench.Address, path));

        Assert.Equal("utf-8", response.Content.Headers.ContentType?.CharSet);
        Assert.Contains(expectedText, await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Two_launches_have_different_tokens()
    {
        using var otherServer = new Served();

        Assert.NotEqual(server.Token, otherServer.Token);
        await AssertUnauthorized(HttpMethod.Get, "/api/methods", $"Bearer {otherServer.Token}");
    }

    private static List<(HttpMethod Method, string Path)> ReadDocumentedRoutes()
    {
        var manual = File.ReadAllText(Repository.At("docs/workbench.md"));
        var routes = Regex
            .Matches(manual, @"`(GET|POST) (/api/\S+)`")
            .Select(match => (HttpMethod.Parse(match.Groups[1].Value), match.Groups[2].Value))
            .ToList();
        Assert.NotEmpty(routes);
        return routes;
    }

    private async Task AssertUnauthorized(HttpMethod method, string path, string? authorization)
    {
        using var response = await SendRequest(method, path, authorization);

        Assert.True(response.StatusCode == HttpStatusCode.Unauthorized, $"{method} {path}: {response.StatusCode}");
        Assert.Equal("Bearer", response.Headers.WwwAuthenticate.ToString());
        Assert.Equal(ApiTexts.TokenRequired.In(Language.English), await response.Content.ReadAsStringAsync());
        Assert.DoesNotContain(server.Token, response.ToString());
    }

    private async Task<HttpResponseMessage> SendRequest(HttpMethod method, string path, string? authorization)
    {
        using var request = new HttpRequestMessage(method, new Uri(server.Address, path));
        if (authorization is not null)
            request.Headers.TryAddWithoutValidation("Authorization", authorization);
        if (method == HttpMethod.Post)
            request.Content = new StringContent("{}", Encoding.UTF8, "application/json");
        return await anonymousClient.SendAsync(request);
    }
}
