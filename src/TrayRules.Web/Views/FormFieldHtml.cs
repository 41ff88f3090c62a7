using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Reports;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>The labels and fields that the case's form and the coefficients' form share.</summary>
internal static class FormFieldHtml
{
    /// <summary>A value as a user would type it, with all its digits.</summary>
    public static string TextOf(Value value) =>
        value.IsKnown ? value.Format(NumberText.AllDigits, Language.English) : "";

    /// <summary>What is typed for an input. If it has two values, the later one is used.</summary>
    public static string TextOf(Input input, IEnumerable<InputValue> values) =>
        values.LastOrDefault(value => value.Name == input.Name)?.Text ?? "";

    public static bool IsSeldomGiven(Input input) =>
        input.IsOptional || input is { Substitute: not null, MustAgree: false };

    /// <summary>
    /// Whether every section gives an input, or what it follows from, as a volume flow from a mass flow.
    /// </summary>
    public static bool IsSettledBy(IReadOnlyList<CaseSection> sections, Input input, Pack pack)
    {
        var sources = input.MustAgree
            ? pack.DependenciesOf(input).OfType<Input>().Where(other => other.IsOptional)
            : [];
        List<Input> ways = [input, .. sources];
        bool GivesIt(CaseSection section) => ways.Exists(way => TextOf(way, section.Inputs).Length > 0);
        return sections.Count > 0 && sections.All(GivesIt);
    }

    /// <summary>The field of an input in one section. The scripts know the common values as the section -1.</summary>
    public static Markup InputField(Input input, CaseSection section, int index, Language language)
    {
        var label = $"{input.Heading.AxisTitle.In(language)}: {section.Name}";
        var place = Markup.Of($"data-input=\"{input.Name}\" data-section=\"{index}\"");
        var attributes = Markup.Of($"{place} aria-label=\"{label}\" aria-describedby=\"fault-{input.Name}\"");
        return Field(input.Heading, TextOf(input, section.Inputs), attributes, language);
    }

    /// <summary>The name of a section or a range, with the button that removes it.</summary>
    public static Markup NameField(
        CaseSection section,
        int index,
        LocalizedText kind,
        bool canBeRemoved,
        Language language
    )
    {
        var nameLabel = $"{kind.In(language)} {index + 1}";
        var removeLabel = $"{ViewTexts.Remove.In(language)} {section.Name}";
        var disabled = canBeRemoved ? "" : " disabled";
        return Markup.Of(
            $"""
            <div class="name">
              <input data-input="name" data-section="{index}" value="{section.Name}" aria-label="{nameLabel}">
              <button data-remove="{index}" aria-label="{removeLabel}"{disabled}>×</button>
            </div>
            """
        );
    }

    public static Markup Option(string value, string title, string chosenValue)
    {
        var selected = value == chosenValue ? " selected" : "";
        return Markup.Of($"""<option value="{value}"{selected}>{title}</option>""");
    }

    /// <summary>The first two cells of a row: the title with its unit, and the symbol.</summary>
    public static Markup Label(Heading heading, string hint, Language language)
    {
        var tooltip = hint.Length == 0 ? heading.Name : $"{heading.Name}: {hint}";
        var title = heading.Title.In(language);
        var separator = heading.Unit.Name.English.Length == 0 ? "" : ", ";
        var unit = heading.Typeset.Unit.Name.In(language);
        return Markup.Of(
            $"""
            <th scope="row" title="{tooltip}">
              {title}{separator}
              <span class="unit">{unit}</span>
            </th>
            <td class="sign">{HtmlReports.Symbol(heading, language)}</td>
            """
        );
    }

    /// <summary>A list for a word with known choices, and a text box for anything else.</summary>
    public static Markup Field(
        Heading heading,
        string text,
        Markup attributes,
        Language language,
        string whenEmpty = ""
    )
    {
        if (heading.Choices is { IsOpen: false } choices)
            return ChoiceList(choices, text, whenEmpty, attributes, language);
        return Markup.Of($"""<input {attributes} value="{text}" spellcheck="false" autocomplete="off">""");
    }

    private static Markup ChoiceList(
        ChoiceSet choices,
        string text,
        string whenEmpty,
        Markup attributes,
        Language language
    )
    {
        // A text that is not one of the choices is listed too, so that the field shows what the case holds.
        var chosen = choices.Match(text) ?? text;
        string[] keys = ["", .. choices.Keys, chosen];

        string TitleOf(string key) => choices.Find(choices.Match(key) ?? key)?.Title.In(language) ?? key;
        var emptyTitle = whenEmpty.Length == 0 ? "" : $"({TitleOf(whenEmpty)})";
        var options = keys.Distinct().Select(key => Option(key, key.Length == 0 ? emptyTitle : TitleOf(key), chosen));
        return Markup.Of($"<select {attributes}>{options}</select>");
    }
}
