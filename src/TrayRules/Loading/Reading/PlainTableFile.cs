using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Rules;
using TrayRules.Sheets;
using TrayRules.Units;

namespace TrayRules.Loading.Reading;

/// <summary>
/// Reads a pack's own table if nothing in it is open to doubt: the columns' exact names, then bare numbers and words
/// between commas. Every run loads its pack, and to start <see cref="TableFile"/> would add a tenth to a short one.
/// </summary>
internal static class PlainTableFile
{
    /// <summary>Null for any other file, or a faulty one. <see cref="TableFile"/> reads those.</summary>
    public static List<Row>? Read(Sheet sheet, List<Heading> columns, UnitTable units)
    {
        // Only a number tells a row of values from a header that is repeated.
        var hasNumbers = columns.Exists(column => column.Choices is null);
        if (sheet.Separator != ',' || sheet.Rows.Count < 2 || !hasNumbers)
            return null;
        var header = sheet.Rows[0].Cells;
        if (header.Length != columns.Count || !columns.TrueForAll(column => header.Contains(column.Name)))
            return null;

        var reader = new ValueReader(units, NumberHabits.Unknown, isInRules: true);
        List<Row> rows = [];
        foreach (var row in sheet.Rows.Skip(1))
        {
            if (row.FollowsGap || row.Cells.Length != header.Length)
                return null;
            var cells = columns.ConvertAll(column => ReadCell(row[Array.IndexOf(header, column.Name)], column, reader));
            if (cells.Contains(null))
                return null;
            rows.Add(new(row.Locate(sheet.Source), [.. cells!]));
        }
        return rows;
    }

    private static Value? ReadCell(string text, Heading column, ValueReader reader)
    {
        var isPlain = column.Choices is null ? IsBareNumber(text) : IsWord(text);
        if (!isPlain)
            return null;
        List<Diagnostic> faults = [];
        var value = reader.Read(text, column, column.Name, location: null, faults);
        return faults.Count == 0 ? value : null;
    }

    private static bool IsBareNumber(string text)
    {
        var parts = (text.StartsWith('-') ? text[1..] : text).Split('.');
        return parts.Length <= 2 && Array.TrueForAll(parts, part => part.Length > 0 && part.All(char.IsAsciiDigit));
    }

    private static bool IsWord(string text) =>
        text.Length > 0
        && char.IsLetterOrDigit(text[0])
        && text.All(sign => char.IsLetterOrDigit(sign) || sign is '-' or '_');
}
