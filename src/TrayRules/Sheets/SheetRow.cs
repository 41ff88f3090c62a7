using TrayRules.Diagnostics;

namespace TrayRules.Sheets;

/// <summary>A row and its line in the file, from 1.</summary>
public sealed class SheetRow(int number, string[] cells)
{
    /// <summary>Its line.</summary>
    public int Number => number;

    /// <summary>The text of each cell.</summary>
    public string[] Cells => cells;

    /// <summary>An empty row stands before it.</summary>
    public bool FollowsGap { get; init; }

    /// <summary>It stands for a column of the file.</summary>
    internal bool IsTurned { get; init; }

    /// <summary>
    /// For a row put together from others, as in a turned sheet: where each cell stands in the file, if anywhere.
    /// </summary>
    internal IReadOnlyList<SheetCell?>? Origins { get; init; }

    /// <summary>A cell's text; empty past the end of the row.</summary>
    public string this[int column] => column >= 0 && column < cells.Length ? cells[column] : "";

    /// <summary>The cells that hold anything.</summary>
    public IEnumerable<SheetCell> Filled
    {
        get
        {
            for (var column = 0; column < cells.Length; column++)
            {
                if (cells[column].Length > 0)
                    yield return At(column);
            }
        }
    }

    /// <summary>The first cell that holds anything.</summary>
    public string Label => Array.Find(cells, cell => !SheetCell.IsBlank(cell)) ?? "";

    internal SheetCell At(int column) => new(this, column);

    /// <summary>The place of the whole row, or of one cell.</summary>
    public SourceLocation Locate(SourceText source, int column = -1)
    {
        if (Origins is not null)
        {
            var origin = Origins.ElementAtOrDefault(column) ?? Origins.FirstOrDefault(cell => cell is not null);
            return origin?.Locate(source) ?? SourceText.Outside(source.Path);
        }

        // A file that is read as a stream keeps the text of its first rows only.
        var start = source.StartOfLine(number);
        if (start >= source.Text.Length)
            return SourceText.Outside($"{source.Path}:{number}");

        var line = source.Line(number);
        if (column < 0)
            return source.At(start, line.Length);
        return source.At(start + OffsetOf(column, line), this[column].Length);
    }

    // Cells do not remember their offsets, so each one up to the wanted one is searched for in the line.
    private int OffsetOf(int column, string line)
    {
        var offset = 0;
        for (var index = 0; index <= column && index < cells.Length; index++)
        {
            var found = line.IndexOf(cells[index], Math.Min(offset, line.Length), StringComparison.Ordinal);
            if (found < 0)
                continue;
            if (index == column)
                return found;
            offset = found + cells[index].Length + 1;
        }
        return Math.Min(offset, line.Length);
    }
}
