using System.Text.RegularExpressions;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>A stage, and the section of the column that it is in.</summary>
internal sealed record HysysSectionStage(string Section, Stage Stage);

/// <summary>
/// The stage-by-stage tables of a HYSYS report. Flows and properties are separate tables, joined here by stage.
/// </summary>
internal sealed partial class HysysStages
{
    public const string Simulator = "HYSYS";

    /// <summary>A table starts with a line of labels and a line of units.</summary>
    public const int HeaderLines = 2;

    /// <summary>"Stage by stage". A colon and the section's name follow it.</summary>
    private const string SectionHeading = "СТУПЕНЬ ЗА СТУПЕНЬЮ";

    /// <summary>"Stages", the first label of every table.</summary>
    private const string StagesLabel = "Ступени";

    private const string MissingValue = "---";

    /// <summary>It stands between a stage's number and its tower: "3__Main Tower".</summary>
    private const string StageNameJoint = "__";

    private static readonly string[] CondenserAndReboilerNames =
    [
        "condenser",
        "reboiler",
        "конденсатор",
        "ребойлер",
        "рибойлер",
        "кипятильник",
    ];

    /// <summary>The labels are as <see cref="ProfileColumn.KeyOf"/> gives them.</summary>
    private static readonly Dictionary<string, StageValue?> ValuesByLabel = new()
    {
        ["ТЕМПЕРАТУРАЖИДКОСТИ"] = StageValue.Temperature,
        ["МАССОВЫЙРАСХОДПАРА"] = StageValue.VaporMassFlow,
        ["МАССОВЫЙРАСХОДЖИДКОСТИ"] = StageValue.LiquidMassFlow,
        ["ОБЪЕМНЫЙРАСХОДПАРА"] = StageValue.VaporFlow,
        ["ОБЪЕМНЫЙПОТОКЖИДКОСТИ"] = StageValue.LiquidFlow,
        ["МАССОВАЯПЛОТНОСТЬПАРА"] = StageValue.VaporDensity,
        ["МАССОВАЯПЛОТНОСТЬЖИДКОСТИ"] = StageValue.LiquidDensity,
        ["ВЯЗКОСТЬПАРА"] = StageValue.VaporViscosity,
        ["ВЯЗКОСТЬЖИДКОСТИ"] = StageValue.LiquidViscosity,
        ["ПОВЕРХННАТЯЖ"] = StageValue.SurfaceTension,
    };

    private readonly SourceText source;
    private readonly Dictionary<HysysStageKey, Stage> stagesByKey = [];

    public HysysStages(SourceText source, List<TextLine> lines)
    {
        this.source = source;
        string? section = null;
        foreach (var (index, line) in lines.Index())
        {
            section = SectionOf(line) ?? section;
            if (section is not null && IsTableHeader(line))
                ReadTable(lines, index, section);
        }
        CheckEveryTrayIsInBothTables();
    }

    public List<ProfileColumn> Columns { get; } = [];

    public List<HysysSectionStage> Stages { get; } = [];

    /// <summary>The report gave the vapor's density the liquid's label.</summary>
    public bool HasSecondDensity { get; private set; }

    /// <summary>The section that a heading opens; null for any other line.</summary>
    public static string? SectionOf(TextLine line)
    {
        if (!line.Has(SectionHeading))
            return null;
        var colon = line.Text.IndexOf(':');
        return colon < 0 ? null : line.Text[(colon + 1)..].Trim();
    }

    public static bool IsTableHeader(TextLine line) => line.StartsWith(StagesLabel);

