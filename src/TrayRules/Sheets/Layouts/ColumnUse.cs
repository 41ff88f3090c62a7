using System.Buffers;

namespace TrayRules.Sheets.Layouts;

/// <summary>What the sections have in one column, for the account.</summary>
internal sealed class ColumnUse
{
    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.,+-eE \u00A0\u202F'");

    public long Filled { get; private set; }

    public long Empty { get; private set; }

    /// <summary>Some cell has no unit of its own.</summary>
    public bool HasBareNumbers { get; private set; }

    /// <summary>Some cell has more than a number, such as a unit.</summary>
    public bool HasOtherCells { get; private set; }

    /// <summary>Counts one cell. It runs for every row of a large file, so it must not allocate.</summary>
    public void See(ReadOnlySpan<char> cell)
    {
        if (SheetCell.IsBlank(cell))
        {
            Empty++;
            return;
        }
        Filled++;
        if (cell.ContainsAnyExcept(NumberSigns))
            HasOtherCells = true;
        else
            HasBareNumbers = true;
    }
}
