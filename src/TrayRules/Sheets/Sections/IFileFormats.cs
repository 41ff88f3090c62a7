using TrayRules.Sheets.Profiles;

namespace TrayRules.Sheets.Sections;

/// <summary>A worksheet's name and its cells. A hidden one is read only when it is asked for.</summary>
public sealed record Worksheet(string Name, Sheet? Sheet, bool IsHidden);

/// <summary>
/// Decodes the files that are not delimited text. The package TrayRules.Tables has the one that knows workbooks and
/// simulators' files. What their cells mean is decided by the engine, in the same way for all.
/// </summary>
public interface IFileFormats
{
    /// <summary>The hidden worksheets, and the visible ones that hold anything, each up to so many rows.</summary>
    IReadOnlyList<Worksheet> ReadWorksheets(byte[] workbook, string path, int mostRows);

    /// <summary>One worksheet, up to so many rows.</summary>
    Sheet ReadWorksheet(byte[] workbook, string path, string name, int mostRows);

    /// <summary>Whether the first rows of a sheet are a grid that was copied from a simulator.</summary>
    bool IsSimulatorGrid(Sheet firstRows);

    /// <summary>The columns in a simulator's file; none for any other file.</summary>
    IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file);
}
