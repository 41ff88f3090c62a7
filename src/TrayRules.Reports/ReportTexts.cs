using TrayRules.Diagnostics;

namespace TrayRules.Reports;

/// <summary>The sentences that all formats share. Their single words are in <see cref="ReportWords"/>.</summary>
internal static class ReportTexts
{
    // The summary of a run
    public static readonly LocalizedText ReplacedTable = new("Table {0}: {1}", "Таблица {0}: {1}");
    public static readonly LocalizedText Overlay = new("Overlay {0}: {1}", "Надстройка {0}: {1}");
    public static readonly LocalizedText SectionsWithErrors = new("With errors: {0}.", "С ошибками: {0}.");
    public static readonly LocalizedText WorkflowHasNoChecks = new(
        "This workflow only calculates; it makes no checks.",
        "В этом расчёте нет проверок, только вычисления."
    );
    public static readonly LocalizedText LimitingSection = new(
        "Limiting section: {0}; {1}: {2}.",
        "Определяющее сечение: {0}; {1}: {2}."
    );
    public static readonly LocalizedText MoreCaveats = new(
        "{0} more such warnings stand with their sections.",
        "Ещё таких предупреждений: {0}; они приведены при своих сечениях."
    );
    public static readonly LocalizedText CheckFails = new("{0} fails", "{0} — не выполнено");
    public static readonly LocalizedText CheckIsSkipped = new("{0} is skipped", "{0} — проверка пропущена");
    public static readonly LocalizedText CheckHasError = new("{0} has an error", "{0} — ошибка");

    // The ranges of loads
    public static readonly LocalizedText LoadRangesTitle = new(
        "Range of both loads together, in per cent of the given ones",
        "Диапазон совместного изменения нагрузок, в процентах от заданных"
    );
    public static readonly IReadOnlyList<LocalizedText> LoadRangesHeader =
    [
        new("Section", "Сечение"),
        new("Least", "От"),
        new("Stopped by", "Ограничивает"),
        new("Greatest", "До"),
        new("Stopped by", "Ограничивает"),
        new("Ratio", "Отношение"),
    ];
    public static readonly LocalizedText LoadRangeLeftOut = new(
        "left out: the method is too slow",
        "не найден: методика считается слишком долго"
    );
    public static readonly LocalizedText NoLoadPasses = new(
        "They pass nowhere on the working line",
        "На рабочей линии нет допустимых нагрузок"
    );

    // What the sections have in common
    public static readonly LocalizedText NothingSuits = new(
        "none. Nothing suits {0}.",
        "нет. Ничего не подходит для: {0}."
    );
    public static readonly LocalizedText SectionsConflict = new(
        "none. These sections cannot share one: {0}.",
        "нет. Несовместимы сечения: {0}."
    );

    // What was read from the user's files
    public static readonly LocalizedText WhatWasRead = new("What was read", "Что прочитано из файлов");
    public static readonly LocalizedText SectionsFrom = new("Sections from {0}:", "Сечения из файла {0}:");
    public static readonly LocalizedText TableRowsFrom = new(
        "Rows of {1} from {0}:",
        "Строки таблицы {1} из файла {0}:"
    );
    public static readonly LocalizedText AssumedUnit = new("{0} (no unit given)", "{0} (единица не указана)");
    public static readonly LocalizedText Ignored = new("ignored: {0}", "пропущены: {0}");
    public static readonly LocalizedText LeftOut = new("{0} is left out: {1}", "не учтено: {0} — {1}");
    public static readonly LocalizedText EmptyMeasurements = new("{0}; empty in {1} row(s)", "{0}; пустых строк: {1}");

    public static readonly LocalizedText EmptyCells = new(
        "{0}; empty in {1} section(s), where the case's value or a default holds",
        "{0}; пусто в сечениях: {1}, там действует значение из задания или по умолчанию"
    );
    public static readonly LocalizedText GuessedEncoding = new(
        "read as {0}, which is a guess; if names look wrong, use --encoding",
        "кодировка {0} выбрана по догадке; если имена искажены, укажите --encoding"
    );

    // The terms of an input
    public static readonly LocalizedText OrDerivedFrom = new("or from {0}", "или из {0}");
    public static readonly LocalizedText DefaultValue = new("default {0}", "по умолчанию {0}");
    public static readonly LocalizedText Optional = new("optional", "необязательно");

    public static readonly LocalizedText NotApproved = new(
        "NOT APPROVED: the pack has no approved revision",
        "НЕ УТВЕРЖДЕНО: у пакета нет утверждённой редакции"
    );

    public static readonly LocalizedText ApprovedButFor = new(
        "{0}. The approval does not cover what follows.",
        "{0}. Утверждение не распространяется на то, что указано ниже."
    );

    public static readonly LocalizedText MoreEdits = new(
        "And {0} more edit(s), which 'trayrules check' lists.",
        "Ещё правок: {0}; их перечисляет «trayrules check»."
    );
}
