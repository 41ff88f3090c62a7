namespace TrayRules.Reports.Text;

/// <summary>Writes a column's ranges and its totals.</summary>
internal sealed class ColumnText(TextPage page, ColumnSummary words)
{
    public void WriteRanges()
    {
        page.Gap();
        if (words.ShowsRanges)
            GridText.Write(page, words.Ranges(), indent: 0);
        foreach (var note in words.Notes())
            page.Paragraph(note, TextPage.Indent);
    }

    public void WriteTotals()
    {
        page.Gap();
        if (words.HasTotals)
            GridText.Write(page, words.Totals(), indent: 0);
        foreach (var finding in words.Findings())
            page.Paragraph($"- {finding}", TextPage.Indent);
    }
}
