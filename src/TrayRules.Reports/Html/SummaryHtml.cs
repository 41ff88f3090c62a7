using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Json;
using TrayRules.Loading;
using TrayRules.Reports.Svg;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Reports.Html;

/// <summary>
/// The parts of a result that stand before its traces. The report and the workbench both show these.
/// Given the same case before an edit of the rules, the table of sections also shows the old value of
/// everything that the edit changed, struck out.
/// </summary>
public sealed class SummaryHtml(RunResult result, Language language, RunResult? before = null)
{
    private readonly Summary summary = new(result, language);

    /// <summary>
    /// Makes every number in the tables of sections a link with a <c>data-name</c>, for a page that makes the trace
    /// when one is clicked.
    /// </summary>
    public bool TracesOnDemand { get; init; }

    private SectionTableHtml SectionTable => new(result, language, before) { TracesOnDemand = TracesOnDemand };

    /// <summary>The id of a section's trace on the page.</summary>
    public static string AnchorOf(SectionResult section) => $"s{section.Index + 1}";

    /// <inheritdoc cref="Summary.ForPeople"/>
    public static RunResult ForPeople(RunResult result) => Summary.ForPeople(result);

    /// <summary>The sections are so many that a profile along the column tells more than their table.</summary>
    public static bool IsLong(CaseFile caseFile) => caseFile.Sections.Count > Summary.FewSections;

    /// <summary>The figures of one name; for null, the pack's charts or else the operating windows.</summary>
    public static IReadOnlyList<Figure> FiguresNamed(RunResult result, string? name) => RunFigures.Named(result, name);

    /// <summary>The tables and overlays that stand in for the pack's own rules.</summary>
    public static Markup Departures(Method method, Language language)
    {
        var lines = Summary.DeparturesOf(method, language);
        var isAsApproved = method is { Approval.Edits.Count: 0, Overlays.Count: 0 } && !method.ReplacedTables.Any();
        var style = isAsApproved ? "source" : "departure";
        return Markup.Join(lines.Select(line => Markup.Of($"""<p class="{style}">{line}</p>""")));
    }

    /// <summary>The verdict, and the warnings that stand beside it.</summary>
    public Markup Verdict()
    {
        var style = result.IsUnchecked ? ReportWords.Unchecked : JsonOutput.KeyOf(result.Verdict);
        var warnings = summary.BesideVerdict.Select(warning =>
            Markup.Of($"""<p class="remark warning unread">{warning}</p>""")
        );
        return Markup.Of($"""<p class="verdict {style}">{summary.Conclusion}</p>{warnings}""");
    }

    /// <summary>What was read from each of the user's files, and what was left out.</summary>
    public Markup Sources()
    {
        var accounts = SourceLines.Of(result.Case.Source, result.Method, language);
        return Markup.Join(accounts.Select(Account));
    }

    /// <summary>The warnings about the method's own data, and how accurate it has proved.</summary>
    public Markup Notices()
    {
        var notices = result.Remarks.Where(remark => remark.Kind == RemarkKind.Notice);
        var accuracy = result.Accuracy.Statement.In(language);
        return Markup.Of($"""{notices.Select(Remark)}<p class="remark accuracy">{accuracy}</p>""");
    }

    /// <summary>One remark.</summary>
    public Markup Remark(ResultRemark remark)
    {
        var style = JsonOutput.KeyOf(remark.Kind);
        var idAttribute = remark.Id is null ? null : Markup.Of($" id=\"remark-{remark.Id}\"");
        var label = ReportWords.Label(remark, language);
        var text = remark.Text.In(language);
        return Markup.Of($"""<p class="remark {style}"{idAttribute}><b>{label}.</b> {text}</p>""");
    }

    /// <summary>Figures as SVG.</summary>
    public Markup Figures(IEnumerable<Figure> figures)
    {
        var drawings = figures.Select(figure => new FigureSvg(figure, language).Draw());
        return Markup.Join(drawings.Select(drawing => Markup.Of($"<figure>{drawing}</figure>")));
    }

