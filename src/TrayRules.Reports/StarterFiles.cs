using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports.Templates;

namespace TrayRules.Reports;

/// <summary>Commented files for a user to start from.</summary>
public static class StarterFiles
{
    /// <summary>
    /// A case that runs, with every input explained. Its values come from one of the pack's examples.
    /// </summary>
    /// <param name="method">The rules.</param>
    /// <param name="workflow">The workflow; null for the pack's default.</param>
    /// <param name="language">The language of the comments.</param>
    /// <exception cref="TrayRulesException">The pack has no such workflow.</exception>
    public static string Case(Method method, string? workflow, Language language)
    {
        var pack = method.Pack;
        var wanted = new CaseFile { Workflow = workflow }.WorkflowIn(pack);

        bool IsUsable(CaseFile example)
        {
            var exampleWorkflow = example.Workflow ?? pack.DefaultWorkflow;
            return exampleWorkflow == wanted.Name && example.Overlays.Count == 0;
        }

        // An example that passes by the default choices need not pass by the recommended ones.
        bool MakesRecommendedChoices(CaseFile example) =>
            pack.InputsOf(wanted)
                .Where(input => input.Recommended is not null)
                .All(input => example.Inputs.Any(value => value.Name == input.Name && value.Text == input.Recommended));

        var examples = TrayEngine.ExamplesOf(method.Folder).Where(IsUsable);
        var usableExample = examples.FirstOrDefault(MakesRecommendedChoices) ?? examples.FirstOrDefault();
        return new CaseTemplate(pack, wanted, usableExample, language).Render();
    }

    /// <summary>An overlay that changes nothing yet, with the pack's own values ready to be edited.</summary>
    public static string Overlay(Method method, Language language) =>
        new OverlayTemplate(method.Pack, language).Render();

    /// <summary>
    /// A small pack with an example, to grow into a method: each file's text, by its path in the pack's folder.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Pack(string id)
    {
        const string TemplateId = "new-method";
        var template = Path.Combine(AppContext.BaseDirectory, "rules", "templates", "pack");
        var files = Directory.GetFiles(template, "*.yaml", SearchOption.AllDirectories);
        string TextOf(string path) => File.ReadAllText(path).ReplaceLineEndings("\n").Replace(TemplateId, id);
        return files.ToDictionary(path => Path.GetRelativePath(template, path), TextOf);
    }
}
