using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;
using TrayRules.Web.Views;

namespace TrayRules.Web.Api;

/// <summary>Runs the page's case, and draws its results and the step of its working that the user is at.</summary>
internal static class ViewApi
{
    public static void Write(Utf8JsonWriter json, ApiRequest request)
    {
        var wantedFigure = request.Text("figure");
        var figures = FigureTabsHtml.FiguresFor(request.CaseToRun(), wantedFigure);
        var result = request.Run(new RunOptions { Figures = figures });
        var before = RunWithoutEdits(request, figures);

        var briefJson = new ResultJson(json, request.Language) { IsBrief = true };
        json.WriteObject("result", () => briefJson.WriteMembers(result));
        WriteFaults(json, result, request.Language);

        var resultsPane = new ResultsHtml(result, before, request.Language).Write(wantedFigure);
        json.WriteString("html", PageWording.Of(resultsPane));

        var path = request.TextList("working");
        if (path is not null && new TracePaneHtml(result.AsBuilt(), request.Language).Write(path) is { } tracePane)
            json.WriteString("working", PageWording.Of(tracePane));
    }

    /// <summary>Null if the page has no edits.</summary>
    private static RunResult? RunWithoutEdits(ApiRequest request, FigureKinds figures)
    {
        if (request.Overlay is null)
            return null;
        var options = new RunOptions { Figures = figures & ~FigureKinds.LoadRanges };
        return request.Run(options, withOverlay: false).AsBuilt();
    }

    /// <summary>The errors and warnings that the form shows beside their fields.</summary>
    private static void WriteFaults(Utf8JsonWriter json, RunResult result, Language language)
    {
        json.WriteStartArray("faults");
        foreach (var section in result.Sections)
        {
            foreach (var fault in section.Diagnostics.Where(fault => fault.Input is not null))
            {
                json.WriteStartObject();
                json.WriteNumber("section", section.Index);
                json.WriteString("input", fault.Input);
                json.WriteString("severity", fault.IsError ? "error" : "warning");
                json.WriteString("text", PageWording.Of(fault, language));
                json.WriteEndObject();
            }
        }
        json.WriteEndArray();
    }
}
