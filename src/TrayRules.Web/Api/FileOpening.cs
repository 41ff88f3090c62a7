using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Json;
using TrayRules.Loading.Documents;
using TrayRules.Web.Bundles;

namespace TrayRules.Web.Api;

/// <summary>
/// Tells the page what a dropped file is: a case, an overlay, one of the method's tables, or sections.
/// </summary>
internal static class FileOpening
{
    /// <summary>Our own reports and figures, which are text and so would be tried as sheets.</summary>
    private static readonly string[] PageExtensions = [".html", ".htm", ".svg"];

    public static void Write(Utf8JsonWriter json, ApiRequest request)
    {
        var file = new SentFile(request.Text("name") ?? "", request.Content());
        if (request.IsTrue("pasted"))
        {
            var method = request.LoadMethod(withOverlay: false);
            json.WriteBoolean("bare", !request.Engine.HasHeaders(method, request.Case, file.Content));
            return;
        }
        if (UserPaths.IsOfficeLock(file.Name))
            throw FileApiTexts.OfficeLock.Stop(SourceText.Outside(file.Name));

        if (PageExtensions.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase))
            throw FileApiTexts.NotData.Stop(SourceText.Outside(file.Name));

        json.WriteString("name", file.Name);
        if (BundleArchive.IsNamedAsOne(file.Name))
            WriteCase(json, "bundle", CaseOpener.OfBundle(file));
        else if (!CaseFile.HasCaseExtension(file.Name))
            WriteSheet(json, request, file);
        else if (Overlay.MethodOf(file.Content, file.Name) is not null)
            WriteOverlay(json, request, file);
        else
            WriteCase(json, "case", new CaseOpener(file, request.Member<List<SentFile>>("beside") ?? []));
    }

    private static void WriteCase(Utf8JsonWriter json, string kind, CaseOpener opener)
    {
        json.WriteString("kind", kind);
        opener.Write(json);
    }

    // An overlay with errors cannot be mended on the page, so it is refused now.
    private static void WriteOverlay(Utf8JsonWriter json, ApiRequest request, SentFile overlay)
    {
        json.WriteString("kind", "overlay");

        // It may be for a case that comes in the same drop.
        if (request.IsTrue("only_case"))
            return;
        var others = request.Files.Overlays.Where(other => other.Name != overlay.Name);
        request.LoadMethod(request.Files with { Overlays = [.. others, overlay] });
    }

    private static void WriteSheet(Utf8JsonWriter json, ApiRequest request, SentFile sheet)
    {
        var method = request.LoadMethod(RequestFiles.None);
        var outline = request.Engine.Outline(method, new(sheet.Name) { Content = sheet.Content });
        json.WriteString("kind", outline.Table is null ? "sections" : "table");
        json.WriteOptional("table", outline.Table);
    }
}
