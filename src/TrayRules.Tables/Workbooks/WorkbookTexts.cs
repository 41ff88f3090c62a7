using TrayRules.Diagnostics;

namespace TrayRules.Tables.Workbooks;

/// <summary>The ways in which a workbook or an archive is refused.</summary>
internal static class WorkbookTexts
{
    private const string BadSheet = "bad-sheet";

    public static readonly Message Damaged = new(
        BadSheet,
        "The file cannot be opened: {0}",
        "Save it again, without a password; a workbook as xlsx or CSV.",
        "Не удаётся открыть файл: {0}",
        "Сохраните его заново, без пароля; книгу — в xlsx или CSV."
    );

    public static readonly LocalizedText HasDocumentType = new(
        "its XML has a document type (DTD), which is not allowed.",
        "в его XML есть описание типа документа (DTD), а это не допускается."
    );

    public static readonly Message UnpacksTooLarge = new(
        BadSheet,
        "The file would unpack to more than {0} MB.",
        "Save only the part that you need, or save it as CSV.",
        "После распаковки файл занял бы более {0} МБ.",
        "Сохраните только нужную часть или сохраните её в CSV."
    );

    public static readonly Message FarCells = new(
        BadSheet,
        "The worksheet '{0}' has cells both far down and far to the right.",
        "Copy the table to a new worksheet.",
        "На листе «{0}» есть ячейки и далеко внизу, и далеко справа.",
        "Скопируйте таблицу на новый лист."
    );
}
