using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Text;

/// <summary>What fails and what to mind, as lines under the name of a section or of a range.</summary>
internal sealed class FindingsText(Summary summary, Language language)
{
    /// <summary>The checks that did not pass, and the warnings and notes that do not follow the verdict.</summary>
    public List<string> Of(SectionResult section) =>
        [.. Failures(section), .. Remarks(section).Select(remark => remark.Text)];

    /// <summary>
    /// What its worst section fails. Each kind of remark is given once, in the words of its first section.
    /// </summary>
    public List<string> Of(ColumnRange range)
    {
        List<string> findings = [];
        var failing = range.Sections.Where(section => section.Verdict != Verdict.Pass).ToList();
        if (failing.Count > 0)
        {
            var worst = range.Limiting ?? failing[0];
            findings.Add(
                ColumnReportTexts.FailsIn.Format(language, string.Join(", ", failing.Select(section => section.Name)))
            );
            findings.AddRange(
                Failures(worst).Select(failure => $"{ReportWords.Section.In(language)} {worst.Name}: {failure}")
            );
        }

        foreach (var kind in range.Sections.SelectMany(Remarks).GroupBy(remark => remark.Key))
        {
            var names = kind.Select(remark => remark.Section).Distinct().ToList();
            var isEverywhere =
                names.Count == range.Sections.Count && kind.All(remark => remark.Text == kind.First().Text);
            findings.Add(isEverywhere ? kind.First().Text : $"{summary.FirstAndMore(names)}: {kind.First().Text}");
        }
        return findings;
    }

    private IEnumerable<string> Failures(SectionResult section)
    {
        foreach (var column in ResultColumn.Of([section]))
        {
            var scenario = column.Group is null ? "" : $"{column.Group.Title.In(language)}: ";
            foreach (var check in column.Checks.Where(check => check.Status != CheckStatus.Pass))
                yield return scenario + summary.Finding(check);
        }
    }

    private IEnumerable<WordedRemark> Remarks(SectionResult section)
    {
        foreach (var warning in section.Diagnostics.Where(diagnostic => !diagnostic.IsError))
            yield return new(
                section.Name,
                Summary.KindOf(warning.Message),
                ReportWords.AsWarning(warning.Message.In(language), language)
            );

        var remarks = section.Remarks.Where(remark => remark.Kind is RemarkKind.Warning or RemarkKind.Note);
        foreach (
            var remark in remarks
                .Where(remark => !summary.IsCaveat(remark.Text))
                .OrderBy(remark => remark.Kind == RemarkKind.Note)
        )
        {
            var text =
                remark.Kind == RemarkKind.Note
                    ? ReportWords.WithLabel(remark, language)
                    : ReportWords.AsWarning(remark.Text.In(language), language);
            yield return new(section.Name, Summary.KindOf(remark.Text), text);
        }
    }

    private sealed record WordedRemark(string Section, string Key, string Text);
}
