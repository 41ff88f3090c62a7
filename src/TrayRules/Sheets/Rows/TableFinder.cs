using TrayRules.Diagnostics;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Rows;

/// <summary>
/// Walks down a sheet and finds its tables. Rows of data are left for the table's reader to account for. Every other
/// row is accounted for here.
/// </summary>
internal sealed class TableFinder(ColumnHeaderReader reader, CellLedger ledger, TableUse use)
{
    /// <summary>A row "1, 2, 3, 4" could be a tray and its loads. A longer count could not.</summary>
    private const int LongestDoubtfulCount = 4;

    private readonly HeaderFinder headers = new(reader);
    private RowClassifier? classifier;

    /// <summary>A table whose header names no input, while its rows are being gathered.</summary>
    private FoundTable? otherTable;

    /// <summary>There has been an empty row since the last row of data.</summary>
    private bool isAfterGap;

    /// <summary>The previous row, if it was one line of text. It is the title of a table that starts here.</summary>
    private string? title;

    /// <summary>The latest line of text inside the current table.</summary>
    private string? subheading;

    public List<FoundTable> Tables { get; } = [];

    public StrayCells Strays { get; } =
        new(reader, ledger, canBeRead: use is TableUse.Sections or TableUse.TurnedSections);

    /// <summary>The classifier for the next row; null between tables.</summary>
    public RowClassifier? Classifier => classifier;

    /// <summary>As "row 5"; in a turned sheet, "column D".</summary>
    public static LocalizedText PlaceOf(SheetRow row)
    {
        if (row.IsTurned && row.Origins![0] is { } origin)
            return HeaderBlock.PlaceOfColumn(origin.Column);
        return SheetTexts.Row.With(row.Number);
    }

    /// <summary>
    /// Whether a label gives no reason to doubt that a row full of numbers is data. Streaming asks this of millions of
    /// rows.
    /// </summary>
    public bool IsPlainLabel(ReadOnlySpan<char> label, int line)
    {
        var isOrdinary =
            char.IsAsciiDigit(label[0]) || (char.IsLetter(label[0]) && !reader.Matcher.Words.MayBeTotal(label));
        if (!isOrdinary)
            return false;
        if (reader.Map.Entries.Count == 0)
            return true;
        return FindMapEntry(SheetTexts.Row.With(line), label.ToString()) is null;
    }

    /// <summary>Reads the next rows of the sheet. A header must not be cut between two calls.</summary>
    public void Read(IReadOnlyList<SheetRow> rows)
    {
        // One understood column makes a header only in a sheet that has no better one: it may be a mere title.
        var takesWeakHeader = Tables.Count == 0 && !headers.Near(rows).Any(header => header.IsStrong);
        var index = 0;
        while (index < rows.Count)
        {
            var textRows = headers.TextRowsAt(rows, index);
            var header = HeaderAmong(textRows, takesWeakHeader);
            var plainRows = header is null ? Math.Max(1, textRows.Count) : textRows.IndexOf(header.Rows[0]);
            TakeRows(rows, index, plainRows);
            index += plainRows;
            if (header is not null)
            {
                StartTable(header);
                index += header.Rows.Count;
            }
        }
        LeaveOutOtherTable();
    }

    /// <summary>Accounts for a row that is in no table.</summary>
    public void LeaveOutStray(SheetRow row)
    {
        classifier = null;
        TakeRow(row, next: null);
    }

    /// <summary>Puts tables in place of one that has turned out to be several, side by side.</summary>
    public void Replace(FoundTable whole, IEnumerable<FoundTable> panels)
    {
        var place = Tables.IndexOf(whole);
        var later = Tables[(place + 1)..];
        Tables.RemoveRange(place, later.Count + 1);
        foreach (var panel in panels)
            ReadUnder(panel.Header, panel.Rows, panel.Title);
        Tables.AddRange(later);
    }

    /// <summary>Reads rows among which no header is to be looked for.</summary>
    public void ReadWithoutHeaders(IReadOnlyList<SheetRow> rows)
    {
        TakeRows(rows, 0, rows.Count);
        LeaveOutOtherTable();
    }

    /// <summary>Reads rows whose header is already known.</summary>
    public void ReadUnder(HeaderBlock header, IReadOnlyList<SheetRow> rows, string? tableTitle)
    {
        title = tableTitle;
        StartTable(header);
        ReadWithoutHeaders(rows);
    }

    private HeaderBlock? HeaderAmong(List<SheetRow> textRows, bool takesWeakHeader)
    {
        var isFirstTable = Tables.Count == 0;
        if (use == TableUse.OwnTable && !isFirstTable)
            return null;
        if (headers.BestAmong(textRows) is not { } header)
            return null;
        var isGoodEnough = header.IsStrong || (takesWeakHeader && isFirstTable);
        return isGoodEnough ? header : null;
    }

    private void StartTable(HeaderBlock header)
    {
        LeaveOutOtherTable();
        var table = new FoundTable(header, title);
        Tables.Add(table);
        classifier = new RowClassifier(table, reader, use);
        isAfterGap = false;
        title = null;
        subheading = null;
    }

