using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports.Text;
using TrayRules.Rules;

namespace TrayRules.Reports.Templates;

/// <summary>
/// A commented case to start from. Its values are those of one of the pack's examples, so that it runs as it stands.
/// </summary>
internal sealed class CaseTemplate(Pack pack, Workflow workflow, CaseFile? example, Language language)
{
    private const int CommentColumn = 38;
    private const int CommentWidth = 80;
    private const int CommonInputIndent = 2;
    private const int SectionInputIndent = 4;

    private readonly TextPage page = new();

    public string Render()
    {
        var sectionValues = example?.Sections is [var firstSection, ..] ? firstSection.Inputs : [];
        WriteOpening();
        page.Line();
        WriteCommonInputs(sectionValues);
        page.Line();
        WriteSection(sectionValues);
        return page.ToString();
    }

    private void WriteOpening()
    {
        page.Line($"# {pack.Heading.Title.In(language)}: {workflow.Heading.Title.In(language)}");
        WriteComment(TemplateTexts.HowToUseCase);
        WriteComment(TemplateTexts.HowToWriteUnits);
        page.Line($"method: {YamlText.Scalar(pack.Id)}");
        page.Line($"workflow: {workflow.Name}");
        page.Line($"title: {TemplateTexts.CaseTitle.In(language)}");
    }

    /// <summary>The values that the section does not have, and then, commented out, the inputs with no value.</summary>
    private void WriteCommonInputs(IEnumerable<InputValue> sectionValues)
    {
        WriteComment(TemplateTexts.CommonInputs);
        page.Line("inputs:");

        var givenNames = sectionValues.Select(value => value.Name).ToHashSet();
        var commonValues = example?.Inputs.Where(value => !givenNames.Contains(value.Name)).ToList() ?? [];
        commonValues.AddRange(
            RecommendedValues().Where(value => commonValues.TrueForAll(other => other.Name != value.Name))
        );
        WriteValues(commonValues, CommonInputIndent);

        givenNames.UnionWith(commonValues.Select(value => value.Name));
        foreach (var input in pack.InputsOf(workflow))
        {
            if (!givenNames.Contains(input.Name))
                WriteEntry($"# {input.Name}:", input, CommonInputIndent);
        }
    }

    private IEnumerable<InputValue> RecommendedValues()
    {
        var inputs = pack.InputsOf(workflow).Where(input => input.Recommended is not null);
        return inputs.Select(input => new InputValue(input.Name, input.Recommended!));
    }

    private void WriteSection(IEnumerable<InputValue> values)
    {
        WriteComment(TemplateTexts.HowToWriteSections);
        page.Line("sections:");
        page.Line($"  - name: {ReportWords.Section.In(language)} 1");
        WriteValues(values, SectionInputIndent);
    }

    private void WriteComment(LocalizedText comment) => page.Line($"# {comment.In(language)}");

    private void WriteValues(IEnumerable<InputValue> values, int indent)
    {
        foreach (var value in values)
        {
            if (pack.Find(value.Name) is Input input)
                WriteEntry($"{value.Name}: {YamlText.Scalar(value.Text)}", input, indent);
        }
    }

    /// <summary>An entry, and beside it a comment that explains its input.</summary>
    private void WriteEntry(string entry, Input input, int indent)
    {
        var title = input.Heading.AxisTitle.In(language);
        var terms = PackFacts.Terms(input, language);
        var comment = terms.Length == 0 ? title : $"{title}; {terms}";
        foreach (var (index, line) in TextPage.Wrap(comment, CommentWidth).Index())
        {
            var start = index == 0 ? entry : "";
            page.Line($"{start.PadRight(CommentColumn - indent)} # {line}", indent);
        }
    }
}
