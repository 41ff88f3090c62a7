namespace TrayRules.Reports;

/// <summary>A table of text. Its first row is its header. One without rows is only its title.</summary>
internal sealed record Grid(string Title, List<string[]> Rows);
