using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;

namespace TrayRules.Sheets.Layouts;

/// <summary>The columns of a table that say which section a row is. Each is -1 if there is none.</summary>
internal sealed class NameColumns
{
    private readonly FoundTable table;

    public NameColumns(FoundTable table, SheetWords words, SheetUnits units)
    {
        this.table = table;
        var nameColumn = FirstOfKind(ColumnKind.Name);
        var stageColumn = FindStageColumn(hasNames: nameColumn >= 0);
        var caseColumn = FindCaseColumn(words);

        int[] inOrderOfChoice = [nameColumn, stageColumn, caseColumn, UnheadedFirstColumn(units)];
        Name = inOrderOfChoice.FirstOrDefault(column => column >= 0, -1);
        Stage = stageColumn >= 0 ? stageColumn : Name;
        var needsCase = caseColumn >= 0 && caseColumn != Name && NamesRepeat();
        Case = needsCase ? caseColumn : -1;
    }

    public int Name { get; }

    public int Stage { get; }

    /// <summary>Tells apart rows with the same name.</summary>
    public int Case { get; }

    public IEnumerable<int> Columns => new[] { Name, Stage, Case }.Where(column => column >= 0);

    public List<NamedRow> Rows()
    {
        List<NamedRow> rows = [];
        var hasHeadedStages = FirstOfKind(ColumnKind.Stage) >= 0;
        var hasSubheadings = table.IsShort && table.Subheadings.Count > 0;
        var goesBySubheading = Case < 0 && Name >= 0 && hasSubheadings && HasNameTwice();
        foreach (var row in table.Rows)
        {
            // A stage that was merged over its loads stands only in the first of their rows once it is saved as CSV.
            var above = row[Case].Length > 0 ? rows.LastOrDefault() : null;
            var name = OwnOrFromAbove(row[Name], above?.Name);
            var stage = OwnOrFromAbove(row[Stage], above?.Stage);
            var loadCase = goesBySubheading ? table.Subheadings.GetValueOrDefault(row, "") : row[Case];
            rows.Add(new NamedRow(row, name, stage, loadCase) { HasHeadedStage = hasHeadedStages });
        }
        return rows;
    }

    private static string OwnOrFromAbove(string own, string? above) => own.Length > 0 ? own : above ?? "";

    // What the user has mapped comes first.
    private int FirstOfKind(ColumnKind kind)
    {
        var columns = table.Header.Columns.FindAll(column => column.Kind == kind);
        var first = columns.Find(column => column.MapEntry is not null) ?? columns.FirstOrDefault();
        return first?.Index ?? -1;
    }

    private int FindStageColumn(bool hasNames)
    {
        var headed = FirstOfKind(ColumnKind.Stage);
        if (headed >= 0)
            return headed;

        // Beside a name such as "Tray 12", a plain count of the rows says nothing of the stage.
        var counter = FirstOfKind(ColumnKind.Counter);
        var countsStages = !hasNames || (counter >= 0 && table.Header.Columns[counter].Text == "№");
        return countsStages ? counter : -1;
    }

    private int FindCaseColumn(SheetWords words)
    {
        var headed = FirstOfKind(ColumnKind.Case);
        if (headed >= 0)
            return headed;
        return table.Header.Columns.FindIndex(column => column.Kind == ColumnKind.Unknown && HoldsLoads(column, words));
    }

    private bool HoldsLoads(ColumnHeader column, SheetWords words) =>
        table.Rows.Count > 1 && table.Rows.TrueForAll(row => words.LoadOf(row[column.Index]) is not null);

    private int UnheadedFirstColumn(SheetUnits units)
    {
        var isUnheaded = table.Header.Columns[0] is { Kind: ColumnKind.Unknown, Text: "" };
        if (!isUnheaded || table.Rows.Count == 0)
            return -1;
        var holdsOnlyText = table.Rows.TrueForAll(row => row[0].Length > 0 && !units.IsNumber(row[0]));
        return holdsOnlyText ? 0 : -1;
    }

    private bool NamesRepeat() => table.Rows.Exists(row => row[Name].Length == 0) || HasNameTwice();

    private bool HasNameTwice() => table.Rows.DistinctBy(row => row[Name]).Count() < table.Rows.Count;
}
