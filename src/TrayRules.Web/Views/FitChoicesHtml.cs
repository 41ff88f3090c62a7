using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Rules;
using TrayRules.Studies.Measuring;
using TrayRules.Studies.Testing;

namespace TrayRules.Web.Views;

/// <summary>A tick box for each constant and cell that the measured results can depend on.</summary>
internal sealed class FitChoicesHtml(Validation validation, Language language)
{
    /// <summary>A larger table is a catalogue, and not a list of coefficients.</summary>
    private const int MostCells = 100;

    public Markup Write()
    {
        var constants = validation.Coefficients.OfType<Constant>().SelectMany(Coefficient.Of);
        var tables = validation.Coefficients.OfType<Table>().Select(TableChoices);
        return Markup.Of($"{Choices(constants)}{tables}");
    }

    private Markup TableChoices(Table table)
    {
        var cells = Coefficient.Of(table).ToList();
        if (cells.Count is 0 or > MostCells)
            return Markup.Empty;
        return Markup.Of($"<details><summary>{table.Heading.Cited.In(language)}</summary>{Choices(cells)}</details>");
    }

    private Markup Choices(IEnumerable<Coefficient> coefficients) =>
        Markup.Of($"""<table class="form"><tbody>{coefficients.Select(Choice)}</tbody></table>""");

    private Markup Choice(Coefficient coefficient)
    {
        var heading = coefficient.Heading.Typeset;
        var title = coefficient.Row is { } row ? LocalizedText.Join(": ", [heading.Title, row]) : heading.Title;
        return Markup.Of(
            $"""
            <tr>
              <td>
                <label title="{coefficient.Name}">
                  <input type="checkbox" data-vary="{coefficient.Name}"> {title.In(language)}
                </label>
              </td>
              <td class="sign">{HtmlReports.Symbol(heading, language)}</td>
              <td class="unit">{heading.Unit.Show(coefficient.Number).In(language)}</td>
            </tr>
            """
        );
    }
}
