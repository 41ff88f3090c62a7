using TrayRules.Diagnostics;

namespace TrayRules.Web.Views;

/// <summary>The words on the workbench's page.</summary>
internal static class ViewTexts
{
    // Languages

    public static readonly LocalizedText LanguageCode = new("en", "ru");
    public static readonly LocalizedText OtherLanguageCode = new("ru", "en");
    public static readonly LocalizedText OtherLanguageName = new("Русский", "English");

    // Texts that the scripts show

    public static readonly LocalizedText ServerStopped = new(
        "The workbench has stopped. Start TrayRules again; what you typed is kept.",
        "Программа остановлена. Запустите TrayRules снова; введённые данные сохранены."
    );

    public static readonly LocalizedText NoReasonGiven = new(
        "Trial edit; no reason given",
        "Пробная правка; причина не указана"
    );

    public static readonly LocalizedText ScriptError = new(
        "Script error in the page: {0}. Please report it, with the action that caused it.",
        "Ошибка в сценарии страницы: {0}. Сообщите о ней и о действии, которое её вызвало."
    );

    public static readonly LocalizedText NoResultAfterScriptError = new(
        "No result, because of a script error. Reload the page; your inputs are kept.",
        "Результата нет из-за ошибки в сценарии. Обновите страницу; введённые данные сохранены."
    );

    public static readonly LocalizedText ResultPending = new(
        "No result for these inputs yet. Calculating…",
        "Результата для этих данных пока нет. Идёт расчёт…"
    );

    /// <summary>The file name of a pasted block. Its extension makes the tab the only separator.</summary>
    public static readonly LocalizedText Clipboard = new("clipboard.tsv", "буфер обмена.tsv");

    public static readonly LocalizedText PasteNotTabSeparated = new(
        "Nothing was pasted: the cells are separated by commas or semicolons, not by tabs. "
            + "Copy the cells from a spreadsheet, or drop the CSV file.",
        "Ничего не вставлено: ячейки разделены запятыми или точками с запятой, а не табуляцией. "
            + "Скопируйте ячейки из таблицы или перетащите файл CSV."
    );

    public static readonly LocalizedText NoPasteTarget = new(
        "Nothing was pasted: the block has no headers. Click the cell for its first value, and paste again.",
        "Ничего не вставлено: в блоке нет заголовков. Щёлкните ячейку для первого значения и повторите вставку."
    );

    public static readonly LocalizedText TrayApplied = new(
        "Every section now has this tray. Undo returns to the design.",
        "Эта тарелка задана для всех сечений. «Отменить» вернёт проектный расчёт."
    );

    public static readonly LocalizedText DraftRestored = new(
        "This is the case with your earlier changes. Undo returns to the file.",
        "Это задание с вашими прежними изменениями. «Отменить» вернёт содержимое файла."
    );

    public static readonly LocalizedText MethodHasOwnCase = new(
        "Each method has its own case, and the earlier one is kept. "
            + "To run this method on its loads, "
            + "go back and use Compare.",
        "У каждой методики своё задание; прежнее сохранено. "
            + "Чтобы посчитать на те же нагрузки, "
            + "вернитесь к нему и откройте «Сравнение»."
    );

    public static readonly LocalizedText PastedBlockTooLong = new(
        "Nothing was pasted: the block has more values per section than the form has fields from the cursor on.",
        "Ничего не вставлено: в блоке больше значений на сечение, чем полей в форме начиная с курсора."
    );

    // The toolbar

    public static readonly LocalizedText Method = new("Method", "Методика");
    public static readonly LocalizedText Workflow = new("Workflow", "Вид расчёта");
    public static readonly LocalizedText LoadExample = new("Load an example", "Загрузить пример");
    public static readonly LocalizedText Examples = new("Examples…", "Примеры…");
    public static readonly LocalizedText New = new("New", "Новое");
    public static readonly LocalizedText Open = new("Open…", "Открыть…");
    public static readonly LocalizedText Undo = new("Undo", "Отменить");
    public static readonly LocalizedText Download = new("Download", "Скачать");
    public static readonly LocalizedText Case = new("Case", "Задание");
    public static readonly LocalizedText Report = new("Report", "Отчёт");
    public static readonly LocalizedText Workbook = new("Workbook", "Excel");
    public static readonly LocalizedText AuditRecord = new("Audit record", "Запись");

