using TrayRules.Diagnostics;

namespace TrayRules.Reports;

/// <summary>The words for the column as a whole, and for a report's title block.</summary>
internal static class ColumnReportTexts
{
    public static readonly LocalizedText Range = new("Range", "Участок");
    public static readonly LocalizedText Totals = new("Totals", "Итого");
    public static readonly LocalizedText LimitingSection = new("Limiting section", "Определяющее сечение");
    public static readonly LocalizedText NoTray = new("no tray", "тарелки нет");
    public static readonly LocalizedText Elevation = new("Elevation, not to scale", "Схема колонны, без масштаба");
    public static readonly LocalizedText AsBuilt = new("{0}, as it is built", "{0} в принятом исполнении");

    public static readonly LocalizedText OwnDesigns = new(
        "Each section, designed by itself",
        "Каждое сечение, рассчитанное отдельно"
    );

    public static readonly LocalizedText ExplainsOwnDesigns = new(
        "This is of each section designed by itself. In the column it may get another tray; to explain that one, "
            + "rate it.",
        "Это относится к каждому сечению, рассчитанному отдельно. В колонне тарелка может быть другой; "
            + "чтобы разобрать её, выполните поверочный расчёт."
    );

    public static readonly LocalizedText RowsAreOwnDesigns = new(
        "The rows do not form a column, so each is designed by itself.",
        "Строки не образуют колонну, поэтому каждая рассчитана отдельно."
    );

    public static readonly LocalizedText Proposed = new(
        "The ranges are proposed from the loads. To choose others, list them in the case, as \"stages: 2-15\".",
        "Участки выделены по нагрузкам. Чтобы выбрать другие, перечислите их в задании: «stages: 2-15»."
    );

    public static readonly LocalizedText Alone = new(
        "By itself, {0} would take {1}.",
        "Отдельно для {0} хватило бы {1}."
    );

    public static readonly LocalizedText NothingInCommon = new(
        "{0}: no one value suits all ranges, so each has its own.",
        "{0}: единого значения для всех участков нет, поэтому у каждого оно своё."
    );

    public static readonly LocalizedText NoTraySuitsAll = new(
        "Each section of {0} has a tray of its own, but no one tray passes in all of them. "
            + "Split the range, or narrow its loads.",
        "Для каждого сечения участка {0} тарелка есть, но ни одна не подходит для всех. "
            + "Разделите участок или сузьте нагрузки."
    );

    public static readonly LocalizedText NoTrayFor = new("No tray for: {0}.", "Нет тарелки для: {0}.");
    public static readonly LocalizedText FailsIn = new("It does not pass in: {0}.", "Не проходит в сечениях: {0}.");
    public static readonly LocalizedText AndMore = new("{0} and {1} more", "{0} и ещё {1}");

    public static readonly LocalizedText EachSection = new(
        "--trace gives every section, and --format csv a row for each.",
        "Все сечения выводит --trace, а --format csv даёт по строке на каждое."
    );

    public static readonly LocalizedText WorkingOf = new("The working: {0}", "Ход расчёта: {0}");
    public static readonly LocalizedText SideBySide = new(
        "The other values, side by side",
        "Остальные величины по сечениям"
    );
    public static readonly LocalizedText WorkingOfTotals = new("The working of the totals", "Расчёт итогов");

    public static readonly LocalizedText OnlyLimiting = new(
        "The working is given for the limiting section. The others follow the same rules; --trace gives them all.",
        "Ход расчёта приведён для определяющего сечения. Остальные рассчитаны по тем же правилам; все выводит --trace."
    );

    public static readonly LocalizedText CandidatesLeftOut = new(
        "{0} other candidate(s) were tried; --trace lists them.",
        "Проверено других вариантов: {0}; их перечисляет --trace."
    );

    public static readonly Dictionary<string, LocalizedText> DocumentParts = new()
    {
        ["project"] = new("Project", "Проект"),
        ["item"] = new("Item", "Позиция"),
        ["revision"] = new("Revision", "Редакция"),
        ["prepared_by"] = new("Prepared by", "Разработал"),
        ["checked_by"] = new("Checked by", "Проверил"),
    };
}
