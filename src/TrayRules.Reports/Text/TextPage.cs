using System.Text;
using TrayRules.Diagnostics;

namespace TrayRules.Reports.Text;

/// <summary>Plain text with wrapped paragraphs and aligned tables.</summary>
internal sealed class TextPage
{
    /// <summary>One level of indentation.</summary>
    public const int Indent = 2;

    public const string ColumnSeparator = "  ";

    private const int Width = 110;
    private const int LeastWrapWidth = 50;
    private const int UsualHeaderWidth = 12;

    /// <summary>While a paragraph is wrapped, this stands for a space at which no line may end.</summary>
    private const string UnbreakableSpace = "\0";

    private readonly StringBuilder text = new();
    private bool endsWithText;

    /// <summary>The width to wrap at beside a margin. Beside a very wide margin, lines run past the page.</summary>
    public static int WidthBeside(int margin) => Math.Max(LeastWrapWidth, Width - margin);

    /// <summary>Breaks a paragraph at spaces into one line or more. A per cent sign stays with its number.</summary>
    public static List<string> Wrap(string paragraph, int width)
    {
        var joined = PlainText.Line(paragraph).Replace(" %", UnbreakableSpace + "%");
        List<string> lines = [];
        var line = "";
        foreach (var word in joined.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > width)
            {
                lines.Add(line);
                line = "";
            }
            line = $"{line} {word.Replace(UnbreakableSpace, " ")}".TrimStart();
        }
        lines.Add(line);
        return lines;
    }

    public void Line(string line = "", int indent = 0)
    {
        var written = (new string(' ', indent) + PlainText.Line(line)).TrimEnd();
        text.Append(written).Append('\n');
        endsWithText = written.Length > 0;
    }

    /// <summary>An empty line, unless there is one already or the page is empty.</summary>
    public void Gap()
    {
        if (endsWithText)
            Line();
    }

    /// <summary>Wrapped text. Its later lines are indented one level more than its first.</summary>
    public void Paragraph(string paragraph, int indent = 0)
    {
        var laterIndent = indent + Indent;
        foreach (var (index, line) in Wrap(paragraph, WidthBeside(laterIndent)).Index())
            Line(line, index == 0 ? indent : laterIndent);
    }

    /// <summary>Rows in aligned columns.</summary>
    /// <param name="rows">The header (left out if empty), then the body. A row of one cell spans the table.</param>
    /// <param name="indent">The indent of the whole table.</param>
    /// <param name="isLeft">Whether a column is aligned to the left. If not given, only the first one is.</param>
    /// <param name="headerWidth">A title is wrapped if it is wider than both this and the cells under it.</param>
    public void Table(
        List<string[]> rows,
        int indent = 0,
        Func<int, bool>? isLeft = null,
        int headerWidth = UsualHeaderWidth
    )
    {
        isLeft ??= column => column == 0;
        var titles = rows[0];
        var body = rows[1..];
        var widths = titles.Select((title, column) => ColumnWidth(title, body, column, headerWidth)).ToList();

        string Pad(string cell, int column) =>
            isLeft(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column]);

        foreach (var row in HeaderLines(titles, widths).Concat(body))
        {
            var cells = row.Take(widths.Count).Select(Pad);
            Line(string.Join(ColumnSeparator, cells), indent);
        }
    }

    /// <summary>Writes out and forgets the lines so far, so that a long page is never held whole.</summary>
    public void FlushTo(Stream output)
    {
        output.Write(Encoding.UTF8.GetBytes(text.ToString()));
        text.Clear();
    }

    public override string ToString() => text.ToString();

    private static int ColumnWidth(string title, List<string[]> body, int column, int headerWidth)
    {
        var widestCell = 0;
        foreach (var row in body)
        {
            var spansTable = row.Length == 1;
            if (!spansTable && column < row.Length)
                widestCell = Math.Max(widestCell, row[column].Length);
        }

        var titleLines = Wrap(title, Math.Max(widestCell, headerWidth));
        return Math.Max(widestCell, titleLines.Max(line => line.Length));
    }

    /// <summary>The titles wrapped to their columns, so that all of them end on the last line.</summary>
    private static IEnumerable<string[]> HeaderLines(string[] titles, List<int> widths)
    {
        if (titles.All(title => title.Length == 0))
            yield break;

        var wrapped = titles.Select((title, column) => Wrap(title, widths[column])).ToList();
        var height = wrapped.Max(lines => lines.Count);
        foreach (var lines in wrapped)
            lines.InsertRange(0, Enumerable.Repeat("", height - lines.Count));

        for (var index = 0; index < height; index++)
            yield return [.. wrapped.Select(lines => lines[index])];
    }
}
