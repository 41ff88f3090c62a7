using TrayRules.Diagnostics;

namespace TrayRules.Studies.Testing;

/// <summary>The words in the faults of a pack's examples and invariants.</summary>
internal static class PackTestTexts
{
    public static readonly LocalizedText TheExample = new("the example", "пример");

    public static readonly LocalizedText WhereThatLeavesAPoint = new(
        "a 'where' that leaves some point to try",
        "«where», оставляющее хотя бы одну точку"
    );

    public static readonly LocalizedText NotAResult = new(
        "absent, or no step computes it",
        "absent (значения нет, или его не выводит ни один шаг)"
    );

    public static readonly LocalizedText Cell = new("{0} at {1}", "{0} при {1}");
    public static readonly LocalizedText Cells = new("{0} cell(s) of '{1}': {2}", "ячеек в «{1}» — {0}: {2}");
    public static readonly LocalizedText ManyCells = new(
        "{0} cells of '{1}' (--format json lists them), such as {2}",
        "ячеек в «{1}» — {0} (их перечисляет --format json), например {2}"
    );

    public static readonly LocalizedText HasErrors = new("it has errors", "в нём есть ошибки");
    public static readonly LocalizedText LostResult = new(
        "the results no longer have '{0}', which is more often a slip than meant",
        "в результатах больше нет «{0}», а это чаще описка, чем намерение"
    );
    public static readonly LocalizedText NamesOtherFiles = new(
        "it names other files, which a copy would not find",
        "он ссылается на другие файлы, которых копия не найдёт"
    );
    public static readonly LocalizedText CannotBeRewritten = new(
        "it would still fail with the new values",
        "с новыми значениями он всё равно не прошёл бы"
    );

    /// <summary>It goes into users' files, which have one language for all who run them.</summary>
    public const string AcceptedSource = "accepted from the results of ";

    public static readonly LocalizedText ExpectInsideSections = new(
        "'expect' inside each section: this example has no totals for the column",
        "«expect» внутри каждого сечения: в этом примере нет итогов по колонне"
    );
}
