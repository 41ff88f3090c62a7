using TrayRules.Diagnostics;

namespace TrayRules.Web.Views;

/// <summary>The words of the panes for formulas and for comparing methods.</summary>
internal static class StudyViewTexts
{
    // Formulas

    public static readonly LocalizedText Formulas = new("Formulas", "Формулы");
    public static readonly LocalizedText Find = new(
        "Find by title, name or clause",
        "Найти по названию, имени или пункту"
    );
    public static readonly LocalizedText Names = new("Names that a formula can use", "Имена, доступные в формулах");
    public static readonly LocalizedText When = new("when", "если");
    public static readonly LocalizedText Otherwise = new("otherwise", "иначе");
    public static readonly LocalizedText Solve = new("solve", "уравнение");
    public static readonly LocalizedText Require = new("require", "условие");

    public static readonly LocalizedText FormulasHint = new(
        "Write numbers with a point. Clear a field to return to the method's own formula.",
        "Числа в формулах пишите с точкой. Очистите поле, чтобы вернуть формулу методики."
    );

    // Comparing

    public static readonly LocalizedText Compare = new("Compare", "Сравнение");

    public static readonly LocalizedText CompareHint = new(
        "Tick the methods to run on the same loads. Each takes what it knows from the case; give it the rest here. "
            + "The downloaded report has only the case's own method.",
        "Отметьте методики для расчёта на те же нагрузки. Каждая берёт из задания то, что знает; остальное задайте "
            + "здесь. В скачанный отчёт входит только методика задания."
    );

    public static readonly LocalizedText AlsoFromFile = new(
        "The other methods also take from the file of loads: {0}.",
        "Другие методики дополнительно берут из файла нагрузок: {0}."
    );

    // Records

    public static readonly LocalizedText BackToCase = new("Back to my case", "Вернуться к заданию");
}
