using TrayRules.Diagnostics;

namespace TrayRules.Reports.Html;

/// <summary>The words of the calculation report and of a pack's manual.</summary>
internal static class HtmlTexts
{
    // The headings of the report
    public static readonly LocalizedText Findings = new("What does not pass", "Невыполненные условия");
    public static readonly LocalizedText WholeColumn = new("The column as a whole", "Колонна в целом");
    public static readonly LocalizedText OperatingLimits = new("Operating limits", "Пределы работы");
    public static readonly LocalizedText WarningsAndNotes = new("Warnings and notes", "Предупреждения и примечания");
    public static readonly LocalizedText ErrataAndAssumptions = new(
        "Errata and assumptions used",
        "Учтённые исправления и допущения"
    );

    // The groups of rows in the table of sections
    public static readonly LocalizedText Data = new("Data", "Данные");
    public static readonly LocalizedText Results = new("Results", "Результаты");

    // The places to sign the report
    public static readonly LocalizedText CalculatedBy = new("Calculated", "Рассчитал");
    public static readonly LocalizedText CheckedBy = new("Checked", "Проверил");
    public static readonly LocalizedText Date = new("Date", "Дата");

    // The words inside formulas
    public static readonly LocalizedText And = new("and", "и");
    public static readonly LocalizedText Or = new("or", "или");
    public static readonly LocalizedText Not = new("not", "не");
    public static readonly LocalizedText GivenFunction = new("given", "задано");
    public static readonly LocalizedText ExistsFunction = new("exists", "есть");
    public static readonly LocalizedText IfFunction = new("if", "если");
    public static readonly LocalizedText ArgumentSeparator = new(",\u00A0", ";\u00A0");

    // The headings of the manual
    public static readonly LocalizedText Workflows = new("Workflows", "Расчёты");
    public static readonly LocalizedText Inputs = new("Inputs", "Исходные данные");
    public static readonly LocalizedText Formulas = new("Formulas", "Формулы");
    public static readonly LocalizedText Checks = new("Checks", "Проверки");
    public static readonly LocalizedText Coefficients = new("Coefficients", "Коэффициенты");
    public static readonly LocalizedText Tables = new("Tables", "Таблицы");
    public static readonly LocalizedText Searches = new(
        "Scenarios, searches and invariants",
        "Сценарии, переборы и инварианты"
    );

    // Inputs and formulas in the manual
    public static readonly LocalizedText ValidFor = new("Valid for", "Применимо при");
    public static readonly LocalizedText MustBe = new("Must be", "Должно быть");
    public static readonly LocalizedText IfNotGiven = new("if not given", "если не задано");
    public static readonly LocalizedText InputError = new("Input error", "Ошибка в данных");
    public static readonly LocalizedText SolvedFor = new("Solved for", "Решается относительно");
    public static readonly LocalizedText Between = new("between", "в пределах");
    public static readonly LocalizedText Empirical = new(
        "Empirical: its coefficients hold only in the units shown.",
        "Эмпирическая формула: коэффициенты верны только в указанных единицах."
    );

    // Workflows in the manual
    public static readonly LocalizedText PartOfOtherWorkflows = new("part of others", "часть других");
    public static readonly LocalizedText StepScope = new("Under", "В условиях");
    public static readonly LocalizedText StepComputes = new("Computes", "Вычисляется");
    public static readonly LocalizedText StepChecks = new("Checks", "Проверяется");

    // Searches in the manual
    public static readonly LocalizedText Tries = new("Tries", "Перебирается");
    public static readonly LocalizedText Within = new("Within", "В пределах");
    public static readonly LocalizedText OrderedBy = new("Ordered by", "По возрастанию");
    public static readonly LocalizedText KeepsNearest = new("Keeps the nearest miss", "Берётся ближайший к норме");
    public static readonly LocalizedText KeepsFirst = new("Keeps the first", "Берётся первый");
    public static readonly LocalizedText KeepsSeveral = new("Keeps several", "Берутся несколько");

    // How a table's key finds its row
    public static readonly LocalizedText ExactMatching = new("exact", "точно");
    public static readonly LocalizedText FloorMatching = new("the next lower row", "ближайшая меньшая строка");
    public static readonly LocalizedText CeilingMatching = new("the next higher row", "ближайшая большая строка");
    public static readonly LocalizedText LinearMatching = new("linear interpolation", "линейная интерполяция");
    public static readonly LocalizedText LogMatching = new("logarithmic interpolation", "логарифмическая интерполяция");

    public static readonly LocalizedText CountFunction = new("count", "число");
    public static readonly LocalizedText OverSections = new("sections", "по сечениям");
    public static readonly LocalizedText Descending = new("descending", "по убыванию");
    public static readonly LocalizedText ArgumentsAre = new("Arguments", "Аргументы");
}