    // The panes

    public static readonly LocalizedText Data = new("Data", "Данные");
    public static readonly LocalizedText Coefficients = new("Coefficients", "Коэффициенты");
    public static readonly LocalizedText Results = new("Results", "Результаты");
    public static readonly LocalizedText TracePane = new("Working", "Ход расчёта");
    public static readonly LocalizedText Close = new("Close", "Закрыть");

    // The case's form

    public static readonly LocalizedText Title = new("Title", "Название");
    public static readonly LocalizedText AllInputs = new("All inputs", "Все величины");
    public static readonly LocalizedText AddSection = new("Add a section", "Добавить сечение");
    public static readonly LocalizedText AddRange = new("Add a range", "Добавить участок");
    public static readonly LocalizedText TitleBlock = new("Title block of the report", "Основная надпись отчёта");
    public static readonly LocalizedText Range = new("Range", "Участок");
    public static readonly LocalizedText Stages = new("Stages", "Ступени");
    public static readonly LocalizedText Section = new("Section", "Сечение");
    public static readonly LocalizedText Remove = new("Remove", "Удалить");
    public static readonly LocalizedText InputColumn = new("Input", "Величина");
    public static readonly LocalizedText CommonColumn = new("Common", "Общее");
    public static readonly LocalizedText CommonValue = new("common", "общее");
    public static readonly LocalizedText MethodHolds = new("the method holds", "методика применима при значениях");

    public static readonly LocalizedText GivenByFile = new(
        "The file gives this for every section, so what is typed here is not used.",
        "Эта величина есть в файле для всех сечений, поэтому введённое здесь не используется."
    );

    public static readonly LocalizedText CaseHint = new(
        "An empty cell takes the common value. Any unit may follow a number. "
            + "Paste a block from Excel, or drop a CSV, a workbook, a simulator's file or a case.",
        "Пустая ячейка берёт общее значение. После числа можно указать любую единицу. "
            + "Вставьте блок из Excel или перетащите CSV, книгу, файл моделирующей программы или задание."
    );

    // The coefficients' form

    public static readonly LocalizedText EditReason = new("Reason for the edit", "Причина правки");
    public static readonly LocalizedText DownloadOverlay = new("Download overlay", "Скачать надстройку");
    public static readonly LocalizedText ResetAll = new("Reset all", "Сбросить всё");
    public static readonly LocalizedText ConstantColumn = new("Constant", "Константа");
    public static readonly LocalizedText ClauseColumn = new("Clause", "Пункт");
    public static readonly LocalizedText MethodValueColumn = new("In the method", "В методике");
    public static readonly LocalizedText UserValueColumn = new("Yours", "Ваше");

    public static readonly LocalizedText CoefficientsHint = new(
        "Edits do not touch the method's files. Results show the earlier figure struck out.",
        "Правки не меняют файлы методики. Прежние значения в результатах зачёркнуты."
    );

    // The results

    public static readonly LocalizedText WhatWasRead = new("What was read", "Что прочитано из файлов");
    public static readonly LocalizedText EachSection = new("Each section in full", "Все сечения подробно");
    public static readonly LocalizedText AllValues = new("All values", "Все величины");
    public static readonly LocalizedText OperatingWindow = new("Operating window", "Область устойчивой работы");
    public static readonly LocalizedText AlongColumn = new("Along the column", "По высоте колонны");
    public static readonly LocalizedText Alternatives = new("Alternatives", "Варианты");
    public static readonly LocalizedText Rate = new("Rate", "Поверить");
    public static readonly LocalizedText Edit = new("Edit", "Изменить");

    public static readonly LocalizedText ErrataUsed = new(
        "Errata and assumptions used",
        "Учтённые исправления и допущения"
    );

    public static readonly LocalizedText ResultsHint = new(
        "Click a number to see its working.",
        "Щёлкните число, чтобы увидеть ход расчёта."
    );
}
