using TrayRules.Diagnostics;

namespace TrayRules.Web.Views;

/// <summary>The words of the pane for measurements and fits.</summary>
internal static class MeasurementViewTexts
{
    public static readonly LocalizedText Title = new("Measurements", "Измерения");

    public static readonly LocalizedText EditedAfterFit = new(
        "The values were edited after this fit.",
        "После подбора значения изменены вручную."
    );

    public static readonly LocalizedText FitTaken = new(
        "The fitted values are now among your edits. Download the overlay to keep them.",
        "Подобранные значения внесены в правки. Чтобы сохранить их, скачайте надстройку."
    );

    public static readonly LocalizedText Open = new("Open measurements…", "Открыть измерения…");
    public static readonly LocalizedText Fit = new("Fit", "Подобрать");
    public static readonly LocalizedText Take = new("Take as edits", "Принять как правки");
    public static readonly LocalizedText Errors = new("Errors to fit", "Какие ошибки уменьшать");
    public static readonly LocalizedText Relative = new("Relative errors", "Относительные ошибки");
    public static readonly LocalizedText Absolute = new("Absolute errors", "Абсолютные ошибки");

    public static readonly LocalizedText Worksheet = new("Worksheet with the measurements", "Лист с измерениями");

    public static readonly LocalizedText ChooseWorksheet = new(
        "The workbook has several worksheets. Choose one in the list beside its name.",
        "В книге несколько листов. Выберите нужный в списке рядом с её именем."
    );

    public static readonly LocalizedText UseCase = new(
        "Take what the file lacks from the case's common values",
        "Брать недостающее из общих значений задания"
    );

    public static readonly LocalizedText Hint = new(
        "Drop or paste a sheet with a row for each point. Head the measurements as \"measured tray_drop_pa [Pa]\": the "
            + "word, the name or title of a result, and its unit. Then tick the coefficients to fit.",
        "Перетащите или вставьте таблицу, по строке на точку. Столбец измерений озаглавьте так: «измерено "
            + "tray_drop_pa [Па]» — слово, имя или название результата и единица. Затем отметьте коэффициенты."
    );
}
