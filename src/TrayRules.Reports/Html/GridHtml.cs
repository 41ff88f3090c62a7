namespace TrayRules.Reports.Html;

/// <summary>Writes a table of text as HTML.</summary>
internal static class GridHtml
{
    /// <summary>The table, or only its title if it has no rows.</summary>
    /// <param name="grid">The table.</param>
    /// <param name="controlOfRow">Gives a control for the end of each row of the body, by the row's index.</param>
    public static Markup Write(Grid grid, Func<int, Markup>? controlOfRow = null)
    {
        if (grid.Rows.Count == 0)
            return Markup.Of($"<p>{grid.Title}</p>");

        var titles = grid.Rows[0].Select(title => Markup.Of($"<th>{title}</th>"));
        var cellAboveControls = controlOfRow is null ? null : Markup.Of($"<td></td>");
        var hasTitles = Array.Exists(grid.Rows[0], title => title.Length > 0);
        var header = hasTitles ? Markup.Of($"<thead><tr>{titles}{cellAboveControls}</tr></thead>") : null;
        var rows = grid.Rows.Skip(1).Select((row, index) => BodyRow(row, index, controlOfRow));
        return Markup.Of(
            $"""
            <table class="grid">
              <caption>{grid.Title}</caption>
              {header}
              <tbody>{rows}</tbody>
            </table>
            """
        );
    }

    private static Markup BodyRow(string[] texts, int index, Func<int, Markup>? controlOfRow)
    {
        var cells = texts.Select(text => Markup.Of($"<td>{text}</td>"));
        var controlCell = controlOfRow is null ? null : Markup.Of($"<td>{controlOfRow(index)}</td>");
        return Markup.Of($"<tr>{cells}{controlCell}</tr>");
    }
}
