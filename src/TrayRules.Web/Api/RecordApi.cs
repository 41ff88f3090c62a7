using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using TrayRules.Json;
using TrayRules.Reports;
using TrayRules.Results;
using TrayRules.Studies.Records;
using TrayRules.Web.Views;

namespace TrayRules.Web.Api;

/// <summary>Verifies a dropped record.</summary>
internal static class RecordApi
{
    /// <summary>The body is the record itself, which may be far larger than any other request.</summary>
    public static async Task Verify(
        HttpContext context,
        TrayEngine engine,
        Stream output,
        CancellationToken cancellation
    )
    {
        var sizeLimit = context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>();
        sizeLimit.MaxRequestBodySize = RequestLimits.RecordBytes;
        using var content = new MemoryStream();
        await context.Request.Body.CopyToAsync(content, cancellation);

        var name = SentFile.SafeName((string?)context.Request.Query["name"] ?? "record.json");
        var verification = engine.Verify(AuditRecord.FromBytes(content.ToArray(), name), cancellation: cancellation);
        var language = ApiRequest.LanguageOf(context);
        var findings = PageWording.Of(TextReports.Of(verification, language));

        var replay = Replay(verification, engine, cancellation);
        var page = RecordHtml.Write(name, findings, verification.IsConsistent, replay, language);
        JsonOutput.WriteDocument(output, json =>
        {
            json.WriteBoolean("consistent", verification.IsConsistent);
            json.WriteString("text", findings);
            json.WriteString("html", PageWording.Of(page));
        });
    }

    /// <summary>The record's case on its own rules. Null if its results are in doubt, or too many to show.</summary>
    private static RunResult? Replay(Verification verification, TrayEngine engine, CancellationToken cancellation)
    {
        var file = verification.Record.Case;
        if (!verification.IsConsistent || file.Sections.Count > RequestLimits.Sections)
            return null;
        return engine.Run(verification.Own.Method!, file, new RunOptions(), cancellation: cancellation);
    }
}
