using System.Text.Json;
using TrayRules.Diagnostics;
using TrayRules.Reports;
using TrayRules.Reports.Html;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Web.Views;

/// <summary>The results pane, put together from the report's own parts.</summary>
/// <param name="run">The run.</param>
/// <param name="before">The same case as it is built, without the page's edits.</param>
/// <param name="language">The language.</param>
internal sealed class ResultsHtml(RunResult run, RunResult? before, Language language)
{
    /// <summary>As in the report, a designed column is shown on the trays of its ranges.</summary>
    private readonly RunResult result = run.AsBuilt();

    private SummaryHtml Parts => field ??= new(result, language, before) { TracesOnDemand = true };

    private bool IsLong => SummaryHtml.IsLong(result.Case);

    public Markup Write(string? wantedFigure)
    {
        if (result.IsEmpty)
            return Markup.Of($"{Parts.Verdict()}{Remarks()}");

        var figures = new FigureTabsHtml(result, before, Parts, language).Write(wantedFigure);
        var rulesLine = TextReports.RulesLine(result.Method, language);
        return Markup.Of(
            $"""
            {Parts.Verdict()}
            {SummaryHtml.Departures(result.Method, language)}
            {Parts.Notices()}
            {Parts.Column()}
            {(IsLong ? ManySections(figures) : FewSections(figures))}
            {Fold("sources", ViewTexts.WhatWasRead.In(language), Parts.Sources())}
            {Fold("values", ViewTexts.AllValues.In(language), Parts.OtherValues())}
            {Fold("errata", ViewTexts.ErrataUsed.In(language), ErrataAndAssumptions())}
            <p class="source">{ViewTexts.ResultsHint.In(language)} {rulesLine}</p>
            """
        );
    }

    private Markup Remarks() => IsLong ? Parts.GroupedRemarks() : RemarksOfEach();

    private Markup RemarksOfEach() => Markup.Join(result.Sections.Select(Parts.Remarks));

    private Markup FewSections(Markup figures) =>
        Markup.Join([Parts.OwnDesignsHeading(), SectionsInFull(), figures, Parts.AcrossSections(), AllAlternatives()]);

    // The profile along the column tells most, and then a row for each section. The rest is there to be opened.
    private Markup ManySections(Markup figures) =>
        Markup.Join([
            Parts.GroupedRemarks(),
            figures,
            Parts.OwnDesignsHeading(),
            Parts.SectionRows(),
            Fold(
                "sections",
                ViewTexts.EachSection.In(language),
                Markup.Join([SectionsInFull(), Parts.AcrossSections()])
            ),
            Fold("lists", ViewTexts.Alternatives.In(language), AllAlternatives()),
        ]);

    private Markup SectionsInFull() =>
        Markup.Join([Parts.Sections(withInputs: false), .. result.Sections.Select(Parts.Findings), RemarksOfEach()]);

    private Markup AllAlternatives() =>
        Markup.Join(run.Sections.Where(section => section.Lists.Count > 0).Select(Alternatives));

    /// <summary>A part that the user can open and close. With no content, it is left out.</summary>
    private static Markup Fold(string name, string title, Markup content, bool isOpen = false)
    {
        if (content.ToString().Length == 0)
            return Markup.Empty;

        var open = isOpen ? " open" : "";
        return Markup.Of(
            $"""
            <details data-fold="{name}"{open}>
              <summary>{title}</summary>
              {content}
            </details>
            """
        );
    }

    private Markup ErrataAndAssumptions()
    {
        var remarks = result.Remarks.Where(remark => remark.Kind != RemarkKind.Notice);
        return Markup.Join(remarks.Select(Parts.Remark));
    }

    private Markup Alternatives(SectionResult section, int index)
    {
        var title = $"{ViewTexts.Alternatives.In(language)}: {section.Name}";
        var lists = section.Lists.Select(list => Parts.List(list, RateButton));
        return Fold($"lists-{index}", title, Markup.Join(lists), isOpen: index == 0);
    }

    /// <summary>The button that gives an alternative's tray to the case, and switches to the rating workflow.</summary>
    private Markup RateButton(ResultRow row)
    {
        var rating = result.Method.Pack.DefaultWorkflow;
        if (rating is null || rating == run.Workflow)
            return Markup.Empty;
        if (row.Inputs.Count == 0 || row.Inputs.Any(value => !value.Value.IsKnown))
            return Markup.Empty;

        var values = JsonSerializer.Serialize(ValuesToRate(row));
        var caption = ViewTexts.Rate.In(language);
        return Markup.Of($"""<button data-rate="{values}" data-workflow="{rating}">{caption}</button>""");
    }

    /// <summary>The texts to put into the form. An empty text clears its input.</summary>
    private Dictionary<string, string> ValuesToRate(ResultRow row)
    {
        // Inputs that the design ignored, or that follow from the row's own, are cleared. Otherwise the rating would
        // use the sizes of a tray that was typed earlier.
        Dictionary<string, string> values = [];
        foreach (var ignored in run.Definition.Ignores)
            values[ignored.Name] = "";

        var pack = result.Method.Pack;
        var rowNames = row.Inputs.Select(value => value.Name);
        foreach (var input in pack.Inputs.Where(input => input.MustAgree))
        {
            var followsFromRow = pack.DependenciesOf(input).Any(item => rowNames.Contains(item.Name));
            if (followsFromRow)
                values[input.Name] = "";
        }

        foreach (var value in row.Inputs)
            values[value.Name] = FormFieldHtml.TextOf(value.Value);
        return values;
    }
}
