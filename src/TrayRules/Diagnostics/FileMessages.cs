namespace TrayRules.Diagnostics;

/// <summary>Faults in reading a file, whatever it holds.</summary>
internal static class FileMessages
{
    public static readonly Message Unreadable = new(
        "unreadable-file",
        "The file cannot be read: {0}.",
        "Check the path and that you may read it.",
        "Не удаётся прочитать файл: {0}.",
        "Проверьте путь и права доступа."
    );

    public static readonly Message Unwritable = new(
        "unwritable-file",
        "The file cannot be written: {0}.",
        "Choose another name or folder. Any file that was there is untouched.",
        "Не удаётся записать файл: {0}.",
        "Выберите другое имя или папку. Прежний файл не изменён."
    );

    public static readonly Message NotText = new(
        "not-text",
        "Here the file is not text in UTF-8, UTF-16 or a Windows code page.",
        "Retype this place, and save the file as UTF-8 text.",
        "В этом месте файл не является текстом в UTF-8, UTF-16 или кодировке Windows.",
        "Наберите это место заново и сохраните файл как текст в UTF-8."
    );

    public static readonly Message TooLarge = new(
        "file-too-large",
        "The file is larger than the limit of {0} MB.",
        "Split it into smaller files.",
        "Файл больше предельных {0} МБ.",
        "Разделите его на несколько файлов."
    );

    public static readonly Message Syntax = new(
        "yaml-syntax",
        "This is not valid YAML: {0}",
        "Indent with spaces, not tabs, line up the keys of one level, and put text that holds ': ' or starts "
            + "with a sign in quotes.",
        "Нарушен синтаксис YAML: {0}",
        "Делайте отступы пробелами, а не табуляцией, выровняйте ключи одного уровня, а текст с «: » или со "
            + "знаком в начале возьмите в кавычки."
    );

    public static readonly Message TooDeep = new(
        "nesting-too-deep",
        "Lists and mappings are nested more than {0} deep.",
        "Flatten the file.",
        "Вложенность списков и словарей превышает {0}.",
        "Уменьшите вложенность."
    );

    public static readonly Message TooManyNodes = new(
        "too-many-values",
        "The file has more than {0} aliases, or expands to more than {1} values.",
        "Use fewer aliases, or split the file.",
        "В файле более {0} ссылок (*) или он разворачивается более чем в {1} значений.",
        "Сократите число ссылок или разделите файл."
    );

    public static readonly Message DuplicateKey = new(
        "duplicate-key",
        "'{0}' is given twice; the first is at {1}.",
        "Remove or rename one of them.",
        "«{0}» задано дважды; первый раз — {1}.",
        "Удалите или переименуйте одно из них."
    );

    public static readonly Message UnknownKey = new(
        "unknown-key",
        "'{0}' is not a key of {1}.",
        "{2}",
        "«{0}» — недопустимый ключ ({1}).",
        "{2}"
    );

    public static readonly Message SplitByComma = new(
        "split-by-comma",
        "'{0}' stands alone: inside {{ }} or [ ] a comma ends the value before it.",
        "Put that value in quotes, or use a decimal point.",
        "«{0}» оказалось отдельно: внутри {{ }} и [ ] запятая завершает значение.",
        "Возьмите значение в кавычки или поставьте десятичную точку."
    );

    public static readonly Message MissingKey = new(
        "missing-key",
        "'{0}' is missing from {1}.",
        "Add it.",
        "Не задан ключ «{0}» ({1}).",
        "Добавьте его."
    );

    public static readonly Message WrongShape = new(
        "wrong-shape",
        "This is not what belongs here.",
        "Write {0}.",
        "Здесь ожидается другое.",
        "Нужно: {0}."
    );

    public static readonly Message BadRecord = new(
        "bad-record",
        "This is not a whole audit record: {0}",
        "Use a file written by 'trayrules run --record'.",
        "Это не полная запись расчёта: {0}",
        "Укажите файл, созданный командой «trayrules run --record»."
    );

    public static readonly Message BadTable = new(
        "bad-table",
        "{0}",
        "The table needs a header row with the columns {1}, and a value in every cell.",
        "{0}",
        "В таблице нужны строка заголовков со столбцами {1} и значение в каждой ячейке."
    );
}
