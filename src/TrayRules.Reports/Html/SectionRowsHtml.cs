using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Reports.Html;

/// <summary>Many sections in one table, a row to each: its verdict, its limiting check and its key values.</summary>
internal sealed class SectionRowsHtml(RunResult result, Language language, SectionCellsHtml cells)
{
    private readonly List<ResultColumn> rows = [.. result.Sections.Select(section => new ResultColumn(section, null))];

    public Markup Write()
    {
        var names = new Summary(result, language).KeyNames(rows);
        return Markup.Of(
            $"""
            <table class="sections by-rows">
              <thead>
                <tr>
                  <th>{ReportWords.Section.In(language)}</th>
                  <th>{ReportWords.Verdict.In(language)}</th>
                  <th colspan="2">{ReportWords.Limiting.In(language)}</th>
                  {names.Select(Header)}
                </tr>
              </thead>
              <tbody>{rows.Select(row => Row(row, names))}</tbody>
            </table>
            """
        );
    }

    // Titles would make the table too wide, so a symbol stands for one where there is one.
    private Markup Header(string name)
    {
        var heading = ResultColumn.HeadingOf(name, rows).Typeset;
        var title = heading.Title.In(language);
        var label = heading.Symbol is null ? Markup.Of($"{title}") : MathWriter.SymbolIfAny(heading, language);
        return Markup.Of($"""<th title="{title}">{label}<br><small>{heading.Unit.Name.In(language)}</small></th>""");
    }

    private Markup Row(ResultColumn row, List<string> names)
    {
        var limiting = row.Section.Limiting?.FullTitle.In(language);
        return Markup.Of(
            $"""
            <tr>
              <th>{row.Section.Name}</th>
              {cells.Verdict(row)}
              <td class="check" title="{limiting}">{limiting}</td>
              {LimitingCell(row.Section)}
              {names.Select(name => cells.Value(name, row))}
            </tr>
            """
        );
    }

    private Markup LimitingCell(SectionResult section)
    {
        if (section.Limiting is not { } check)
            return Markup.Of($"<td></td>");
        var owner = ResultColumn.Of([section]).First(column => column.Checks.Contains(check));
        return cells.Check(owner.OwnName(check.Name), owner);
    }
}
