using TrayRules.Sheets.Headers;
using TrayRules.Units;

namespace TrayRules.Sheets.Rows;

/// <summary>
/// Tells data from what people put around it. In doubt a row is data, because a bad value then gives an error.
/// </summary>
internal sealed class RowClassifier(FoundTable table, ColumnHeaderReader reader, TableUse use)
{
    private const int LeastWordsInSentence = 4;
    private const int MostWordsInNameWithHash = 3;
    private const int LeastNumberedColumns = 3;

    /// <summary>A total or an average needs at least this many rows above it.</summary>
    private const int LeastSummedRows = 2;

    /// <summary>A total may differ from the sum by this share, because both are rounded.</summary>
    private const double SumTolerance = 1e-3;

    private readonly List<ColumnHeader> valueColumns = [.. table.Header.Values];
    private readonly List<int> numberColumns =
    [
        .. table.Header.Values.Where(column => column.Field.Choices is null).Select(column => column.Index),
    ];

    private bool hasSeenColumnNumbers;

    private SheetWords Words => reader.Matcher.Words;

    private SheetUnits Units => reader.Matcher.Units;

    /// <summary>Whether a row is only a ruled line, or Excel's setting of the separator.</summary>
    public static bool IsRuling(SheetRow row)
    {
        if (row[0] == DelimitedText.SeparatorSetting)
            return true;
        if (row[0].StartsWith(DelimitedText.SeparatorSetting, StringComparison.Ordinal) && row.Filled.Count() == 1)
            return true;
        return Array.TrueForAll(row.Cells, cell => cell.AsSpan().TrimStart("-–—=_: ").IsEmpty);
    }

    /// <summary>Russian tables number their columns in the row under the header: 1, 2, 3...</summary>
    public static bool CountsFromOne(SheetRow row)
    {
        var count = 0;
        foreach (var cell in row.Filled)
        {
            count++;
            if (cell.Text != $"{count}")
                return false;
        }
        return count >= LeastNumberedColumns;
    }

    /// <param name="row">The row.</param>
    /// <param name="next">The row after it, if any.</param>
    /// <param name="isAfterGap">An empty row stands between it and the last row of data.</param>
    public RowKind Classify(SheetRow row, SheetRow? next, bool isAfterGap)
    {
        var label = row.Label;
        var numberCount = numberColumns.Count(column => Units.IsNumber(row[column]));
        if (IsRuling(row))
            return RowKind.Ruling;
        if (HeaderFinder.IsComment(row) && !IsNamedWithHash(row, numberCount))
            return RowKind.Comment;
        if (use == TableUse.OwnTable)
            return RowKind.Data;
        if (IsColumnNumbers(row, next))
        {
            hasSeenColumnNumbers = true;
            return RowKind.ColumnNumbers;
        }
        if (use != TableUse.TurnedSections && HoldsUnits(row))
            return RowKind.Units;
        if (!Units.IsNumber(label) && KindByLabel(label, numberCount, isAfterGap) is { } kind)
            return kind;
        if (Words.Has(WordList.Averages, label) && IsAverage(row, next))
            return RowKind.Total;
        if (numberCount > 0 || HasChoice(row))
            return IsUnlabelledTotal(row) ? RowKind.Total : RowKind.Data;
        return KindWithoutValues(row, next, isAfterGap);
    }

    private static double NumberIn(string cell) => TypedNumber.Parse(cell, NumberHabits.Unknown)?.Value ?? 0;