    public static bool IsCondenserOrReboiler(string stageName) =>
        CondenserAndReboilerNames.Any(name => stageName.Contains(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The numbers, or dashes for missing ones, that end a line. Its first word is never one.</summary>
    public static List<PrintedWord> ValuesOf(TextLine line)
    {
        var words = line.Words();
        var lastWordOfName = words.FindLastIndex(word => word.Text != MissingValue && !word.IsNumber);
        var wordsInName = Math.Max(1, lastWordOfName + 1);
        return [.. words.Skip(wordsInName)];
    }

    // If one of the tables was not found, its stages must not fall back on the case's common values.
    private void CheckEveryTrayIsInBothTables()
    {
        foreach (var (_, stage) in Stages)
        {
            if (IsCondenserOrReboiler(stage.Name))
                continue;
            var hasFlow = Has(stage, StageValue.VaporMassFlow) || Has(stage, StageValue.VaporFlow);
            if (!hasFlow || !Has(stage, StageValue.VaporDensity))
                throw Refusal(stage.Line, SimulatorTexts.NotInBothTables);
        }
    }

    private static bool Has(Stage stage, StageValue value) => stage.Cells.Keys.Any(column => column.Value == value);

    private void ReadTable(List<TextLine> lines, int start, string section)
    {
        var labels = ReadLabels(lines[start]);
        var hasLoadsOrProperties = labels.Exists(label => label.Value is not (null or StageValue.Temperature));
        if (!hasLoadsOrProperties)
            return;

        var rows = lines.Skip(start + HeaderLines).Where(line => !line.IsBlank).TakeWhile(IsRow);
        foreach (var row in rows)
            ReadRow(row, section, labels, units: lines[start + 1]);
    }

    /// <summary>The labels of the columns of values, without the first one, which is over the stages.</summary>
    private List<HysysColumnLabel> ReadLabels(TextLine header)
    {
        List<HysysColumnLabel> labels = [];
        foreach (var match in Label().Matches(header.Text).Skip(1))
        {
            var text = match.Value.Trim();
            labels.Add(new HysysColumnLabel(text, ValuesByLabel.GetValueOrDefault(ProfileColumn.KeyOf(text))));
        }

        if (labels.Count(label => label.Value == StageValue.LiquidDensity) == 2)
        {
            var second = labels.FindLastIndex(label => label.Value == StageValue.LiquidDensity);
            labels[second] = labels[second] with { Value = StageValue.VaporDensity };
            HasSecondDensity = true;
        }
        return labels;
    }

    // A row that is damaged at its end must not end the table in silence, so a stage's name is enough.
    private static bool IsRow(TextLine line)
    {
        if (SectionOf(line) is not null)
            return false;
        var hasStageName = char.IsAsciiDigit(line.Text.TrimStart()[0]) && line.Has(StageNameJoint);
        return hasStageName || ValuesOf(line).Count > 0;
    }

    private void ReadRow(TextLine row, string section, List<HysysColumnLabel> labels, TextLine units)
    {
        var cells = ValuesOf(row);
        if (cells.Count != labels.Count)
            throw Refusal(row.Number, SimulatorTexts.WrongCount.With(cells.Count, labels.Count));

        var name = row.Text[..cells[0].Start].Trim();
        var stage = FindOrAddStage(section, name, row.Number);
        foreach (var (label, cell) in labels.Zip(cells))
        {
            var unit = UnitOver(cell, cells, units);
            var column = FindOrAddColumn(label, unit);
            var isRead = label.Value is not null;
            if (isRead && column.Unit != unit)
                throw Refusal(units.Number, SimulatorTexts.UnitDiffers.With(label.Text));

            // Two tables may both give a value, but then they must agree.
            stage.Cells.TryAdd(column, cell.Text);
            if (isRead && stage.Cells[column] != cell.Text)
                throw Refusal(row.Number, SimulatorTexts.OutOfSequence);
        }
    }

    private Stage FindOrAddStage(string section, string name, int line)
    {
        var key = new HysysStageKey(section, name);
        if (stagesByKey.TryGetValue(key, out var known))
            return known;

        var stage = new Stage(name, line, []);
        stagesByKey[key] = stage;
        Stages.Add(new HysysSectionStage(section, stage));
        return stage;
    }

    // Some columns have no unit, so a unit belongs to the value that is nearest below it.
    private static string? UnitOver(PrintedWord cell, List<PrintedWord> cells, TextLine units)
    {
        foreach (Match unit in UnitInBrackets().Matches(units.Text))
        {
            var nearest = cells.MinBy(other => Math.Abs(other.Start - unit.Index));
            if (nearest == cell)
                return unit.Groups["unit"].Value;
        }
        return null;
    }

    private ProfileColumn FindOrAddColumn(HysysColumnLabel label, string? unit)
    {
        if (Columns.Find(label.Names) is { } known)
            return known;
        var added = new ProfileColumn(label.Value, label.Text, unit ?? "");
        Columns.Add(added);
        return added;
    }

    private TrayRulesException Refusal(int line, LocalizedText cause) =>
        SimulatorTexts.Refusal(source, line, Simulator, cause);

    // Long labels overrun their columns, so they are told apart by the capital letter that starts each.
    [GeneratedRegex(@"\p{Lu}(?:\S| (?![\s\p{Lu}]))*")]
    private static partial Regex Label();

    [GeneratedRegex(@"\((?<unit>\S{1,30})\)")]
    private static partial Regex UnitInBrackets();

    private readonly record struct HysysStageKey(string Section, string Name);

    /// <summary>A column's label, and what the column holds; null for what is not read.</summary>
    private sealed record HysysColumnLabel(string Text, StageValue? Value)
    {
        /// <summary>Columns that are read are told apart by what they hold, and others by their labels.</summary>
        public bool Names(ProfileColumn column) => column.Value == Value && (Value is not null || column.Label == Text);
    }
}
