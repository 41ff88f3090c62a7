using System.Globalization;
using System.IO.Compression;
using System.Xml;
using ExcelDataReader;
using TrayRules.Sheets;

namespace TrayRules.Tables.Workbooks;

/// <summary>
/// What the library does not tell of an xlsx worksheet, read from its XML: which cells hold anything, which formulas
/// have no saved value, and the merged ranges. Rows and columns count from 0.
/// </summary>
internal sealed class WorksheetSurvey
{
    private const int MostRows = 1_048_576;
    private const int LettersInAlphabet = 26;
    private const int BufferSize = 64 * 1024;

    /// <summary>One more than any real column has, so that a longer address is refused and cannot overflow.</summary>
    private const int MostColumnLetters = 4;

    private readonly bool distrustsZeros;

    /// <summary>For each row that holds anything, how many cells it has up to the last that does.</summary>
    private readonly Dictionary<int, int> widths = [];
    private readonly Dictionary<WorksheetCellPlace, string> unsavedFormulas = [];

    private int row = -1;
    private int column;

    /// <param name="entry">The worksheet's XML.</param>
    /// <param name="mostRows">The survey stops after this many rows that hold anything.</param>
    /// <param name="distrustsZeros">
    /// The program that wrote the workbook could not calculate, and saved 0 for every formula.
    /// </param>
    public WorksheetSurvey(ZipArchiveEntry entry, int mostRows, bool distrustsZeros)
    {
        this.distrustsZeros = distrustsZeros;
        using var xml = Archive.OpenXml(entry.Open());
        while (!IsCutShort && xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "row")
                StartRow(xml);
            else if (xml.LocalName == "c")
                ReadCell(xml);
            else if (xml.LocalName == "mergeCell")
                ReadMerge(xml);
            IsCutShort = widths.Count > mostRows;
        }
    }

    /// <summary>It is -1 for an empty worksheet.</summary>
    public int LastFilledRow => widths.Keys.DefaultIfEmpty(-1).Max();

    public List<CellRange> Merges { get; } = [];

    public bool IsCutShort { get; }

    /// <summary>How far right any cell stands, even one that is only styled.</summary>
    public int WidestRow { get; private set; }

    /// <summary>Quickly counts values by their closing tags. It may count too few, but never too many.</summary>
    public static long CountValues(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var buffer = new byte[BufferSize];
        var cells = 0L;
        while (true)
        {
            var length = stream.Read(buffer);
            if (length == 0)
                return cells;
            var bytes = buffer.AsSpan(0, length);
            cells += bytes.Count("</v>"u8) + bytes.Count("</x:v>"u8) + bytes.Count("</is>"u8);
        }
    }

    /// <summary>How many cells a row has up to the last that holds anything.</summary>
    public int WidthOf(int rowIndex) => widths.GetValueOrDefault(rowIndex);

    /// <summary>The text of a formula that has no saved value; null for any other cell.</summary>
    public string? UnsavedFormulaAt(int rowIndex, int columnIndex) =>
        unsavedFormulas.GetValueOrDefault(new WorksheetCellPlace(rowIndex, columnIndex));

    private static int ColumnOf(string address)
    {
        var number = 0;
        foreach (var letter in address.AsSpan(0, Math.Min(address.Length, MostColumnLetters)))
        {
            if (!char.IsAsciiLetter(letter))
                break;
            var letterNumber = char.ToUpperInvariant(letter) - 'A' + 1;
            number = (number * LettersInAlphabet) + letterNumber;
        }
        return number - 1;
    }

    private static int RowOf(string address)
    {
        var firstDigit = address.AsSpan().IndexOfAnyInRange('0', '9');
        return int.Parse(address.AsSpan(firstDigit), CultureInfo.InvariantCulture) - 1;
    }

    private void ReadMerge(XmlReader xml)
    {
        if (xml.GetAttribute("ref")?.Split(':') is [var first, var last])
            Merges.Add(new CellRange(ColumnOf(first), RowOf(first), ColumnOf(last), RowOf(last)));
    }

    // A row or a cell without the attribute "r" follows the one before it.
    private void StartRow(XmlReader xml)
    {
        var number = xml.GetAttribute("r");
        row = number is null ? row + 1 : int.Parse(number, CultureInfo.InvariantCulture) - 1;
        column = -1;
        if (row is < 0 or >= MostRows)
            throw new InvalidDataException($"A worksheet has no row {row + 1L}.");
    }

    private void ReadCell(XmlReader xml)
    {
        var address = xml.GetAttribute("r");
        column = address is null ? column + 1 : ColumnOf(address);
        if (column < 0 || column >= Sheet.MostColumns)
            throw new InvalidDataException($"A worksheet has no column {column + 1}.");
        WidestRow = Math.Max(WidestRow, column + 1);
        if (xml.IsEmptyElement)
            return;

        var content = ReadContent(xml);
        var isUnsaved = content.Formula is not null && LacksSavedValue(content);
        if (isUnsaved)
            unsavedFormulas[new WorksheetCellPlace(row, column)] = content.Formula!;
        if (isUnsaved || !string.IsNullOrEmpty(content.Value))
            widths[row] = Math.Max(WidthOf(row), column + 1);
    }

    // The child "f" is the formula, "v" is the value, and "is" is text that is written in the cell itself.
    private static WorksheetCellContent ReadContent(XmlReader xml)
    {
        var isText = xml.GetAttribute("t") == "str";
        var cellDepth = xml.Depth;
        var child = "";
        string? formula = null;
        string? value = null;
        while (xml.Read() && xml.Depth > cellDepth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == cellDepth + 1)
                child = xml.LocalName;
            var text = xml.NodeType == XmlNodeType.Text ? xml.Value : "";
            if (child == "f")
                formula += text;
            else if (child is "v" or "is")
                value += text;
        }
        return new WorksheetCellContent(formula, value, isText);
    }

    private bool LacksSavedValue(WorksheetCellContent content) =>
        content.Value switch
        {
            null => true,

            // A formula may well give empty text, and is then saved as text with an empty value.
            "" => !content.IsText,
            "0" => distrustsZeros,
            _ => false,
        };

    private readonly record struct WorksheetCellPlace(int Row, int Column);

    /// <summary>The formula or the value is null if the cell has no element for it.</summary>
    private readonly record struct WorksheetCellContent(string? Formula, string? Value, bool IsText);
}
