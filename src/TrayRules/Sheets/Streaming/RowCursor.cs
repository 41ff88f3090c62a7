using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Streaming;

/// <summary>
/// Some sections of a sheet, one at a time. Cells are spans, so a row that needs no message makes no strings.
/// </summary>
internal abstract class RowCursor
{
    public abstract ColumnSet Columns { get; }

    public abstract ReadOnlySpan<char> Name { get; }

    public abstract ReadOnlySpan<char> Stage { get; }

    /// <summary>How many cells the row has.</summary>
    public abstract int Count { get; }

    public abstract ReadOnlySpan<char> this[int column] { get; }

    public abstract bool MoveNext();

    /// <summary>The current row as a section that stays valid after the cursor has moved on.</summary>
    public abstract SectionRow ToSection();
}
