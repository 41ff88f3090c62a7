namespace TrayRules.Diagnostics;

/// <summary>
/// The ways in which a file of cells is refused before its layout is read. All have the code bad-sheet.
/// </summary>
internal static class SheetFaults
{
    public static Message OpenQuote { get; } =
        Of(
            "This quote opens a cell and never closes, so it would swallow the rows after it.",
            "Close it or remove it. "
                + "A quote that is part of the text is written twice inside quotes: \"24\"\" manway\".",
            "Эта кавычка открывает ячейку и не закрыта, поэтому поглотила бы следующие строки.",
            "Закройте или удалите её. Кавычку внутри текста в кавычках удваивают: \"люк 24\"\"\"."
        );

    public static Message StrayQuote { get; } =
        Of(
            "This quote opens a cell that closes only in a later row, so it would swallow the rows between.",
            "Close it in its own cell, or remove it. Write out what a ditto mark stands for.",
            "Эта кавычка открывает ячейку, которая закрывается лишь в другой строке, и поглотила бы строки между ними.",
            "Закройте её в той же ячейке или удалите. Знак повтора замените самим значением."
        );

    public static Message EndlessRow { get; } =
        Of(
            "A row here does not end.",
            "Look for a quote that is not closed.",
            "Строка в этом месте не заканчивается.",
            "Найдите незакрытую кавычку."
        );

    public static Message TooManyCells { get; } =
        Of(
            "The sheet has more than {0} cells, or more than {1} columns.",
            "Split it. Only CSV that is run with --out FILE.csv may have any number of rows.",
            "На листе более {0} ячеек или более {1} столбцов.",
            "Разделите его. Любое число строк допустимо только для CSV с выводом --out ФАЙЛ.csv."
        );

    public static Message UnsavedFormula { get; } =
        Of(
            "Cell {0} holds a formula with no saved value.",
            "Open the workbook in Excel or LibreOffice, let it calculate, and save it again.",
            "В ячейке {0} формула без сохранённого значения.",
            "Откройте книгу в Excel или LibreOffice, дайте ей пересчитаться и сохраните заново."
        );

    public static Message AmbiguousNumber { get; } =
        Of(
            "The file does not show whether '{0}' has decimals or thousands.",
            "Save the numbers without thousands separators, and with one kind of decimal mark.",
            "По файлу не видно, дробная часть в «{0}» или тысячи.",
            "Сохраните числа без разделителя тысяч и с одним видом десятичного знака."
        );

    public static Message StrayUnits { get; } =
        Of(
            "This row holds units or factors, but it is not clear which values they are for.",
            "Give each column one unit, in its header or in the row under it. "
                + "Where units change, repeat the whole header.",
            "В этой строке единицы или множители, но неясно, к каким значениям они относятся.",
            "Укажите для столбца одну единицу в заголовке или в строке под ним. "
                + "Если единицы меняются, повторите заголовок целиком."
        );

    public static Message TwoUnits { get; } =
        Of(
            "'{0}' has another unit under it or beside it: {1}.",
            "Give the unit once.",
            "Под «{0}» или рядом указана другая единица: {1}.",
            "Укажите единицу один раз."
        );

    /// <summary>One more wording of this code.</summary>
    public static Message Of(string cause, string remedy, string russianCause, string russianRemedy) =>
        new(InputMessages.BadSheet.Code, cause, remedy, russianCause, russianRemedy);
}
