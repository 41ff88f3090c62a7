namespace TrayRules.Sheets.Layouts;

/// <summary>A row of a table with the names that it goes by. Any of them may be empty.</summary>
/// <param name="Row">The row.</param>
/// <param name="Name">Its name.</param>
/// <param name="Stage">The text that stage ranges go by.</param>
/// <param name="Case">Which of the rows with this name it is: "max".</param>
internal sealed record NamedRow(SheetRow Row, string Name, string Stage, string Case)
{
    /// <summary>
    /// Its stage comes from a column that is headed as stages, and not from its name or a count of rows.
    /// </summary>
    public bool HasHeadedStage { get; init; }
}
