using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Web.Api;
using TrayRules.Web.Views;

namespace TrayRules.Web;

/// <summary>The routes of the page, its styles and its scripts.</summary>
internal static class PageRoutes
{
    public static void MapTo(IEndpointRouteBuilder routes, Language defaultLanguage, AccessToken token)
    {
        routes.MapGet("/", context => SendPage(context, defaultLanguage, token));
        routes.MapGet("/results.css", context => Send(context, "text/css", HtmlReports.Styles)).AllowAnonymous();

        // The resources are the files of the Page folder.
        foreach (var name in typeof(PageRoutes).Assembly.GetManifestResourceNames())
        {
            var mediaType = name.EndsWith(".css", StringComparison.Ordinal) ? "text/css" : "text/javascript";
            var text = ReadResource(name);
            routes.MapGet("/" + name, context => Send(context, mediaType, text)).AllowAnonymous();
        }
    }

    private static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(PageRoutes).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static Task SendPage(HttpContext context, Language defaultLanguage, AccessToken token)
    {
        var language = ApiRequest.LanguageOf(context, defaultLanguage);
        var page = new PageHtml(language, token).Write();
        return Send(context, "text/html", page.ToString());
    }

    private static Task Send(HttpContext context, string mediaType, string text)
    {
        context.Response.ContentType = mediaType + "; charset=utf-8";
        return context.Response.WriteAsync(text);
    }
}
