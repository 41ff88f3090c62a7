namespace TrayRules.Sheets.Layouts;

/// <summary>The rows of one turned table, and which of them name its sections.</summary>
internal sealed class TurnedTable
{
    public List<SheetRow> Rows { get; } = [];

    /// <summary>Several are read together: "Top" over "min" and "max".</summary>
    public List<SheetRow> NameRows { get; } = [];

    public SheetRow? StageRow { get; set; }

    public List<int> SymbolColumns { get; } = [];

    public bool HasParameters { get; set; }

    /// <summary>The text of its first row, if that has only one cell.</summary>
    public string? Title => Rows[0].Filled.Count() == 1 ? Rows[0].Filled.First().Text : null;

    public bool NamesSections(SheetRow row) => row == StageRow || NameRows.Contains(row);
}
