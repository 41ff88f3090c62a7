using TrayRules.Diagnostics;

namespace TrayRules.Reports.Text;

/// <summary>The wording of the reports in plain text.</summary>
internal static class ConsoleTexts
{
    // A run
    public static readonly LocalizedText AlternativesLeftOut = new(
        "Alternatives are listed for up to {0} sections (see --stages), and in the HTML report.",
        "Варианты выводятся, если сечений не более {0} (см. --stages), и в отчёте HTML."
    );
    public static readonly LocalizedText ErrataUsed = new(
        "Errata and assumptions used: {0} (--trace gives their text).",
        "Учтены исправления и допущения: {0} (их текст выводит --trace)."
    );

    // A trace
    public static readonly LocalizedText SeeTheEnd = new("{0}: see the end", "{0}: см. в конце");
    public static readonly LocalizedText CheckCaption = new("Check {0}: {1}", "Проверка {0}: {1}");
    public static readonly LocalizedText WithSettings = new(", with {0}", ", при {0}");
    public static readonly LocalizedText HasNoValue = new("{0} has no value: {1}", "{0} не определено: {1}");
    public static readonly LocalizedText WithUtilization = new(", utilization {0}", ", загрузка {0}");

    // A batch
    public static readonly LocalizedText RemarkFirstFor = new(
        "{0} ({1}), first for {2}: {3}",
        "{0} ({1}), впервые для {2}: {3}"
    );
    public static readonly LocalizedText RowCounts = new(
        "{0} rows: {1} pass, {2} fail, {3} with errors.",
        "Строк: {0}; проходят {1}, не проходят {2}, с ошибками {3}."
    );
    public static readonly LocalizedText UncheckedRowCounts = new(
        "{0} rows: {1} calculated with no checks, {3} with errors.",
        "Строк: {0}; рассчитано без проверок {1}, с ошибками {3}."
    );

    // Diagnostics
    public static readonly LocalizedText Error = new("error", "ошибка");
    public static readonly LocalizedText Warning = new("warning", "предупреждение");
    public static readonly LocalizedText AlsoAtLines = new("Also at line(s) {0}.", "Также в строках {0}.");
    public static readonly LocalizedText MoreDiagnostics = new("... and {0} more.", "... и ещё {0}.");

    // A method
    public static readonly LocalizedText Workflows = new("Workflows", "Расчёты");
    public static readonly LocalizedText Inputs = new("Inputs", "Исходные данные");
    public static readonly LocalizedText Coefficients = new("Coefficients", "Коэффициенты");
    public static readonly LocalizedText Tables = new("Tables", "Таблицы");
    public static readonly LocalizedText Checks = new("Checks", "Проверки");
    public static readonly LocalizedText Errata = new("Errata and assumptions", "Исправления и допущения");
    public static readonly LocalizedText MoreTableRows = new(
        "... {0} rows in all, in {1}",
        "... всего строк: {0}, файл {1}"
    );

    // An explanation
    public static readonly LocalizedText NotCalculated = new(
        "{0} is not calculated for this section.",
        "{0} для этого сечения не вычислено."
    );
    public static readonly LocalizedText SeeAbove = new("see above", "см. выше");
    public static readonly LocalizedText ValueIsSensitiveTo = new(
        "{0} is most sensitive to",
        "{0} сильнее всего зависит от"
    );
    public static readonly LocalizedText CheckIsSensitiveTo = new(
        "The utilization of {0} is most sensitive to",
        "Загрузка по {0} сильнее всего зависит от"
    );
    public static readonly LocalizedText Elasticity = new("% per %", "% на 1 %");
    public static readonly LocalizedText InputKind = new("input", "исходные данные");
    public static readonly LocalizedText CoefficientKind = new("coefficient", "коэффициент");
    public static readonly LocalizedText JustBelow = new("just below", "чуть ниже");
    public static readonly LocalizedText JustAbove = new("just above", "чуть выше");
    public static readonly LocalizedText AtPercent = new("at {0} %", "при {0} %");
    public static readonly LocalizedText TakesAnotherRow = new(
        "{0}, {1} takes another row",
        "{0} в {1} берётся другая строка"
    );
    public static readonly LocalizedText ChoosesOtherwise = new(
        "{0}, {1} chooses otherwise",
        "{0} в {1} выбирается другой вариант"
    );
    public static readonly LocalizedText TakesAnotherBranch = new(
        "{0}, {1} takes another branch",
        "{0} в {1} берётся другая ветвь"
    );

