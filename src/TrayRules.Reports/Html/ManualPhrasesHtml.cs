using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Json;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>The small parts that stand all over a pack's manual: formulas, links, conditions and remarks.</summary>
internal sealed class ManualPhrasesHtml(Pack pack, Language language)
{
    /// <summary>Enough to show a coefficient as the pack gives it, with no rounding noise.</summary>
    public const int CoefficientDigits = 15;

    /// <summary>
    /// The id of an item's entry on the page. An argument, such as "chord:offset", has that of its function.
    /// </summary>
    public static string AnchorOf(Item item) => "item-" + item.Name.Split(':')[0];

    /// <summary>A term whose symbols link to their definitions.</summary>
    public Markup Typeset(Term term)
    {
        var writer = new MathWriter(pack, language, substitute: _ => null, anchorOf: name => AnchorOf(pack[name].Item));
        return writer.Write(term);
    }

    /// <summary>What is assigned to a quantity. A word is shown by the title that the quantity gives it.</summary>
    public Markup AssignedValue(Expression value, Heading target)
    {
        if (value.Root is not LiteralTerm { Value.Kind: ValueKind.Text } word)
            return Typeset(value.Root);

        var title = target.Show(word.Value).In(language);
        return Markup.Of($"{title}");
    }

    public Markup Link(NameTerm name)
    {
        var path = pack[name.Name];
        var anchor = AnchorOf(path.Item);
        var title = path.Heading.Title.In(language);
        return Markup.Of($"""<a class="pointer" href="#{anchor}">{title}</a>""");
    }

    /// <summary>A line of links after a label; nothing if there are no names.</summary>
    public Markup Links(LocalizedText label, IReadOnlyList<NameTerm> names)
    {
        if (names.Count == 0)
            return Markup.Empty;

        var first = Link(names[0]);
        var others = names.Skip(1).Select(name => Markup.Of($"; {Link(name)}"));
        return Markup.Of($"<div>{label.In(language)}: {first}{others}</div>");
    }

    public Markup When(Expression? condition)
    {
        if (condition is null)
            return Markup.Empty;

        var when = ReportWords.When.In(language);
        var formula = Typeset(condition.Root);
        return Markup.Of($"""<span class="condition">{when} {formula}</span> """);
    }

    public Markup Remarks(IEnumerable<Remark> remarks) => Markup.Join(remarks.Select(Remark));

    private Markup Remark(Remark remark)
    {
        var style = JsonOutput.KeyOf(remark.Kind);
        var label = remark.IsError ? HtmlTexts.InputError.In(language) : ReportWords.Label(remark, language);
        var condition = When(remark.When);
        var text = remark.Text.In(language);
        return Markup.Of($"""<div class="remark {style}"><b>{label}.</b> {condition}{text}</div>""");
    }
}
