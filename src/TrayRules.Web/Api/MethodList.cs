using System.Text.Json;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Loading.Sources;
using TrayRules.Rules;

namespace TrayRules.Web.Api;

/// <summary>
/// The methods to choose from. A broken pack is listed by its id, so that choosing it shows its faults.
/// </summary>
internal static class MethodList
{
    public static void Write(Utf8JsonWriter json, RuleStore rules, Language language)
    {
        var revision = rules.Revision();
        json.WriteObjects("methods", rules.Engine.ListPacks(), folder =>
        {
            var pack = TryLoad(rules, revision, folder.Id);
            WriteMethod(json, folder, pack, language);
        });
        if (rules.Start is { } start)
            json.WriteCase("start", start);
    }

    private static void WriteMethod(Utf8JsonWriter json, PackFolder folder, Pack? pack, Language language)
    {
        json.WriteString("id", folder.Id);
        json.WriteString("title", pack?.Heading.Title.In(language) ?? folder.Id);
        json.WriteOptional("default_workflow", pack?.DefaultWorkflow);
        json.WriteStrings("charts", pack?.ChartNames ?? []);
        json.WriteObject("recommended", () =>
        {
            foreach (var input in pack?.Inputs ?? [])
                json.WriteOptional(input.Name, input.Recommended);
        });
        json.WriteObjects("workflows", pack?.PublicWorkflows ?? [], workflow =>
        {
            json.WriteString("name", workflow.Name);
            json.WriteString("title", workflow.Heading.Title.In(language));
        });

        var examples = TrayEngine.ExamplesOf(folder).Where(FitsForm);
        json.WriteObjects("examples", examples, example => json.WriteCase("case", example with { Method = folder.Id }));
    }

    /// <summary>Null if the pack is broken.</summary>
    private static Pack? TryLoad(RuleStore rules, string revision, string id)
    {
        try
        {
            return rules.Load(revision, new(id)).Pack;
        }
        catch (TrayRulesException)
        {
            return null;
        }
    }

    // An example that the page would refuse, such as one that names other files, is left out.
    private static bool FitsForm(CaseFile example)
    {
        try
        {
            CaseAdmission.EnsureFitsForm(example);
            return true;
        }
        catch (TrayRulesException)
        {
            return false;
        }
    }
}
