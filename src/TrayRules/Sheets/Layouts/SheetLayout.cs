using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;

namespace TrayRules.Sheets.Layouts;

/// <summary>Finds the sections of a sheet, however it is laid out, and accounts for every one of its cells.</summary>
internal sealed class SheetLayout
{
    private readonly SheetContext context;

    /// <summary>The names of the sections of the tables that have been read so far.</summary>
    private readonly HashSet<string> earlierNames = [];

    private readonly HashSet<SheetRow> takenRows = [];
    private readonly HashSet<SheetRow> unwantedRows = [];
    private SheetRow? lastRow;

    public SheetLayout(Sheet sheet, SheetContext context, StageFilter stages, KnownLayout? known = null)
    {
        this.context = context;
        Sheet = sheet;
        Stages = stages;
        Known = known;
        Ledger = new CellLedger(sheet, context.Units);

        var orientation = known is null ? new Orientation(sheet, context) : null;
        var turnedParts = orientation?.TurnedParts() ?? [];
        IsTurned = turnedParts.Count > 0;
        Finder = new TableFinder(context.Headers, Ledger, IsTurned ? TableUse.TurnedSections : TableUse.Sections);

        var reader = new SheetTableReader(sheet, context, Finder, Ledger);
        if (IsTurned)
            turnedParts.ForEach(part => part.ReadInto(Finder));
        else if (known is not null)
            reader.ReadKnown(known);
        else
            reader.ReadUpright();

        ReadTables([.. Finder.Tables.Select(found => new SectionTable(found, sheet, Ledger, context))]);
        if (IsTurned)
        {
            turnedParts.ForEach(part => part.AccountForRest(Ledger));
            orientation!.Phases?.AccountForRest(Ledger);
            reader.LeaveOutRest();
        }
        Ledger.Settle(sheet.Rows);
        TrayRulesException.ThrowIfErrors([.. Tables.SelectMany(table => table.Faults), .. Ledger.Faults]);
    }

    public Sheet Sheet { get; }

    public StageFilter Stages { get; }

    /// <summary>Set for a simulator's sheet.</summary>
    public KnownLayout? Known { get; }

    public CellLedger Ledger { get; }

    public TableFinder Finder { get; }

    public bool IsTurned { get; }

    /// <summary>The tables that give the sections something.</summary>
    public List<SectionTable> Tables { get; } = [];

    public List<SectionRow> Sections { get; } = [];

    public List<LocalizedText> Notes { get; } = [];

    /// <summary>
    /// How many rows have given a section so far, wanted or not. A row with no name goes by its place among them.
    /// </summary>
    public long RowCount { get; private set; }

    /// <summary>Gathers the rows that --stages leaves out.</summary>
    public Omission OtherStages { get; } = new(OmissionReasons.OtherStages, LayoutTexts.Stages, "");

    private void ReadTables(List<SectionTable> tables)
    {
        if (tables.Count == 0)
            throw LayoutTexts.NoHeader.Stop(Sheet.Source.At(0), context.Pack.Id);

        var withRows = tables.FindAll(table => table.Found.Rows.Count > 0);
        var groups = TableGroup.Of(withRows.Count > 0 ? withRows : tables.Take(1));
        var fullest = FullestLead(groups);
        var number = 0;
        foreach (var group in groups.Where(group => GivesSections(group.Lead, fullest)))
        {
            number++;
            ReadGroup(group, number);
        }

        // The tables that are read are accounted for first.
        foreach (var table in tables.Where(Tables.Contains))
            AccountForUsedTable(table);
        foreach (var table in tables.Except(Tables))
            AccountForUnusedTable(table);
    }

    // The leading table with the most inputs, of those with flows if any has them.
    private static SectionTable FullestLead(List<TableGroup> groups)
    {
        var leads = groups.ConvertAll(group => group.Lead);
        if (leads.Exists(lead => lead.HasFlows))
            leads.RemoveAll(lead => !lead.HasFlows);
        return leads.MaxBy(lead => lead.Inputs.Count())!;
    }

    private static bool GivesSections(SectionTable table, SectionTable fullest)
    {
        if (table == fullest)
            return true;
        return fullest.HasFlows ? table.HasFlows : table.Families.Overlaps(fullest.Families);
    }

