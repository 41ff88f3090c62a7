using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Loading.Documents;
using TrayRules.Rules;
using TrayRules.Sheets;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;
using TrayRules.Units;

namespace TrayRules.Loading.Reading;

/// <summary>Reads a table's rows from a sheet: columns in any order, under a header of one or more rows.</summary>
internal sealed class TableFile
{
    private const int NoColumn = -1;

    private readonly string table;
    private readonly List<Heading> columns;
    private readonly Sheet sheet;
    private readonly PartReader parts;
    private readonly TableUse use;
    private readonly ColumnHeaderReader headers;
    private readonly CellLedger ledger;

    private TableFile(TableReplacement file, List<Heading> columns, SheetWords words, PartReader parts, TableUse use)
    {
        table = file.Name;
        sheet = file.Sheet;
        this.columns = columns;
        this.parts = parts;
        this.use = use;
        var matcher = new HeaderMatcher(columns, new(parts.Units), words);
        headers = new(matcher, new HeaderMap(file.Map));
        ledger = new(sheet, matcher.Units);
    }

    /// <summary>Set once a user's file has been read without errors.</summary>
    public SourceAccount? Account { get; private set; }

    private List<Diagnostic> Diagnostics => parts.Nodes.Diagnostics;

    private bool IsPacksOwn => use == TableUse.OwnTable;

    /// <summary>A file in the pack's own folder.</summary>
    public static TableFile OfPack(string table, List<Heading> columns, Sheet sheet, PartReader parts) =>
        new(new TableReplacement(table, null, sheet), columns, SheetWords.None, parts, TableUse.OwnTable);

    public static TableFile OfUser(TableReplacement file, List<Heading> columns, SheetWords words, PartReader parts) =>
        new(file, columns, words, parts, TableUse.UserTable);

    public List<Row> Read()
    {
        if (sheet.Rows.Count == 0)
        {
            Report(sheet.Source.At(0), PackReadingTexts.EmptyFile);
            return [];
        }
        var finder = new TableFinder(headers, ledger, use);
        finder.Read(sheet.Rows);

        var faultsBefore = Diagnostics.Count;
        var blocks = FindBlocks(finder.Tables);
        if (Diagnostics.Count > faultsBefore)
            return [];
        if (blocks.TrueForAll(block => block.Table.Rows.Count == 0))
        {
            var headerRow = blocks[0].Table.Header.Rows[0];
            Report(headerRow.Locate(sheet.Source), PackReadingTexts.NoRows);
            return [];
        }

        // All cells are seen before any is read, because together they show what a comma or a point means.
        ledger.Settle(sheet.Rows);
        if (ledger.Faults.Count > 0)
        {
            Diagnostics.AddRange(ledger.Faults);
            return [];
        }

        var rows = ReadRows(blocks);
        var hasErrors = Diagnostics.Skip(faultsBefore).Any(fault => fault.IsError);
        if (!IsPacksOwn && !hasErrors)
            Account = CloseAccount(blocks);
        return rows;
    }

    // A table further down that has the same columns continues the first.
    // One that has no more than half of them is about something else.
    private List<TableFileBlock> FindBlocks(List<FoundTable> tables)
    {
        if (tables.Count == 0)
        {
            var firstRowAsHeader = new HeaderBlock([sheet.Rows[0]], headers);
            tables = [new(firstRowAsHeader, null)];
        }
        var fullest = tables.MaxBy(found => found.Header.Values.Count());
        List<TableFileBlock> blocks = [];
        foreach (var found in tables)
        {
            var account = new ColumnLedger(found, ledger, headers);
            var hasMostColumns = found.Header.Values.Count() * 2 > columns.Count;
            if (found == fullest || (found.Rows.Count > 0 && hasMostColumns))
                blocks.Add(PlaceColumns(found, account));
            account.AccountForHeader();
            found.Rows.ForEach(account.AccountForRow);
        }
        return blocks;
    }

    private TableFileBlock PlaceColumns(FoundTable found, ColumnLedger account)
    {
        var unitColumns = UnitColumns.Of(found, headers.Matcher);

        // Every column counts as left out, until it is assigned below.
        foreach (var column in found.Header.Values)
            account.LeaveOut(column.Index, OmissionReasons.Twin);

        List<TableFileColumn> placed = [];
        foreach (var column in columns)
        {
            if (FindHeader(column, found.Header) is not { } header)
                continue;
            var unitIndex = unitColumns.GetValueOrDefault(header.Index, NoColumn);
            placed.Add(new(column, header, UnitInHeader(header, column), unitIndex));
            account.Assign(header.Index, CellRole.Value);
            account.Assign(unitIndex, CellRole.Unit);
        }
        return new(found, placed);
    }

    private ColumnHeader? FindHeader(Heading column, HeaderBlock header)
    {
        var row = header.Rows[0];
        var candidates = header.Values.Where(found => MayStandFor(found, column)).ToList();
        if (candidates.Count == 0)
        {
            Report(row.Locate(sheet.Source), PackReadingTexts.NoColumn.With(row.Number, column.Name, column.Mention));
            return null;
        }

        var highestCertainty = candidates.Max(found => found.Match!.Certainty);
        var best = candidates.FindAll(found => found.Match!.Certainty == highestCertainty);
        if (best.Count > 1 || best[0].Match!.Fields.Count > 1)
            Report(best[^1].Locate(sheet.Source), PackReadingTexts.AmbiguousColumn.With(row.Number, column.Mention));
        return best[0];
    }

