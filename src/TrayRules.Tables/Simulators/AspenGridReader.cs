using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>
/// Aspen Plus's hydraulics grid, pasted as text or into a workbook. Its vapor is already the vapor to the stage.
/// </summary>
internal sealed class AspenGridReader : ISimulatorReader
{
    private const int MostTitleRows = 30;
    private const int LeastKnownLabels = 2;

    /// <summary>A row of labels and a row of units.</summary>
    private const int HeaderRows = 2;

    private static readonly Dictionary<string, StageValue?> ValuesByLabel = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Temperature liquid from"] = StageValue.Temperature,
        ["Mass flow vapor to"] = StageValue.VaporMassFlow,
        ["Mass flow liquid from"] = StageValue.LiquidMassFlow,
        ["Volume flow vapor to"] = StageValue.VaporFlow,
        ["Volume flow liquid from"] = StageValue.LiquidFlow,
        ["Density vapor to"] = StageValue.VaporDensity,
        ["Density liquid from"] = StageValue.LiquidDensity,
        ["Viscosity vapor to"] = StageValue.VaporViscosity,
        ["Viscosity liquid from"] = StageValue.LiquidViscosity,
        ["Surface tension liquid from"] = StageValue.SurfaceTension,
    };

    /// <summary>Each of the grid's own labels has one of these. Any other column was added by the user.</summary>
    private static readonly string[] OwnWords =
    [
        "liquid from",
        "vapor to",
        "Foaming index",
        "Flow parameter",
        "Reduced",
    ];

    /// <summary>How labels start in the grid of temperatures and flows, which people copy by mistake.</summary>
    private static readonly string[] FlowGridLabels = ["Liquid from (", "Vapor from ("];

    public string Simulator => AspenBackupReader.Name;

    public bool IsGrid(Sheet firstRows) =>
        firstRows.Rows.Take(MostTitleRows).Any(row => IsHeader(row) || IsFlowGridHeader(row));

    public IReadOnlyList<SimulatedColumn> FindColumns(SimulatorFile file)
    {
        if (file.Grid?.Value is not { } sheet || !IsGrid(sheet))
            return [];
        var headers = Enumerable.Range(0, sheet.Rows.Count).Where(index => IsHeader(sheet.Rows[index])).ToList();
        if (headers.Count == 0)
        {
            var wrongHeader = sheet.Rows.First(IsFlowGridHeader);
            throw SimulatorTexts.WrongGrid.Stop(wrongHeader.Locate(sheet.Source));
        }

        // The rows up to the next grid belong to this one.
        List<SimulatedColumn> columns = [];
        foreach (var (index, header) in headers.Index())
        {
            var start = index == 0 ? 0 : FirstRowOfGrid(sheet, header);
            var end = index == headers.Count - 1 ? sheet.Rows.Count : FirstRowOfGrid(sheet, headers[index + 1]);
            var grid = sheet with { Rows = [.. sheet.Rows.Take(start..end)] };
            var name = headers.Count > 1 && HasTitle(sheet, header) ? sheet.Rows[header - 1].Label : "";
            columns.Add(new SimulatedColumn(name, () => Read(grid, header - start, file)));
        }
        return columns;
    }

    // A line of text just above a grid is its name.
    private static bool HasTitle(Sheet sheet, int header) => header > 0 && sheet.Rows[header - 1].Filled.Count() == 1;

    private static int FirstRowOfGrid(Sheet sheet, int header) => HasTitle(sheet, header) ? header - 1 : header;

    private static bool IsHeader(SheetRow row) => row.Cells.Count(ValuesByLabel.ContainsKey) >= LeastKnownLabels;

    private static bool IsFlowGridHeader(SheetRow row)
    {
        var hasFlows = FlowGridLabels.All(label => HasCellStartingWith(row, label));
        return hasFlows && !row.Cells.Any(cell => cell.Contains("Density", StringComparison.OrdinalIgnoreCase));
    }

    private static bool HasCellStartingWith(SheetRow row, string start) =>
        row.Cells.Any(cell => cell.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private Profile Read(Sheet sheet, int headerStart, SimulatorFile file)
    {
        var labels = sheet.Rows[headerStart];
        var units = sheet.Rows.ElementAtOrDefault(headerStart + 1);
        var stageColumn = Array.FindIndex(labels.Cells, IsStageLabel);
        if (stageColumn < 0 || units is null || !HasUnitUnderEachKnownLabel(labels, units))
            throw SimulatorTexts.Refusal(sheet.Source, labels.Number, Simulator, SimulatorTexts.NeedsStageAndUnits);

        // The builder only decides which stages are trays. The cells are read from the user's own sheet.
        var columns = OwnColumns(labels, units);
        var builder = new ProfileBuilder(sheet.Source, [.. columns.Values]);
        foreach (var row in sheet.Rows.Skip(headerStart + HeaderRows))
        {
            if (SheetCell.NumberIn(row[stageColumn]) is not { } number)
                continue;
            var cells = columns.ToDictionary(column => column.Value, column => row[column.Key]);
            var stage = new Stage(row[stageColumn], row.Number, cells) { Row = row };
            if (number == 1)
                builder.AddFirst(stage, isCondenser: null, file.WantsFirstStage);
            else
                builder.Add(stage);
        }
        var profile = builder.Build();
        return profile with { Sheet = sheet, HeaderStart = headerStart, Columns = columns, IsUsersSheet = true };
    }

    private static bool IsStageLabel(string label) => label.Equals("Stage", StringComparison.OrdinalIgnoreCase);

    private static bool HasUnitUnderEachKnownLabel(SheetRow labels, SheetRow units)
    {
        var knownLabels = labels.Filled.Where(label => ValuesByLabel.ContainsKey(label.Text));
        var cellsBelow = knownLabels.Select(label => units[label.Column]);
        return cellsBelow.All(cell => cell.Length > 0 && SheetCell.NumberIn(cell) is null);
    }

    /// <summary>The columns that the simulator wrote, by their place in a row.</summary>
    private static Dictionary<int, ProfileColumn> OwnColumns(SheetRow labels, SheetRow units)
    {
        Dictionary<int, ProfileColumn> columns = [];
        foreach (var label in labels.Filled)
        {
            if (!OwnWords.Any(words => label.Text.Contains(words, StringComparison.OrdinalIgnoreCase)))
                continue;
            var value = ValuesByLabel.GetValueOrDefault(label.Text);
            columns[label.Column] = new ProfileColumn(value, label.Text, units[label.Column]);
        }
        return columns;
    }
}
