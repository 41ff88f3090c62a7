using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Studies.Explaining;

namespace TrayRules.Reports.Text;

/// <summary>Writes the tree under one value, from the top down, and what the value is most sensitive to.</summary>
internal sealed class ExplanationText(TextPage page, Language language)
{
    private const int MostSensitivities = 12;
    private const int ElasticityColumn = 2;
    private const int ElasticityDecimals = 3;

    /// <summary>A smaller relative change would be shown as 0 %.</summary>
    private const double LeastShownChange = 5e-4;

    private readonly TraceText trace = new(page, language, isSelfContained: true);
    private readonly HashSet<int> writtenNodeIds = [];

    public static string Render(Explanation explanation, Language language)
    {
        var page = new TextPage();
        SharedText.WriteRules(page, explanation.Method, language);
        SharedText.WriteAccounts(page, explanation.Case.Source, explanation.Method, language);

        // The ids of nodes are unique only within a section, so each section has a writer of its own.
        foreach (var section in explanation.Sections)
            new ExplanationText(page, language).WriteSection(section, explanation.Name);

        if (explanation.IsOfOwnDesigns)
        {
            page.Gap();
            page.Paragraph(ColumnReportTexts.ExplainsOwnDesigns.In(language));
        }
        foreach (var warning in explanation.SourceWarnings)
            page.Paragraph(SourceLines.Warning(warning, language));
        return page.ToString();
    }

    private void WriteSection(SectionExplanation explanation, string name)
    {
        SharedText.WriteSectionTitle(page, explanation.Section, language);
        if (explanation.Node is not { } node)
        {
            page.Line(ConsoleTexts.NotCalculated.Format(language, name));
            return;
        }

        WriteTree(node, indent: 0);
        if (explanation.Sensitivities.Count == 0)
            return;

        var title = node.Kind == TraceKind.Check ? ConsoleTexts.CheckIsSensitiveTo : ConsoleTexts.ValueIsSensitiveTo;
        page.Gap();
        page.Line(title.Format(language, name));
        WriteSensitivities(explanation.Sensitivities);
    }

    private void WriteTree(TraceNode node, int indent)
    {
        if (!writtenNodeIds.Add(node.Id))
        {
            WriteReferenceTo(node, indent);
            return;
        }

        trace.WriteNode(node, indent);
        foreach (var candidate in node.Children)
            trace.WriteNode(candidate, indent + TraceText.DetailIndent);
        foreach (var operand in node.Reads)
            WriteTree(operand, indent + TextPage.Indent);
    }

    private void WriteReferenceTo(TraceNode node, int indent)
    {
        var isOneValue = node.Values.Count == 1 && node.Kind is not (TraceKind.Table or TraceKind.Search);
        var value = isOneValue ? $" = {node.Values[0].Show(language)}" : "";
        page.Line($"{node.Name}{value}  ({ConsoleTexts.SeeAbove.In(language)})", indent);
    }

    private void WriteSensitivities(IReadOnlyList<Sensitivity> sensitivities)
    {
        string[] header = ["", "", ConsoleTexts.Elasticity.In(language), ""];
        List<string[]> rows = [header];
        foreach (var (rank, sensitivity) in sensitivities.Index())
        {
            // An input that is near a step of the method matters, however small its effect is now.
            if (rank < MostSensitivities || sensitivity.Steps.Count > 0)
                rows.Add(RowOf(sensitivity));
        }
        page.Table(rows, TextPage.Indent, isLeft: column => column != ElasticityColumn);
    }

    private string[] RowOf(Sensitivity sensitivity)
    {
        var kind = sensitivity.IsInput ? ConsoleTexts.InputKind : ConsoleTexts.CoefficientKind;
        var steps = string.Join("; ", sensitivity.Steps.Select(Describe));
        return [sensitivity.Name, kind.In(language), ShowElasticity(sensitivity.Elasticity), steps];
    }

    private string ShowElasticity(double? elasticity) =>
        elasticity is null ? ReportWords.NoValue : ReportWords.Signed(elasticity.Value, ElasticityDecimals, language);

    private string Describe(NearStep step)
    {
        var template = step.Node.Kind switch
        {
            TraceKind.Table => ConsoleTexts.TakesAnotherRow,
            TraceKind.Search => ConsoleTexts.ChoosesOtherwise,
            _ => ConsoleTexts.TakesAnotherBranch,
        };
        return template.Format(language, PlaceOf(step), step.Node.Name);
    }

    private LocalizedText PlaceOf(NearStep step)
    {
        if (Math.Abs(step.Change) < LeastShownChange)
            return step.Change < 0 ? ConsoleTexts.JustBelow : ConsoleTexts.JustAbove;
        return ConsoleTexts.AtPercent.With(ReportWords.Signed(step.Change * 100, decimals: 1, language));
    }
}
