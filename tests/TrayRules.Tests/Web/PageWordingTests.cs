using System.Reflection;
using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Tables;
using TrayRules.Web;

namespace TrayRules.Tests.Web;

public partial class PageWordingTests
{
    /// <summary>Texts of commands and formats that the page does not have.</summary>
    private static readonly string[] NotOnPage =
    [
        "ApprovalMessages.",
        "ApprovalTexts.TestsFail",
        "AuditorTexts.",
        "CaseTexts.StagesNeedSheet",
        "CaseTexts.TooManySections",
        "ConsoleTexts.",
        "FileTexts.IsNotEarlierOutput",
        "InputMessages.NoMethod",
        "InputMessages.Usage",
        "PackTestTexts.",
        "SvgTexts.",
        "TemplateTexts.",
        "TestMessages.",
    ];

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Russian)]
    public void No_message_reaches_the_page_with_an_option_or_a_command(Language language)
    {
        var texts = EngineTexts(language).Where(text => !NotOnPage.Any(text.Key.StartsWith)).Select(text => text.Value);
        var withOptions = texts.Concat(PackTexts(language)).Where(text => Option().IsMatch(text)).ToList();

        Assert.InRange(withOptions.Count, 25, 100);
        Assert.DoesNotContain(withOptions.Select(PageWording.Of), text => Option().IsMatch(text));
        Assert.DoesNotContain(withOptions.Select(text => PageWording.Of(Markup.Of($"{text}"))), text =>
            Option().IsMatch(text)
        );
    }

    [Fact]
    public void Every_phrase_is_one_that_a_message_has()
    {
        var all = Enum.GetValues<Language>()
            .SelectMany(language => EngineTexts(language).Select(text => text.Value).Concat(PackTexts(language)))
            .ToList();
        var phrases = PagePhrases.English.Keys.Concat(PagePhrases.Russian.Keys);

        Assert.DoesNotContain(phrases, phrase => !all.Exists(text => phrase.Split('…').All(text.Contains)));
    }

    [Fact]
    public void A_phrase_does_not_reach_across_markup()
    {
        const string Page = "<td>with --table a</td><td>12.5</td><td>b=FILE</td>";

        Assert.Equal(Page, PageWording.Of(Page));
    }

    private static IEnumerable<KeyValuePair<string, string>> EngineTexts(Language language)
    {
        Type[] inPackages = [typeof(TrayEngine), typeof(HtmlReports), typeof(TableFormats)];
        var types = inPackages
            .SelectMany(type => type.Assembly.GetTypes())
            .Where(type => !type.ContainsGenericParameters);
        var fields = types.SelectMany(type =>
            type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        );
        object[] arguments = [.. Enumerable.Repeat("x", 9)];
        foreach (
            var field in fields.Where(field =>
                field.FieldType == typeof(Message) || field.FieldType == typeof(LocalizedText)
            )
        )
        {
            var text = field.GetValue(null) is Message message
                ? ReportWords.WithRemedy(message.At(null, arguments), language)
                : ((LocalizedText?)field.GetValue(null))?.In(language) ?? "";
            yield return new($"{field.DeclaringType!.Name}.{field.Name}", text);
        }
    }

    private static IEnumerable<string> PackTexts(Language language) =>
        from id in Engines.Shipped.ListMethods()
        from remark in Engines.Shipped.LoadMethod(id).Pack.Items.SelectMany(item => item.Heading.Remarks)
        select remark.Text.In(language);

    [GeneratedRegex("--[a-z]{3}|trayrules [a-z]")]
    private static partial Regex Option();
}
