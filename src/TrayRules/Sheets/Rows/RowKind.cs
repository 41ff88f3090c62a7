namespace TrayRules.Sheets.Rows;

/// <summary>What a row under a header is.</summary>
internal enum RowKind
{
    Data,

    /// <summary>A ruled line such as "-----", or a setting for Excel.</summary>
    Ruling,

    /// <summary>The map says to leave it out.</summary>
    Ignored,

    /// <summary>It starts with "# ".</summary>
    Comment,

    /// <summary>A footnote or a subheading.</summary>
    Note,

    /// <summary>A total, an average or the like.</summary>
    Total,

    /// <summary>It numbers the columns: 1, 2, 3.</summary>
    ColumnNumbers,

    /// <summary>It has a name, but no values.</summary>
    NoValues,

    /// <summary>It holds units, though it is no part of the header.</summary>
    Units,

    /// <summary>It has nothing to do with the table, though it may hold a label and its value.</summary>
    Stray,

    /// <summary>It heads a table that we do not understand.</summary>
    OtherHeader,
}
