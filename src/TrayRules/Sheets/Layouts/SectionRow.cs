namespace TrayRules.Sheets.Layouts;

/// <summary>One section as it stands in a file.</summary>
/// <param name="Columns">Which of the row's cells are its inputs.</param>
/// <param name="Row">The row.</param>
/// <param name="Name">What results call it.</param>
/// <param name="Stage">The text that stage ranges go by.</param>
internal sealed record SectionRow(ColumnSet Columns, SheetRow Row, string Name, string Stage)
{
    /// <summary>It is one of several loads of a section, in a row of its own.</summary>
    public bool IsLoad { get; init; }

    /// <inheritdoc cref="Cases.SectionPlace.Position"/>
    public string? Position { get; init; }

    /// <summary>Its number, if it is one stage of a profile and not just a row with a number in its name.</summary>
    public int? StageNumber { get; init; }
}
