namespace TrayRules.Sheets.Layouts;

/// <summary>A section of a table, and the rows of the file that it is made from.</summary>
internal sealed record DraftSection(ColumnSet Columns, SheetRow Row, NamedRow Names, List<SheetRow> Parts);
