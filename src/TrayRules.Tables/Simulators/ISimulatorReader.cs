using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>Reads one kind of file that a simulator writes. Give yours to <see cref="TableFormats"/>.</summary>
public interface ISimulatorReader
{
    /// <summary>The simulator's name, for the account of the file.</summary>
    string Simulator { get; }

    /// <summary>The columns in a file; none if the file is of another kind.</summary>
    /// <exception cref="TrayRulesException">The file is of this kind, but cannot give loads.</exception>
    IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file);

    /// <summary>
    /// Whether the first rows of a sheet are this simulator's grid. If so, its <see cref="SimulatorFile.Grid"/> is read
    /// whole.
    /// </summary>
    bool IsGrid(Sheet firstRows) => false;
}
