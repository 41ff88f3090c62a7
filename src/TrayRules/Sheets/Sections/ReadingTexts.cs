using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Sections;

/// <summary>The wording of the choice among a file's worksheets or columns.</summary>
internal static class ReadingTexts
{
    public static readonly LocalizedText Worksheet = new("worksheet", "лист");
    public static readonly LocalizedText Column = new("column", "колонна");

    public static readonly Message WhichWorksheet = SheetFaults.Of(
        "It is not clear which worksheet holds the sections.",
        "Choose with --sheet NAME from: {0}.",
        "Неясно, на каком листе находятся сечения.",
        "Выберите ключом --sheet ИМЯ из: {0}."
    );

    public static readonly Message WhichColumn = SheetFaults.Of(
        "The file holds {1} columns.",
        "Choose with --sheet NAME from: {0}.",
        "Колонн в файле: {1}.",
        "Выберите ключом --sheet ИМЯ из: {0}."
    );

    public static readonly Message NoSuchName = SheetFaults.Of(
        "The file has nothing called '{1}'.",
        "Choose with --sheet NAME from: {0}.",
        "В файле нет ничего с именем «{1}».",
        "Выберите ключом --sheet ИМЯ из: {0}."
    );

    public static readonly LocalizedText NothingToChoose = new(
        "--sheet has no effect: the file has no worksheets or named columns",
        "--sheet не действует: в файле нет листов и именованных колонн"
    );

    public static readonly Message NotOneWorksheet = SheetFaults.Of(
        "The workbook does not have exactly one worksheet with data.",
        "Save the table in a workbook of its own, or as CSV.",
        "В книге должен быть ровно один лист с данными.",
        "Сохраните таблицу в отдельной книге или в CSV."
    );

    public static readonly Message NeedsFormats = SheetFaults.Of(
        "This program reads sheets only as delimited text.",
        "Save the sheet as CSV. A programmer can add workbooks with the package TrayRules.Tables.",
        "Эта программа читает таблицы только в виде текста с разделителями.",
        "Сохраните лист в CSV. Программист может добавить книги Excel пакетом TrayRules.Tables."
    );
}
