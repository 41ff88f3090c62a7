namespace TrayRules.Diagnostics;

/// <summary>Warnings about a user's sheet or a simulator's file. They stand beside the verdict.</summary>
internal static class SheetMessages
{
    public static readonly Message UnreadNumbers = new("unread-numbers", "{0}", "{1}", "{0}", "{1}")
    {
        IsWarning = true,
    };

    public static readonly Message Doubt = new("doubtful-source", "{0}", "{1}", "{0}", "{1}") { IsWarning = true };

    public static readonly Message UnusedMap = new(
        "unused-map",
        "The map's entry '{0}={1}' was not used: no file of this run has such a header for that input.",
        "Type the header as it stands in the file, or name its place, as in \"column D\" or \"row 5\".",
        "Сопоставление «{0}={1}» не использовано: такого заголовка для этой величины нет ни в одном файле расчёта.",
        "Напишите заголовок так, как в файле, или укажите место: «столбец D», «строка 5»."
    )
    {
        IsWarning = true,
    };

    public static readonly Message UnusedRange = new(
        "unused-range",
        "No section of the file is among the stages {0}, so their values are not used.",
        "Correct the range, or remove it from the case.",
        "Среди ступеней {0} нет ни одного сечения из файла, поэтому их значения не использованы.",
        "Исправьте диапазон или уберите его из задания."
    )
    {
        IsWarning = true,
    };

    public static IReadOnlyList<string> Codes { get; } =
    [UnreadNumbers.Code, Doubt.Code, UnusedMap.Code, UnusedRange.Code];
}
