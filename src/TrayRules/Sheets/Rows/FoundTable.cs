using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Rows;

/// <summary>A header and the rows of data under it.</summary>
internal sealed class FoundTable(HeaderBlock header, string? title)
{
    /// <summary>
    /// Rows are compared with each other only in a table this short. A longer one may be streamed, and must give the
    /// same result whether it is or not.
    /// </summary>
    public const int MostComparedRows = 500;

    public HeaderBlock Header => header;

    /// <summary>The line of text just above it, if any.</summary>
    public string? Title => title;

    /// <summary>A streamed file keeps only the latest rows here.</summary>
    public List<SheetRow> Rows { get; } = [];

    /// <summary>The subheading that each row stands under, where there is one.</summary>
    public Dictionary<SheetRow, string> Subheadings { get; } = [];

    /// <summary>All its rows so far.</summary>
    public long RowCount { get; set; }

    /// <summary>All its rows are in <see cref="Rows"/>, and are few enough to be compared.</summary>
    public bool IsShort => RowCount <= MostComparedRows && RowCount == Rows.Count;
}
