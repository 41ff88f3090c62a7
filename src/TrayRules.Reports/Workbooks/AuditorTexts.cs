using TrayRules.Diagnostics;

namespace TrayRules.Reports.Workbooks;

/// <summary>The wording of the auditor's workbook.</summary>
internal static class AuditorTexts
{
    // The names of the sheets
    public static readonly LocalizedText Results = new("Results", "Результаты");
    public static readonly LocalizedText About = new("About", "Сведения");
    public static readonly LocalizedText Coefficients = new("Coefficients", "Коэффициенты");

    // The sheet "About"
    public static readonly LocalizedText SheetsLeftOut = new(
        "Only the first {0} sections have a sheet of formulas. "
            + "For others, run fewer sections at a time (see --stages).",
        "Листы с формулами есть только у первых сечений: {0}. "
            + "Для остальных рассчитайте меньше сечений за раз (см. --stages)."
    );
    public static readonly LocalizedText HowToUse = new(
        "Yellow cells are inputs and coefficients: edit them, and the Excel column of the sections' sheets follows. "
            + "Grey cells are fixed. "
            + "#N/A means that an edit has led to a branch or table row that this run did not calculate. "
            + "The Results sheet holds TrayRules' own values.",
        "Жёлтые ячейки — исходные данные и коэффициенты: "
            + "при их правке пересчитывается столбец Excel на листах сечений. "
            + "Серые ячейки фиксированы. "
            + "#Н/Д означает, что правка привела к ветви или строке таблицы, которых в этом расчёте не было. "
            + "На листе результатов — значения самого TrayRules."
    );

    // The sheet "Coefficients"
    public static readonly IReadOnlyList<LocalizedText> CoefficientsHeader =
    [
        new("Name", "Имя"),
        new("Value", "Значение"),
        new("Unit", "Единица"),
        new("Coefficient", "Коэффициент"),
        new("Clause", "Пункт"),
        new("Change", "Изменение"),
    ];
    public static readonly LocalizedText NextRowAt = new("next row at", "след. строка с");

    // A section's sheet
    public static readonly IReadOnlyList<LocalizedText> TraceHeader =
    [
        new("Clause", "Пункт"),
        new("Quantity", "Величина"),
        new("Name", "Имя"),
        LocalizedText.Same("Excel"),
        new("Unit", "Единица"),
        LocalizedText.Same("TrayRules"),
        new("Difference", "Разность"),
        new("Note", "Примечание"),
        new("Rule", "Правило"),
    ];
    public static readonly LocalizedText HasNoExcelForm = new(
        "FIXED: has no Excel form, so it does not follow edits",
        "ФИКСИРОВАНО: формулы Excel нет, за правками не следует"
    );
    public static readonly LocalizedText IsPastExcelLimits = new(
        "FIXED: the formula is past Excel's limits, so it does not follow edits",
        "ФИКСИРОВАНО: формула выходит за пределы Excel, за правками не следует"
    );

    // Why Excel refuses an edit
    public static readonly LocalizedText MustBe = new("{0} must be {1}.", "{0} должно быть {1}.");
    public static readonly LocalizedText Number = new("a number", "числом");
    public static readonly LocalizedText Whole = new("whole", "целым");
    public static readonly LocalizedText PhysicallyPossible = new("physically possible", "физически возможным");

    public static readonly LocalizedText Column = new("Column", "Колонна");
    public static readonly LocalizedText AsBuilt = new("As built", "В исполнении");

    public static readonly LocalizedText OwnDesign = new(
        "This is the section designed by itself. The column's trays are on the sheet Column.",
        "Это сечение, рассчитанное отдельно. Тарелки колонны — на листе «Колонна»."
    );

    public static readonly LocalizedText SheetsAreOwnDesigns = new(
        "The sheet Results and the sections' sheets are of each section designed by itself. The column's trays are "
            + "on the sheet Column.",
        "Лист «Результаты» и листы сечений относятся к каждому сечению, рассчитанному отдельно. Тарелки колонны — "
            + "на листе «Колонна»."
    );

    public static readonly LocalizedText SheetsAreAsBuilt = new(
        "The sheet Results is of each section designed by itself. The sections' sheets, and the sheet As built, are "
            + "on the column's trays.",
        "Лист «Результаты» относится к каждому сечению, рассчитанному отдельно. Листы сечений и лист «В исполнении» "
            + "рассчитаны для тарелок колонны."
    );
}
