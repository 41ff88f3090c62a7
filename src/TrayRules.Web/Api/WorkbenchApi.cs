using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;

namespace TrayRules.Web.Api;

/// <summary>The routes of the API (docs/workbench.md).</summary>
internal sealed class WorkbenchApi(RuleStore rules, ApiAnswer answers)
{
    public void MapTo(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/api/methods", context => AnswerGet(context, WriteMethods));
        routes.MapGet("/api/revision", context => AnswerGet(context, WriteRevision));
        routes.MapPost("/api/run", context => AnswerPost(context, WriteRun));
        routes.MapPost("/api/view", context => AnswerPost(context, ViewApi.Write));
        routes.MapPost("/api/form", context => AnswerPost(context, FormApi.Write));
        routes.MapPost("/api/import", context => AnswerPost(context, FileImport.Write));
        routes.MapPost("/api/open", context => AnswerPost(context, FileOpening.Write));
        routes.MapPost("/api/check", context => AnswerPost(context, FormulaApi.Write));
        routes.MapPost("/api/compare", context => AnswerPost(context, ComparisonApi.Write));
        routes.MapPost("/api/verify", context => AnswerVerification(context));
        routes.MapPost("/api/worksheets", context => AnswerPost(context, MeasurementApi.WriteWorksheets));
        routes.MapPost("/api/validate", context => AnswerPost(context, MeasurementApi.WriteValidation));
        routes.MapPost("/api/fit", context => AnswerPost(context, MeasurementApi.WriteFit));
        routes.MapPost("/api/download/{kind}", context => AnswerDownload(context));
    }

    private void WriteMethods(Utf8JsonWriter json, Language language) => MethodList.Write(json, rules, language);

    private void WriteRevision(Utf8JsonWriter json, Language _) => json.WriteString("revision", rules.Revision());

    private static void WriteRun(Utf8JsonWriter json, ApiRequest request)
    {
        var trace = request.IsTrue("trace") ? TraceDetail.Steps : TraceDetail.None;
        var options = ResultJson.OptionsFor(request.CaseToRun(), new RunOptions { Trace = trace });
        var result = request.Run(options);
        new ResultJson(json, request.Language).WriteMembers(result);
    }

    private Task AnswerGet(HttpContext context, Action<Utf8JsonWriter, Language> write)
    {
        return answers.Send(context, (output, _) =>
        {
            var language = ApiRequest.LanguageOf(context);
            JsonOutput.WriteDocument(output, json => write(json, language));
            return Task.CompletedTask;
        });
    }

    private Task AnswerPost(HttpContext context, Action<Utf8JsonWriter, ApiRequest> write)
    {
        return answers.Send(context, async (output, cancellation) =>
        {
            var request = await ApiRequest.Read(context, rules, cancellation);
            JsonOutput.WriteDocument(output, json => write(json, request));
        });
    }

    private Task AnswerVerification(HttpContext context) =>
        answers.Send(context, (output, cancellation) => RecordApi.Verify(context, rules.Engine, output, cancellation));

    private Task AnswerDownload(HttpContext context)
    {
        return answers.Send(context, async (output, cancellation) =>
        {
            var request = await ApiRequest.Read(context, rules, cancellation);
            var kind = (string)context.GetRouteValue("kind")!;
            var fileName = new Downloads(rules, request, output).Write(kind);
            context.Response.ContentType = "application/octet-stream";
            context.Response.Headers.ContentDisposition = $"attachment; filename={fileName}";
        });
    }
}
