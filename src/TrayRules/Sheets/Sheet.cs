using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Sheets;

/// <summary>
/// The cells of a CSV file or a worksheet as text: every row that holds anything, before any meaning is given.
/// </summary>
public sealed record Sheet(SourceText Source, IReadOnlyList<SheetRow> Rows)
{
    /// <summary>What separates the cells; null for a worksheet.</summary>
    public char? Separator { get; init; }

    /// <summary>The name of the worksheet, if it is one.</summary>
    public string? Worksheet { get; init; }

    /// <summary>Null for a worksheet.</summary>
    internal TextEncoding? Encoding { get; init; }

    /// <summary>Only its first rows were read.</summary>
    public bool IsCutShort { get; init; }

    /// <summary>A sheet with more cells than this is refused.</summary>
    public static int MostCells => Limits.SheetCells;

    /// <summary>A sheet with more columns than this is refused.</summary>
    public static int MostColumns => Limits.SheetColumns;

    /// <summary>The refusal of a sheet that is past those limits.</summary>
    public static TrayRulesException TooLarge(string path) =>
        SheetFaults.TooManyCells.Stop(SourceText.Outside(path), MostCells, MostColumns);
}
