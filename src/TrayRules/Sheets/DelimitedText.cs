using System.Text;
using TrayRules.Diagnostics;
using TrayRules.Files;

namespace TrayRules.Sheets;

/// <summary>Reads text whose cells are separated by commas, semicolons or tabs.</summary>
internal static class DelimitedText
{
    /// <summary>Excel lets a file name its separator on the first line, as in "sep=;".</summary>
    public const string SeparatorSetting = "sep=";

    /// <summary>A file with this extension has no separator but the tab, even if it has only one column.</summary>
    public const string TabSeparatedExtension = ".tsv";

    private const int SampledLines = 30;
    private const int SampledLength = 256 * 1024;

    public static Sheet Read(byte[] bytes, string path, Encoding? asked)
    {
        var encoding = TextEncoding.Of(bytes, asked);
        var source = TextFile.Decode(bytes, encoding.Encoding, path);
        return Read(source) with { Encoding = encoding };
    }

    public static Sheet Read(SourceText source, int mostRows = int.MaxValue)
    {
        var separator = Separator(source);

        // Counted first, so that a file past the limit is refused before its cells take any memory.
        if (source.Text.Length > Limits.SheetColumns)
            RefuseIfTooLarge(source, separator, mostRows);

        var scanner = new RowScanner(source.Text, separator);
        List<SheetRow> rows = [];
        while (rows.Count < mostRows && MoveNext(scanner, source))
            rows.Add(scanner.ToRow());
        return new(source, rows) { Separator = separator, IsCutShort = rows.Count == mostRows };
    }

    /// <summary>Finds the separator. A tab or a semicolon on most lines beats commas, which may be decimal.</summary>
    public static char Separator(SourceText source)
    {
        if (DeclaredSeparator(source.Text) is { } declared)
            return declared;
        if (source.Path.EndsWith(TabSeparatedExtension, StringComparison.OrdinalIgnoreCase))
            return '\t';

        var lines = SampleOfLines(source.Text);
        var linesWithComma = CountLinesWith(',', lines);
        foreach (var sign in "\t;|")
        {
            var linesWithSign = CountLinesWith(sign, lines);
            if (linesWithSign > 0 && linesWithSign * 2 >= linesWithComma)
                return sign;
        }
        return ',';
    }

    /// <summary>The refusal for a scan that stopped at a quote.</summary>
    public static TrayRulesException BadQuote(ScanResult result, SourceLocation place)
    {
        var fault = result == ScanResult.OpenQuote ? SheetFaults.OpenQuote : SheetFaults.StrayQuote;
        return fault.Stop(place);
    }

    private static bool CanBeSeparator(char sign) => sign is ',' or ';' or '\t' or '|';

    private static char? DeclaredSeparator(string text)
    {
        if (text.Length <= SeparatorSetting.Length || !text.StartsWith(SeparatorSetting, StringComparison.Ordinal))
            return null;
        var sign = text[SeparatorSetting.Length];
        return CanBeSeparator(sign) ? sign : null;
    }

    private static List<string> SampleOfLines(string text)
    {
        var start = text[..Math.Min(text.Length, SampledLength)];
        var filledLines = start.Split('\n').Where(line => line.Trim().Length > 0);
        return filledLines.Take(SampledLines).Select(OutsideQuotes).ToList();
    }

    private static int CountLinesWith(char sign, List<string> lines) => lines.Count(line => line.Contains(sign));

    private static bool MoveNext(RowScanner scanner, SourceText source) =>
        scanner.Next() switch
        {
            ScanResult.Row => true,
            ScanResult.End => false,
            var fault => throw BadQuote(fault, source.At(scanner.QuoteOffset, 1)),
        };

    private static void RefuseIfTooLarge(SourceText source, char separator, int mostRows)
    {
        var scanner = new RowScanner(source.Text, separator);
        var cells = 0L;
        for (var rows = 0; rows < mostRows && MoveNext(scanner, source); rows++)
        {
            cells += scanner.FilledCount;
            if (cells > Limits.SheetCells || scanner.Count > Limits.SheetColumns)
                throw Sheet.TooLarge(source.Path);
        }
    }

    private static string OutsideQuotes(string line)
    {
        var outside = new StringBuilder();
        for (var index = 0; index < line.Length; index++)
        {
            var closingQuote = IsOpeningQuote(line, index) ? line.IndexOf('"', index + 1) : -1;
            if (closingQuote < 0)
                outside.Append(line[index]);
            else
                index = closingQuote;
        }
        return outside.ToString();
    }

    // The separator is not known yet, so a quote counts after any sign that could be one.
    private static bool IsOpeningQuote(string line, int index)
    {
        if (line[index] != '"')
            return false;
        return index == 0 || CanBeSeparator(line[index - 1]) || line[index - 1] == '"';
    }
}
