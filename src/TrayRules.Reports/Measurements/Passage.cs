using TrayRules.Reports.Html;
using TrayRules.Reports.Text;

namespace TrayRules.Reports.Measurements;

/// <summary>
/// A titled part of a report, worded once for text and for HTML: perhaps a table, and then some lines.
/// </summary>
internal sealed record Passage(string Title)
{
    /// <summary>The header and the body of its table; empty if it has none.</summary>
    public List<string[]> Rows { get; init; } = [];

    /// <summary>How many columns of the table, from the left, hold words and not numbers.</summary>
    public int WordColumns { get; init; } = 1;

    public List<string> Lines { get; init; } = [];

    /// <summary>Its lines are things to mind.</summary>
    public bool IsWarning { get; init; }

    private bool IsEmpty => Rows.Count <= 1 && Lines.Count == 0;

    public void WriteTo(TextPage page)
    {
        const int HeaderWidth = 20;
        if (IsEmpty)
            return;
        page.Gap();
        page.Paragraph(Title);
        if (Rows.Count > 1)
            page.Table(Rows, TextPage.Indent, isLeft: column => column < WordColumns, HeaderWidth);
        foreach (var line in Lines)
            page.Paragraph(IsWarning ? $"- {line}" : line, TextPage.Indent);
    }

    public Markup ToHtml()
    {
        if (IsEmpty)
            return Markup.Empty;
        var table = Rows.Count > 1 ? GridHtml.Write(new Grid(Title: "", Rows)) : null;
        var style = IsWarning ? "remark warning" : "source";
        var lines = Lines.Select(line => Markup.Of($"""<p class="{style}">{line}</p>"""));
        return Markup.Of($"<h3>{Title}</h3>{table}{lines}");
    }
}
