using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using TrayRules.Diagnostics;
using TrayRules.Web.Api;

namespace TrayRules.Web;

/// <summary>
/// Keeps other sites out. Any page in the user's browser can send requests to this computer, or make its own host name
/// point here. Other users of this computer can also connect, so every route requires <paramref name="token"/> unless
/// it is marked with AllowAnonymous.
/// </summary>
internal sealed class RequestGuard(AccessToken token, Language defaultLanguage)
{
    private const int DefaultHttpPort = 80;

    private const string ContentSecurityPolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public Task Apply(HttpContext context, RequestDelegate next)
    {
        AddSecurityHeaders(context.Response.Headers);

        var request = context.Request;
        if (!HasOwnHost(context) || HasForeignOrigin(request))
            return Refuse(context, StatusCodes.Status403Forbidden, ApiTexts.ForeignRequest);
        if (!IsPublicEndpoint(context) && !token.IsPresentIn(request))
            return SendUnauthorized(context);
        if (HttpMethods.IsPost(request.Method) && !request.HasJsonContentType())
            return Refuse(context, StatusCodes.Status415UnsupportedMediaType, ApiTexts.BodyIsNotJson);
        return next(context);
    }

    private static void AddSecurityHeaders(IHeaderDictionary headers)
    {
        headers.ContentSecurityPolicy = ContentSecurityPolicy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        headers["Referrer-Policy"] = "no-referrer";
    }

    private static bool IsPublicEndpoint(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is not null;

    private Task SendUnauthorized(HttpContext context)
    {
        context.Response.Headers.WWWAuthenticate = "Bearer";
        var language = ApiRequest.LanguageOf(context, defaultLanguage);
        return Refuse(context, StatusCodes.Status401Unauthorized, ApiTexts.TokenRequired.In(language));
    }

    private static bool HasOwnHost(HttpContext context)
    {
        var host = context.Request.Host;
        var isLoopback = host.Host is "127.0.0.1" or "localhost";
        var port = host.Port ?? DefaultHttpPort;
        return isLoopback && port == context.Connection.LocalPort;
    }

    private static bool HasForeignOrigin(HttpRequest request)
    {
        var origin = request.Headers.Origin;
        return origin.Count > 0 && origin != $"http://{request.Host}";
    }

    private static Task Refuse(HttpContext context, int status, string reason)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(reason);
    }
}
