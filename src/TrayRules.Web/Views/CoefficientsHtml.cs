using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Reports;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>A pack's constants and table cells as fields. Each says which part of an overlay it stands for.</summary>
internal sealed class CoefficientsHtml(Pack pack, Language language)
{
    private const int MostRows = 1000;

    public Markup Write()
    {
        var constantRows = pack.Items.OfType<Constant>().Select(ConstantRow);
        var shownTables = pack.Items.OfType<Table>().Where(table => table.Rows.Count is > 0 and <= MostRows);
        var tableForms = shownTables.Select(TableForm);
        return Markup.Of(
            $"""
            <table class="form constants">
              <thead>
                <tr>
                  <th colspan="2">{ViewTexts.ConstantColumn.In(language)}</th>
                  <th>{ViewTexts.ClauseColumn.In(language)}</th>
                  <th>{ViewTexts.MethodValueColumn.In(language)}</th>
                  <th>{ViewTexts.UserValueColumn.In(language)}</th>
                </tr>
              </thead>
              <tbody>{constantRows}</tbody>
            </table>
            {tableForms}
            """
        );
    }

    private Markup ConstantRow(Constant constant)
    {
        var heading = constant.Heading;
        var label = FormFieldHtml.Label(heading, hint: "", language);
        var clause = heading.Reference?.In(language);
        var original = FormFieldHtml.TextOf(constant.Value);
        var place = Markup.Of($"data-constant=\"{constant.Name}\"");
        var field = Field(heading, original, constant.Title.In(language), place);
        return Markup.Of(
            $"""
            <tr>
              {label}
              <td>
                <small>{clause}</small>
              </td>
              <td>{original}</td>
              <td>{field}</td>
            </tr>
            """
        );
    }

    private Markup TableForm(Table table)
    {
        var headers = table.Columns.Select(ColumnHeader);
        var rows = table.Rows.Select(row => TableRow(table, row));
        return Markup.Of(
            $"""
            <details>
              <summary>{table.Heading.Cited.In(language)}</summary>
              <table class="form cells">
                <thead>
                  <tr>{headers}</tr>
                </thead>
                <tbody>{rows}</tbody>
              </table>
            </details>
            """
        );
    }

    private Markup ColumnHeader(Heading column)
    {
        var title = column.Typeset.AxisTitle.In(language);
        return Markup.Of($"""<th title="{column.Name}">{title}</th>""");
    }

    private Markup TableRow(Table table, Row row)
    {
        List<Markup> cells = [];
        foreach (var (index, column) in table.Columns.Index())
        {
            var value = row.Cells[index];
            if (index < table.Keys.Count)
                cells.Add(KeyCell(column, value));
            else
                cells.Add(ValueCell(column, value, table.Describe(row)));
        }
        return Markup.Of($"""<tr data-table="{table.Name}" data-key="{KeyJson(table, row.Cells)}">{cells}</tr>""");
    }

    private Markup KeyCell(Heading column, Value value)
    {
        var text = value.Kind == ValueKind.Text ? column.Show(value).In(language) : FormFieldHtml.TextOf(value);
        return Markup.Of($"""<th scope="row">{text}</th>""");
    }

    private Markup ValueCell(Heading column, Value value, LocalizedText rowName)
    {
        var label = $"{column.Title.In(language)}: {rowName.In(language)}";
        var place = Markup.Of($"data-column=\"{column.Name}\"");
        var field = Field(column, FormFieldHtml.TextOf(value), label, place);
        return Markup.Of($"<td>{field}</td>");
    }

    /// <summary>The scripts tell an edit by comparing the field with its data-original.</summary>
    private Markup Field(Heading heading, string original, string label, Markup place)
    {
        var attributes = Markup.Of($"""{place} data-original="{original}" title="{original}" aria-label="{label}" """);
        return FormFieldHtml.Field(heading, original, attributes, language);
    }

    /// <summary>The key cells by which an overlay names a row.</summary>
    public static string KeyJson(Table table, IReadOnlyList<Value> cells)
    {
        Dictionary<string, string> key = [];
        for (var index = 0; index < table.Keys.Count; index++)
            key.Add(table.Columns[index].Name, FormFieldHtml.TextOf(cells[index]));
        return JsonSerializer.Serialize(key);
    }
}