    private static bool MayStandFor(ColumnHeader header, Heading column)
    {
        var match = header.Match!;
        if (!match.Fields.Contains(column) || header.IsQualified)
            return false;
        return match.Certainty != Certainty.Likely || header.Load is null;
    }

    private Unit? UnitInHeader(ColumnHeader header, Heading column)
    {
        if (column.Choices is not null || header.Units is not [var text, ..])
            return null;
        var isBesideName = header.Match!.Unit.Length > 0 || header.UnitCells.Count == 0;
        var cell = isBesideName ? header.Cells[^1].Cell : header.UnitCells[0].Cell;
        var location = cell.Locate(sheet.Source);
        var reader = new QuantityReader(parts.Units, default) { IsInRules = IsPacksOwn };
        var unit = reader.ReadUnit(text, column.Unit, PlaceOf(cell.Row, column), location, Diagnostics);

        // Stored packs must still load, with the first unit winning, so only a user's file is refused for giving two.
        if (unit is null || IsPacksOwn)
            return unit;
        var secondUnit = header.Units.Find(other => parts.Units.Parse(other)?.Factor != unit.Factor);
        if (secondUnit is not null)
            Diagnostics.Add(SheetFaults.TwoUnits.At(location, header.Text, secondUnit));
        return unit;
    }

    private List<Row> ReadRows(List<TableFileBlock> blocks)
    {
        var reader = new ValueReader(parts.Units, ledger.Numbers.Habits, isInRules: IsPacksOwn);
        List<Row> rows = [];
        foreach (var block in blocks)
        {
            foreach (var sheetRow in block.Table.Rows)
            {
                if (ReadRow(sheetRow, block, reader) is { } row)
                    rows.Add(row);
            }
        }
        return rows;
    }

    private Row? ReadRow(SheetRow row, TableFileBlock block, ValueReader reader)
    {
        var cellsBeyondHeader = row.Cells.Skip(block.Table.Header.Columns.Count);
        if (sheet.Separator is not null && cellsBeyondHeader.Any(cell => cell.Length > 0))
        {
            Report(row.Locate(sheet.Source), PackReadingTexts.TooManyCells.With(row.Number));
            return null;
        }
        var cells = block.Columns.ConvertAll(column => ReadCell(row, column, reader));
        return cells.Contains(null) ? null : new(row.Locate(sheet.Source), [.. cells!]);
    }

    private Value? ReadCell(SheetRow row, TableFileColumn column, ValueReader reader)
    {
        var heading = column.Heading;
        var text = row[column.Header.Index];
        var place = PlaceOf(row, heading);
        var location = row.Locate(sheet.Source, column.Header.Index);
        if (text.Length == 0)
        {
            Report(location, PackReadingTexts.EmptyCell.With(place));
            return null;
        }
        if (heading.Choices is not null)
            return reader.Read(text, heading, place, location, Diagnostics);

        var unit = column.Unit;
        var unitInRow = HeaderText.UnitCell(row[column.UnitIndex]);
        if (unitInRow.Length > 0)
            unit = reader.Quantities.ReadUnit(unitInRow, heading.Unit, place, location, Diagnostics);

        // Stored packs keep their numbers: in a pack's own table a doubtful 1.250 stays a decimal, with a warning.
        var settled = ledger.Numbers.Settle(text);
        var isDoubtfulPoint = settled != text && NumberStyle.IsPointGroup(text);
        if (isDoubtfulPoint && (settled is null || IsPacksOwn))
        {
            var warningReader = new ValueReader(parts.Units, NumberHabits.ThousandsPoint);
            return warningReader.Read(text, heading, place, location, Diagnostics, unit);
        }
        return reader.Read(settled ?? text, heading, place, location, Diagnostics, unit);
    }

    private SourceAccount CloseAccount(List<TableFileBlock> blocks)
    {
        var entries = blocks.SelectMany(block => block.Columns).Select(EntryFor).Distinct().ToList();
        var account = ledger.Close(entries, headers.Matcher, _ => []);
        return account with { UsedMap = [.. headers.Map.Used.Select(entry => entry.Header)] };
    }

    private static ReadEntry EntryFor(TableFileColumn column)
    {
        var heading = column.Heading;
        var unit = column.Unit ?? heading.Unit;
        var isUnitGiven = column.Unit is not null || column.UnitIndex >= 0;
        return new(column.Header.Text, column.Header.Place, heading.Name, unit.Name)
        {
            Mention = heading.Mention,
            IsUnitAssumed = !isUnitGiven && heading.Unit != Unit.None,
        };
    }

    private LocalizedText PlaceOf(SheetRow row, Heading column) =>
        PackReadingTexts.CellPlace.With(table, row.Number, column.Mention);

    private void Report(SourceLocation location, LocalizedText cause)
    {
        var columnNames = LocalizedText.Join(", ", columns.Select(column => column.MentionWithName));
        Diagnostics.Add(FileMessages.BadTable.At(location, cause, columnNames));
    }

    /// <summary>
    /// Where one of the table's columns is in the sheet. Without a column of units, <paramref name="UnitIndex"/> is
    /// <see cref="NoColumn"/>.
    /// </summary>
    private sealed record TableFileColumn(Heading Heading, ColumnHeader Header, Unit? Unit, int UnitIndex);

    /// <summary>The rows under one header, and where that header has the table's columns.</summary>
    private sealed record TableFileBlock(FoundTable Table, List<TableFileColumn> Columns);
}
