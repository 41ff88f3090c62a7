namespace TrayRules.Reports.Text;

/// <summary>Writes a table under its title.</summary>
internal static class GridText
{
    /// <summary>A header that is at least this wide has its titles wrapped.</summary>
    private const int WideHeader = 100;

    private const int WrappedTitleWidth = 16;

    public static void Write(TextPage page, Grid grid, int indent)
    {
        page.Paragraph(grid.Title, indent);
        if (grid.Rows.Count == 0)
            return;

        var unwrappedWidth = grid.Rows[0].Sum(title => title.Length + TextPage.ColumnSeparator.Length);
        var headerWidth = unwrappedWidth < WideHeader ? WideHeader : WrappedTitleWidth;
        page.Table(grid.Rows, indent + TextPage.Indent, isLeft: column => HasWords(grid, column), headerWidth);
    }

    private static bool HasWords(Grid grid, int column)
    {
        var cells = grid.Rows.Skip(1).Select(row => row.ElementAtOrDefault(column) ?? "");
        return cells.Any(cell => cell.Any(char.IsLetter));
    }
}
