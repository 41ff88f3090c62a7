using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Web.Api;

namespace TrayRules.Web;

/// <summary>The local server: the page, its files and the API, on loopback only.</summary>
public sealed class Workbench : IDisposable
{
    /// <summary>The environment variable from which <c>serve</c> reads the token.</summary>
    public const string TokenVariable = "TRAYRULES_TOKEN";

    private const int UsualPort = 5180;
    private const int AnyFreePort = 0;
    private const int ShutdownSeconds = 2;

    private readonly WebApplication app;
    private readonly AccessToken accessToken;

    private Workbench(
        TrayEngine engine,
        CaseFile? start,
        int port,
        Language language,
        TimeSpan timeLimit,
        string? token
    )
    {
        accessToken = AccessToken.Create(token);
        app = CreateServer(port);
        app.Use(new RequestGuard(accessToken, language).Apply);

        var rules = new RuleStore(engine, start);
        new WorkbenchApi(rules, new ApiAnswer(timeLimit)).MapTo(app);
        PageRoutes.MapTo(app, language, accessToken);
    }

    /// <summary>The URL of the page, with the token in its query.</summary>
    public Uri Address => new($"{app.Urls.First()}/{accessToken.Query}");

    /// <summary>The token that an API request sends as <c>Authorization: Bearer TOKEN</c>.</summary>
    public string Token => accessToken.Value;

    /// <summary>
    /// With no port it takes the usual one, for which the browser keeps what was typed. If that port is in use, it
    /// takes any that is free. If <paramref name="token"/> is null or empty, a random token is generated.
    /// </summary>
    public static Workbench Start(
        TrayEngine engine,
        CaseFile? start,
        int? port,
        Language language,
        string? token = null
    ) => Start(engine, start, port, language, TimeSpan.FromSeconds(RequestLimits.Seconds), token);

    internal static Workbench Start(
        TrayEngine engine,
        CaseFile? start,
        int? port,
        Language language,
        TimeSpan timeLimit,
        string? token = null
    )
    {
        if (port is < 0 or > IPEndPoint.MaxPort)
            throw ApiTexts.NoSuchPort.Stop(SourceText.Outside("--port"));

        var workbench = new Workbench(engine, start, port ?? UsualPort, language, timeLimit, token);
        try
        {
            workbench.app.Start();
            return workbench;
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            workbench.Dispose();
            if (port is not null)
                throw ApiTexts.PortInUse.Stop(SourceText.Outside("--port"), port);
            return Start(engine, start, AnyFreePort, language, timeLimit, token);
        }
    }

    /// <summary>Returns on Ctrl-C.</summary>
    public void Wait() => app.WaitForShutdown();

    /// <summary>Stops the server.</summary>
    public void Dispose() => ((IDisposable)app).Dispose();

    private static WebApplication CreateServer(int port)
    {
        // The empty builder reads no settings, so nothing in the environment can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddRoutingCore();
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(ShutdownSeconds));
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(server =>
        {
            server.Listen(IPAddress.Loopback, port);
            server.AddServerHeader = false;
            server.Limits.MaxRequestBodySize = RequestLimits.Bytes;
        });
        return builder.Build();
    }
}
