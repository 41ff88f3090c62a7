namespace TrayRules.Sheets.Layouts;

/// <summary>The columns of a turned table whose values share one column of units.</summary>
/// <param name="UnitColumn">The column of units, or -1.</param>
/// <param name="Columns">One column for each section.</param>
internal sealed record TurnedValueColumns(int UnitColumn, List<int> Columns);
