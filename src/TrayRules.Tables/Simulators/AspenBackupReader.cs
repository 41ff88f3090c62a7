using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>
/// Aspen Plus's backup file (.bkp). Its format is not published, so the meaning of its codes was inferred from real
/// files. To be safe, an unknown unit code is refused, and mass flows are checked against volume flows.
/// </summary>
internal sealed class AspenBackupReader : ISimulatorReader
{
    public const string Name = "Aspen Plus";

    private const string FileStart = "MM \"";

    public string Simulator => Name;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        if (file.Text?.Value is not { } source || !source.Text.AsSpan().TrimStart().StartsWith(FileStart))
            return [];
        var blocks = AspenRecords.Read(source);
        if (blocks.TrueForAll(block => block.Results.Count == 0))
            throw SimulatorTexts.NoHydraulics.Stop(SourceText.Outside(source.Path), "");

        List<SimulatedColumn> columns = [];
        foreach (var block in blocks)
        {
            var reader = new AspenBlockReader(block, source, file);
            columns.Add(new SimulatedColumn(block.Name, reader.Read));
        }
        return columns;
    }
}