    private void ReadGroup(TableGroup group, int number)
    {
        var drafts = group.Sections();
        Tables.Add(group.Lead);
        Tables.AddRange(group.Joined);
        Notes.AddRange(group.Joined.Select(table => LayoutTexts.Joined.With(table.Place)));
        if (Stages.NeedsNumbers && group.Lead.Names.Stage < 0)
            throw LayoutTexts.StagesNotNumbered.Stop(Sheet.Source.At(0));

        // The table's title tells its sections from earlier ones with the same names.
        string? tableTitle = null;
        if (drafts.Exists(draft => earlierNames.Contains(draft.Names.Name)))
            tableTitle = group.Lead.Found.Title ?? LayoutTexts.TableNumber.With(number).English;

        foreach (var draft in drafts)
            ReadDraft(draft, tableTitle);
        earlierNames.UnionWith(drafts.Select(draft => draft.Names.Name).Where(name => name.Length > 0));
    }

    private void ReadDraft(DraftSection draft, string? tableTitle)
    {
        if (lastRow != draft.Names.Row)
        {
            lastRow = draft.Names.Row;
            RowCount++;
        }

        Stages.See(draft.Names.Stage);
        if (!Stages.Takes(draft.Names.Stage))
        {
            unwantedRows.UnionWith(draft.Parts);
            return;
        }

        takenRows.UnionWith(draft.Parts);
        foreach (var column in draft.Columns.Inputs)
            column.Use.See(draft.Row[column.Index]);
        Sections.Add(ToSection(draft, tableTitle));
    }

    private SectionRow ToSection(DraftSection draft, string? tableTitle)
    {
        var name = draft.Names.Name.Length > 0 ? draft.Names.Name : $"{RowCount}";
        string?[] qualifiers = [tableTitle, draft.Names.Case, draft.Columns.Load];
        var inBrackets = string.Join(", ", qualifiers.Where(text => !string.IsNullOrEmpty(text)));
        var fullName = inBrackets.Length > 0 ? $"{name} ({inBrackets})" : name;
        var isLoad = draft.Names.Case.Length > 0 || MentionsLoad(name);
        return new SectionRow(draft.Columns, draft.Row, fullName, draft.Names.Stage)
        {
            IsLoad = isLoad,
            Position = PositionOf(draft, name, tableTitle),
            StageNumber = StageNumberOf(draft.Names),
        };
    }

    private string? PositionOf(DraftSection draft, string name, string? tableTitle)
    {
        string? WithoutLoad(string? text) => text is null ? null : SectionPlace.WithoutLoad(text, context.Words);

        var (bareName, bareTitle) = (WithoutLoad(name), WithoutLoad(tableTitle));
        var hasCase = draft.Names.Case.Length > 0 || !string.IsNullOrEmpty(draft.Columns.Load);
        if (!hasCase && bareName is null && bareTitle is null)
            return null;
        var title = bareTitle ?? tableTitle;
        return string.IsNullOrEmpty(title) ? bareName ?? name : $"{bareName ?? name} ({title})";
    }

    // A cell such as "1-15" stands for many stages.
    private int? StageNumberOf(NamedRow names)
    {
        var isStage = names.HasHeadedStage || context.Words.Mentions(WordList.Stages, names.Stage);
        var text = names.Stage.AsSpan();
        var (first, last) = (text.IndexOfAnyInRange('0', '9'), text.LastIndexOfAnyInRange('0', '9'));
        var hasOneNumber = first >= 0 && !text[first..last].ContainsAnyExceptInRange('0', '9');
        return isStage && hasOneNumber ? SheetCell.StageNumberIn(text) : null;
    }

    private bool MentionsLoad(string name) =>
        HeaderText.Words(name).Exists(word => context.Words.LoadOfWord(word) is not null);

    private void AccountForUsedTable(SectionTable table)
    {
        table.Ledger.AccountForHeader();
        foreach (var row in table.Found.Rows)
        {
            if (takenRows.Contains(row))
                table.Ledger.AccountForRow(row);
            else if (unwantedRows.Contains(row))
                Ledger.LeaveOut(OtherStages, row.Filled);
            else
                Ledger.LeaveOut(new(OmissionReasons.NoPartner, TableFinder.PlaceOf(row), row.Label), row.Filled);
        }
    }

    private static void AccountForUnusedTable(SectionTable table)
    {
        table.Ledger.LeaveOutAll(OmissionReasons.OtherTable);
        table.Ledger.AccountForHeader();
        foreach (var row in table.Found.Rows)
            table.Ledger.AccountForRow(row);
    }
}
