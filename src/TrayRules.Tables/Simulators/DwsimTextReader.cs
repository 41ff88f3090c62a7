using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>DWSIM's "Column Properties Profile" as text. It names neither its column nor its feeds.</summary>
internal sealed class DwsimTextReader : ISimulatorReader
{
    public string Simulator => DwsimTable.Simulator;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        var source = file.TextWith(DwsimTable.VaporDensityLabel) ?? file.TextWith(DwsimTable.ExtractorLabel);
        if (source is null)
            return [];
        var lines = TextLine.FilledLinesOf(source);
        var starts = Enumerable.Range(0, lines.Count).Where(index => DwsimTable.IsHeader(lines[index]));
        return [.. starts.Select(start => new SimulatedColumn("", () => Read(source, lines, start, file)))];
    }

    private static Profile Read(SourceText source, List<TextLine> lines, int start, SimulatorFile file)
    {
        var table = new DwsimTable(source, lines, start);
        var flows = new LeavingFlows(table.Profile, table.Stages) { WantsFirstStage = file.WantsFirstStage };
        flows.AddTrays();
        return table.Profile.Build();
    }
}
