using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Json;
using TrayRules.Reports;
using TrayRules.Reports.Measurements;
using TrayRules.Rules;
using TrayRules.Sheets.Sections;
using TrayRules.Studies.Fitting;
using TrayRules.Studies.Measuring;
using TrayRules.Web.Views;

namespace TrayRules.Web.Api;

/// <summary>Holds the page's method, with its edits, against a dropped file of measurements, and fits it.</summary>
internal static class MeasurementApi
{
    public static void WriteValidation(Utf8JsonWriter json, ApiRequest request)
    {
        var (validation, usesCase) = Validate(request);
        json.WriteBoolean("use_case", usesCase);
        json.WriteOptional("sheet", validation.Source.Sheet);
        json.WriteString("html", PageWording.Of(MeasurementReports.Html([validation], request.Language)));
        json.WriteString("choices", new FitChoicesHtml(validation, request.Language).Write().ToString());
    }

    public static void WriteWorksheets(Utf8JsonWriter json, ApiRequest request)
    {
        var outline = request.Engine.Outline(request.LoadMethod(withOverlay: false), SourceOf(request));
        json.WriteStrings("worksheets", outline.Parts);
    }

    public static void WriteFit(Utf8JsonWriter json, ApiRequest request)
    {
        var options = new FitOptions(request.TextList("vary") ?? [])
        {
            UsesAbsoluteErrors = request.Text("errors") == "absolute",
        };
        var method = request.LoadMethod(withOverlay: true);
        var file = CaseOf(request, method.Pack, request.IsTrue("use_case"));
        var fit = request.Engine.Fit(method, file, SourceOf(request), options, request.Cancellation);
        json.WriteString("html", PageWording.Of(MeasurementReports.Html(fit, request.Language)));
        if (fit.Outcome == FitOutcome.Converged)
            json.WriteObject("edits", () => WriteEdits(json, fit, request));
    }

    // The form may hold an example's values. They must not slip into a file that is complete without them.
    private static CaseUse Validate(ApiRequest request)
    {
        CaseUse With(bool usesCase)
        {
            var method = request.LoadMethod(withOverlay: true);
            var file = CaseOf(request, method.Pack, usesCase);
            return new(request.Engine.Validate(method, file, SourceOf(request), request.Cancellation), usesCase);
        }

        if (request.Text("use_case") is not null)
            return With(request.IsTrue("use_case"));
        try
        {
            return With(usesCase: false);
        }
        catch (TrayRulesException)
        {
            return With(usesCase: true);
        }
    }

    // An input with a recommended value chooses a correlation, and the one to judge is the one that the case uses.
    private static CaseFile CaseOf(ApiRequest request, Pack pack, bool usesCase)
    {
        bool IsTaken(InputValue value) => usesCase || pack.Find(value.Name) is Input { Recommended: not null };
        return request.Case with { Inputs = [.. request.Case.Inputs.Where(IsTaken)], Sections = [], Source = null };
    }

    private static SectionSource SourceOf(ApiRequest request) =>
        new(request.Text("name") ?? "measurements") { Content = request.Content(), Sheet = request.Text("sheet") };

    /// <summary>The fit in the form in which the page keeps its edits.</summary>
    private static void WriteEdits(Utf8JsonWriter json, Fit fit, ApiRequest request)
    {
        var overlay = new FittedOverlay(fit) { Replaces = request.Overlay };
        json.WriteString("reason", overlay.Reason.In(request.Language));
        json.WriteObjects("values", fit.Coefficients.Where(fitted => fitted.Value is not null), fitted =>
        {
            var coefficient = fitted.Coefficient;
            json.WriteString("item", coefficient.Item);
            if (fit.Before.Method.Pack.Find(coefficient.Item) is Table table)
                json.WriteString("row", CoefficientsHtml.KeyJson(table, coefficient.Keys));
            json.WriteOptional("column", coefficient.Column);
            json.WriteString("text", FittedOverlay.TextOf(Value.Of(fitted.Value!.Value)));
        });
        json.WriteStrings("files", overlay.FittedWith);
        json.WriteObject("range", () =>
        {
            foreach (var (input, values) in overlay.Ranges)
                json.WriteStrings(input.Name, values);
        });
    }

    private sealed record CaseUse(Validation Validation, bool UsesCase);
}
