using TrayRules.Rules;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Tables that follow each other and give different inputs for the same sections, such as flows and then properties.
/// They are joined by the sections' names, never by the order of their rows.
/// </summary>
internal sealed class TableGroup
{
    private readonly List<SectionTable> tables = [];

    private TableGroup(SectionTable first) => tables.Add(first);

    public IReadOnlyList<SectionTable> Tables => tables;

    /// <summary>The table whose rows are the sections.</summary>
    public SectionTable Lead => tables.Find(table => table.HasFlows) ?? tables.MaxBy(table => table.Inputs.Count())!;

    /// <summary>The other tables of which any row has found its section.</summary>
    public List<SectionTable> Joined { get; } = [];

    /// <summary>A table that repeats an input of the group before it starts a new group.</summary>
    public static List<TableGroup> Of(IEnumerable<SectionTable> found)
    {
        List<TableGroup> groups = [];
        foreach (var table in found)
        {
            if (groups.Count > 0 && groups[^1].CanAdd(table))
                groups[^1].tables.Add(table);
            else
                groups.Add(new TableGroup(table));
        }
        return groups;
    }

    public List<DraftSection> Sections()
    {
        var lead = Lead;
        List<DraftSection> sections = [];
        foreach (var named in lead.Names.Rows())
        {
            foreach (var load in lead.Loads)
                sections.Add(new DraftSection(load, named.Row, named, [named.Row]));
        }
        foreach (var table in tables.Where(table => table != lead && table.Inputs.Any()))
            sections = Join(sections, table);
        return sections;
    }

    private static string KeyOf(string name, string loadCase) => $"{HeaderText.Key(name)}\n{HeaderText.Key(loadCase)}";

    private bool CanAdd(SectionTable table)
    {
        HashSet<Input> families = [.. tables.SelectMany(known => known.Families)];
        return !families.Overlaps(table.Families);
    }

    private List<DraftSection> Join(List<DraftSection> sections, SectionTable table)
    {
        // A load that the sections do not have would be lost in the join.
        bool SectionsHave(ColumnSet load) => sections.Exists(section => section.Columns.Load == load.Load);
        if (table.Loads.Count > 1 && !table.Loads.TrueForAll(SectionsHave))
            return sections;

        var partners = RowsByName(table);
        var offset = sections.Select(section => section.Row.Cells.Length).Append(Lead.Found.Header.Columns.Count).Max();
        Dictionary<ColumnSet, ColumnSet> joinedColumns = [];
        List<DraftSection> joined = [];
        foreach (var section in sections)
        {
            var partner = PartnerOf(section.Names, partners);
            var load = LoadFor(section.Columns, table);
            if (partner is null || load is null || IsSplitWrongly(section, partner, load))
            {
                joined.Add(section);
                continue;
            }

            if (!joinedColumns.TryGetValue(section.Columns, out var columns))
            {
                columns = SideBySide(section.Columns, load, offset);
                joinedColumns[section.Columns] = columns;
            }
            var row = SideBySide(section.Row, partner, offset);
            joined.Add(new DraftSection(columns, row, section.Names, [.. section.Parts, partner]));
        }
        if (joinedColumns.Count > 0)
            Joined.Add(table);
        return joined;
    }

    // Two rows with one name are both left out, because nothing says which is the right one.
    private static Dictionary<string, SheetRow> RowsByName(SectionTable table)
    {
        var namedRows = table.Names.Rows().Where(named => named.Name.Length > 0);
        var byName = namedRows.GroupBy(named => KeyOf(named.Name, named.Case));
        return byName.Where(group => group.Count() == 1).ToDictionary(group => group.Key, group => group.First().Row);
    }

    private static SheetRow? PartnerOf(NamedRow named, Dictionary<string, SheetRow> partners) =>
        partners.GetValueOrDefault(KeyOf(named.Name, named.Case))
        ?? partners.GetValueOrDefault(KeyOf(named.Name, ""))
        ?? partners.GetValueOrDefault(KeyOf(named.Stage, ""));

    private static ColumnSet? LoadFor(ColumnSet own, SectionTable table) =>
        table.Loads.Count == 1 ? table.Loads[0] : table.Loads.Find(load => load.Load == own.Load);

    private static bool IsSplitWrongly(DraftSection section, SheetRow partner, ColumnSet load) =>
        section.Row.Filled.Any(cell => cell.Column >= section.Columns.Width)
        || partner.Filled.Any(cell => cell.Column >= load.Width);

    private static ColumnSet SideBySide(ColumnSet left, ColumnSet right, int offset)
    {
        var moved = right.Inputs.Select(column => MoveRight(column, offset));
        return new ColumnSet([.. left.Inputs, .. moved]) { Load = left.Load };
    }

    private static SheetRow SideBySide(SheetRow left, SheetRow right, int offset)
    {
        var leftCells = Enumerable.Range(0, offset).Select(left.At);
        var rightCells = Enumerable.Range(0, right.Cells.Length).Select(right.At);
        List<SheetCell> cells = [.. leftCells, .. rightCells];
        string[] texts = [.. cells.Select(cell => cell.Text)];
        return new SheetRow(left.Number, texts) { Origins = [.. cells.Select(cell => cell.InFile)] };
    }

    private static InputColumn MoveRight(InputColumn column, int offset)
    {
        var unitIndex = column.UnitIndex < 0 ? -1 : column.UnitIndex + offset;
        return column with { Index = column.Index + offset, UnitIndex = unitIndex };
    }
}
