using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Web.Views;

namespace TrayRules.Web.Api;

/// <summary>
/// Draws the panes of the editor. A faulty file must not stop that: it is in these panes that it is mended.
/// </summary>
internal static class FormApi
{
    public static void Write(Utf8JsonWriter json, ApiRequest request)
    {
        var language = request.Language;
        var files = new FileSurvey(request);
        var pack = files.Method.Pack;
        var workflow = request.Case.WorkflowIn(pack);
        var linkedSections = request.LinkedFile is null ? null : files.Sections?.Sections ?? [];
        var rivals = Rivals(request);
        var comparedSections = ComparisonApi.WithValuesFor(
            rivals,
            linkedSections ?? request.Case.Sections,
            pack,
            request
        );
        var comparedCase = request.Case with { Sections = comparedSections };

        void WritePane(string name, Markup pane) => json.WriteString(name, pane.ToString());

        WritePane("inputs", new CaseFormHtml(pack, workflow, request.Case, linkedSections, language).Write());
        WritePane("coefficients", new CoefficientsHtml(pack, language).Write());
        WritePane("formulas", new FormulasHtml(files.Method, language).Write());
        WritePane("files", new FilesPaneHtml(files, workflow, request.Case.Map, language).Write());
        WritePane("comparison", new ComparisonFormHtml(rivals, comparedCase, language).Write());
    }

    private static List<Method> Rivals(ApiRequest request)
    {
        Method? TryLoad(string id)
        {
            try
            {
                return request.LoadOther(id, RequestFiles.None);
            }
            catch (TrayRulesException)
            {
                // The comparison itself shows the errors.
                return null;
            }
        }

        return [.. request.Comparison?.Methods.Select(TryLoad).OfType<Method>() ?? []];
    }
}
