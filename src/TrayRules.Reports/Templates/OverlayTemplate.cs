using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Reports.Text;
using TrayRules.Rules;

namespace TrayRules.Reports.Templates;

/// <summary>An overlay that changes nothing yet: the pack's own values, each ready to be uncommented.</summary>
internal sealed class OverlayTemplate(Pack pack, Language language)
{
    private const int EntryIndent = 2;
    private const int EntryWidth = 38;

    private readonly TextPage page = new();

    public string Render()
    {
        page.Line($"# {TemplateTexts.HowToUseOverlay.In(language)}");
        page.Line($"# {TemplateTexts.HowToSeeEffect.In(language)}");
        page.Line($"overlay: {YamlText.Scalar(pack.Id)}");
        page.Line($"reason: {TemplateTexts.OverlayReason.In(language)}");

        WriteItems<Constant>("constants", WriteConstant);
        WriteItems<Table>("tables", WriteTable);
        WriteItems<Formula>("formulas", WriteFormula);
        WriteItems<Check>("checks", WriteCheck);
        return page.ToString();
    }

    private static string Scalar(Value value) =>
        YamlText.Scalar(value.Format(ReportWords.TypedDigits, Language.English));

    private void WriteItems<TItem>(string key, Action<TItem> write)
    {
        page.Line();
        page.Line($"{key}:");
        foreach (var item in pack.Items.OfType<TItem>())
            write(item);
    }

    private void WriteConstant(Constant constant) =>
        WriteEntry($"{constant.Name}: {Scalar(constant.Value)}", constant.Heading.AxisTitle);

    /// <summary>A table is shown by its first row.</summary>
    private void WriteTable(Table table)
    {
        if (table.Rows.Count == 0)
            return;

        var cells = table.Columns.Zip(table.Rows[0].Cells, (column, cell) => $"{column.Name}: {Scalar(cell)}");
        WriteEntry($"{table.Name}:", table.Heading.Cited);
        WriteEntry("  rows: [{" + string.Join(", ", cells) + "}]");
    }

    /// <summary>Only a formula that is a single expression is shown.</summary>
    private void WriteFormula(Formula formula)
    {
        if (formula.Branches is [{ Value: { } expression }])
            WriteEntry($"{formula.Name}: {YamlText.Scalar(expression.ToString())}");
    }

    private void WriteCheck(Check check) =>
        WriteEntry($"{check.Name}: {YamlText.Scalar(check.Requirement.ToString())}");

    private void WriteEntry(string entry) => page.Line($"# {entry}", EntryIndent);

    private void WriteEntry(string entry, LocalizedText comment) =>
        WriteEntry($"{entry.PadRight(EntryWidth)} # {comment.In(language)}");
}
