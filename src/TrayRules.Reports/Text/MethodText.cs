using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Reports.Measurements;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Studies.Measuring;

namespace TrayRules.Reports.Text;

/// <summary>Describes a pack for "show": its inputs, its numbers, and where it departs from its standard.</summary>
internal sealed class MethodText(Method method, IReadOnlyList<EvidenceResult> evidence, Language language)
{
    /// <summary>A table with more rows than this is shown only by its first few.</summary>
    private const int MostRows = 30;

    private const int RowsShownOfLongTable = 3;
    private const int RowIndent = 2 * TextPage.Indent;

    private readonly TextPage page = new();
    private readonly Pack pack = method.Pack;

    public string Render()
    {
        page.Line($"{pack.Id}: {pack.Heading.Cited.In(language)}");
        SharedText.WriteRules(page, method, language);
        if (pack.Description is { } description)
            page.Paragraph(description.In(language));

        WritePart(ConsoleTexts.Workflows, pack.PublicWorkflows, WriteWorkflow);
        WritePart(ConsoleTexts.Inputs, pack.Inputs, WriteInput);
        WritePart(ConsoleTexts.Coefficients, pack.Items.OfType<Constant>(), WriteConstant);
        WritePart(ConsoleTexts.Tables, pack.Items.OfType<Table>(), WriteTable);
        WritePart(ConsoleTexts.Checks, pack.Items.OfType<Check>(), WriteCheck);
        WritePart(ConsoleTexts.Errata, pack.RemarksAboutMethod(), owned => WriteRemark(owned.Key, owned.Value));
        new EvidencePassages(evidence, language).WriteTo(page);
        page.Gap();
        page.Paragraph(new Accuracy(method, caseFile: null).Statement.In(language));
        return page.ToString();
    }

    private void WritePart<T>(LocalizedText title, IEnumerable<T> entries, Action<T> write)
    {
        if (!entries.Any())
            return;

        page.Gap();
        page.Line(title.In(language));
        foreach (var entry in entries)
            write(entry);
    }

    private void WriteWorkflow(Workflow workflow) =>
        page.Paragraph($"{workflow.Name}: {workflow.Heading.Cited.In(language)}", TextPage.Indent);

    private void WriteInput(Input input) =>
        WriteItem(input, input.Heading.AxisTitle.In(language), PackFacts.Terms(input, language));

    private void WriteConstant(Constant constant)
    {
        var value = constant.Heading.Show(constant.Value, NumberText.AllDigits).In(language);
        WriteItem(constant, $"= {value}", constant.Heading.Cited.In(language));
    }

    private void WriteCheck(Check check) =>
        WriteItem(check, check.Heading.Cited.In(language), check.Requirement.ToString());

    private void WriteRemark(string owner, Remark remark) =>
        page.Paragraph($"{ReportWords.Label(remark, language)} ({owner}): {remark.Text.In(language)}", TextPage.Indent);

    /// <summary>The item's name, and its description in a column that all items of its kind share.</summary>
    private void WriteItem(Item item, string description, string details)
    {
        var sameKind = pack.Items.Where(other => other.GetType() == item.GetType());
        var nameWidth = sameKind.Max(other => other.Name.Length) + TextPage.ColumnSeparator.Length;

        var text = details.Length == 0 ? description : $"{description}; {details}";
        var lines = TextPage.Wrap(text, TextPage.WidthBeside(TextPage.Indent + nameWidth));
        foreach (var (index, line) in lines.Index())
        {
            var name = index == 0 ? item.Name : "";
            page.Line(name.PadRight(nameWidth) + line, TextPage.Indent);
        }
    }

    private void WriteTable(Table table)
    {
        page.Line($"{table.Name}: {table.Heading.Cited.In(language)}  [{table.Location.Citation}]", TextPage.Indent);

        // The last column has no header. It is for the titles of the rows, if they have any.
        string[] header = [.. table.Columns.Select(column => column.Name), ""];
        var isLong = table.Rows.Count > MostRows;
        var shownRows = isLong ? table.Rows.Take(RowsShownOfLongTable) : table.Rows;
        page.Table([header, .. shownRows.Select(CellsOf)], RowIndent, isLeft: _ => true);

        if (isLong)
        {
            var file = table.Rows[0].Location.File;
            page.Line(ConsoleTexts.MoreTableRows.Format(language, table.Rows.Count, file), RowIndent);
        }
    }

    private string[] CellsOf(Row row)
    {
        var values = row.Cells.Select(cell => cell.Format(ReportWords.TypedDigits, language));
        return [.. values, row.Title?.In(language) ?? ""];
    }
}
