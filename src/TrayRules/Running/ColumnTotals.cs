using TrayRules.Cases;
using TrayRules.Evaluation;
using TrayRules.Expressions;
using TrayRules.Remarks;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Running;

/// <summary>Runs a pack's totals over the pieces of a column, each on the tray that it has there.</summary>
/// <param name="pack">The rules.</param>
/// <param name="layout">The pieces.</param>
/// <param name="sections">Gives each section's inputs.</param>
/// <param name="trayOf">What a design has chosen for a section; null if it has found nothing.</param>
/// <param name="options">What the run was asked for.</param>
internal sealed class ColumnTotals(
    Pack pack,
    ColumnLayout layout,
    CaseSections sections,
    Func<int, IReadOnlyList<Binding>?> trayOf,
    RunOptions options
)
{
    /// <summary>A section's evaluations take about 50 kB, so a long column calculates them again.</summary>
    private const int MostOpen = 100;

    private readonly ColumnDefinition column = pack.Column!;
    private readonly Dictionary<int, OpenPiece> opened = [];
    private readonly RemarkSet remarksOnParts = new();
    private readonly bool isProfile = layout.IsProfile;
    private readonly ILookup<string?, ColumnPiece> byRange = layout.Pieces.ToLookup(piece => piece.Place.Range);

    public Coverage? Coverage { get; init; }

    public RemarkSet RemarksAboutMethod { get; } = new();

    public SectionResult OfColumn()
    {
        var name = column.Heading.Title.English;
        if (column.Totals is not { } totals)
            return new(name);

        var workflow = pack.FindWorkflow(totals.Name)!;
        var run = new SectionRun(CalculatorOver(layout.Pieces), workflow, name, TraceDetail.Steps, SharedTray());
        RemarksAboutMethod.Add(run.RemarksAboutMethod);
        GatherRemarks();
        run.Result.Remarks = [.. run.Result.Remarks, .. RemarksOnParts()];
        return run.Result;
    }

    // What the sections' own workflows read has had its remarks there.
    private IEnumerable<ResultRemark> RemarksOnParts()
    {
        var remarks = remarksOnParts.InReadingOrder();
        if (remarks.Count == 0)
            return [];
        var ofSections = new Usage(pack, pack.PublicWorkflows, withChartsAndInvariants: false).Items;
        return remarks.Where(remark => pack.Find(remark.Item ?? "") is { } item && !ofSections.Contains(item));
    }

    private void GatherRemarks()
    {
        foreach (var piece in opened.Values)
        {
            RemarksAboutMethod.Add(piece.Remarks.AboutMethod);
            remarksOnParts.Add(piece.Remarks.Remarks.Where(remark => !remark.IsAboutMethod));
        }
    }

    /// <summary>Those of a range's totals that it has.</summary>
    public List<ResultValue> OfRange(PieceRange range)
    {
        var calculator = CalculatorOver(range.Pieces);
        var readings = column.RangeTotals.Select(name => calculator.Read(name.Name, calculator.Root));
        return
        [
            .. readings
                .Where(read => read.Value.IsKnown)
                .Select(read => new ResultValue(read.Name, read.Path.Heading, read.Value)),
        ];
    }

    /// <summary>The values that describe the tray of one section, where all its loads agree on them.</summary>
    public List<ResultValue> TrayIn(ColumnPiece piece)
    {
        List<ResultValue> tray = [];
        foreach (var name in column.Tray.Select(term => term.Name))
        {
            var values = piece.Sections.ConvertAll(section => Read(piece, section, name, isReported: false));
            if (values[0].IsKnown && values.TrueForAll(values[0].SameAs))
                tray.Add(new(name, pack[name].Heading, values[0]));
        }
        return tray;
    }

    /// <summary>What a design has chosen alike for all sections.</summary>
    private List<Binding> SharedTray()
    {
        var trays = layout.Pieces.ConvertAll(piece => trayOf(piece.Sections[0]) ?? []);
        bool IsInAll(Binding bound) =>
            trays.TrueForAll(tray =>
                tray.Any(other => other.Target == bound.Target && other.Value.SameAs(bound.Value))
            );
        return [.. trays[0].Where(IsInAll)];
    }

    private Calculator CalculatorOver(List<ColumnPiece> pieces)
    {
        IReadOnlyList<Value> AtEachLoad(ColumnPiece piece, string name) =>
            piece.Sections.ConvertAll(section => Read(piece, section, name, isReported: true));

        return new(pack, SharedBy(pieces), Coverage)
        {
            Sections = name => pieces.Select(piece => AtEachLoad(piece, name)),
            Units = options.Units,
        };
    }

    /// <summary>The inputs that all the sections give alike.</summary>
    private GivenValues SharedBy(List<ColumnPiece> pieces)
    {
        var all = pieces
            .SelectMany(piece => piece.Sections.Select(section => Open(piece, section).Calculator.Given))
            .ToList();
        Dictionary<Item, GivenValue> shared = [];
        foreach (var (input, first) in all[0].Values)
        {
            if (all.TrueForAll(given => given.Values.GetValueOrDefault(input)?.Value.SameAs(first.Value) == true))
                shared[input] = first;
        }
        return new(shared, [], all[0].Location);
    }

    private Value Read(ColumnPiece piece, int section, string name, bool isReported)
    {
        var open = Open(piece, section);
        var reading = open.Calculator.Read(name, open.Scope);
        if (isReported)
            open.Remarks.Collect(reading);

        // What needs the tray's sizes has no value where a design has found none.
        var lacksTray = reading.Value.IsError && trayOf(section) is null;
        return lacksTray ? Value.Absent(ColumnTexts.NoTrayIn.With(piece.Name)) : reading.Value;
    }

    private OpenPiece Open(ColumnPiece piece, int section)
    {
        if (opened.TryGetValue(section, out var known))
            return known;
        if (opened.Count == MostOpen)
        {
            GatherRemarks();
            opened.Clear();
        }

        var calculator = new Calculator(pack, sections.GivenFor(section), Coverage);
        var scope = calculator.Root.Bind(trayOf(section) ?? []).Bind(SharesOfCounts(piece, section, calculator.Given));
        Binding Setting(Assignment each) =>
            new(pack[each.Target.Name].Item, calculator.Evaluate(each.Value, scope, each.Target.Name).Value);

        var ofStage = isProfile ? scope.Bind([.. column.EachStage.Select(Setting)]) : scope;
        return opened[section] = new(calculator, ofStage, new(new RemarkWriter(calculator)));
    }

    // "20 trays" on a range of stages is said of the range, although each stage is given that value.
    private IEnumerable<Binding> SharesOfCounts(ColumnPiece piece, int section, GivenValues given)
    {
        var fromRange = sections.PlaceOf(section)?.FromRange ?? [];
        foreach (var input in pack.ItemsNamed(pack.CountNames.Intersect(fromRange)))
        {
            if (given.Values.TryGetValue(input, out var count) && !sections.IsOverridden(input))
                yield return new(input, Value.Of(count.Value.Number / byRange[piece.Place.Range].Count()));
        }
    }

    private sealed record OpenPiece(Calculator Calculator, Scope Scope, RemarkCollector Remarks);
}
