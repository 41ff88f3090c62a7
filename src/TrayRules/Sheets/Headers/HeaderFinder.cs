namespace TrayRules.Sheets.Headers;

/// <summary>Finds, among neighbouring rows of text, those that make a header.</summary>
internal sealed class HeaderFinder(ColumnHeaderReader reader)
{
    public const int MostHeaderRows = 4;
    public const int MostRowsBeforeHeader = 200;

    /// <summary>A header is looked for among this many rows of text at a time.</summary>
    private const int MostTextRows = 60;

    /// <summary>This many rows of symbols or translations may follow a header.</summary>
    private const int MostSymbolRows = 2;

    private HeaderMatcher Matcher => reader.Matcher;

    /// <summary>Whether a row starts with "# ", as a comment does.</summary>
    public static bool IsComment(SheetRow row) => row[0].StartsWith("# ", StringComparison.Ordinal);

    /// <summary>Every header among the first rows of a sheet.</summary>
    public IEnumerable<HeaderBlock> Near(IReadOnlyList<SheetRow> rows)
    {
        var index = 0;
        while (index < Math.Min(rows.Count, MostRowsBeforeHeader))
        {
            var textRows = TextRowsAt(rows, index);
            if (BestAmong(textRows) is { } header)
                yield return header;
            index += Math.Max(1, textRows.Count);
        }
    }

    /// <summary>The rows from <paramref name="start"/> on that could belong to a header.</summary>
    public List<SheetRow> TextRowsAt(IReadOnlyList<SheetRow> rows, int start)
    {
        List<SheetRow> textRows = [];
        var end = Math.Min(rows.Count, start + MostTextRows);
        for (var index = start; index < end && IsText(rows[index]); index++)
            textRows.Add(rows[index]);
        return textRows;
    }

    /// <summary>The header that explains most; null if no column of values is named.</summary>
    public HeaderBlock? BestAmong(List<SheetRow> textRows)
    {
        HeaderBlock? best = null;
        HeaderScore bestScore = default;

        // Short headers come first, so a longer one must explain more to win.
        for (var height = 1; height <= MostHeaderRows; height++)
        {
            for (var top = 0; top + height <= textRows.Count; top++)
            {
                var rows = textRows.GetRange(top, height);
                if (height > 1 && rows.Exists(IsComment))
                    continue;
                var header = new HeaderBlock(rows, reader);
                var score = header.Score;
                var replacesComment = best is not null && IsComment(best.Rows[0]) && score == bestScore;
                if (score.Values > 0 && (score.Beats(bestScore) || replacesComment))
                {
                    best = header;
                    bestScore = score;
                }
            }
        }
        return best is null ? null : WithSymbolRows(best, textRows);
    }

    // A header may hold a number, such as a year, if it has more titles than numbers.
    private bool IsText(SheetRow row)
    {
        var numbers = row.Cells.Count(IsDataNumber);
        if (numbers == 0)
            return true;
        var texts = row.Cells.Count(cell => cell.Length > 0) - numbers;
        if (texts <= numbers)
            return false;
        return CountNamedFields(row) > numbers && !HasSeveralLabelledValues(row);
    }

    // A load in per cent and a unit such as "1000 kg/h" are at home in a header.
    private bool IsDataNumber(string cell) =>
        Matcher.Units.IsNumber(cell) && !cell.EndsWith('%') && !Matcher.Units.LooksLikeUnit(cell);

    private int CountNamedFields(SheetRow row)
    {
        var titles = row.Cells.Where(cell => cell.Any(char.IsLetter));
        var matches = titles.Select(Matcher.Match).OfType<HeaderMatch>();
        return matches.DistinctBy(match => match.Fields[0].Name).Count();
    }

    private bool HasSeveralLabelledValues(SheetRow row)
    {
        var numbers = row.Filled.Where(cell => Matcher.Units.IsNumber(cell.Text));
        return numbers.Count(number => Matcher.Match(row[number.Column - 1]) is not null) > 1;
    }

    // Symbols, or the titles in a second language, explain nothing more but are no data either.
    private HeaderBlock WithSymbolRows(HeaderBlock header, List<SheetRow> textRows)
    {
        var firstBelow = textRows.IndexOf(header.Rows[^1]) + 1;
        foreach (var row in textRows.Skip(firstBelow).Take(MostSymbolRows))
        {
            if (!RepeatsTitles(row, header) || HasSectionName(row, header))
                break;
            header = new HeaderBlock([.. header.Rows, row], reader);
        }
        return header;
    }

    private bool RepeatsTitles(SheetRow row, HeaderBlock header)
    {
        var numberColumns = header.Values.Where(column => column.Field.Choices is null);
        var filled = numberColumns.Where(column => !SheetCell.IsBlank(row[column.Index])).ToList();
        return filled.Count > 0 && filled.TrueForAll(column => RepeatsTitle(row[column.Index], column));
    }

    private bool RepeatsTitle(string cell, ColumnHeader column) =>
        !Matcher.Words.Has(WordList.Placeholders, cell) && reader.AddsNothing(cell, column.Field);

    private bool HasSectionName(SheetRow row, HeaderBlock header)
    {
        var nameColumns = header.Columns.Where(column => column.Kind is ColumnKind.Name or ColumnKind.Stage);
        var names = nameColumns.Select(column => row[column.Index]);
        return names.Any(name => !SheetCell.IsBlank(name) && !IsHeaderWord(name));
    }

    private bool IsHeaderWord(string cell) =>
        Matcher.Words.Has(WordList.Names, cell)
        || Matcher.Words.Has(WordList.Stages, cell)
        || Matcher.Words.Has(WordList.Counters, cell)
        || Matcher.Words.Has(WordList.Symbols, cell);
}
