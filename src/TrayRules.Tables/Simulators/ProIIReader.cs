using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>
/// The tray loading report in PRO/II's output (.out). Loads come from its table VAPOR TO TRAY. Its second table, VAPOR
/// FROM TRAY, only tells whether stage 1 is the condenser. One file may hold several columns, and several runs of each.
/// </summary>
internal sealed partial class ProIIReader : ISimulatorReader
{
    private const string ReportTitle = "TRAY LOADING REPORT";

    /// <summary>The program's maker, whose name shows that a file without the report is PRO/II's.</summary>
    private const string Maker = "SIMULATION SCIENCES";

    public string Simulator => ProIITable.Simulator;

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        var source = file.TextWith(ReportTitle);
        if (source is null || !LoadsBanner().IsMatch(source.Text))
        {
            if (file.TextWith(Maker) is { } withoutReport)
                throw SimulatorTexts.Refusal(withoutReport, 1, Simulator, SimulatorTexts.Lacks.With(ReportTitle));
            return [];
        }

        var runs = ProIIRunFinder.Find(source);
        if (runs.Count == 0)
            throw SimulatorTexts.NotSolved.Stop(SourceText.Outside(source.Path), Simulator);
        return runs.ConvertAll(run => new SimulatedColumn(NameOf(run, runs), () => Read(run, source, file)));
    }

    private static string NameOf(ProIIRun run, List<ProIIRun> runs)
    {
        var runsOfColumn = runs.FindAll(other => other.ColumnName == run.ColumnName);
        if (runsOfColumn.Count == 1)
            return run.ColumnName;
        return $"{run.ColumnName} run {runsOfColumn.IndexOf(run) + 1}";
    }

    private static Profile Read(ProIIRun run, SourceText source, SimulatorFile file)
    {
        var profile = new ProfileBuilder(source, run.Table.Columns);
        if (run.IsUnconverged)
            profile.WarnNotConverged();
        foreach (var (index, row) in run.Rows.Index())
        {
            var stage = run.Table.StageOf(row, source, expectedTray: run.FirstTray + index);
            var isCondenser = ProIITable.IsCondenser(row) ? true : run.HasCondenser;
            if (ProIITable.IsReboiler(row))
                profile.LeaveOut(stage, SimulatorTexts.Reboiler);
            else if (stage.Name == "1")
                profile.AddFirst(stage, isCondenser, file.WantsFirstStage);
            else
                profile.Add(stage);
        }
        return profile.Build();
    }

    [GeneratedRegex("--- {1,8}VAPOR TO TRAY")]
    private static partial Regex LoadsBanner();
}
