using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Reports;

namespace TrayRules.Web.Api;

/// <summary>
/// Makes an answer within the time limit, and sends it. Nothing is sent until the answer is complete, so that an error
/// can still take its place.
/// </summary>
internal sealed class ApiAnswer(TimeSpan timeLimit)
{
    public async Task Send(HttpContext context, Func<Stream, CancellationToken, Task> write)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        limit.CancelAfter(timeLimit);
        using var answer = new MemoryStream();
        context.Response.ContentType = "application/json; charset=utf-8";
        try
        {
            var writing = Task.Run(() => write(answer, limit.Token));
            await writing.WaitAsync(limit.Token);
            await SendBody(context, answer);
        }
        catch (Exception failure) when (!context.Response.HasStarted)
        {
            await SendRefusal(context, RefusalFor(failure, context));
        }
    }

    private static async Task SendRefusal(HttpContext context, ApiRefusal refusal)
    {
        context.Response.StatusCode = refusal.Status;
        var language = ApiRequest.LanguageOf(context);
        using var answer = new MemoryStream();
        JsonOutput.WriteDocument(answer, json =>
        {
            json.WriteObjects("errors", refusal.Faults, fault => json.WriteMembers(fault, language));
            json.WriteString("text", TextReports.Of(refusal.Faults, language));
            json.WriteString("page_text", string.Join("\n\n", PageWording.Paragraphs(refusal.Faults, language)));
        });
        await SendBody(context, answer);
    }

    private static ValueTask SendBody(HttpContext context, MemoryStream body)
    {
        var bytes = body.GetBuffer().AsMemory(0, (int)body.Length);
        return context.Response.Body.WriteAsync(bytes);
    }

    private ApiRefusal RefusalFor(Exception failure, HttpContext context)
    {
        if (failure is TrayRulesException known)
            return new ApiRefusal(StatusCodes.Status422UnprocessableEntity, known.Diagnostics);
        if (failure is BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge })
        {
            var limit = context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize;
            var megabytes = limit.GetValueOrDefault() / RequestLimits.BytesInMegabyte;
            return NoResult(StatusCodes.Status413PayloadTooLarge, ApiTexts.RequestTooLarge, megabytes);
        }
        if (failure is OperationCanceledException)
            return NoResult(StatusCodes.Status503ServiceUnavailable, ApiTexts.TookTooLong, timeLimit.TotalSeconds);
        return NoResult(StatusCodes.Status500InternalServerError, ApiTexts.UnexpectedFailure, failure.Message);
    }

    private static ApiRefusal NoResult(int status, LocalizedText cause, object argument)
    {
        var fault = ApiTexts.NoResult.At(null, cause.With(argument));
        return new ApiRefusal(status, [fault]);
    }

    private sealed record ApiRefusal(int Status, IReadOnlyList<Diagnostic> Faults);
}
