using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>For each method that a case is compared with, the inputs that its sections do not already give.</summary>
internal sealed class ComparisonFormHtml(List<Method> rivals, CaseFile file, Language language)
{
    public Markup Write() => Markup.Join(rivals.Select(rival => MethodForm(rival.Pack)));

    private Markup MethodForm(Pack pack)
    {
        // A method that lacks the case's workflow runs its default one.
        var workflow = pack.PublicWorkflows.FirstOrDefault(other => other.Name == file.Workflow)
            ?? new CaseFile().WorkflowIn(pack);
        var inputs = pack.InputsOf(workflow).Where(input => !FormFieldHtml.IsSettledBy(file.Sections, input, pack));
        return Markup.Of(
            $"""
            <h2>{pack.Heading.Title.In(language)}</h2>
            <table class="form">{inputs.Select(input => Row(pack, input))}</table>
            """
        );
    }

    // The scripts fill the fields. An empty one takes the case's common value, which it shows in grey.
    private Markup Row(Pack pack, Input input)
    {
        var common = FormFieldHtml.TextOf(input, file.Inputs);
        var rare = common.Length == 0 && FormFieldHtml.IsSeldomGiven(input) ? "rare" : "";
        var label = $"{input.Heading.AxisTitle.In(language)}: {pack.Id}";
        var attributes = Markup.Of(
            $"""data-compared="{pack.Id}:{input.Name}" placeholder="{common}" aria-label="{label}" """
        );
        return Markup.Of(
            $"""
            <tr class="{rare}">
              {FormFieldHtml.Label(input.Heading, TextReports.Terms(input, language), language)}
              <td>{FormFieldHtml.Field(input.Heading, text: "", attributes, language, whenEmpty: common)}</td>
            </tr>
            """
        );
    }
}
