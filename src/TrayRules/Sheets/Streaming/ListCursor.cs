using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Streaming;

/// <summary>Sections that are already in memory.</summary>
internal sealed class ListCursor(IReadOnlyList<SectionRow> sections) : RowCursor
{
    private int index = -1;

    public override ColumnSet Columns => sections[index].Columns;

    public override ReadOnlySpan<char> Name => sections[index].Name;

    public override ReadOnlySpan<char> Stage => sections[index].Stage;

    public override int Count => sections[index].Row.Cells.Length;

    public override ReadOnlySpan<char> this[int column] => sections[index].Row[column];

    public override bool MoveNext() => ++index < sections.Count;

    public override SectionRow ToSection() => sections[index];
}
