using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Tries a sheet's first rows both ways: upright, with a header across the top, and turned, with labels down the side.
/// </summary>
internal sealed class Orientation
{
    /// <summary>A section has a vapor flow and a liquid flow. More flows than that prove no more.</summary>
    private const int FlowsInSection = 2;

    private readonly SheetContext context;
    private readonly LabelFinder labelFinder;
    private readonly List<HeaderBlock> uprightHeaders;
    private readonly IReadOnlyList<SheetRow> turnedRows;
    private readonly LabelChoice? turnedLabels;

    public Orientation(Sheet sheet, SheetContext context)
    {
        this.context = context;
        labelFinder = new LabelFinder(context);
        uprightHeaders = [.. new HeaderFinder(context.Headers).Near(sheet.Rows)];

        // A row that numbers the columns would make the labels look like values.
        var numbering = sheet.Rows.Take(HeaderFinder.MostRowsBeforeHeader).Where(RowClassifier.CountsFromOne).ToList();
        var rows = numbering.Count == 0 ? sheet.Rows : [.. sheet.Rows.Except(numbering)];
        Phases = PhaseColumns.Find(rows, context);
        turnedRows = Phases?.Rows ?? rows;
        turnedLabels = labelFinder.FindBest([.. turnedRows.Take(HeaderFinder.MostRowsBeforeHeader)]);
    }

    /// <summary>Set if, read as turned, the sheet has a column for each phase.</summary>
    public PhaseColumns? Phases { get; }

    /// <summary>Every header, either way, that names an input.</summary>
    public IEnumerable<ColumnHeader> Named =>
        uprightHeaders.SelectMany(header => header.Values).Concat(turnedLabels?.Header.Values ?? []);

    /// <summary>That of the most certain of them; null if there is none.</summary>
    public Certainty? Certainty => Named.Max(column => column.Match?.Certainty);

    /// <summary>The parts of a turned sheet, each with its own columns of labels; none if it is upright.</summary>
    public List<TurnedLayout> TurnedParts()
    {
        if (turnedLabels is null || !ReadsBetterTurned(turnedLabels.Header))
            return [];

        List<RowsWithLabels> parts = [];
        var columns = turnedLabels.Columns;
        foreach (var paragraph in Paragraphs())
        {
            columns = labelFinder.ColumnsFor(paragraph, usual: columns);
            if (parts.Count > 0 && parts[^1].Columns == columns)
                parts[^1].Rows.AddRange(paragraph);
            else
                parts.Add(new RowsWithLabels(paragraph, columns));
        }
        return parts.ConvertAll(part => new TurnedLayout(part.Rows, context, part.Columns));
    }

    private bool ReadsBetterTurned(HeaderBlock turnedHeader)
    {
        if (uprightHeaders.Count == 0)
            return true;

        // The reading that finds more of the flows wins.
        var uprightCounts = uprightHeaders.ConvertAll(CountInputs);
        var uprightFlows = uprightCounts.Max(count => count.Flows);
        var turned = CountInputs(turnedHeader);
        if (turned.Flows != uprightFlows)
            return turned.Flows > uprightFlows;

        // If both find flows, a proper header across the top wins. Otherwise the one that finds more inputs does.
        if (uprightFlows > 0 && uprightHeaders.Exists(header => header.IsStrong))
            return false;
        var uprightInputs = uprightCounts.Where(count => count.Flows == uprightFlows).Max(count => count.Inputs);
        return turned.Inputs > uprightInputs;
    }

    private HeaderInputCount CountInputs(HeaderBlock header)
    {
        var plainColumns = header.Values.Where(column => !column.IsQualified);
        var fields = plainColumns.Select(column => column.Field).Distinct().ToList();
        var flows = Math.Min(FlowsInSection, fields.Count(context.IsFlow));
        return new HeaderInputCount(flows, fields.Count);
    }

    // The runs of rows between empty ones. Past the rows that were tried, all is one run.
    private List<List<SheetRow>> Paragraphs()
    {
        List<List<SheetRow>> paragraphs = [];
        foreach (var (index, row) in turnedRows.Index())
        {
            if (index == 0 || (row.FollowsGap && index < HeaderFinder.MostRowsBeforeHeader))
                paragraphs.Add([]);
            paragraphs[^1].Add(row);
        }
        return paragraphs;
    }

    private sealed record RowsWithLabels(List<SheetRow> Rows, LabelColumns Columns);

    private sealed record HeaderInputCount(int Flows, int Inputs);
}
