using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Sections;

namespace TrayRules.Sheets.Streaming;

/// <summary>A block of a streamed file, and how many rows of data stand before it.</summary>
internal sealed record StreamedBlock(TextBlock Block, long RowsBefore);

/// <summary>
/// A delimited file too large to hold. It is read twice: first for its layout and its account, by the rules of any
/// other sheet, and then for its numbers. So a fault anywhere in it is found before any result is written.
/// </summary>
internal sealed class StreamedSheet
{
    private const int BytesPerMegabyte = 1024 * 1024;
    private const int SignatureBytes = 8;

    private readonly TextBlocks blocks;
    private readonly StreamSurvey survey;

    private StreamedSheet(TextBlocks blocks, StreamSurvey survey, SectionSheet head)
    {
        this.blocks = blocks;
        this.survey = survey;
        Head = head;
    }

    /// <summary>The sections of the first block, with the account of the whole file.</summary>
    public SectionSheet Head { get; }

    public SectionTable Table => Head.Layout.Tables[0];

    public char Separator => blocks.Separator;

    /// <summary>
    /// Null for a file that is better read whole: a small one, a workbook, a simulator's, or one that is not a single
    /// table with a section in each row.
    /// </summary>
    public static StreamedSheet? Open(string path, SectionFile reader, Encoding? encoding) =>
        TextFile.Guard(path, () => OpenIfLarge(path, reader, encoding));

    /// <summary>The blocks after the first.</summary>
    public IEnumerable<StreamedBlock> Rest() =>
        blocks.Read().Skip(1).Zip(survey.RowsBeforeBlocks, (block, rowsBefore) => new StreamedBlock(block, rowsBefore));

    /// <summary>Whether the row that starts on a line is not data: a note, a total or the like.</summary>
    public bool Skips(int line) => survey.SkippedLines.Count > 0 && survey.SkippedLines.Contains(line);

    private static StreamedSheet? OpenIfLarge(string path, SectionFile reader, Encoding? encoding)
    {
        var file = new FileInfo(path);
        if (!file.Exists || file.Length <= Limits.FileBytes || IsBinary(path))
            return null;

        var blocks = new TextBlocks(path, encoding);
        if (reader.IsSimulated(blocks.Start))
            return null;

        var canBeHeld = file.Length <= Limits.SheetBytes;
        var streamed = Survey(blocks, reader, path, canBeHeld);
        if (streamed is null && !canBeHeld)
            throw LayoutTexts.CannotStream.Stop(SourceText.Outside(path), Limits.SheetBytes / BytesPerMegabyte);
        return streamed;
    }

    private static bool IsBinary(string path)
    {
        using var stream = InputFiles.Open(path);
        var start = new byte[SignatureBytes];
        stream.ReadExactly(start);
        return SheetFile.IsWorkbook(start);
    }

    private static StreamedSheet? Survey(TextBlocks blocks, SectionFile reader, string path, bool canBeHeld)
    {
        using var unread = blocks.Read().GetEnumerator();
        SheetLayout layout;
        try
        {
            var firstBlock = unread.MoveNext() ? unread.Current.Text : "";
            var firstRows = DelimitedText.Read(new SourceText(path, firstBlock));
            layout = reader.LayOut(firstRows with { Encoding = blocks.Encoding });
        }
        catch (TrayRulesException) when (canBeHeld)
        {
            // The whole file may make clear what its first rows do not. If not, reading it gives the same fault.
            return null;
        }

        if (StreamSurvey.After(layout, blocks) is not { } survey)
            return null;
        while (unread.MoveNext())
        {
            if (!survey.Take(unread.Current))
                return null;
        }
        return new StreamedSheet(blocks, survey, reader.Finish(layout));
    }
}
