using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;
using TrayRules.Units;

namespace TrayRules.Sheets.Layouts;

/// <summary>One table of a sheet, with a meaning for each of its columns.</summary>
internal sealed class SectionTable
{
    private readonly SheetContext context;

    public SectionTable(FoundTable found, Sheet sheet, CellLedger cells, SheetContext context)
    {
        this.context = context;
        Found = found;
        Ledger = new ColumnLedger(found, cells, context.Headers);

        // A worksheet's row cannot have been split wrongly, and a turned sheet's rows are not the file's.
        var isText = sheet.Separator is not null && found.Header.Rows[0].Origins is null;
        var width = isText ? found.Header.Columns.Count : int.MaxValue;
        var reader = new CandidateReader(this, context, sheet.Source);
        var candidates = reader.Read();
        Loads = new LoadSplitter(this, context, sheet.Source).Split(candidates, width);
        reader.RefuseNearMisses(Inputs);

        Names = new NameColumns(found, context.Words, context.Units);
        AssignRoles();
        WarnOfUnitsNotShared(sheet.Source);
    }

    public FoundTable Found { get; }

    public ColumnLedger Ledger { get; }

    /// <summary>The columns of each section of a row. Most tables have one set.</summary>
    public List<ColumnSet> Loads { get; }

    public NameColumns Names { get; }

    /// <summary>They stop the run only if this table gives sections.</summary>
    public List<Diagnostic> Faults { get; } = [];

    public List<Diagnostic> Warnings { get; } = [];

    public List<LocalizedText> Notes { get; } = [];

    public IEnumerable<Input> Inputs => Loads.SelectMany(load => load.Inputs).Select(column => column.Input).Distinct();

    public HashSet<Input> Families => [.. Inputs.Select(context.FamilyOf)];

    public bool HasFlows => Found.Header.Values.Any(header => context.IsFlow(header.Field));

    /// <summary>Where it starts in the file.</summary>
    public LocalizedText Place
    {
        get
        {
            var headerCells = Found.Header.Rows.SelectMany(row => row.Filled);
            return SheetTexts.Row.With(headerCells.Min(cell => cell.InFile?.Row.Number));
        }
    }

    private void AssignRoles()
    {
        foreach (var column in Loads.SelectMany(load => load.Inputs))
        {
            Ledger.Assign(column.Index, CellRole.Value);
            Ledger.Assign(column.UnitIndex, CellRole.Unit);
        }
        foreach (var column in Names.Columns)
            Ledger.Assign(column, CellRole.Name);
    }

    // In "3.4 | 78 | l/s" the unit may have been meant for both numbers.
    private void WarnOfUnitsNotShared(SourceText source)
    {
        if (Found.Rows.Count == 0)
            return;
        var columns = Loads[0].Inputs;
        foreach (var withUnit in columns.Where(column => column.UnitIndex > column.Index))
        {
            var unit = HeaderText.UnitCell(Found.Rows[0][withUnit.UnitIndex]);
            foreach (var column in columns.Where(column => column.Index < withUnit.Index && LacksUnit(column)))
            {
                var heading = column.Input.Heading;
                if (!context.Matcher.Takes(heading, unit))
                    continue;
                var place = Found.Header.Columns[column.Index].Locate(source);
                var cause = LayoutTexts.UnitNotShared.With(column.Header, heading.Unit.Name, withUnit.Header);
                Warnings.Add(SheetMessages.Doubt.At(place, cause, SheetTexts.PutUnitInHeader));
            }
        }
    }

    private static bool LacksUnit(InputColumn column) =>
        column.Unit is null && column.UnitIndex < 0 && column.Input.Heading.Unit != Unit.None;
}
