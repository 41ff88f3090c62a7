namespace TrayRules.Diagnostics;

/// <summary>Faults in a case and in the values typed in it.</summary>
internal static class InputMessages
{
    public static readonly Message NoTotals = new(
        "ignored-input",
        "A sweep or a very long table has no totals of the column, and no check of them. These play no part in it: {0}.",
        "For the totals, run the sections of one column, with no sweep.",
        "В переборе и в очень длинной таблице нет итогов по колонне и их проверок. Здесь не участвуют: {0}.",
        "Чтобы получить итоги, рассчитайте сечения одной колонны, без перебора."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Usage = new(
        "usage",
        "{0}",
        "See 'trayrules {1}--help'.",
        "{0}",
        "Справка: «trayrules {1}--help»."
    );

    public static readonly Message NoMethod = new(
        "no-method",
        "The case names no method.",
        "Add a 'method:' line or use --method. {0}",
        "В задании не указана методика.",
        "Добавьте строку «method:» или ключ --method. {0}"
    );

    public static readonly Message UnknownMethod = new(
        "unknown-method",
        "There is no method '{0}'.",
        "{1} For packs of your own, use --rules DIR.",
        "Методика «{0}» не найдена.",
        "{1} Свои методики подключаются ключом --rules DIR."
    );

    public static readonly Message NoRulesFolder = new(
        "no-rules-folder",
        "There is no rules folder '{0}'.",
        "Name a folder of packs, or one pack's own folder.",
        "Папки с правилами «{0}» нет.",
        "Укажите папку с методиками или папку одной методики."
    );

    public static readonly Message UnknownWorkflow = new(
        "unknown-workflow",
        "The method has no workflow '{0}'.",
        "{1}",
        "В методике нет расчёта «{0}».",
        "{1}"
    );

    public static readonly Message UnknownTable = new(
        "unknown-table",
        "The method has no table '{0}'.",
        "{1}",
        "В методике нет таблицы «{0}».",
        "{1}"
    );

    public static readonly Message UnknownInput = new(
        "unknown-input",
        "'{0}' is not an input of this method.",
        "{1} 'trayrules show {2}' lists the inputs.",
        "«{0}» нет среди исходных данных методики.",
        "{1} Их список выводит «trayrules show {2}»."
    );

    public static readonly Message Missing = new(
        "missing-input",
        "{0} ({1}) is missing.",
        "Give {2}.",
        "Не задано: {3}.",
        "Задайте {2}."
    );

    public static readonly Message NotANumber = new(
        "not-a-number",
        "{0}: '{1}' is not a number.",
        "Write one number, with a unit if you like: 2.9, 2,9, 18 720 or 1.8e-5.",
        "{0}: «{1}» — не число.",
        "Запишите одно число, при желании с единицей: 2,9, 2.9, 18 720 или 1,8e-5."
    );

    public static readonly Message OffsetUnit = new(
        "offset-unit",
        "{0} is a difference, but the unit {1} has its own zero point, as a gauge pressure does.",
        "Give it in {2} or another unit with the same zero point: bar, not barg.",
        "{0} — это разность, а у единицы {1} своё начало отсчёта, как у избыточного давления.",
        "Задайте её в {2} или в другой единице с тем же началом отсчёта: «кПа», а не «кПа (изб.)»."
    );

    public static readonly Message NotWhole = new(
        "not-whole",
        "{0}: {1} is not a whole number.",
        "Give a whole number.",
        "{0}: {1} — не целое число.",
        "Задайте целое число."
    );

    public static readonly Message AmbiguousNumber = new(
        "ambiguous-number",
        "{0}: '{1}' was read as {2}, not as {3}.",
        "If thousands were meant, write {3}; if not, write {4} to confirm it.",
        "{0}: «{1}» прочитано как {2}, а не как {3}.",
        "Если это тысячи, напишите {3}; если нет — напишите {4}."
    )
    {
        IsWarning = true,
    };

    public static readonly Message UnknownUnit = new(
        "unknown-unit",
        "{0}: the unit '{1}' is not known.",
        "{2} Units are listed in units.yaml, where you can add one.",
        "{0}: единица «{1}» неизвестна.",
        "{2} Единицы перечислены в units.yaml; туда можно добавить свою."
    );

    public static readonly Message WrongDimension = new(
        "wrong-dimension",
        "{0}: '{1}' cannot be converted to {2}.",
        "Use a unit of the same kind, or a bare number, which is read as {2}.",
        "{0}: «{1}» нельзя перевести в {2}.",
        "Укажите единицу той же размерности или число без единицы: оно читается как {2}."
    );

    public static readonly Message UnknownChoice = new(
        "unknown-choice",
        "{0}: '{1}' is not one of its choices.",
        "{2}",
        "{0}: значения «{1}» нет в списке.",
        "{2}"
    );

    public static readonly Message Impossible = new(
        "impossible-value",
        "{0}",
        "Correct the value, or write its unit after the number.",
        "{0}",
        "Исправьте значение или укажите единицу после числа."
    );

    public static readonly Message OutOfBounds = new(
        "out-of-bounds",
        "{0} is {1}, but must be {2}.",
        "{3}",
        "{0} = {1}, а должно быть {2}.",
        "{3}"
    );

    public static readonly Message Disagreement = new(
        "inputs-disagree",
        "{0} is given as {1}, but {2} makes it {3}; they differ by more than 1 %.",
        "Remove one of them ('--set {4}=' drops it for one run).",
        "{0} задано как {1}, но по {2} выходит {3}; расхождение больше 1 %.",
        "Оставьте что-то одно («--set {4}=» убирает значение на один расчёт)."
    );

    public static readonly Message Ignored = new(
        "ignored-input",
        "The workflow '{1}' does not use the given {0}.",
        "Remove from the case what it works out itself.",
        "{2} не использует заданные величины: {0}.",
        "Уберите из задания то, что он определяет сам."
    )
    {
        IsWarning = true,
    };

    public static readonly Message BadSheet = new("bad-sheet", "{0}", "{1}", "{0}", "{1}");

    public static readonly Message NoRow = new(
        "no-table-row",
        "The table {0} has no row for {1}.",
        "It has {2}. Correct the value, or extend the table.",
        "В таблице {0} нет строки для {1}.",
        "В ней есть {2}. Исправьте значение или дополните таблицу."
    );
}