    /// <summary>The sections side by side: their data if asked for, the key values, and a bar for each check.</summary>
    public Markup Sections(bool withInputs) => SectionTable.KeyValuesAndChecks(withInputs);

    /// <summary>Many sections, a row to each: the verdict, the limiting check and the key values.</summary>
    public Markup SectionRows()
    {
        var cells = new SectionCellsHtml(result, language, before) { TracesOnDemand = TracesOnDemand };
        return new SectionRowsHtml(result, language, cells).Write();
    }

    /// <summary>A heading for the sections, if they show designs that need not be the column's; else nothing.</summary>
    public Markup OwnDesignsHeading() =>
        summary.ShowsOwnDesigns ? Markup.Of($"<h3>{ColumnReportTexts.OwnDesigns.In(language)}</h3>") : Markup.Empty;

    /// <summary>The errors, failures and warnings of all sections, each kind once.</summary>
    public Markup GroupedRemarks() => new GroupedRemarksHtml(result, language).Write();

    /// <summary>The calculated values that <see cref="Sections"/> leaves out.</summary>
    public Markup OtherValues() => SectionTable.OtherValues(withInputs: true);

    /// <summary>What fails and what to do about it.</summary>
    public Markup Findings(SectionResult section)
    {
        List<Markup> findings = [];
        foreach (var check in section.AllChecks.Where(check => check.Status != CheckStatus.Pass))
        {
            var place = ResultColumn.Place(section, check, language);
            findings.Add(SectionRemark(JsonOutput.KeyOf(check.Status), place, summary.Finding(check)));
        }
        return Markup.Join(findings);
    }

    /// <summary>A section's errors, warnings and notes.</summary>
    public Markup Remarks(SectionResult section)
    {
        List<Markup> paragraphs = [];
        foreach (var diagnostic in section.Diagnostics)
        {
            var style = diagnostic.IsError ? "error" : "warning";
            var text = $"{diagnostic.Message.In(language)} {diagnostic.Remedy.In(language)}";
            paragraphs.Add(SectionRemark(style, section.Name, text));
        }
        foreach (var remark in section.Remarks)
        {
            var style = JsonOutput.KeyOf(remark.Kind);
            var text = $"{ReportWords.Label(remark, language)}: {remark.Text.In(language)}";
            paragraphs.Add(SectionRemark(style, section.Name, text));
        }
        return Markup.Join(paragraphs);
    }

    /// <summary>The column as a whole: its elevation, its ranges and its totals.</summary>
    public Markup Column() => ColumnHtml.Write(result, language);

    /// <summary>What the sections have in common.</summary>
    public Markup AcrossSections() => Markup.Join(summary.AcrossSections().Select(grid => GridHtml.Write(grid)));

    /// <summary>How far each section's loads can go, and what stops them.</summary>
    public Markup Ranges()
    {
        var grid = summary.Ranges(check => check.FullTitle.In(language));
        var hasRowsUnderHeader = grid.Rows.Count > 1;
        return hasRowsUnderHeader ? GridHtml.Write(grid) : Markup.Empty;
    }

    /// <summary>A table of candidates, perhaps with a control at the end of each row.</summary>
    public Markup List(ResultList list, Func<ResultRow, Markup>? action = null)
    {
        var grid = summary.Table(list);
        if (action is null)
            return GridHtml.Write(grid);
        return GridHtml.Write(grid, index => action(list.Rows[index]));
    }

    internal static Markup Account(AccountText account)
    {
        var items = account.Lines.Select(line => Markup.Of($"<li>{line}</li>"));
        return Markup.Of(
            $"""
            <div class="account">
              <p>{account.Title}</p>
              <ul>{items}</ul>
            </div>
            """
        );
    }

    private static Markup SectionRemark(string style, string place, string text) =>
        Markup.Of($"""<p class="remark {style}"><b>{place}.</b> {text}</p>""");
}
