using System.Globalization;
using System.Text;
using ExcelDataReader;
using TrayRules.Diagnostics;
using TrayRules.Sheets;

namespace TrayRules.Tables.Workbooks;

/// <summary>A workbook's cell as text that means what the cell shows.</summary>
internal static class CellText
{
    public static string Of(IExcelDataReader reader, int column)
    {
        if (reader.GetCellError(column) is { } error)
            return $"#{error}";
        return reader.GetValue(column) switch
        {
            null => "",
            double number => OfNumber(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
            int number => OfNumber(number, reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),

            // Excel turns a typed 2.9 into a date in some locales. It must not come back as a number.
            DateTime date => date.ToString("'date' yyyy-MM-dd", CultureInfo.InvariantCulture),
            var other => PlainText.Line(Convert.ToString(other, CultureInfo.InvariantCulture)!).Trim(),
        };
    }

    private static string OfNumber(double number, string? formatCode)
    {
        var format = ReadFormat(formatCode);
        if (format.IsPerCent)
            return $"{SheetCell.TextOf(NumberText.Clean(number * 100))} %";

        // A format such as 0.0 "t/h" shows a unit that the cell does not hold.
        var text = SheetCell.TextOf(number);
        return IsUnit(format.AddedText) ? $"{text} {format.AddedText}" : text;
    }

    private static bool IsUnit(string text) => text == "%" || (text.Contains('/') && text.Any(char.IsLetter));

    private static CellNumberFormat ReadFormat(string? code)
    {
        if (code is null or "General")
            return new CellNumberFormat(IsPerCent: false, AddedText: "");

        var isPerCent = false;
        var isQuoted = false;
        var addedText = new StringBuilder();
        for (var index = 0; index < code.Length; index++)
        {
            var sign = code[index];
            if (sign == '"')
                isQuoted = !isQuoted;
            else if (isQuoted)
                addedText.Append(sign);
            else if (sign == ';')
                break; // The formats for negative numbers and zero follow.
            else if (sign == '\\' && index + 1 < code.Length)
                addedText.Append(code[++index]);
            else if (sign is '_' or '*')
                index++; // The next sign only pads the cell.
            else if (sign == '%')
                isPerCent = true;
        }
        return new CellNumberFormat(isPerCent, addedText.ToString().Trim());
    }

    /// <summary>What a format does to a positive number.</summary>
    /// <param name="IsPerCent">It shows the number multiplied by 100.</param>
    /// <param name="AddedText">The text that it shows beside the number.</param>
    private readonly record struct CellNumberFormat(bool IsPerCent, string AddedText);
}
