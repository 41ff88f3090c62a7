using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Rules;
using TrayRules.Web.Views;

namespace TrayRules.Web.Api;

/// <summary>Runs the page's case through other methods too.</summary>
internal static class ComparisonApi
{
    public static void Write(Utf8JsonWriter json, ApiRequest request)
    {
        var choice = request.Comparison ?? throw ApiRequest.Malformed(ApiTexts.NoComparison);
        var own = request.LoadMethod(withOverlay: true);
        var rivals = choice.Methods.ConvertAll(id => LoadRival(request, id));

        // Values stay on the page when their method is unticked.
        var given = choice.Inputs.Where(input => choice.Methods.Contains(input.Key.Split(':')[0]));
        var values = given.Select(input => new InputValue(input.Key, input.Value));

        var file = request.CaseToRun();
        var sections = WithValuesFor(rivals, file.Sections, own.Pack, request);
        var completed = file with { Inputs = [.. file.Inputs, .. values], Sections = sections };
        var comparison = request.Engine.Compare([own, .. rivals], completed, cancellation: request.Cancellation);

        var addedNames = NamesIn(sections).Except(NamesIn(file.Sections));
        var note = NoteOnAdded(addedNames, rivals, request.Language);
        json.WriteString("html", PageWording.Of(Markup.Join([note, HtmlReports.Of(comparison, request.Language)])));
    }

    /// <summary>
    /// A linked file is read for the case's own method. It may hold more that a rival needs, such as surface tension.
    /// </summary>
    public static IReadOnlyList<CaseSection> WithValuesFor(
        List<Method> rivals,
        IReadOnlyList<CaseSection> sections,
        Pack own,
        ApiRequest request
    )
    {
        foreach (var rival in request.LinkedFile is null ? [] : rivals)
        {
            var read = TryRead(rival, request);
            if (read.Select(section => section.Name).SequenceEqual(sections.Select(section => section.Name)))
                sections = [.. sections.Zip(read, (section, other) => WithValuesOf(other, section, own))];
        }
        return sections;
    }

    // As on the command line, a table of the user's goes to every method that has a table of that name.
    private static Method LoadRival(ApiRequest request, string id)
    {
        var pack = request.LoadOther(id, RequestFiles.None).Pack;
        var tables = request.Files.Tables.Where(table => pack.Find(table.Key) is Table);
        return request.LoadOther(id, new RequestFiles { Tables = tables.ToDictionary() });
    }

    /// <summary>No sections if the file means nothing to this method. Its form then asks for what it lacks.</summary>
    private static IReadOnlyList<CaseSection> TryRead(Method rival, ApiRequest request)
    {
        var ignored = request.Case.Map.Where(entry => entry.Text is "ignore" or "name" or "stage");
        var mapped = request.Case.Map.Where(entry => rival.Pack.Find(entry.Text.Split(' ')[0]) is Input);
        try
        {
            var file = new CaseFile { Map = [.. ignored, .. mapped] };
            var read = request.Engine.ReadSections(rival, file, request.LinkedFile!.ToSource());
            read.EnsureReadable();
            return read.Sections;
        }
        catch (TrayRulesException)
        {
            return [];
        }
    }

    private static CaseSection WithValuesOf(CaseSection other, CaseSection section, Pack own)
    {
        var knownNames = NamesIn([section]).ToHashSet();
        var added = other.Inputs.Where(value => own.Find(value.Name) is not Input && !knownNames.Contains(value.Name));
        return section with { Inputs = [.. section.Inputs, .. added] };
    }

    private static IEnumerable<string> NamesIn(IEnumerable<CaseSection> sections) =>
        sections.SelectMany(section => section.Inputs).Select(value => value.Name);

    private static Markup NoteOnAdded(IEnumerable<string> names, List<Method> rivals, Language language)
    {
        Input InputNamed(string name) => rivals.Select(rival => rival.Pack.Find(name)).OfType<Input>().First();

        var titles = string.Join("; ", names.Select(name => InputNamed(name).Title.In(language)));
        if (titles.Length == 0)
            return Markup.Empty;
        return Markup.Of($"""<p class="remark note">{StudyViewTexts.AlsoFromFile.Format(language, titles)}</p>""");
    }
}
