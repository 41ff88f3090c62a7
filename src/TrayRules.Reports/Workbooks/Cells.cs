using ClosedXML.Excel;
using TrayRules.Diagnostics;
using TrayRules.Expressions;

namespace TrayRules.Reports.Workbooks;

/// <summary>Writing to cells so that text stays text.</summary>
internal static class Cells
{
    /// <summary>A little less than the 32,767 characters that Excel allows in a cell.</summary>
    private const int LongestText = 32_000;

    public static readonly XLColor Editable = XLColor.FromHtml("#FFF9DB");
    public static readonly XLColor Fixed = XLColor.FromHtml("#E6E6E6");

    /// <summary>
    /// A string value is never taken for a formula. The quote prefix keeps it so when someone edits the cell.
    /// </summary>
    public static IXLCell Put(this IXLCell cell, string? text)
    {
        if (string.IsNullOrEmpty(text))
            return cell;

        var quotePrefix = text[0] is '=' or '+' or '-' or '@' or '\'' ? "'" : "";
        var shortened = text[..Math.Min(text.Length, LongestText)];
        cell.Value = quotePrefix + PlainText.WithoutSteering(shortened);
        return cell;
    }

    public static IXLCell Put(this IXLCell cell, Value value) =>
        value.Kind switch
        {
            ValueKind.Number => cell.SetValue(value.Number),
            ValueKind.Text => cell.Put(value.Text),
            ValueKind.Condition => cell.SetValue(value == Value.True),
            _ => cell,
        };

    public static void PutRow(this IXLWorksheet sheet, int row, IEnumerable<string?> texts, bool isBold = false)
    {
        foreach (var (index, text) in texts.Index())
        {
            var cell = sheet.Cell(row, index + 1).Put(text);
            cell.Style.Font.Bold = isBold;
        }
    }

    public static void SetWidths(this IXLWorksheet sheet, params int[] widths)
    {
        foreach (var (index, width) in widths.Index())
            sheet.Column(index + 1).Width = width;
    }

    /// <summary>An address that holds from any sheet.</summary>
    public static string Absolute(this IXLRangeBase range) =>
        $"'{range.Worksheet.Name}'!{range.RangeAddress.ToStringFixed(XLReferenceStyle.A1)}";

    public static string Absolute(this IXLCell cell) =>
        $"'{cell.Worksheet.Name}'!{cell.Address.ToStringFixed(XLReferenceStyle.A1)}";
}
