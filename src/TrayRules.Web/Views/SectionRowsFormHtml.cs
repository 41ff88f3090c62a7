using System.Globalization;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>Many sections, a row to each, as a simulator lists its stages.</summary>
internal sealed class SectionRowsFormHtml(Pack pack, IReadOnlyList<CaseSection> sections, Language language)
{
    private const int ShownDigits = 6;

    /// <summary>A field for every input. The page hides the columns that no section fills.</summary>
    public Markup ToEdit(List<Input> inputs)
    {
        string StyleOf(Input input) => IsFilled(input) ? "" : "rare";
        var styles = inputs.ToDictionary(input => input, StyleOf);

        Markup Row(CaseSection section, int index)
        {
            Markup Cell(Input input) =>
                Markup.Of(
                    $"""<td class="{styles[input]}">{FormFieldHtml.InputField(input, section, index, language)}</td>"""
                );
            var name = FormFieldHtml.NameField(section, index, ViewTexts.Section, canBeRemoved: true, language);
            return Markup.Of($"""<tr><th scope="row">{name}</th>{inputs.Select(Cell)}</tr>""");
        }

        var headers = inputs.Select(input =>
            Header(input, input.Heading.Typeset.Unit.Name.In(language), styles[input])
        );
        return Table(headers, sections.Select(Row));
    }

    /// <summary>What a file gives. It is changed in the file.</summary>
    public Markup ToRead(List<Input> inputs)
    {
        var filled = inputs.FindAll(IsFilled);
        var sharedUnits = filled.ToDictionary(input => input, SharedUnit);

        Markup Row(CaseSection section)
        {
            var stage = $"{section.StageNumber}";
            var cells = filled.Select(input => ValueCell(input, section, showsUnit: sharedUnits[input] is null));
            return Markup.Of($"""<tr data-stage="{stage}"><th scope="row">{section.Name}</th>{cells}</tr>""");
        }

        return Table(filled.Select(input => Header(input, sharedUnits[input], style: "")), sections.Select(Row));
    }

    private bool IsFilled(Input input) =>
        sections.Any(section => FormFieldHtml.TextOf(input, section.Inputs).Length > 0);

    private Markup Table(IEnumerable<Markup> headers, IEnumerable<Markup> rows) =>
        Markup.Of(
            $"""
            <table class="form by-rows">
              <thead>
                <tr>
                  <th>{ViewTexts.Section.In(language)}</th>
                  {headers}
                </tr>
              </thead>
              <tbody>{rows}</tbody>
            </table>
            """
        );

    private Markup Header(Input input, string? unit, string style) =>
        Markup.Of($"""<th class="{style}">{input.Title.In(language)} <span class="unit">{unit}</span></th>""");

    private Markup ValueCell(Input input, CaseSection section, bool showsUnit)
    {
        var text = FormFieldHtml.TextOf(input, section.Inputs);
        var (value, unit) = Split(input, text);
        var shownUnit = showsUnit && text.Length > 0 ? unit : "";
        return Markup.Of($"""<td title="{text}">{value} <span class="unit">{shownUnit}</span></td>""");
    }

    /// <summary>The unit that all the values of an input are in; null if they differ.</summary>
    private string? SharedUnit(Input input)
    {
        var texts = sections.Select(section => FormFieldHtml.TextOf(input, section.Inputs));
        var units = texts.Where(text => text.Length > 0).Select(text => Split(input, text).Unit).Distinct();
        return units.ToList() is [var only] ? only : null;
    }

    // Only a plain number is restyled. Anything else stands as the file has it, with the unit that it may hold.
    private ShownValue Split(Input input, string text)
    {
        var parts = text.Split(' ', 2);
        var unit = parts.Length == 1 ? input.Heading.Unit : pack.FindUnit(parts[1]);
        var isNumber = double.TryParse(
            parts[0].Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        );
        if (!isNumber || unit is null || input.Heading.Choices is not null)
            return new(text, Unit: "");

        // What a comma means is for the engine to say.
        var digits = parts[0].Contains(',') ? parts[0] : NumberText.Format(number, ShownDigits, language);
        return new(digits, unit.Typeset.Name.In(language));
    }

    private sealed record ShownValue(string Value, string Unit);
}
