using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Reports;

namespace TrayRules.Web;

/// <summary>
/// The engine and the packs give advice in terms of the command line. This puts the page's own controls in its place.
/// A test finds any message with an option that no phrase here covers.
/// </summary>
internal static partial class PageWording
{
    private const int MostFaultsShown = 20;

    private static readonly List<Rewording> Rewordings =
    [
        .. PagePhrases
            .English.Concat(PagePhrases.Russian)
            .Select(phrase => new Rewording(PatternOf(phrase.Key), phrase.Value)),
    ];

    /// <summary>
    /// Plain text or markup. A phrase never spans a tag, and the words that take its place hold none.
    /// </summary>
    public static string Of(string text)
    {
        foreach (var phrase in Rewordings)
            text = phrase.Pattern.Replace(text, phrase.Replacement);
        return NameAfterTitle().Replace(text, "»");
    }

    public static string Of(Markup markup) => Of(markup.ToString());

    /// <summary>The cause and the remedy.</summary>
    public static string Of(Diagnostic fault, Language language) =>
        Of($"{fault.Message.In(language)} {fault.Remedy.In(language)}");

    /// <summary>Each fault, with its place if that is in a file that the user has.</summary>
    public static List<string> Paragraphs(IEnumerable<Diagnostic> faults, Language language)
    {
        var paragraphs = faults
            .Select(fault => PlaceOf(fault.Location, language) + Of(fault, language))
            .Distinct()
            .ToList();
        var shown = paragraphs.Take(MostFaultsShown).ToList();
        if (paragraphs.Count > MostFaultsShown)
            shown.Add(ApiTexts.MoreFaults.Format(language, paragraphs.Count - MostFaultsShown));
        return shown;
    }

    // The case and the edits are written from the page's fields, so their lines would mean nothing to the user.
    private static string PlaceOf(SourceLocation? location, Language language)
    {
        if (location is null or { File: "case.yaml" or ['-', '-', ..] })
            return "";
        return NameOfEdits().IsMatch(location.File) ? $"{ApiTexts.InEdits.In(language)}: " : $"{location}: ";
    }

    // In a phrase, "…" stands for a name. Markup has its quotes escaped, and wrapped text has line breaks for spaces.
    private static Regex PatternOf(string phrase)
    {
        var pattern = Regex.Escape(phrase).Replace("…", @"[^<>\n]{0,200}?");
        return new(pattern.Replace("\"", "(?:\"|&quot;)").Replace(@"\ ", @"\s+"), RegexOptions.CultureInvariant);
    }

    /// <summary>
    /// Russian messages add an input's name to its title, for those who type it. The form has only titles.
    /// </summary>
    [GeneratedRegex(@"»\s\([a-z][a-z0-9_]{3,}\)")]
    private static partial Regex NameAfterTitle();

    [GeneratedRegex(@"^overlay-[0-9a-f]{8}\.yaml$")]
    private static partial Regex NameOfEdits();

    private sealed record Rewording(Regex Pattern, string Replacement);
}
