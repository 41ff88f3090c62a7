using TrayRules.Diagnostics;
using TrayRules.Units;

namespace TrayRules.Sheets;

/// <summary>What <see cref="RowScanner.Next"/> found.</summary>
internal enum ScanResult
{
    Row,
    End,

    /// <summary>A quote opens a cell, and the text ends before it closes.</summary>
    OpenQuote,

    /// <summary>A quote opens a cell and closes lines later, but what lies between is other rows.</summary>
    StrayQuote,
}

/// <summary>
/// Splits delimited text into rows and cells as Excel does: a quote counts only at the start of a cell, so the inch
/// mark in <c>24" manway</c> is plain text. Cells are spans, so a row that needs no message makes no strings.
/// </summary>
/// <param name="text">Whole lines, with \n line ends.</param>
/// <param name="separator">What separates the cells.</param>
/// <param name="firstLine">The number of the first line in its file.</param>
internal sealed class RowScanner(string text, char separator, int firstLine = 1)
{
    private const int NoQuote = -1;

    private readonly List<CellSpan> cells = [];
    private int position;
    private int nextLine = firstLine;

    /// <summary>The line on which the current row starts.</summary>
    public int Line { get; private set; }

    /// <summary>The offset at which it starts.</summary>
    public int Start { get; private set; }

    /// <summary>How many cells it has.</summary>
    public int Count => cells.Count;

    /// <summary>How many of them hold anything.</summary>
    public int FilledCount { get; private set; }

    /// <summary>An empty row stands before it.</summary>
    public bool FollowsGap { get; private set; }

    /// <summary>The offset of the quote that a scan stopped at.</summary>
    public int QuoteOffset { get; private set; }

    /// <summary>A cell without its quotes and outer spaces; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int column] => (uint)column < (uint)cells.Count ? cells[column].In(text) : [];

    /// <summary>Moves to the next row that holds anything.</summary>
    public ScanResult Next()
    {
        FollowsGap = false;
        while (position < text.Length)
        {
            Start = position;
            Line = nextLine;
            FilledCount = 0;
            cells.Clear();
            var result = ReadCells();
            if (result != ScanResult.Row || FilledCount > 0)
                return result;
            FollowsGap = true;
        }
        return ScanResult.End;
    }

    public SheetRow ToRow()
    {
        var texts = new string[cells.Count];
        for (var column = 0; column < texts.Length; column++)
            texts[column] = PlainText.Lines(this[column].ToString()).Trim();
        return new(Line, texts) { FollowsGap = FollowsGap };
    }

    private ScanResult ReadCells()
    {
        var firstMultiLineQuote = NoQuote;
        do
        {
            var quote = OpeningQuote();
            var lineBefore = nextLine;
            QuoteOffset = quote;
            var result = quote == NoQuote ? ReadPlainCell() : ReadQuotedCell(quote);
            if (result != ScanResult.Row)
                return result;
            if (nextLine > lineBefore && firstMultiLineQuote == NoQuote)
                firstMultiLineQuote = quote;
            if (!this[cells.Count - 1].IsEmpty)
                FilledCount++;
        } while (MoveToNextCell());

        nextLine++;
        QuoteOffset = firstMultiLineQuote;
        if (firstMultiLineQuote != NoQuote && HoldsOtherRows())
            return ScanResult.StrayQuote;
        return ScanResult.Row;
    }

    // A row past the limit is cut into pieces, so that it takes little memory. Its reader refuses it by its count.
    private bool MoveToNextCell()
    {
        var isSeparator = position < text.Length && text[position] == separator;
        position++;
        return isSeparator && cells.Count <= Limits.SheetColumns;
    }

    /// <summary>The offset of the quote that opens the next cell, or <see cref="NoQuote"/>.</summary>
    private int OpeningQuote()
    {
        var quote = position;
        while (quote < text.Length && text[quote] == ' ')
            quote++;
        if (quote == text.Length || text[quote] != '"')
            return NoQuote;
        if (quote == position)
            return quote;

        // People who type CSV put a space before a quoted cell. Excel would not accept such a quote, so we accept it
        // only if it closes on the same line.
        var rest = text.AsSpan(quote + 1);
        var end = rest.IndexOfAny('"', '\n');
        var closesOnSameLine = end >= 0 && rest[end] == '"';
        return closesOnSameLine ? quote : NoQuote;
    }

    // Inside quotes, two quotes stand for one.
    private int ClosingQuote(int opening)
    {
        var quote = text.IndexOf('"', opening + 1);
        while (quote != NoQuote && quote + 1 < text.Length && text[quote + 1] == '"')
            quote = text.IndexOf('"', quote + 2);
        return quote;
    }

    private ScanResult ReadPlainCell()
    {
        var end = EndOfCell(position);
        cells.Add(new CellSpan(position, end - position, Rewritten: null));
        position = end;
        return ScanResult.Row;
    }

    private ScanResult ReadQuotedCell(int opening)
    {
        var closing = ClosingQuote(opening);
        if (closing == NoQuote)
            return ScanResult.OpenQuote;

        position = EndOfCell(closing + 1);
        var inside = text.AsSpan(opening + 1, closing - opening - 1);
        var after = text.AsSpan(closing + 1, position - closing - 1).TrimEnd();
        var lineEnds = inside.Count('\n');

        // Excel never writes text after a closing quote. If that quote is lines later, it is another row's inch mark.
        if (lineEnds > 0 && !after.IsEmpty)
            return ScanResult.StrayQuote;
        nextLine += lineEnds;

        string? rewritten = null;
        if (inside.Contains('"') || !after.IsEmpty)
            rewritten = inside.ToString().Replace("\"\"", "\"") + after.ToString();
        cells.Add(new CellSpan(opening + 1, inside.Length, rewritten));
        return ScanResult.Row;
    }

    private int EndOfCell(int start)
    {
        var length = text.AsSpan(start).IndexOfAny(separator, '\n');
        return length >= 0 ? start + length : text.Length;
    }

    // Ditto marks in two rows look like a pair of quotes around one cell. We tell this by a later line that has numbers
    // in all the columns where the first line has them.
    private bool HoldsOtherRows()
    {
        var end = Math.Min(position, text.Length);
        var lines = text[Start..end].Split('\n');
        var numberColumns = NumberColumns(lines[0]);
        if (numberColumns.Count == 0)
            return false;
        return lines.Skip(1).Any(line => line.Contains(separator) && NumberColumns(line).IsSupersetOf(numberColumns));
    }

    private HashSet<int> NumberColumns(string line)
    {
        HashSet<int> columns = [];
        foreach (var (column, cell) in line.Split(separator).Index())
        {
            if (TypedNumber.Parse(cell, NumberHabits.Unknown) is { Unit: "" })
                columns.Add(column);
        }
        return columns;
    }

    /// <summary>Where a cell stands in the text.</summary>
    /// <param name="Start">Its offset.</param>
    /// <param name="Length">Its length.</param>
    /// <param name="Rewritten">The cell's text, if quotes had to be taken out of the middle of it.</param>
    private readonly record struct CellSpan(int Start, int Length, string? Rewritten)
    {
        public ReadOnlySpan<char> In(string text)
        {
            var cell = Rewritten is null ? text.AsSpan(Start, Length) : Rewritten;
            return cell.Trim();
        }
    }
}
