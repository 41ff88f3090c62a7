using System.Globalization;
using TrayRules.Diagnostics;
using TrayRules.Units;

namespace TrayRules.Sheets;

/// <summary>One cell of a row.</summary>
public readonly record struct SheetCell(SheetRow Row, int Column)
{
    /// <summary>Starts the text of a workbook's formula that has no saved value.</summary>
    public const string UnsavedFormula = "#UNSAVED=";

    private const int LettersInAlphabet = 26;

    /// <summary>What it holds.</summary>
    public string Text => Row[Column];

    /// <summary>The cell of the file that this one stands for; null for one that we made up.</summary>
    internal SheetCell? InFile => Row.Origins is null ? this : Row.Origins.ElementAtOrDefault(Column)?.InFile;

    /// <summary>As Excel names it: "D2".</summary>
    internal string Address => InFile is { } cell ? $"{Letters(cell.Column)}{cell.Row.Number}" : "";

    /// <summary>Empty, or only the dashes that people type for "none".</summary>
    public static bool IsBlank(ReadOnlySpan<char> text) => text.IsEmpty || text.TrimStart("-–—").IsEmpty;

    /// <summary>A column's letters, from A for 0.</summary>
    internal static string Letters(int column)
    {
        var leadingLetters = column < LettersInAlphabet ? "" : Letters((column / LettersInAlphabet) - 1);
        var lastLetter = (char)('A' + (column % LettersInAlphabet));
        return leadingLetters + lastLetter;
    }

    internal SourceLocation Locate(SourceText source) => Row.Locate(source, Column);

    /// <summary>The bare number in a cell that a program wrote. A lone comma or point is a decimal one.</summary>
    public static double? NumberIn(string text)
    {
        var number = TypedNumber.Parse(text, NumberHabits.DecimalComma);
        return number is { Unit: "" } ? number.Value : null;
    }

    /// <summary>
    /// A number as a cell's text that cannot be misread: "1.234" could be thousands, and "1.2340" cannot.
    /// </summary>
    public static string TextOf(double number)
    {
        var text = number.ToString("R", CultureInfo.InvariantCulture);
        var hasThreeDecimals = text is [.., '.', _, _, _];
        var looksLikeThousands = hasThreeDecimals && NumberStyle.IsPointGroup(text);
        return looksLikeThousands ? text + "0" : text;
    }

    /// <summary>The first whole number in a stage's name, as in "Tray 12" or "3__Main Tower".</summary>
    public static int? StageNumberIn(ReadOnlySpan<char> name)
    {
        var start = name.IndexOfAnyInRange('0', '9');
        if (start < 0)
            return null;
        var rest = name[start..];
        var end = rest.IndexOfAnyExceptInRange('0', '9');
        var digits = end < 0 ? rest : rest[..end];
        return int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}
