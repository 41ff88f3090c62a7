using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;
using TrayRules.Sheets.Sections;
using TrayRules.Tables.Simulators;
using TrayRules.Tables.Workbooks;

namespace TrayRules.Tables;

/// <summary>
/// Lets an engine read xlsx and xls workbooks, and simulators' files. Give it as <see cref="EngineOptions.Formats"/>.
/// </summary>
/// <param name="ownReaders">Readers for more simulators. They are asked before the built-in ones.</param>
public sealed class TableFormats(params IEnumerable<ISimulatorReader> ownReaders) : IFileFormats
{
    private readonly List<ISimulatorReader> readers =
    [
        .. ownReaders,
        new DwsimFlowsheetReader(),
        new AspenBackupReader(),
        new ChemSepReader(),
        new ProIIReader(),
        new DwsimTextReader(),
        new HysysReader(),
        new AspenGridReader(),
    ];

    /// <inheritdoc/>
    public IReadOnlyList<Worksheet> ReadWorksheets(byte[] workbook, string path, int mostRows) =>
        new Workbook(workbook, path).Worksheets(mostRows);

    /// <inheritdoc/>
    public Sheet ReadWorksheet(byte[] workbook, string path, string name, int mostRows) =>
        new Workbook(workbook, path).Read(name, mostRows);

    /// <inheritdoc/>
    public bool IsSimulatorGrid(Sheet firstRows) => readers.Exists(reader => reader.IsGrid(firstRows));

    /// <summary>Asks the readers in turn, and returns the columns of the first one that finds any.</summary>
    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        foreach (var reader in readers)
        {
            if (reader.FindColumns(file) is { Count: > 0 } columns)
                return [.. columns.Select(column => column with { Simulator = reader.Simulator })];
        }
        return [];
    }
}
