using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>A workflow that rates a case's sections on trays that have been chosen for them.</summary>
/// <param name="Workflow">The workflow.</param>
/// <param name="Trays">What was chosen for each section. A result keeps them, so they are plain values.</param>
internal sealed record ChosenTrays(Workflow Workflow, IReadOnlyList<IReadOnlyList<KeyValuePair<Item, Value>>> Trays);

/// <summary>Makes a column of sections that have been run one by one: its ranges, their trays and its totals.</summary>
/// <param name="pack">The rules.</param>
/// <param name="workflow">What the sections have run.</param>
/// <param name="inputs">Their inputs.</param>
/// <param name="results">What they gave.</param>
/// <param name="ownTrays">What each has chosen by itself: nothing in a rating, and null if a design has failed.</param>
internal sealed class ColumnRun(
    Pack pack,
    Workflow workflow,
    CaseSections inputs,
    IReadOnlyList<SectionResult> results,
    IReadOnlyList<IReadOnlyList<Binding>?> ownTrays
)
{
    /// <summary>More sections than this, with nothing to join them, are a list of cases and not one column.</summary>
    public const int MostSeparateSections = 60;

    private readonly ColumnDefinition column = pack.Column!;

    public required RunOptions Options { get; init; }

    /// <summary>Gives the calculator of a section, by its index.</summary>
    public required Func<int, Calculator> CalculatorOf { get; init; }

    /// <summary>Runs the case on the trays of its ranges.</summary>
    public required Func<ChosenTrays, RunResult> Rate { get; init; }

    public Coverage? Coverage { get; init; }

    public RemarkSet RemarksAboutMethod { get; } = new();

    /// <summary>Null if it would say no more than the sections do.</summary>
    public ColumnResult? Run()
    {
        var layout = new ColumnLayout(column, inputs.All);
        var ranges = layout.Ranges(results, HaveSameTray);
        var isList = results.Count == 1 || (ranges.Count == results.Count && ranges.Count > MostSeparateSections);
        var designer =
            workflow.RangeTrays is { } design && !isList ? new RangeDesigner(pack, design, CalculatorOf) : null;
        var trays = designer?.Design(ranges, section => results[section].Verdict == Verdict.Pass);

        var chosen = trays is null ? ownTrays : TrayOfEachSection(designer!, trays);
        var totals = new ColumnTotals(pack, layout, inputs, section => chosen[section], Options)
        {
            Coverage = Coverage,
        };
        var whole = totals.OfColumn();
        if (
            isList
            && whole.AllValues.Count + whole.AllChecks.Count + whole.Remarks.Count + whole.Diagnostics.Count == 0
        )
            return null;
        var doubts = new ColumnDoubts(pack, layout, inputs).Warnings(hasTotals: whole.AllValues.Count > 0);
        whole.Remarks = [.. whole.Remarks, .. doubts];
        RemarksAboutMethod.Add(totals.RemarksAboutMethod.InReadingOrder());

        if (trays is null)
            return new(column.Heading.Title, ranges.ConvertAll(range => ResultOf(range, results, totals)), whole);
        return Designed(designer!, trays, totals, whole);
    }

    private ColumnResult Designed(
        RangeDesigner designer,
        List<RangeTray> trays,
        ColumnTotals totals,
        SectionResult whole
    )
    {
        ResultValue? Named(Value? value) =>
            value is null || designer.Common is not { } common ? null : new(common.Name, common.Heading, value);

        var isComplete = trays.TrueForAll(tray => tray.InColumn is not null);
        var built = isComplete
            ? Rate(new(RatingWorkflow(), [.. TrayOfEachSection(designer, trays).Select(AsValues!)]))
            : null;
        RemarksAboutMethod.Add(built?.Remarks ?? []);

        ColumnRange RangeOf(RangeTray tray)
        {
            if (tray.InColumn is null)
                return ResultOf(tray.Range, results, totals) with { HasNoTray = true, Tray = [] };
            var rated = built?.Sections ?? RatedAlone(tray.Range, designer.BindingsOf(tray.InColumn));
            var alone = designer.Common is null ? null : designer.CommonValueOf(tray.Alone!);
            return ResultOf(tray.Range, rated, totals) with { Alone = Named(alone) };
        }

        return new(column.Heading.Title, trays.ConvertAll(RangeOf), whole)
        {
            Common = designer.Common?.Heading,
            CommonValue = Named(designer.CommonValue),
            Built = built,
        };
    }

    private static ColumnRange ResultOf(PieceRange range, IReadOnlyList<SectionResult> rated, ColumnTotals totals) =>
        new(range.Name, range.Sections.ConvertAll(section => rated[section]))
        {
            IsProposed = range.IsProposed,
            Tray = totals.TrayIn(range.Pieces[0]),
            Totals = totals.OfRange(range),
        };

    /// <summary>The results of all sections, with those of one range on its tray.</summary>
    private List<SectionResult> RatedAlone(PieceRange range, List<Binding> tray)
    {
        List<SectionResult> rated = [.. results];
        foreach (var section in range.Sections)
            rated[section] = inputs
                .RunOn(section, RatingWorkflow(), tray, TraceDetail.None, inputs.CalculatorOf(section))
                .Result;
        return rated;
    }

    // It keeps the design's name and title, because it is a part of that design's result.
    private Workflow RatingWorkflow()
    {
        var rating = pack.FindWorkflow(workflow.RangeTrays!.Rate.Name)!;
        var summary = rating.Summary.Count > 0 ? rating.Summary : workflow.Summary;
        return new(workflow.Heading, rating.Steps) { Summary = summary, Ignores = workflow.Ignores };
    }

    private IReadOnlyList<Binding>?[] TrayOfEachSection(RangeDesigner designer, List<RangeTray> trays)
    {
        var chosen = new IReadOnlyList<Binding>?[results.Count];
        foreach (var tray in trays.Where(tray => tray.InColumn is not null))
        {
            foreach (var section in tray.Range.Sections)
                chosen[section] = designer.BindingsOf(tray.InColumn!);
        }
        return chosen;
    }

    private static List<KeyValuePair<Item, Value>> AsValues(IReadOnlyList<Binding> tray) =>
        [.. tray.Select(bound => KeyValuePair.Create(bound.Target, bound.Value))];

    private bool HaveSameTray(int first, int second)
    {
        var ofTray = pack.ItemsNamed(column.Tray.Concat(column.Same).Select(name => name.Name));
        return inputs.Differences(first, second, ofTray).Count == 0;
    }
}