    private static int WordCount(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length;

    private static bool IsSentence(SheetCell cell) => WordCount(cell.Text) >= LeastWordsInSentence;

    private ColumnKind? KindOfColumn(int index) => table.Header.Columns.ElementAtOrDefault(index)?.Kind;

    private bool IsValueColumn(int index) => valueColumns.Exists(column => column.Index == index);

    // Among sections, "# 2" is a tray's number. In a pack's or a user's table, it is a row that is commented out.
    private bool IsNamedWithHash(SheetRow row, int numberCount)
    {
        if (use is not (TableUse.Sections or TableUse.TurnedSections))
            return false;
        return numberCount > 0 && !IsValueColumn(0) && WordCount(row[0]) <= MostWordsInNameWithHash;
    }

    private RowKind? KindByLabel(string label, int numberCount, bool isAfterGap)
    {
        if (table.RowCount > 0 && Words.IsTotal(label))
            return RowKind.Total;

        // A column of notes may hold the notes' numbers. A section that is called "Source" has all its values.
        var lacksNumbers = numberCount < numberColumns.Count;
        var isNotesColumn = use == TableUse.TurnedSections && Words.Has(WordList.Notes, label);
        if (Words.IsNote(label) && (lacksNumbers || numberCount == 0 || isNotesColumn))
            return RowKind.Note;

        // "Tray spacing; 450" under the table.
        if ((lacksNumbers || isAfterGap) && NamesInput(label))
            return RowKind.Stray;
        return null;
    }

    // "Turndown" names an input too, but more often a load.
    private bool NamesInput(string label) => Words.LoadOf(label) is null && reader.Matcher.Match(label) is not null;

    // A first row "1, 2, 3" is tray 1 if tray 2 follows it. A table that goes on to a new page repeats the numbers.
    private bool IsColumnNumbers(SheetRow row, SheetRow? next)
    {
        var isUnderHeader = table.RowCount == 0 && next is not null && next.Label != "2";
        return (isUnderHeader || hasSeenColumnNumbers) && CountsFromOne(row);
    }

    private bool HoldsUnits(SheetRow row)
    {
        var cells = numberColumns.Select(column => HeaderText.UnitCell(row[column]));
        var filled = cells.Where(cell => cell.Length > 0).ToList();
        if (!filled.TrueForAll(Units.LooksLikeUnit))
            return false;
        return filled.Exists(cell => reader.IsUnitCell(cell) && !IsPlaceholder(cell));
    }

    // A label such as "Average" may also be a section's name. A true average ends the table and lies within its values.
    private bool IsAverage(SheetRow row, SheetRow? next)
    {
        if (table.RowCount < LeastSummedRows || ContinuesTable(next))
            return false;
        if (!table.IsShort)
            return true;
        var filledColumns = numberColumns.Where(column => Units.IsNumber(row[column]));
        return filledColumns.All(column => IsWithinValuesAbove(row.At(column)));
    }

    private bool ContinuesTable(SheetRow? row)
    {
        if (row is null || row.FollowsGap)
            return false;
        return numberColumns.Exists(column => Units.IsNumber(row[column])) && !IsSummary(row.Label);
    }

    private bool IsWithinValuesAbove(SheetCell cell)
    {
        var number = NumberIn(cell.Text);
        var above = table.Rows.ConvertAll(row => NumberIn(row[cell.Column]));
        return number >= above.Min() && number <= above.Max();
    }

    private bool IsSummary(string label) =>
        Words.IsTotal(label) || Words.Has(WordList.Averages, label) || Words.LoadOf(label) is not null;

    private bool HasChoice(SheetRow row) => valueColumns.Exists(column => IsChoiceOf(column, row[column.Index]));

    private bool IsChoiceOf(ColumnHeader column, string cell)
    {
        if (SheetCell.IsBlank(cell) || column.Field.Choices is not { } choices)
            return false;

        // With no column of numbers to go by, any word in a column of values makes a row data.
        if (numberColumns.Count == 0)
            return true;
        return !choices.IsOpen && choices.Match(cell) is not null;
    }

    private bool IsUnlabelledTotal(SheetRow row)
    {
        if (use == TableUse.UserTable || !table.IsShort || table.RowCount < LeastSummedRows)
            return false;
        var isUnnamedAfterNamed = row[0].Length == 0 && table.Rows[^1][0].Length > 0;
        if (!isUnnamedAfterNamed)
            return false;
        var filledColumns = numberColumns.Where(column => !SheetCell.IsBlank(row[column]));
        return filledColumns.All(column => IsSumOfValuesAbove(row.At(column)));
    }

    private bool IsSumOfValuesAbove(SheetCell cell)
    {
        var number = NumberIn(cell.Text);
        var sum = table.Rows.Sum(row => NumberIn(row[cell.Column]));
        return Math.Abs(sum - number) <= SumTolerance * Math.Abs(number);
    }

    /// <summary>For a row that has no number or choice in any column of values.</summary>
    private RowKind KindWithoutValues(SheetRow row, SheetRow? next, bool isAfterGap)
    {
        var label = row.Label;
        var cells = row.Filled.Where(cell => !SheetCell.IsBlank(cell.Text)).ToList();
        var valueCells = cells.FindAll(cell => IsValueColumn(cell.Column));
        var first = cells[0];
        var hasName = first.Column == 0 || KindOfColumn(first.Column) is ColumnKind.Name or ColumnKind.Stage;

        // "1 | The density is lower in winter"
        var isNumberAndOneText = Units.IsNumber(label) && cells.Count == 2 && valueCells.Count == 1;
        if (isNumberAndOneText && IsSentence(valueCells[0]))
            return RowKind.Note;
        if (valueCells.Exists(cell => IsPlaceholder(cell.Text)) || (hasName && IsStageName(label)))
            return RowKind.Data;
        if (!hasName && valueCells.Count == 0)
            return RowKind.Stray;

        var isProse = cells.Exists(IsSentence) || label.EndsWith(':');
        if (valueCells.Count == 0 || cells.Count == 1)
            return IsSubheading(first, next) ? RowKind.Note : KindOfNameAlone(first, isProse, isAfterGap);
        if (isProse)
            return isAfterGap ? RowKind.Note : RowKind.NoValues;
        if (isAfterGap && table.RowCount > 0 && !Words.IsNote(label))
            return RowKind.OtherHeader;
        return use == TableUse.TurnedSections ? RowKind.NoValues : RowKind.Data;
    }

    // "Stripping section" over "Tray 20" is a subheading. Next to "Top section" and the like, it is a section whose
    // values were forgotten.
    private bool IsSubheading(SheetCell name, SheetRow? next)
    {
        if (next is null || !HasSubheadingWord(name.Text))
            return false;
        var neighbours = table.Rows.TakeLast(1).Append(next);
        return !neighbours.Any(row => HasSubheadingWord(row[name.Column]));
    }

    private bool HasSubheadingWord(string text) => Words.Mentions(WordList.Subheadings, text);

    // Among stage numbers, words are a heading. Among names, they are a section that takes its values from the case.
    private RowKind KindOfNameAlone(SheetCell name, bool isProse, bool isAfterGap)
    {
        if (isAfterGap || use == TableUse.UserTable)
            return RowKind.Note;
        if (IsAmongNumbers(name) && (isProse || !numberColumns.Contains(name.Column)))
            return RowKind.Note;
        return isProse ? RowKind.NoValues : RowKind.Data;
    }

    private bool IsAmongNumbers(SheetCell cell)
    {
        if (table.Rows.Count == 0)
            return KindOfColumn(cell.Column) is not ColumnKind.Name;
        var above = table.Rows[^1][cell.Column];
        return Units.IsNumber(above);
    }

    // A workbook's reader gives an error as "#..." and a date as "date ...".
    private bool IsPlaceholder(string cell) =>
        Words.Has(WordList.Placeholders, cell)
        || cell.StartsWith('#')
        || cell.StartsWith("date ", StringComparison.Ordinal);

    // "12" or "Tray 12".
    private bool IsStageName(string label)
    {
        if (Units.IsNumber(label))
            return true;
        if (!label.AsSpan().ContainsAnyInRange('0', '9'))
            return false;
        var word = label.AsSpan().TrimEnd("0123456789 ").ToString();
        return Words.Has(WordList.Stages, word);
    }
}
