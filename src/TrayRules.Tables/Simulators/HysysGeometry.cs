using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>The tray sizes and the foaming factor in a HYSYS report, for each section of its column.</summary>
internal sealed class HysysGeometry
{
    /// <summary>"Geometry details".</summary>
    private const string Heading = "ПОДРОБНОСТИ ГЕОМЕТРИИ";

    /// <summary>"General geometry". The names of the sections follow it on the same line.</summary>
    private const string SectionNamesLabel = "Общая Геометрия";

    /// <summary>"Side", "Centre" and "Off centre". One of them may stand before the label of a size.</summary>
    private static readonly string[] Positions = ["Сторона", "Центр", "От центра"];

    /// <summary>The labels are as <see cref="ProfileColumn.KeyOf"/> gives them, with the report's misprints.</summary>
    private static readonly Dictionary<string, StageValue?> ValuesByLabel = new()
    {
        ["ПОКАЗАТЕЛЬПЕНООБРАЗОВАНИЯ"] = StageValue.SystemFactor,
        ["ДИАМЕТРСЕКЦИИ"] = StageValue.Diameter,
        ["КОЛИЧЕСТВОПРОХОДОВ"] = StageValue.Passes,
        ["РАССТМЕЖДУТАРЕЛ"] = StageValue.TraySpacing,
        ["ВЫСОТАСЛИВНОГОПОРОГА"] = StageValue.WeirHeight,
        ["ТЕКУЩАЯДЛИНАБОКСЛИВПЕРЕГ"] = StageValue.WeirLength,
        ["ЗАЗОРПЕРЕТОЧНОЙТРУБКИ"] = StageValue.DowncomerClearance,
        ["ПЛОЩАДЬВЕРХАПЕРТОЧНОЙТРУБЫ"] = StageValue.DowncomerArea,
        ["АКТИВНАЯОБЛАСТЬ"] = StageValue.ActiveArea,
        ["ЗНАЧЕНИЕТОЛЩИНЫКРЫШКИ"] = StageValue.PlateThickness,
        ["ДИАМЕТРОТВЕРСТИЯ"] = StageValue.HoleDiameter,
        ["ПЛОЩАДЬОТВЕРСТИЙКТЕКУЩЕЙПЛОЩАДИ"] = StageValue.HoleFraction,
    };

    private readonly SourceText source;
    private readonly Dictionary<string, Dictionary<ProfileColumn, string>> cellsBySection = [];
    private readonly List<ProfileColumn> columns = [];

    public HysysGeometry(SourceText source, List<TextLine> lines)
    {
        this.source = source;

        // Null outside the report's part on geometry.
        string[]? sections = null;
        foreach (var line in lines.Where(line => !line.IsBlank))
        {
            if (IsHeading(line))
                sections = [""];
            else if (sections is null || HysysStages.SectionOf(line) is not null)
                sections = null;
            else if (line.StartsWith(SectionNamesLabel))
                sections = SectionNamesIn(line) ?? sections;
            else
                ReadLine(line, sections);
        }
    }

    /// <summary>Those for which any section has a value.</summary>
    public IEnumerable<ProfileColumn> Columns => columns.Where(HasAnyValue);

    public static bool IsHeading(TextLine line) => line.Has(Heading);

    /// <summary>
    /// A section's values. If the stages and the geometry have one section each, their names need not agree.
    /// </summary>
    public Dictionary<ProfileColumn, string> CellsOf(string section, bool isOnlySection)
    {
        if (cellsBySection.TryGetValue(section, out var cells))
            return cells;
        if (isOnlySection && cellsBySection.Count == 1)
            return cellsBySection.Values.First();
        return [];
    }

    private static string[]? SectionNamesIn(TextLine line)
    {
        var fields = line.Fields();
        return fields.Length > 1 ? fields[1..] : null;
    }

    private bool HasAnyValue(ProfileColumn column) =>
        cellsBySection.Values.Any(cells => !SheetCell.IsBlank(cells.GetValueOrDefault(column, "")));

    // A line is a label, and then a value for each section.
    private void ReadLine(TextLine line, string[] sections)
    {
        var cells = HysysStages.ValuesOf(line);
        if (cells.Count == 0)
            return;

        var label = ReadLabel(line.Text[..cells[0].Start]);
        var value = ValuesByLabel.GetValueOrDefault(ProfileColumn.KeyOf(label.Name));
        if (value is not null && cells.Count != sections.Length)
            throw Refusal(line, SimulatorTexts.WrongCount.With(cells.Count, sections.Length));

        var column = FindOrAddColumn(label, value);
        if (value is not null && column.Unit != label.Unit)
            throw Refusal(line, SimulatorTexts.UnitDiffers.With(column.Label));

        // A size is repeated for the side, the centre and off the centre. A tray with one pass uses the first.
        foreach (var (section, cell) in sections.Zip(cells))
        {
            cellsBySection.TryAdd(section, []);
            cellsBySection[section].TryAdd(column, cell.Text);
        }
    }

    private ProfileColumn FindOrAddColumn(HysysSizeLabel label, StageValue? value)
    {
        if (columns.Find(column => column.Label == label.Name) is { } known)
            return known;
        var isSize = value is not (null or StageValue.SystemFactor);
        var added = new ProfileColumn(value, label.Name, label.Unit) { IsSize = isSize };
        columns.Add(added);
        return added;
    }

    private static HysysSizeLabel ReadLabel(string printed)
    {
        var text = WithoutPosition(printed.Trim()).Trim().TrimEnd(':');
        var bracket = text.LastIndexOf('(');
        if (bracket <= 0 || !text.EndsWith(')'))
            return new HysysSizeLabel(text.Trim(), "");
        return new HysysSizeLabel(text[..bracket].Trim(), text[(bracket + 1)..^1].Trim());
    }

    private static string WithoutPosition(string label)
    {
        var position = Array.Find(Positions, word => label.StartsWith(word + " ", StringComparison.Ordinal));
        return position is null ? label : label[position.Length..];
    }

    private TrayRulesException Refusal(TextLine line, LocalizedText cause) =>
        SimulatorTexts.Refusal(source, line.Number, HysysStages.Simulator, cause);

    /// <summary>A label such as "Weir Height (mm)".</summary>
    private sealed record HysysSizeLabel(string Name, string Unit);
}
