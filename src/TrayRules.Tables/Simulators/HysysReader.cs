using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>The Russian HYSYS column report. Its vapor is already the vapor to the stage.</summary>
internal sealed class HysysReader : ISimulatorReader
{
    /// <summary>The last word of the heading "Stage by stage", by which a report is recognised.</summary>
    private const string ReportMark = "СТУПЕНЬЮ";

    public string Simulator => HysysStages.Simulator;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        if (file.TextWith(ReportMark) is not { } source)
            return [];
        var reports = HysysReportSplitter.Split(TextLine.Of(source));
        return reports.ConvertAll(report => new SimulatedColumn(report.Name, () => Read(source, report.Lines)));
    }

    private static Profile Read(SourceText source, List<TextLine> lines)
    {
        var tables = new HysysStages(source, lines);
        var geometry = new HysysGeometry(source, lines);
        var profile = new ProfileBuilder(source, [.. tables.Columns, .. geometry.Columns]);
        if (tables.HasSecondDensity)
            profile.Notes.Add(SimulatorTexts.SecondDensity);

        var isOnlySection = tables.Stages.DistinctBy(found => found.Section).Count() == 1;
        var countsByName = tables.Stages.CountBy(found => found.Stage.Name).ToDictionary();
        foreach (var (section, printed) in tables.Stages)
        {
            // Two sections may each have a stage of one name.
            var name = countsByName[printed.Name] > 1 ? $"{printed.Name} ({section})" : printed.Name;
            var stage = printed with { Name = name };
            foreach (var (column, cell) in geometry.CellsOf(section, isOnlySection))
                stage.Cells[column] = cell;

            if (HysysStages.IsCondenserOrReboiler(printed.Name))
                profile.LeaveOut(stage, SimulatorTexts.NotATray);
            else
                profile.Add(stage);
        }
        return profile.Build();
    }
}