    // The effects of a change of the rules
    public static readonly LocalizedText RulesAreTheSame = new("The rules are the same.", "Правила не различаются.");
    public static readonly LocalizedText RuleChanges = new("Changes to the rules", "Изменения правил");
    public static readonly LocalizedText ChangedDecisions = new(
        "Verdicts and designs that change",
        "Изменившиеся заключения и выбор тарелок"
    );
    public static readonly LocalizedText MovedValues = new("Values that move", "Изменившиеся величины");
    public static readonly LocalizedText AllSections = new("all sections", "все сечения");
    public static readonly LocalizedText UtilizationOf = new("{0}, utilization", "{0}, загрузка");
    public static readonly LocalizedText DifferenceCounts = new(
        "Of {0} section(s) in {1} case(s): {2} verdict(s) flip, {3} design(s) change, {4} have values that move.",
        "Сечений: {0}, заданий: {1}. Меняется заключение: {2}, выбор: {3}, величины: {4}."
    );

    // A comparison of methods
    public static readonly LocalizedText NoChecks = new("no checks", "без проверок");
    public static readonly LocalizedText UnusedInputs = new("Does not use: {0}", "Не использует: {0}");
    public static readonly LocalizedText BorrowedInputs = new(
        "Takes from another method: {0}",
        "Берёт из другой методики: {0}"
    );
    public static readonly LocalizedText ErrataOfMethod = new(
        "Errata and assumptions: {0}",
        "Исправления и допущения: {0}"
    );

    // The verification of a record
    public static readonly LocalizedText NoTitle = new("No title", "Без названия");

    public static readonly LocalizedText RecordTitle = new(
        "{0}: {1}, {2}; recorded {3} by TrayRules {4}",
        "{0}: {1}, {2}; записано {3}, TrayRules {4}"
    );
    public static readonly LocalizedText RecordIsConsistent = new(
        "VERIFIED: the rules and inputs in the record give its results. This shows consistency, not who made it.",
        "ПОДТВЕРЖДЕНО: правила и данные из записи дают её результаты. "
            + "Это говорит о согласованности, но не об авторстве."
    );
    public static readonly LocalizedText RecordIsInconsistent = new(
        "MISMATCH: the record does not hold together.",
        "РАСХОЖДЕНИЕ: запись не согласована."
    );
    public static readonly LocalizedText RunWarned = new("The run warned: {0}", "В расчёте было предупреждение: {0}");
    public static readonly LocalizedText AlteredParts = new(
        "Altered since it was written: {0}.",
        "Изменено после записи: {0}."
    );
    public static readonly LocalizedText InstalledHasSameRules = new(
        "The installed pack has the same rules.",
        "В установленной методике те же правила."
    );
    public static readonly LocalizedText InstalledGivesSameResult = new(
        "The installed pack ({0}) has other rules, but gives the same results.",
        "В установленной методике ({0}) другие правила, но результаты те же."
    );
    public static readonly LocalizedText InstalledGivesOtherResult = new(
        "The installed pack ({0}) would give other results.",
        "Установленная методика ({0}) дала бы другие результаты."
    );
    public static readonly LocalizedText InstalledCannotRun = new(
        "The installed packs cannot run this case.",
        "Установленные методики не могут выполнить этот расчёт."
    );
    public static readonly LocalizedText Recorded = new("Recorded", "В записи");
    public static readonly LocalizedText Replayed = new("Replayed", "При повторе");
    public static readonly LocalizedText Today = new("Today", "Сейчас");
    public static readonly LocalizedText MoreMismatches = new(
        "... and {0} more; --format json lists all.",
        "... и ещё {0}; все выводит --format json."
    );
}
