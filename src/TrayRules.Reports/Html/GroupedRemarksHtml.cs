using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Results;

namespace TrayRules.Reports.Html;

/// <summary>The errors, failures and warnings of many sections, each kind once.</summary>
internal sealed class GroupedRemarksHtml(RunResult result, Language language)
{
    private readonly Summary summary = new(result, language);

    /// <summary>A designed column is judged on the trays that it is built of.</summary>
    private List<SectionResult> Judged =>
        summary.ShowsOwnDesigns ? [.. result.Column!.Ranges.SelectMany(range => range.Sections)] : [.. result.Sections];

    public Markup Write()
    {
        var faults = result.Sections.SelectMany(FaultsOf);
        var all = faults.Concat(Failures()).Concat(Judged.SelectMany(RemarksOf));
        return Markup.Join(all.GroupBy(remark => remark.Kind).Select(Paragraph));
    }

    private IEnumerable<SectionRemark> FaultsOf(SectionResult section)
    {
        foreach (var fault in section.Diagnostics)
        {
            // Every error must be mended, so only those with the very same words are taken together.
            var text = ReportWords.WithRemedy(fault, language);
            var kind = fault.IsError ? text : Summary.KindOf(fault.Message);
            yield return new(section.Name, kind, fault.IsError ? "error" : "warning", text);
        }
    }

    // The worst comes first, and so speaks for the others.
    private IEnumerable<SectionRemark> Failures() =>
        from section in Judged
        from check in section.AllChecks
        where check.Status is CheckStatus.Fail or CheckStatus.Skipped
        orderby check.Utilization descending
        let style = JsonOutput.KeyOf(check.Status)
        let place = ResultColumn.Place(section, check, language)
        select new SectionRemark(place, $"{check.Name} {style}", style, summary.Finding(check));

    private IEnumerable<SectionRemark> RemarksOf(SectionResult section) =>
        from remark in section.Remarks
        where !summary.IsCaveat(remark.Text)
        let text = ReportWords.WithLabel(remark, language)
        select new SectionRemark(section.Name, Summary.KindOf(remark.Text), JsonOutput.KeyOf(remark.Kind), text);

    private Markup Paragraph(IEnumerable<SectionRemark> alike)
    {
        var first = alike.First();
        var names = alike.Select(remark => remark.Section).Distinct().ToList();
        var place = Markup.Of($"""<b title="{string.Join(", ", names)}">{summary.FirstAndMore(names)}.</b>""");
        return Markup.Of($"""<p class="remark {first.Style}">{place} {first.Text}</p>""");
    }

    private sealed record SectionRemark(string Section, string Kind, string Style, string Text);
}
