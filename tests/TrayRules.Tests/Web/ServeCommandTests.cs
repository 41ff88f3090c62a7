using System.Net;

namespace TrayRules.Tests.Web;

[Trait(TestCategory.Key, TestCategory.Slow)]
public sealed class ServeCommandTests : IDisposable
{
    private const string TokenVariable = "TRAYRULES_TOKEN";

    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });

    public void Dispose() => client.Dispose();

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    public async Task The_printed_address_has_a_random_token_if_the_variable_is_unset_or_empty(string? value)
    {
        using var server = new ServeProcess(new() { [TokenVariable] = value });

        var address = await server.ReadOutputLine();

        Assert.Matches(@"^http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{48}$", address);
        Assert.Contains("<title>TrayRules", await client.GetStringAsync(address));
    }

    [Fact]
    public async Task The_variable_sets_the_token()
    {
        const string Token = "a+b/c&d=\"<e>%41#";
        using var server = new ServeProcess(new() { [TokenVariable] = Token });

        var address = await server.ReadOutputLine();

        Assert.EndsWith($"/?token={Uri.EscapeDataString(Token)}", address);
        Assert.DoesNotContain("<e>", await client.GetStringAsync(address));
        var apiAddress = new Uri(new(address), "api/revision");
        Assert.Equal(HttpStatusCode.Unauthorized, (await client.GetAsync(apiAddress)).StatusCode);
        client.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", $"Bearer {Token}");
        Assert.Equal(HttpStatusCode.OK, (await client.GetAsync(apiAddress)).StatusCode);
    }

    [Theory]
    [InlineData("пароль")]
    [InlineData("trailing-space ")]
    public async Task A_token_that_a_header_cannot_carry_is_an_error(string token)
    {
        using var server = new ServeProcess(new() { [TokenVariable] = token });

        var errors = await server.ReadStandardError();

        Assert.Equal(2, await server.WaitForExitCode());
        Assert.Contains(TokenVariable, errors);
        Assert.DoesNotContain(token, errors);
    }

    [Theory]
    [InlineData("TERM")]
    [InlineData("HUP")]
    public async Task On_Linux_the_browser_gets_a_private_redirect_file_that_is_deleted_on_exit(string signalName)
    {
        if (!OperatingSystem.IsLinux())
            return;

        using var directory = new Scratch();
        var mockBrowser = directory.Write("xdg-open", "#!/bin/sh\necho \"$@\"\n");
        File.SetUnixFileMode(mockBrowser, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        var searchPath = $"{directory.Folder}:{Environment.GetEnvironmentVariable("PATH")}";
        using var server = new ServeProcess(new() { ["PATH"] = searchPath, ["TMPDIR"] = directory.Folder }, "--open");

        var address = await server.ReadOutputLine();
        // The mock browser inherits the server's standard output.
        var browserArguments = await server.ReadOutputLine();

        var redirectPath = Assert.Single(Directory.GetFiles(directory.Folder, "*.html"));
        Assert.Equal(redirectPath, browserArguments);
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(redirectPath));
        Assert.Contains(address, await File.ReadAllTextAsync(redirectPath));

        server.SendSignal(signalName);
        await server.WaitForExitCode();
        Assert.False(File.Exists(redirectPath));
    }
}
