using TrayRules.Batches;
using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Text;

/// <summary>Writes the outcome of a batch: its rules, each remark once, and the counts.</summary>
internal static class BatchText
{
    public static string Render(RowLayout layout, BatchSummary summary, Language language)
    {
        var page = new TextPage();
        SharedText.WriteRules(page, layout.Method, language);
        foreach (var (firstRow, remark) in summary.RowRemarks)
        {
            var kind = ReportWords.Of(remark.Kind);
            page.Paragraph(ConsoleTexts.RemarkFirstFor.Format(language, kind, remark.Key, firstRow, remark.Text));
        }
        page.Paragraph(layout.Accuracy.Statement.In(language));
        SharedText.WriteRemarks(page, summary.Remarks, inFull: false, language);
        var workflow = layout.Method.Pack.Workflows.FirstOrDefault(one => one.Name == layout.Workflow);
        if (summary.ColumnRun is { Column: { Verdict: not Verdict.Pass } } failed)
            page.Paragraph(TextReports.Conclusion(failed, language)[0]);
        if (summary is { Rows: > 1, ColumnRun: null } && workflow is { DesignsRanges: true })
            page.Paragraph(ColumnReportTexts.RowsAreOwnDesigns.In(language));

        var counts = layout.Checks.Count > 0 ? ConsoleTexts.RowCounts : ConsoleTexts.UncheckedRowCounts;
        page.Paragraph(counts.Format(language, summary.Rows, summary.Passed, summary.Failed, summary.Errors));
        return page.ToString();
    }
}
