using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Sheets.Sections;

/// <summary>What a file holds, as far as that can be said before it is read.</summary>
/// <param name="Parts">
/// The worksheets or the simulator's columns that <see cref="SectionSource.Sheet"/> may name.
/// </param>
/// <param name="Headers">The texts of the row that looks most like its header.</param>
/// <param name="Table">The table of the method that it seems to be; null if it seems to hold sections.</param>
public sealed record SheetOutline(IReadOnlyList<string> Parts, IReadOnlyList<string> Headers, string? Table);

/// <summary>
/// Looks at the start of a file, so that a form can offer choices even if the file cannot be read yet.
/// </summary>
internal sealed class SheetOutliner(Method method, IFileFormats formats)
{
    private const int RowsSeen = 30;

    /// <summary>A look at headers is the same for every workflow, so any will do.</summary>
    private readonly SheetContext context = new(method, new CaseFile { Workflow = method.Workflows[0] });

    public SheetOutline Outline(SectionSource source)
    {
        var bytes = source.ReadBytes();
        return SheetFile.IsWorkbook(bytes) ? OutlineBinary(bytes, source) : OutlineText(bytes, source.Path);
    }

    private SheetOutline OutlineText(byte[] bytes, string path)
    {
        var text = new Lazy<SourceText>(() => TextFile.Decode(bytes, path));
        var grid = new Lazy<Sheet>(() => DelimitedText.Read(text.Value, int.MaxValue));
        var file = new SimulatorFile(path, method.Pack.Units)
        {
            Bytes = bytes,
            Text = text,
            Grid = grid,
        };
        return OutlineSimulated(file) ?? OutlineSheet(DelimitedText.Read(text.Value, RowsSeen), parts: []);
    }

    private SheetOutline OutlineBinary(byte[] bytes, SectionSource source)
    {
        if (OutlineSimulated(new(source.Path, method.Pack.Units) { Bytes = bytes }) is { } simulated)
            return simulated;

        var worksheets = formats.ReadWorksheets(bytes, source.Path, RowsSeen);
        var visible = worksheets.Where(worksheet => !worksheet.IsHidden).ToList();
        var names = visible.ConvertAll(worksheet => worksheet.Name);
        var chosen = visible.Count == 1 ? visible[0] : visible.Find(worksheet => worksheet.Name == source.Sheet);
        return chosen is null ? new(names, [], null) : OutlineSheet(chosen.Sheet!, names);
    }

    private SheetOutline? OutlineSimulated(SimulatorFile file)
    {
        var columns = formats.FindColumns(file);
        return columns is { Count: > 0 } ? new(SimulatedSections.NamesOf(columns), [], null) : null;
    }

    private SheetOutline OutlineSheet(Sheet sheet, List<string> parts)
    {
        var textsByRow = sheet.Rows.Select(row => row.Cells.Where(IsWords).ToList());
        var headers = textsByRow.MaxBy(texts => texts.Count) ?? [];
        return new(parts, [.. headers.Distinct()], LikelyTable(sheet)?.Name);
    }

    private bool IsWords(string cell) => cell.Any(char.IsLetter) && !context.Units.IsNumber(cell);

    // A catalogue's columns are inputs too. What tells a sheet of sections from it is a flow, or more inputs.
    private Table? LikelyTable(Sheet sheet)
    {
        var inputs = new Orientation(sheet, context).Named.Select(header => header.Field).Distinct().ToList();
        if (inputs.Exists(context.IsFlow))
            return null;

        Table? best = null;
        var mostFound = 0;
        foreach (var table in method.Pack.Items.OfType<Table>())
        {
            var found = CountColumns(table, sheet);
            var hasMostColumns = found * 2 > table.Columns.Count;
            if (hasMostColumns && found >= inputs.Count && found > mostFound)
                (best, mostFound) = (table, found);
        }
        return best;
    }

    private int CountColumns(Table table, Sheet sheet)
    {
        var matcher = new HeaderMatcher(table.Columns, context.Units, context.Words);
        var headers = new HeaderFinder(new ColumnHeaderReader(matcher, new HeaderMap([]))).Near(sheet.Rows);
        var counts = headers.Select(header => header.Values.DistinctBy(column => column.Field).Count());
        return counts.DefaultIfEmpty().Max();
    }
}
