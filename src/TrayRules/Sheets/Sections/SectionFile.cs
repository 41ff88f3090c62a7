using System.Text;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Loading;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Profiles;

namespace TrayRules.Sheets.Sections;

/// <summary>
/// Opens a file of sections: delimited text, a workbook or a simulator's file, told apart by their content.
/// </summary>
internal sealed class SectionFile(Method method, CaseFile file, SheetChoice choice, IFileFormats formats)
{
    /// <summary>Room for titles, headers and notes among the rows that are read first.</summary>
    private const int SpareRows = 1000;

    private const int AllRows = int.MaxValue;

    /// <summary>How many characters of a text are given as bytes to the readers that look for a signature.</summary>
    private const int SignatureLength = 4096;

    private readonly SheetContext context = new(method, file);

    private int FirstRowCount => Math.Min(choice.MostSections, Limits.SectionsInMemory) + SpareRows;

    public SectionSheet Load(SectionSource source) => Read(source.ReadBytes(), source.Path);

    public SectionSheet Read(byte[] bytes, string path)
    {
        var sheet = SheetFile.IsWorkbook(bytes) ? ReadBinary(bytes, path) : ReadText(bytes, path);
        if (sheet.Layout.Sections.Count == 0)
            throw choice.NothingFoundIn(path);
        return sheet;
    }

    /// <summary>Whether a text is a simulator's, or has any header that names an input.</summary>
    public bool Recognises(SourceText text)
    {
        if (IsSimulated(text))
            return true;
        var firstRows = DelimitedText.Read(text, FirstRowCount);
        return new Orientation(firstRows, context).Certainty is not null;
    }

    /// <summary>Whether a text, which may be only the start of a file, is a simulator's.</summary>
    public bool IsSimulated(SourceText text)
    {
        var start = text.Text[..Math.Min(text.Text.Length, SignatureLength)];
        var bytes = Encoding.UTF8.GetBytes(start);
        var grid = new Lazy<Sheet>(() => DelimitedText.Read(text, SpareRows));
        try
        {
            return FindSimulatedColumns(text.Path, bytes, new Lazy<SourceText>(text), grid).Count > 0;
        }
        catch (TrayRulesException)
        {
            // The fault may only mean that the text is cut short. If it is real, reading the whole file reports it.
            return true;
        }
    }

    /// <summary>Lays out rows of an ordinary sheet.</summary>
    public SheetLayout LayOut(Sheet sheet) => new(sheet, context, new StageFilter(file, choice.Stages));

    /// <summary>Closes the account, once all rows have been seen.</summary>
    public SectionSheet Finish(SheetLayout layout)
    {
        var account = new AccountWriter(layout, context).Write();
        var choiceHasNoEffect = choice.Sheet is not null && layout.Sheet.Worksheet is null;
        if (choiceHasNoEffect)
            account = account with { Notes = [.. account.Notes, ReadingTexts.NothingToChoose] };
        return new SectionSheet(layout, context, account);
    }

    private SectionSheet ReadText(byte[] bytes, string path)
    {
        var encoding = TextEncoding.Of(bytes, file.Encoding);
        var text = new Lazy<SourceText>(() => TextFile.Decode(bytes, encoding.Encoding, path));
        Sheet ReadRows(int count) => DelimitedText.Read(text.Value, count) with { Encoding = encoding };
        var firstRows = new Lazy<Sheet>(() => ReadRows(FirstRowCount));
        var grid = new Lazy<Sheet>(() => WholeIfSimulated(firstRows.Value, ReadRows));

        var columns = FindSimulatedColumns(path, bytes, text, grid);
        if (columns.Count == 0)
            return Finish(LayOutEnough(firstRows.Value, ReadRows));

        // The account names the encoding only if the simulator's reader asked for the text.
        var usedEncoding = text.IsValueCreated ? encoding : null;
        return new SimulatedSections(columns, context, choice).Read(path, usedEncoding, worksheet: null);
    }

    // A simulator's own file may start with the same bytes as a workbook.
    private SectionSheet ReadBinary(byte[] bytes, string path)
    {
        var columns = FindSimulatedColumns(path, bytes, text: null, grid: null);
        if (columns.Count == 0)
            return ReadWorkbook(bytes, path);
        return new SimulatedSections(columns, context, choice).Read(path, encoding: null, worksheet: null);
    }

    private SectionSheet ReadWorkbook(byte[] bytes, string path)
    {
        var worksheets = formats.ReadWorksheets(bytes, path, FirstRowCount).ToList();
        var chooser = new WorksheetChooser(formats, worksheets, context, path);
        var chosen = chooser.Choose(choice.Sheet);
        Sheet ReadRows(int count) => formats.ReadWorksheet(bytes, path, chosen.Name, count);
        var firstRows = chosen.Sheet ?? ReadRows(FirstRowCount);
        var grid = new Lazy<Sheet>(() => WholeIfSimulated(firstRows, ReadRows));

        var pastedColumns = FindSimulatedColumns(path, bytes: [], text: null, grid);
        if (pastedColumns.Count > 0)
        {
            var simulated = new SimulatedSections(pastedColumns, context, choice) { Others = chooser.Others };
            return simulated.Read(path, encoding: null, firstRows.Worksheet);
        }

        var layout = LayOutEnough(firstRows, ReadRows);
        foreach (var other in chooser.Others)
            layout.Ledger.List(other);
        return Finish(layout);
    }

    /// <summary>Empty unless the file is a simulator's.</summary>
    private IReadOnlyList<SimulatedColumn> FindSimulatedColumns(
        string path,
        byte[] bytes,
        Lazy<SourceText>? text,
        Lazy<Sheet>? grid
    )
    {
        var simulatorFile = new SimulatorFile(path, context.Pack.Units)
        {
            Bytes = bytes,
            Text = text,
            Grid = grid,
            WantsFirstStage = choice.Stages?.Contains(1) == true,
        };
        return formats.FindColumns(simulatorFile) ?? [];
    }

    private Sheet WholeIfSimulated(Sheet firstRows, Func<int, Sheet> readRows) =>
        firstRows.IsCutShort && formats.IsSimulatorGrid(firstRows) ? readRows(AllRows) : firstRows;

    // The first rows may already hold too many sections, and then the rest is never read.
    private SheetLayout LayOutEnough(Sheet firstRows, Func<int, Sheet> readRows)
    {
        var layout = LayOut(firstRows);
        if (!firstRows.IsCutShort || layout.Sections.Count > choice.MostSections)
            return layout;
        return LayOut(readRows(AllRows));
    }
}
