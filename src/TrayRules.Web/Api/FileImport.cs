using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Reports;

namespace TrayRules.Web.Api;

/// <summary>
/// Turns a dropped file or a pasted block into a case. The name is only a label: the bytes come with the request.
/// </summary>
internal static class FileImport
{
    public static void Write(Utf8JsonWriter json, ApiRequest request)
    {
        var name = request.Text("name") ?? "sections";
        if (request.IsTrue("pasted"))
            name = Path.ChangeExtension(name, ".tsv");
        var content = request.Content();
        if (CaseFile.HasCaseExtension(name))
            ImportCase(json, name, content);
        else
            ImportSheet(json, request, name, content);
    }

    private static void ImportCase(Utf8JsonWriter json, string name, byte[] content)
    {
        var file = CaseFile.FromBytes(content, name);
        CaseAdmission.EnsureFitsForm(file);
        json.WriteCase("case", file);
        json.WriteStrings("account", [name]);
    }

    private static void ImportSheet(Utf8JsonWriter json, ApiRequest request, string name, byte[] content)
    {
        var method = request.LoadMethod(withOverlay: false);

        // A pasted block with no header holds only values. The page puts them into the form, from the cursor on.
        if (request.IsTrue("pasted") && !request.Engine.HasHeaders(method, request.Case, content))
        {
            json.WriteBoolean("bare", true);
            return;
        }

        var file = ReadSections(request, method, name, content);
        CaseAdmission.EnsureFitsForm(file);
        json.WriteCase("case", file);
        json.WriteBoolean("is_column", file.Sections.Any(section => section.IsJoined));
        json.WriteStrings("assumed_units", AssumedUnits(file, method, request.Language));

        var account = TextReports.AccountLines(file.Source!, request.Language, indent: "  ");
        json.WriteStrings("account", account.Select(PageWording.Of));
        json.WriteSource(file.Source, request.Language);
        json.WriteString("imported", ImportToken.Write(file));
    }

    private static IEnumerable<string> AssumedUnits(CaseFile file, Method method, Language language)
    {
        var entries = file.Source!.Read.Where(entry => entry.IsUnitAssumed);
        var titles = entries.Select(entry => method.Pack.Find(entry.Input)?.Heading.AxisTitle.In(language));
        return titles.OfType<string>().Distinct();
    }

    private static CaseFile ReadSections(ApiRequest request, Method method, string name, byte[] content)
    {
        var source = new SectionsFile(name, content, request.Text("sheet"), request.Text("stages")).ToSource();
        var file = request.Engine.ReadSections(method, request.Case, source);
        var sections = file.Sections.Select(section => WithoutCountsOfRange(section, method));
        return file with { Sections = WithDistinctNames(sections) };
    }

    // A range's ten trays would become ten for each of its stages.
    private static CaseSection WithoutCountsOfRange(CaseSection section, Method method)
    {
        var counts = method.Pack.CountNames.Intersect(section.InputsFromRange).ToList();
        return section with { Inputs = [.. section.Inputs.Where(value => !counts.Contains(value.Name))] };
    }

    // A sheet may repeat a name, but a case may not.
    private static List<CaseSection> WithDistinctNames(IEnumerable<CaseSection> sections)
    {
        HashSet<string> takenNames = [];
        List<CaseSection> renamed = [];
        foreach (var section in sections)
        {
            var name = section.Name;
            for (var number = 2; takenNames.Contains(name); number++)
                name = $"{section.Name} ({number})";
            takenNames.Add(name);
            renamed.Add(section with { Name = name });
        }
        return renamed;
    }
}
