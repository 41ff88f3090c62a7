using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>The sections side by side, a column to each. Many sections are split among several tables.</summary>
/// <param name="result">The result to show.</param>
/// <param name="language">The language.</param>
/// <param name="before">The same case before an edit of the rules, or null.</param>
internal sealed class SectionTableHtml(RunResult result, Language language, RunResult? before)
{
    /// <summary>A row starts with a title and a symbol.</summary>
    private const int HeadingColumns = 2;

    private readonly Summary summary = new(result, language);

    public IReadOnlyList<SectionResult> Sections { get; init; } = result.Sections;

    /// <summary>The one section whose working is on the page, where the run itself kept no trace.</summary>
    public SectionResult? Traced { get; init; }

    /// <inheritdoc cref="SectionCellsHtml.TracesOnDemand"/>
    public bool TracesOnDemand { get; init; }

    private SectionCellsHtml Cells => new(result, language, before, Traced) { TracesOnDemand = TracesOnDemand };

    private Pack Pack => result.Method.Pack;

    private IEnumerable<List<ResultColumn>> Blocks => ResultColumn.InBlocks(Sections, Summary.FewSections);

    public Markup KeyValuesAndChecks(bool withInputs) =>
        Markup.Join(Blocks.Select(columns => KeyTable(columns, withInputs)));

    public Markup OtherValues(bool withInputs) =>
        Markup.Join(Blocks.Select(columns => OtherValuesTable(columns, withInputs)));

    private Markup KeyTable(List<ResultColumn> columns, bool withInputs)
    {
        var keyNames = summary.KeyNames(columns);
        var dataNames = withInputs ? DataNames(columns, keyNames) : [];
        var resultNames = keyNames.Except(dataNames).ToList();

        var titles = columns.Select(TitleCell);
        var verdicts = columns.Select(Cells.Verdict);
        var data = RowGroup(HtmlTexts.Data, dataNames, columns, ValueRow);
        var results = RowGroup(HtmlTexts.Results, resultNames, columns, ValueRow);
        var checks = RowGroup(ReportWords.Utilization, Summary.CheckNames(columns), columns, CheckRow);
        return Markup.Of(
            $"""
            <table class="sections">
              <thead>
                <tr>
                  <th>{ReportWords.Section.In(language)}</th>
                  <th></th>
                  {titles}
                </tr>
              </thead>
              <tbody>
                <tr>
                  <th>{ReportWords.Verdict.In(language)}</th>
                  <td></td>
                  {verdicts}
                </tr>
                {data}
                {results}
                {checks}
              </tbody>
            </table>
            """
        );
    }

    private Markup OtherValuesTable(List<ResultColumn> columns, bool withInputs)
    {
        var names = Summary
            .AllNames(columns)
            .Except(summary.KeyNames(columns))
            .Where(name => withInputs || !IsInput(name));
        var titles = columns.Select(TitleCell);
        var rows = names.Select(name => ValueRow(name, columns));
        return Markup.Of(
            $"""
            <table class="sections">
              <thead>
                <tr>
                  <th colspan="{HeadingColumns}">{ReportWords.Section.In(language)}</th>
                  {titles}
                </tr>
              </thead>
              <tbody>{rows}</tbody>
            </table>
            """
        );
    }

    /// <summary>The inputs, except the key values that a search chose: those stand among the results.</summary>
    private List<string> DataNames(List<ResultColumn> columns, List<string> keyNames)
    {
        bool IsChosenKeyValue(string name) =>
            keyNames.Contains(name) && columns.Exists(column => column.Value(name)?.IsChosen == true);

        return Summary.AllNames(columns).FindAll(name => IsInput(name) && !IsChosenKeyValue(name));
    }

    private bool IsInput(string name) => Pack[name].Item is Input;

    private Markup RowGroup(
        LocalizedText title,
        List<string> names,
        List<ResultColumn> columns,
        Func<string, List<ResultColumn>, Markup> writeRow
    )
    {
        if (names.Count == 0)
            return Markup.Empty;

        var tableWidth = HeadingColumns + columns.Count;
        var rows = names.Select(name => writeRow(name, columns));
        return Markup.Of(
            $"""
            <tr class="group">
              <th colspan="{tableWidth}">{title.In(language)}</th>
            </tr>
            {rows}
            """
        );
    }

    private Markup TitleCell(ResultColumn column) => Markup.Of($"<th>{column.Title(language)}</th>");

    private Markup ValueRow(string name, List<ResultColumn> columns)
    {
        var heading = ResultColumn.HeadingOf(name, columns);
        var title = heading.Typeset.AxisTitle.In(language);
        var symbol = MathWriter.SymbolIfAny(heading, language);
        var cells = columns.Select(column => Cells.Value(name, column));
        return Markup.Of(
            $"""
            <tr>
              <th>{title}</th>
              <td>{symbol}</td>
              {cells}
            </tr>
            """
        );
    }

    private Markup CheckRow(string name, List<ResultColumn> columns)
    {
        var title = Pack[name].Heading.Cited.In(language);
        var cells = columns.Select(column => Cells.Check(name, column));
        return Markup.Of(
            $"""
            <tr>
              <th colspan="{HeadingColumns}">{title}</th>
              {cells}
            </tr>
            """
        );
    }
}
