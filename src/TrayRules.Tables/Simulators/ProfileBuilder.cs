using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>Puts a <see cref="Profile"/> together tray by tray.</summary>
public sealed class ProfileBuilder(SourceText source, IReadOnlyList<ProfileColumn> columns)
{
    /// <summary>A trace of vapor such as 1e-8 kg/h is a solver's zero.</summary>
    private const double NoFlow = 1e-6;

    /// <summary>Two flows that differ by less than this share are the same flow.</summary>
    private const double SameFlowTolerance = 1e-4;

    private readonly List<SheetRow> trays = [];
    private readonly List<LeftOutStage> leftOut = [];

    internal IReadOnlyList<ProfileColumn> Columns => columns;

    /// <summary>Choices that the reader made, for the account of the file.</summary>
    public List<LocalizedText> Notes { get; } = [];

    internal List<Diagnostic> Warnings { get; } = [];

    /// <summary>The vapor's mass flow, or else its volume flow.</summary>
    internal ProfileColumn? VaporFlowColumn => Column(StageValue.VaporMassFlow) ?? Column(StageValue.VaporFlow);

    internal static string Format(double number) => NumberText.Format(NumberText.Clean(number), NumberText.AllDigits);

    internal static bool IsNoFlow(string cell) =>
        SheetCell.IsBlank(cell) || SheetCell.NumberIn(cell) is >= 0 and < NoFlow;

    internal ProfileColumn? Column(StageValue value) => columns.FirstOrDefault(column => column.Value == value);

    /// <summary>Names a stage that is no tray, such as the condenser.</summary>
    public void LeaveOut(Stage stage, LocalizedText why) => leftOut.Add(new(stage.Name, why, stage.Row));

    /// <summary>Puts a warning beside the verdict that the simulation has not converged.</summary>
    public void WarnNotConverged()
    {
        var file = SourceText.Outside(source.Path);
        Warnings.Add(SimulatorTexts.Doubt.At(file, SimulatorTexts.NotConverged, SimulatorTexts.SolveAgain));
    }

    /// <summary>
    /// Adds a tray, with the vapor that reaches it and the liquid that leaves it. One that no vapor reaches is left
    /// out.
    /// </summary>
    public void Add(Stage stage)
    {
        if (VaporFlowColumn is { } flow && IsNoFlow(stage[flow]))
        {
            LeaveOut(stage, SimulatorTexts.NoVapor);
            return;
        }
        var values = columns.Select(column => CellOf(stage, column));
        trays.Add(RowOf(stage.Line, stage.Name, values));
    }

    /// <summary>Adds stage 1 of a file that gives the vapor to each stage.</summary>
    /// <param name="stage">The stage.</param>
    /// <param name="isCondenser">What the file says that it is; null if it does not say.</param>
    /// <param name="isWanted">The user asked for it by name.</param>
    internal void AddFirst(Stage stage, bool? isCondenser, bool isWanted)
    {
        if (isCondenser == true)
        {
            LeaveOut(stage, SimulatorTexts.Condenser);
            return;
        }

        var mustGuess = isCondenser is null && !isWanted;
        if (mustGuess && LooksLikeTotalCondenser(stage))
        {
            LeaveOut(stage, SimulatorTexts.TotalCondenser);
            return;
        }
        if (mustGuess)
            Notes.Add(SimulatorTexts.FirstTakenForTray);
        Add(stage);
    }

    /// <summary>The profile of the trays added so far.</summary>
    public Profile Build()
    {
        var headerLine = trays.Count > 0 ? Math.Max(1, trays[0].Number - 1) : 1;
        var labels = RowOf(headerLine, "stage", columns.Select(column => column.Label));
        var units = RowOf(headerLine, "", columns.Select(column => column.Unit));

        // The stage's name takes the first place in a row.
        var columnsByPlace = columns.Index().ToDictionary(column => column.Index + 1, column => column.Item);

        // With commas between cells, a point is a decimal one beyond doubt.
        var sheet = new Sheet(source, [labels, units, .. trays]) { Separator = ',' };
        return new Profile(sheet, HeaderStart: 0, columnsByPlace)
        {
            LeftOut = leftOut,
            Notes = Notes,
            Warnings = Warnings,
        };
    }

    private static string CellOf(Stage stage, ProfileColumn column) =>
        stage.Number(column) is { } number ? Format(number) : stage[column];

    private static SheetRow RowOf(int line, string firstCell, IEnumerable<string> otherCells)
    {
        var cells = otherCells.Prepend(firstCell).Select(PlainText.Line);
        return new SheetRow(line, [.. cells]);
    }

    // Only a total condenser gives back as liquid all the vapor that it gets.
    private bool LooksLikeTotalCondenser(Stage stage)
    {
        var vapor = Column(StageValue.VaporMassFlow);
        var liquid = Column(StageValue.LiquidMassFlow);
        if (vapor?.Unit != liquid?.Unit)
            return false;
        var ratio = stage.Number(vapor) / stage.Number(liquid);
        return ratio is not null && Math.Abs(ratio.Value - 1) < SameFlowTolerance;
    }
}
