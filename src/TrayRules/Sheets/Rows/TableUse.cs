namespace TrayRules.Sheets.Rows;

/// <summary>What a sheet is read for.</summary>
internal enum TableUse
{
    /// <summary>Sections, one to a row.</summary>
    Sections,

    /// <summary>Sections that stand across the file, so that each row here is a column there.</summary>
    TurnedSections,

    /// <summary>A user's file in place of a pack's table.</summary>
    UserTable,

    /// <summary>A pack's own table. No result gives an account of it, so all but a comment is data.</summary>
    OwnTable,
}
