using TrayRules.Diagnostics;

namespace TrayRules.Cli;

/// <summary>What "validate" and "fit" say to people, apart from their reports.</summary>
internal static class MeasurementToolTexts
{
    public static readonly LocalizedText NeedsSections = new(
        "Give the file of measurements with --sections FILE.",
        "Укажите файл измерений: --sections ФАЙЛ."
    );

    public static readonly LocalizedText NeedsVary = new(
        "Name a constant or a table's cell with --vary NAME. 'trayrules show METHOD' lists them.",
        "Укажите константу или ячейку таблицы: --vary ИМЯ. Их список выводит «trayrules show МЕТОДИКА»."
    );

    public static readonly LocalizedText NothingWritten = new(
        "Nothing was written to {0}. If such a file exists, it is not from this fit.",
        "В {0} ничего не записано. Если такой файл есть, он не от этого подбора."
    );

    public static readonly LocalizedText WroteOverlay = new(
        "Wrote {0}. See what it does to your cases: trayrules diff CASES --overlay {0}",
        "Записан файл {0}. Как он меняет ваши расчёты: trayrules diff ЗАДАНИЯ --overlay {0}"
    );

    public static readonly LocalizedText TestedEvidence = new(
        "evidence {0} ({1} points)",
        "измерения {0} (точек: {1})"
    );
}
