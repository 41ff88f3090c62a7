using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Sections;

/// <summary>Picks the worksheet that holds the sections, and names the others.</summary>
internal sealed class WorksheetChooser(
    IFileFormats formats,
    List<Worksheet> worksheets,
    SheetContext context,
    string path
)
{
    /// <summary>The worksheets that were not chosen.</summary>
    public List<Omission> Others { get; } = [];

    private SourceLocation WholeFile => SourceText.Outside(path);

    /// <param name="wanted">The name that the user asked for; null if the choice is left to the program.</param>
    public Worksheet Choose(string? wanted)
    {
        var visible = worksheets.FindAll(worksheet => !worksheet.IsHidden);
        var chosen = wanted is null ? ChooseByContent(visible) : ChooseByName(wanted, visible);
        foreach (var other in worksheets.Where(worksheet => worksheet != chosen))
            Others.Add(OmissionOf(other, hasUserChosen: wanted is not null));
        return chosen;
    }

    private Worksheet ChooseByName(string wanted, List<Worksheet> visible)
    {
        var named = worksheets.Find(worksheet => worksheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        return named ?? throw ReadingTexts.NoSuchName.Stop(WholeFile, NamesOf(visible), wanted);
    }

    // A worksheet that is only likely does not stand in the way of one that is certain: it is named with a warning.
    private Worksheet ChooseByContent(List<Worksheet> visible)
    {
        if (visible.Count == 0)
            throw LayoutTexts.NoSections.Stop(WholeFile, NamesOf(visible));
        if (visible.Count == 1)
            return visible[0];

        var certainties = visible.ConvertAll(CertaintyOf);
        var highest = certainties.Max();
        var hasOneBest = highest is not null && certainties.Count(certainty => certainty == highest) == 1;
        if (!hasOneBest)
            throw ReadingTexts.WhichWorksheet.Stop(WholeFile, NamesOf(visible));
        return visible[certainties.IndexOf(highest)];
    }

    /// <summary>How sure it is that a visible worksheet holds sections; null if nothing suggests it.</summary>
    private Certainty? CertaintyOf(Worksheet worksheet)
    {
        var sheet = worksheet.Sheet!;
        return formats.IsSimulatorGrid(sheet) ? Certainty.Exact : new Orientation(sheet, context).Certainty;
    }

    private static string NamesOf(List<Worksheet> visible) =>
        string.Join(", ", visible.Select(worksheet => worksheet.Name));

    private Omission OmissionOf(Worksheet worksheet, bool hasUserChosen)
    {
        if (worksheet.IsHidden)
            return new Omission(OmissionReasons.HiddenWorksheet, ReadingTexts.Worksheet, worksheet.Name);

        var sheet = worksheet.Sheet!;
        var isLeftOutByUser = hasUserChosen || context.Headers.Map.Ignores([worksheet.Name]);
        var reason = isLeftOutByUser ? OmissionReasons.NotChosen : OmissionReasons.OtherWorksheet;
        return new Omission(reason, ReadingTexts.Worksheet, worksheet.Name)
        {
            OtherFields = isLeftOutByUser ? [] : FieldsNamedIn(sheet),
            Numbers = CountNumbers(sheet),
        };
    }

    private List<Heading> FieldsNamedIn(Sheet sheet)
    {
        var headers = new Orientation(sheet, context).Named;
        return [.. headers.Select(header => header.Field).Distinct()];
    }

    private int CountNumbers(Sheet sheet) =>
        sheet.Rows.SelectMany(row => row.Cells).Count(cell => context.Units.IsNumber(cell));
}
