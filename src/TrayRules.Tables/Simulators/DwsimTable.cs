using TrayRules.Diagnostics;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>One "Column Properties Profile" of DWSIM, either exported or inside a saved flowsheet.</summary>
internal sealed class DwsimTable
{
    public const string Simulator = "DWSIM";

    public const string VaporDensityLabel = "rhoV";

    /// <summary>The flow of the first of two liquids, which only an extractor's table has.</summary>
    public const string ExtractorLabel = "mL1";

    private const string VaporMassFlowLabel = "wV";
    private const string StageLabel = "Stage";

    /// <summary>A line of labels and a line of units.</summary>
    private const int HeaderLines = 2;

    // The columns that start with m are molar flows, and are not read.
    private static readonly Dictionary<string, StageValue?> ValuesByLabel = new()
    {
        ["T"] = StageValue.Temperature,
        ["P"] = StageValue.Pressure,
        [VaporMassFlowLabel] = StageValue.VaporMassFlow,
        ["wL"] = StageValue.LiquidMassFlow,
        [VaporDensityLabel] = StageValue.VaporDensity,
        ["rhoL"] = StageValue.LiquidDensity,
        ["etaV"] = StageValue.VaporViscosity,
        ["etaL"] = StageValue.LiquidViscosity,
        ["sigma"] = StageValue.SurfaceTension,
    };

    /// <param name="source">The text.</param>
    /// <param name="lines">Its lines that are not blank.</param>
    /// <param name="start">The index of the table's header among them.</param>
    public DwsimTable(SourceText source, List<TextLine> lines, int start)
    {
        var header = lines[start];
        var labels = header.Words()[1..];
        if (labels.Exists(label => label.Text == ExtractorLabel))
            throw SimulatorTexts.Extractor.Stop(source.At(source.StartOfLine(header.Number)), Simulator);
        if (UnitsUnder(labels, lines.ElementAtOrDefault(start + 1)) is not { } units)
            throw SimulatorTexts.Refusal(source, header.Number, Simulator, SimulatorTexts.UnitsDoNotMatch);

        var columns = labels.Select((label, index) => ColumnOf(label.Text, units[index])).ToList();
        Profile = new ProfileBuilder(source, columns);

        var rows = lines.Skip(start + HeaderLines).TakeWhile(line => IsRow(line, columns.Count));
        foreach (var row in rows)
        {
            var words = row.Words().ConvertAll(word => word.Text);
            var name = words[0];
            var values = words[1..];
            if (values.Count != columns.Count || name != $"{Stages.Count + 1}")
                throw SimulatorTexts.Refusal(source, row.Number, Simulator, SimulatorTexts.OutOfSequence);
            Stages.Add(new Stage(name, row.Number, columns.Zip(values).ToDictionary()));
        }
    }

    public ProfileBuilder Profile { get; }

    public List<Stage> Stages { get; } = [];

    /// <summary>A header with commas or semicolons between its labels is not one: it is read as a sheet.</summary>
    public static bool IsHeader(TextLine line)
    {
        // Most lines fail this cheap test, and are not split into words.
        if (!line.StartsWith(StageLabel))
            return false;

        var words = line.Words().ConvertAll(word => word.Text);
        var hasVapor = words.Contains(VaporMassFlowLabel) && words.Contains(VaporDensityLabel);
        return words[0] == StageLabel && (hasVapor || words.Contains(ExtractorLabel));
    }

    // A row whose number is damaged must not end the table in silence, so a line of mostly numbers is a row too.
    private static bool IsRow(TextLine line, int columnCount)
    {
        var words = line.Words();
        return words[0].IsWholeNumber || words.Count(word => word.IsNumber) * 2 > columnCount;
    }

    private static ProfileColumn ColumnOf(string label, string unit) =>
        new(ValuesByLabel.GetValueOrDefault(label), label, unit) { IsOfVapor = label.EndsWith('V') };

    /// <summary>A unit for each label; null if the line does not give that. There is no unit under Stage.</summary>
    private static List<string>? UnitsUnder(List<PrintedWord> labels, TextLine? line)
    {
        if (line is null)
            return null;
        var words = line.Words();
        if (words.Count == labels.Count)
            return words.ConvertAll(word => word.Text);

        // A unit may hold spaces. Wider gaps may then separate the units.
        var fields = line.Fields();
        if (fields.Length == labels.Count)
            return [.. fields];

        // If not, the place of each word tells, because labels and units are aligned to the right.
        var wordsByColumn = words.ToLookup(word => labels.FindIndex(label => word.End <= label.End), word => word.Text);
        var hasWordsPastLastLabel = wordsByColumn.Contains(-1);
        if (hasWordsPastLastLabel || wordsByColumn.Count != labels.Count)
            return null;
        return [.. wordsByColumn.Select(unit => string.Join(' ', unit))];
    }
}
