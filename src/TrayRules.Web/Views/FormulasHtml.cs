using System.Text.Json;
using System.Text.Json.Nodes;
using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Loading.Documents;
using TrayRules.Reports;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>
/// A method's formulas and checks as fields. Each item carries its whole wording, and each field its path in it, so
/// that an edit of one branch keeps the clauses and warnings of the others.
/// </summary>
internal sealed class FormulasHtml(Method method, Language language)
{
    private static readonly Dictionary<string, LocalizedText> LabelsByKey = new()
    {
        ["when"] = StudyViewTexts.When,
        ["value"] = LocalizedText.Same("="),
        ["otherwise"] = StudyViewTexts.Otherwise,
        ["solve"] = StudyViewTexts.Solve,
        ["require"] = StudyViewTexts.Require,
    };

    public Markup Write()
    {
        var used = method.Pack.UsedItems();
        var items = method.Pack.Items.Where(used.Contains).ToList();
        var quantities = items.OfType<Quantity>().OrderBy(item => item.Name, StringComparer.Ordinal);
        return Markup.Of(
            $"""
            <details id="names">
              <summary>{StudyViewTexts.Names.In(language)}</summary>
              <table class="form">{quantities.Select(NameRow)}</table>
            </details>
            {items.Select(ItemForm)}
            """
        );
    }

    private Markup NameRow(Quantity item) =>
        Markup.Of(
            $"""
            <tr data-name="{item.Name}">
              <td><code>{item.Name}</code></td>
              <td>{item.Heading.Typeset.AxisTitle.In(language)}</td>
            </tr>
            """
        );

    private Markup ItemForm(Item item)
    {
        if (method.WordingOf(item) is not { } wording)
            return Markup.Empty;

        var heading = item.Heading.Typeset;
        return Markup.Of(
            $"""
            <div data-formula="{item.Name}" data-part="{wording.Section}"
              data-body="{wording.Body.ToJsonString()}">
              <p>
                <b>{heading.AxisTitle.In(language)}</b> {HtmlReports.Symbol(
                heading,
                language
            )} <code>{item.Name}</code> <small>{heading.Reference?.In(language)}</small>
              </p>
              {Fields(item, wording)}
              <div class="faults" role="status"></div>
            </div>
            """
        );
    }

    private IEnumerable<Markup> Fields(Item item, ItemWording wording)
    {
        if (wording.Body["cases"] is not JsonArray branches)
            return FieldsOf(item, wording.Body, path: []);
        return branches
            .OfType<JsonObject>()
            .SelectMany((branch, index) => FieldsOf(item, branch, ["cases", $"{index}"]));
    }

    private IEnumerable<Markup> FieldsOf(Item item, JsonObject owner, string[] path)
    {
        foreach (var (key, label) in LabelsByKey.Where(entry => owner[entry.Key] is JsonValue))
        {
            string[] ownPath = [.. path, key];
            var name = $"{item.Title.In(language)}: {string.Join(' ', ownPath)}";
            yield return Markup.Of(
                $"""
                <label>
                  <span>{label.In(language)}</span>
                  <textarea rows="1" spellcheck="false" data-place="{JsonSerializer.Serialize(
                    ownPath
                )}" aria-label="{name}"></textarea>
                </label>
                """
            );
        }
    }
}
