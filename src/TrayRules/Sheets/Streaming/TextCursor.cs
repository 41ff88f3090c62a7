using System.Globalization;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Streaming;

/// <summary>The wanted sections in one block of a large file.</summary>
internal sealed class TextCursor(StreamedSheet sheet, StreamedBlock block) : RowCursor
{
    /// <summary>Enough characters for any <see cref="long"/>.</summary>
    private const int MostDigits = 20;

    private readonly RowScanner row = new(block.Block.Text, sheet.Separator, block.Block.FirstLine);
    private readonly NameColumns names = sheet.Table.Names;
    private readonly StageFilter stages = sheet.Head.Layout.Stages;
    private readonly char[] digits = new char[MostDigits];

    /// <summary>A row with no name goes by its place among the rows of data.</summary>
    private long ordinal = block.RowsBefore;

    public override ColumnSet Columns { get; } = sheet.Table.Loads[0];

    public override ReadOnlySpan<char> Name
    {
        get
        {
            var name = row[names.Name];
            return name.IsEmpty ? FormatOrdinal() : name;
        }
    }

    public override ReadOnlySpan<char> Stage => row[names.Stage];

    public override int Count => row.Count;

    public override ReadOnlySpan<char> this[int column] => row[column];

    public override bool MoveNext()
    {
        while (row.Next() == ScanResult.Row)
        {
            if (sheet.Skips(row.Line))
                continue;
            ordinal++;
            if (stages.Takes(Stage))
                return true;
        }
        return false;
    }

    public override SectionRow ToSection()
    {
        var cells = row.ToRow();
        var name = cells[names.Name];
        if (name.Length == 0)
            name = $"{ordinal}";
        return new SectionRow(Columns, cells, name, cells[names.Stage]);
    }

    private ReadOnlySpan<char> FormatOrdinal()
    {
        ordinal.TryFormat(digits, out var length, default, CultureInfo.InvariantCulture);
        return digits.AsSpan(0, length);
    }
}