    private void TakeRows(IReadOnlyList<SheetRow> rows, int start, int count)
    {
        for (var index = start; index < start + count; index++)
        {
            var next = index + 1 < rows.Count ? rows[index + 1] : null;
            TakeRow(rows[index], next);
        }
    }

    private void TakeRow(SheetRow row, SheetRow? next)
    {
        isAfterGap |= row.FollowsGap;
        var place = PlaceOf(row);
        var label = row.Label;
        var kind = KindByMap(place, label) ?? classifier?.Classify(row, next, isAfterGap) ?? KindOutsideTables(row);

        var isLineOfText = kind is RowKind.Note or RowKind.Stray && row.Filled.Count() == 1;
        title = isLineOfText ? label : null;
        if (isLineOfText && classifier is not null)
            subheading = label;

        switch (kind)
        {
            case RowKind.Data:
                AddToTable(row);
                break;
            case RowKind.Units:
                ledger.Refuse(row, SheetFaults.StrayUnits);
                break;
            case RowKind.OtherHeader:
                classifier = null;
                otherTable = new FoundTable(new HeaderBlock([row], reader), title: null);
                break;
            case RowKind.Stray when otherTable is not null:
                Strays.TakeLabelledValues(row, onlyInputs: true);
                otherTable.Rows.Add(row);
                break;
            case RowKind.Stray or RowKind.Note:
                Strays.TakeLabelledValues(row, onlyInputs: kind == RowKind.Note);
                ledger.LeaveOut(new Omission(ReasonFor(kind), place, label), row.Filled);
                break;
            case RowKind.ColumnNumbers:
                LeaveOutColumnNumbers(row, place);
                break;
            default:
                ledger.LeaveOut(new Omission(ReasonFor(kind), place, label), row.Filled);
                break;
        }
    }

    private void AddToTable(SheetRow row)
    {
        var table = Tables[^1];
        table.Rows.Add(row);
        table.RowCount++;
        if (subheading is not null && table.IsShort)
            table.Subheadings[row] = subheading;
        isAfterGap = false;
    }

    private MapEntry? FindMapEntry(LocalizedText place, string label) =>
        reader.Map.Find([place.English, place.Russian, label]);

    // "LABEL=name" says that the label is a section's name, whatever else it looks like.
    private RowKind? KindByMap(LocalizedText place, string label)
    {
        if (FindMapEntry(place, label) is not { } entry)
            return null;
        var isSectionName = entry.Target == MapEntry.Name && classifier is not null;
        if (!isSectionName && entry.Target != MapEntry.Ignore)
            return null;
        reader.Map.Use(entry);
        return isSectionName ? RowKind.Data : RowKind.Ignored;
    }

    private void LeaveOutColumnNumbers(SheetRow row, LocalizedText place)
    {
        var alarm = row.Filled.Count() > LongestDoubtfulCount ? Alarm.Never : Alarm.IfNumbers;
        var reason = OmissionReasons.ColumnNumbers with { Alarm = alarm };
        ledger.LeaveOut(new Omission(reason, place, ""), row.Filled);
    }

    private void LeaveOutOtherTable()
    {
        if (otherTable is not { } table)
            return;
        otherTable = null;

        // A table that lists sections by name may give them an input under a header that we do not know. So the
        // account names each of its columns.
        var names = table.Header.Columns.Find(column => column.Kind is ColumnKind.Name or ColumnKind.Stage);
        if (names is null)
            LeaveOutAsWhole(table);
        else
            LeaveOutByColumn(table, names.Index);
    }

    private void LeaveOutAsWhole(FoundTable table)
    {
        var firstRow = table.Header.Rows[0];
        var place = SheetTexts.RowsFrom.With(firstRow.Number);
        var cells = table.Header.Rows.Concat(table.Rows).SelectMany(row => row.Filled);
        ledger.LeaveOut(new Omission(OmissionReasons.OtherTable, place, firstRow.Label), cells);
    }

    private void LeaveOutByColumn(FoundTable table, int nameColumn)
    {
        var columns = new ColumnLedger(table, ledger, reader);
        columns.LeaveOut(nameColumn, OmissionReasons.OtherTable);
        columns.AccountForHeader();
        table.Rows.ForEach(columns.AccountForRow);
    }

    private static RowKind KindOutsideTables(SheetRow row)
    {
        if (RowClassifier.IsRuling(row))
            return RowKind.Ruling;
        if (RowClassifier.CountsFromOne(row))
            return RowKind.ColumnNumbers;
        return HeaderFinder.IsComment(row) ? RowKind.Comment : RowKind.Stray;
    }

    private static OmissionReason ReasonFor(RowKind kind) =>
        kind switch
        {
            RowKind.Stray => OmissionReasons.Text,
            RowKind.Note => OmissionReasons.Note,
            RowKind.Ruling => OmissionReasons.Ruling,
            RowKind.Ignored => OmissionReasons.Ignored,
            RowKind.Comment => OmissionReasons.Comment,
            RowKind.Total => OmissionReasons.Total,
            RowKind.NoValues => OmissionReasons.NoValues,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
