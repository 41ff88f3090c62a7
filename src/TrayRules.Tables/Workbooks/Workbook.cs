using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Sections;

namespace TrayRules.Tables.Workbooks;

/// <summary>Reads xlsx and xls workbooks to grids.</summary>
internal sealed class Workbook(byte[] bytes, string path)
{
    /// <summary>The library clears a whole row for each row that it passes, even an empty one.</summary>
    private const long MostSpannedCells = 500_000_000;

    private const long MostLetters = 128 * 1024 * 1024;

    /// <summary>The length of the shortest XML for a cell with a value.</summary>
    private const int LeastBytesInCell = 15;

    /// <summary>The text of a sheet pads short rows with tabs up to this many cells.</summary>
    private const int MostPaddedCells = 256;

    /// <summary>Windows' Cyrillic code page, for an old xls file that does not name its own.</summary>
    private const int FallbackCodePage = 1251;

    /// <summary>Empty cells between filled ones take memory too, so they have a limit of their own.</summary>
    private static long MostCellsWithEmptyOnes => 4L * Sheet.MostCells;

    /// <summary>
    /// The visible worksheets that hold anything, each up to <paramref name="mostRows"/> rows, and the names of the
    /// hidden ones.
    /// </summary>
    public List<Worksheet> Worksheets(int mostRows)
    {
        var worksheets = Archive.Guard(path, () => ReadWorksheets(reader => !IsHidden(reader), mostRows));
        return worksheets.FindAll(worksheet => worksheet.IsHidden || worksheet.Sheet!.Rows.Count > 0);
    }

    public Sheet Read(string name, int mostRows)
    {
        var worksheets = Archive.Guard(path, () => ReadWorksheets(reader => reader.Name == name, mostRows));
        return worksheets.First(worksheet => worksheet.Sheet is not null).Sheet!;
    }

    private static bool IsHidden(IExcelDataReader reader) => reader.VisibleState is not (null or "visible");

    /// <summary>Lists every worksheet, but reads the cells of the wanted ones only.</summary>
    private List<Worksheet> ReadWorksheets(Func<IExcelDataReader, bool> isWanted, int mostRows)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var zip = Archive.IsZip(bytes) ? Archive.OpenZip(bytes, path) : null;
        var package = zip is null ? null : XlsxPackage.Open(zip);

        // The library finds merged cells only in a first pass of its own. It may skip that pass if we survey the XML.
        var settings = new ExcelReaderConfiguration
        {
            FallbackEncoding = Encoding.GetEncoding(FallbackCodePage),
            SinglePassMode = package is not null,
        };
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), settings);

        List<Worksheet> worksheets = [];
        do
        {
            var xml = package?.XmlOf(reader.Name);
            Sheet? sheet = null;
            if (isWanted(reader))
            {
                var survey = xml is null ? null : Survey(xml, package!.AsksForRecalculation, mostRows);
                sheet = ReadSheet(reader, survey, mostRows);
            }
            worksheets.Add(new Worksheet(reader.Name, sheet, IsHidden(reader)));
        } while (reader.NextResult());
        return worksheets;
    }

    private WorksheetSurvey Survey(ZipArchiveEntry xml, bool distrustsZeros, int mostRows)
    {
        var mayBeTooLarge = xml.Length > (long)Sheet.MostCells * LeastBytesInCell;
        if (mayBeTooLarge && WorksheetSurvey.CountValues(xml) > Sheet.MostCells)
            throw Sheet.TooLarge(path);
        return new WorksheetSurvey(xml, mostRows, distrustsZeros);
    }

    private Sheet ReadSheet(IExcelDataReader reader, WorksheetSurvey? survey, int mostRows)
    {
        var rows = ReadRows(reader, survey, mostRows);
        var filledCells = rows.Values.Sum(cells => (long)cells.Count(cell => cell.Length > 0));
        if (filledCells > Sheet.MostCells)
            throw Sheet.TooLarge(path);

        var merges = survey?.Merges ?? [.. reader.MergeCells ?? []];
        MergedCells.Fill(rows, merges, path);
        var isCutShort = rows.Count >= mostRows || survey?.IsCutShort == true;
        return ToSheet(rows) with { Worksheet = reader.Name, IsCutShort = isCutShort };
    }

    /// <summary>The rows that hold anything, by their index from 0.</summary>
    private Dictionary<int, string[]> ReadRows(IExcelDataReader reader, WorksheetSurvey? survey, int mostRows)
    {
        var lastRow = survey?.LastFilledRow ?? int.MaxValue;
        if (survey is not null && (long)lastRow * survey.WidestRow > MostSpannedCells)
            throw WorkbookTexts.FarCells.Stop(SourceText.Outside(path), reader.Name);

        Dictionary<int, string[]> rows = [];
        var cellCount = 0L;
        var letterCount = 0L;
        for (var row = 0; row <= lastRow && rows.Count < mostRows && reader.Read(); row++)
        {
            var cells = CellsOf(reader, survey, row);
            if (cells.Length == 0)
                continue;
            rows[row] = cells;
            cellCount += cells.Length;
            letterCount += cells.Sum(cell => (long)cell.Length);
            if (cellCount > MostCellsWithEmptyOnes || letterCount > MostLetters)
                throw Sheet.TooLarge(path);
        }
        return rows;
    }

    /// <summary>The cells of the reader's current row, up to the last one that holds anything.</summary>
    private static string[] CellsOf(IExcelDataReader reader, WorksheetSurvey? survey, int row)
    {
        var width = survey?.WidthOf(row) ?? reader.FieldCount;
        var cells = new string[width];
        for (var column = 0; column < width; column++)
        {
            if (survey?.UnsavedFormulaAt(row, column) is { } formula)
                cells[column] = SheetCell.UnsavedFormula + PlainText.Line(formula);
            else
                cells[column] = column < reader.FieldCount ? CellText.Of(reader, column) : "";
        }
        var lastFilled = Array.FindLastIndex(cells, cell => cell.Length > 0);
        return cells[..(lastFilled + 1)];
    }

    // The sheet gets a text of tab-separated lines, so that a message can quote a row and a record can hold the table.
    private Sheet ToSheet(Dictionary<int, string[]> cellsByRow)
    {
        var widestRow = cellsByRow.Values.Select(cells => cells.Length).DefaultIfEmpty().Max();
        var paddedWidth = Math.Min(widestRow, MostPaddedCells);
        List<SheetRow> rows = [];
        var text = new StringBuilder();
        var nextIndex = 0;
        foreach (var (index, cells) in cellsByRow.OrderBy(row => row.Key))
        {
            var emptyRowsBefore = index - nextIndex;
            rows.Add(new SheetRow(index + 1, cells) { FollowsGap = emptyRowsBefore > 0 });
            text.Append('\n', emptyRowsBefore);
            text.AppendJoin('\t', cells.Select(QuoteIfNeeded));
            text.Append('\t', Math.Max(1, paddedWidth - cells.Length));
            text.Append('\n');
            nextIndex = index + 1;
        }
        return new Sheet(new SourceText(path, text.ToString()), rows);
    }

    private static string QuoteIfNeeded(string cell)
    {
        if (!cell.Contains('"'))
            return cell;
        var escaped = cell.Replace("\"", "\"\"");
        return $"\"{escaped}\"";
    }
}
