using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Tables.Simulators;

/// <summary>
/// The header of one table of PRO/II's tray loading report. From the top it has a banner that names the vapor's half
/// and the liquid's, lines of labels, a line of units, and a rule of dashes that marks out the columns.
/// </summary>
internal sealed class ProIITable
{
    public const string Simulator = "PRO/II";

    private const string VaporToTray = "VAPOR TO TRAY";
    private const string VaporFromTray = "VAPOR FROM TRAY";

    private const int LeastHeaderLines = 3;
    private const int MostHeaderLines = 5;
    private const int LeastColumns = 4;

    /// <summary>The length of "K*" in K*KG/HR and of "M " in M LB/HR, which both mean thousands.</summary>
    private const int ThousandsPrefixLength = 2;

    /// <summary>The dashes of the rule under each column. The first column has the trays' numbers.</summary>
    private readonly List<PrintedWord> underlines;

    /// <summary>For each column, what its printed numbers are to be multiplied by.</summary>
    private readonly Dictionary<ProfileColumn, double> factors = [];

    private ProIITable(TextLine banner, List<TextLine> header, TextLine rule)
    {
        underlines = rule.Words();
        GivesLoads = banner.Has(VaporToTray);

        var liquidStart = StartOfLiquidHalf(banner);
        var labelWords = header.SkipLast(1).SelectMany(line => line.Words());
        var labels = labelWords.ToLookup(NearestColumn, word => word.Text);
        var units = header[^1].Words().ToLookup(NearestColumn, word => word.Text);
        for (var index = 1; index < underlines.Count; index++)
        {
            var isVapor = underlines[index].End <= liquidStart;
            AddColumn(string.Join(' ', labels[index]), string.Join(' ', units[index]), isVapor);
        }
    }

    /// <summary>It is the table VAPOR TO TRAY, and not VAPOR FROM TRAY.</summary>
    public bool GivesLoads { get; }

    public List<ProfileColumn> Columns { get; } = [];

    public static bool IsRule(TextLine line) =>
        line.Has("- ") && line.Text.All(letter => letter is '-' or ' ') && line.Words().Count >= LeastColumns;

    public static bool IsCondenser(TextLine row) => row.Has("CONDENSER");

    public static bool IsReboiler(TextLine row) => row.Has("REBOILER");

    /// <summary>The table whose rule is at this index; null for any table but the two of the loading report.</summary>
    public static ProIITable? Over(List<TextLine> lines, int rule)
    {
        var highest = Math.Max(0, rule - MostHeaderLines);
        for (var banner = rule - LeastHeaderLines; banner >= highest; banner--)
        {
            if (lines[banner].Has(VaporToTray) || lines[banner].Has(VaporFromTray))
                return new ProIITable(lines[banner], lines[(banner + 1)..rule], lines[rule]);
        }
        return null;
    }

    /// <summary>
    /// The tray that a line is about. It is 0 for a damaged row, and null for a line that is no row, such as a page's
    /// header.
    /// </summary>
    public int? TrayOf(TextLine line)
    {
        var words = line.Words();
        var hasTrayNumber = words.Count > 1 && words[0].End == underlines[0].End && words[0].IsWholeNumber;
        var hasNumbersInThirdOfColumns = words.Count(word => word.IsNumber) * 3 >= underlines.Count;
        if (!hasTrayNumber && !hasNumbersInThirdOfColumns)
            return null;
        return int.TryParse(words[0].Text, out var tray) ? tray : 0;
    }

    public Stage StageOf(TextLine row, SourceText source, int expectedTray)
    {
        var words = row.Words();
        var hasValues = !IsReboiler(row) && !IsCondenser(row);
        var isInSequence = expectedTray >= 1 && words[0].Text == $"{expectedTray}";
        if (!isInSequence || (hasValues && words.Count != underlines.Count))
            throw SimulatorTexts.Refusal(source, row.Number, Simulator, SimulatorTexts.OutOfSequence);

        var stage = new Stage(words[0].Text, row.Number, []);
        if (!hasValues)
            return stage;
        foreach (var (column, cell) in Columns.Zip(words.Skip(1)))
            stage.Cells[column] = Scaled(cell.Text, factors[column]);
        return stage;
    }

    private static string Scaled(string cell, double factor) =>
        SheetCell.NumberIn(cell) is { } number ? ProfileBuilder.Format(number * factor) : cell;

    // The liquid's half starts with the dashes before its own title.
    private static int StartOfLiquidHalf(TextLine banner)
    {
        var words = banner.Words();
        var title = words.FindIndex(word => word.Text.Contains("LIQUID", StringComparison.Ordinal));
        return title > 0 ? words[title - 1].Start : int.MaxValue;
    }

    private void AddColumn(string label, string printedUnit, bool isVapor)
    {
        var isThousands = StartsWith(printedUnit, "K*") || StartsWith(printedUnit, "M LB");
        var unit = isThousands ? printedUnit[ThousandsPrefixLength..] : printedUnit.Replace("PAS", "Pa*s");
        var phase = isVapor ? "VAPOR" : "LIQUID";
        var column = new ProfileColumn(ValueOf(label, unit, isVapor), $"{phase} {label}", unit);
        Columns.Add(column);
        factors[column] = isThousands ? 1000 : 1;
    }

    private static StageValue? ValueOf(string label, string unit, bool isVapor)
    {
        // A volume rate may be at standard conditions, so only a mass rate is taken.
        var isMass = StartsWith(unit, "KG/") || StartsWith(unit, "LB/");
        var firstWord = label.Split(' ')[0];
        return firstWord switch
        {
            "TEMP" when !isVapor => StageValue.Temperature,
            "PRESSURE" => StageValue.Pressure,
            "RATE" when isMass => isVapor ? StageValue.VaporMassFlow : StageValue.LiquidMassFlow,
            "DENSITY" => isVapor ? StageValue.VaporDensity : StageValue.LiquidDensity,
            "VISCOSITY" => isVapor ? StageValue.VaporViscosity : StageValue.LiquidViscosity,
            "SURFACE" => StageValue.SurfaceTension,
            _ => null,
        };
    }

    private static bool StartsWith(string unit, string start) => unit.StartsWith(start, StringComparison.Ordinal);

    private int NearestColumn(PrintedWord word)
    {
        var middle = (word.Start + word.End) / 2.0;
        return Enumerable.Range(0, underlines.Count).MinBy(index => DistanceOutside(underlines[index], middle));
    }

    // It is negative for a place within the dashes.
    private static double DistanceOutside(PrintedWord underline, double place) =>
        Math.Max(underline.Start - place, place - underline.End);
}
