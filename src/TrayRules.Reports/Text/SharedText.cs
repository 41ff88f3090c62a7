using TrayRules.Diagnostics;
using TrayRules.Loading;
using TrayRules.Results;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;

namespace TrayRules.Reports.Text;

/// <summary>Writes the passages that several reports in plain text have in common.</summary>
internal static class SharedText
{
    /// <summary>Which rules these are: their folder and their fingerprint.</summary>
    public static string RulesLine(Method method, Language language) =>
        $"{ReportWords.Rules.In(language)}: {method.Location}, {ReportWords.ShortFingerprint(method.Fingerprint)}";

    /// <summary>Which rules these are, and how they depart from the pack.</summary>
    public static void WriteRules(TextPage page, Method method, Language language)
    {
        page.Line(RulesLine(method, language));
        foreach (var departure in Summary.DeparturesOf(method, language))
        {
            var isChange = departure.StartsWith(Summary.ChangeBullet);
            page.Paragraph(departure, isChange ? TextPage.Indent : 0);
        }
    }

    /// <summary>What was read from the user's files, and what was left out.</summary>
    public static void WriteAccounts(TextPage page, SourceAccount? sections, Method method, Language language)
    {
        foreach (var account in SourceLines.Of(sections, method, language))
        {
            page.Line(account.Title);
            foreach (var line in account.Lines)
                page.Paragraph(line, TextPage.Indent);
        }
    }

    /// <summary>The line with which a section's trace starts.</summary>
    public static void WriteSectionTitle(TextPage page, SectionResult section, Language language)
    {
        page.Gap();
        page.Line($"=== {ReportWords.Section.In(language)}: {section.Name} ===");
    }

    /// <summary>The remarks about the method. Unless they are wanted in full, most are given only by id.</summary>
    public static void WriteRemarks(TextPage page, IReadOnlyList<ResultRemark> remarks, bool inFull, Language language)
    {
        List<ResultRemark> citedById = inFull ? [] : [.. remarks.Where(MayBeCitedById)];
        foreach (var remark in remarks.Except(citedById))
            page.Paragraph(ReportWords.WithLabel(remark, language));

        if (citedById.Count == 0)
            return;
        var ids = string.Join(", ", citedById.Select(remark => remark.Id).Distinct());
        page.Paragraph(ConsoleTexts.ErrataUsed.Format(language, ids));
    }

    // A remark without an id cannot be looked up, so it is always given in full. So is a notice.
    private static bool MayBeCitedById(ResultRemark remark) =>
        remark.Id is not null && remark.Kind != RemarkKind.Notice;
}
