using TrayRules.Diagnostics;

namespace TrayRules.Web.Views;

/// <summary>The words of the pane for the files that go with a case.</summary>
internal static class FileViewTexts
{
    public static readonly LocalizedText Title = new("Files", "Файлы");
    public static readonly LocalizedText Loads = new("Loads", "Нагрузки");
    public static readonly LocalizedText Tables = new("The method's tables", "Таблицы методики");
    public static readonly LocalizedText Overlays = new("Overlays", "Надстройки");
    public static readonly LocalizedText TypedLoads = new("typed in the form", "введены в форме");
    public static readonly LocalizedText OwnTable = new("the method's own", "из методики");
    public static readonly LocalizedText Replace = new("Use a file…", "Взять из файла…");
    public static readonly LocalizedText AddOverlay = new("Add an overlay…", "Добавить надстройку…");
    public static readonly LocalizedText Part = new("Worksheet or column", "Лист или колонна");
    public static readonly LocalizedText Stages = new("Stages to take", "Брать ступени");
    public static readonly LocalizedText AllStages = new("all, or as 2-15", "все или, например, 2-15");
    public static readonly LocalizedText Copy = new("Copy into the form", "Перенести в форму");
    public static readonly LocalizedText Columns = new("Columns: {0}.", "Столбцы: {0}.");
    public static readonly LocalizedText WhatColumnsHold = new("What do these hold?", "Что в этих столбцах?");
    public static readonly LocalizedText UnneededColumns = new(
        "Columns that were not needed",
        "Столбцы, которые не понадобились"
    );
    public static readonly LocalizedText NotSaid = new("(not said)", "(не указано)");
    public static readonly LocalizedText LeaveOut = new("Leave out", "Пропустить");
    public static readonly LocalizedText SectionName = new("Name of the section", "Название сечения");
    public static readonly LocalizedText StageNumber = new("Number of the stage", "Номер ступени");
    public static readonly LocalizedText Unit = new("unit", "единица");

    public static readonly LocalizedText OtherEntries = new(
        "Said of columns that no file here has",
        "Указано для столбцов, которых в этих файлах нет"
    );

    public static readonly LocalizedText Hint = new(
        "Drop files anywhere on the page: loads, a catalogue, an overlay, a saved case, or an audit record to verify. "
            + "The page keeps copies, so open a file again after you change it.",
        "Перетащите в любое место страницы нагрузки, каталог, надстройку, сохранённое задание или запись для "
            + "проверки. Страница хранит копии, поэтому изменённый файл откройте заново."
    );

    // Texts that the scripts show. {0} is the name of a file.

    public static readonly LocalizedText TableTaken = new(
        "{0} now stands for the table \"{1}\". "
            + "If it holds loads, press Undo, and open it under Loads "
            + "on the Files tab.",
        "{0} заменяет таблицу «{1}». Если это нагрузки, нажмите «Отменить» и откройте его в разделе «Нагрузки» "
            + "на вкладке «Файлы»."
    );

    public static readonly LocalizedText OverlayTaken = new("The overlay {0} is applied.", "Применена надстройка {0}.");

    public static readonly LocalizedText CaseOpened = new("The case {0} is open.", "Открыто задание {0}.");

    public static readonly LocalizedText NotUsed = new(
        "Not used, because the case does not name them: {0}.",
        "Не использованы, потому что задание на них не ссылается: {0}."
    );

    public static readonly LocalizedText StagesTaken = new(
        "The loads are read from {0}. Sections: {1}. Check the common values: they give what the file lacks.",
        "Нагрузки читаются из {0}. Сечений: {1}. Проверьте общие значения: они дополняют то, чего нет в файле."
    );

    public static readonly LocalizedText Copied = new(
        "The values can now be edited. Stages no longer share a tray, and the ranges' counts of trays are gone: totals "
            + "need each section's own.",
        "Теперь значения можно править. "
            + "Ступени больше не объединяются в участки, и число тарелок участков не перенесено: для итогов "
            + "задайте его в каждом сечении."
    );

    public static readonly LocalizedText UnitsAssumed = new(
        "The file gives no units for these, so they are assumed: {0}.",
        "В файле не указаны единицы, поэтому приняты такие: {0}."
    );

    public static readonly LocalizedText EditsReplaced = new(
        "The file was read anew, and what you had typed over its values is gone. Undo brings it back.",
        "Файл прочитан заново, и то, что вы ввели поверх его значений, пропало. «Отменить» всё вернёт."
    );

    public static readonly LocalizedText RangesRemoved = new(
        "These sections are not stages, so your ranges are gone. Undo brings them back.",
        "Эти сечения — не ступени, поэтому ваши диапазоны удалены. «Отменить» их вернёт."
    );

    public static readonly LocalizedText OneOnly = new(
        "{0} is not used: it would take the place of {1}.",
        "{0} не использован: он занял бы место {1}."
    );

    public static readonly LocalizedText FilesLeft = new(
        "This case has none of the earlier one's files. Drop them again, or press Undo.",
        "Файлы прежнего задания сюда не перенесены. Перетащите их снова или нажмите «Отменить»."
    );

    public static readonly LocalizedText NotKept = new(
        "The browser cannot keep this case over a reload. Download it before you close the page.",
        "Браузер не может сохранить это задание при перезагрузке страницы. Скачайте его, прежде чем закрыть её."
    );
}
