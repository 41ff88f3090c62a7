using TrayRules.Diagnostics;

namespace TrayRules.Web;

/// <summary>The wording of what the workbench says about the files that travel with a case.</summary>
internal static class FileApiTexts
{
    public static readonly Message SameName = new(
        ApiTexts.Refused,
        "Two different files are named {0}.",
        "Rename one of them, and open it again.",
        "Два разных файла называются {0}.",
        "Переименуйте один из них и откройте его снова."
    );

    public static readonly Message FilesMissing = new(
        ApiTexts.Refused,
        "The case needs these files: {0}.",
        "Select them together with the case, and open or drop all at once.",
        "Заданию нужны файлы: {0}.",
        "Выделите их вместе с заданием и откройте или перетащите все сразу."
    );

    public static readonly Message OfficeLock = new(
        ApiTexts.Refused,
        "This is the note that Excel keeps beside an open workbook.",
        "Open the workbook itself, whose name has no ~$.",
        "Это служебный файл, который Excel держит рядом с открытой книгой.",
        "Откройте саму книгу: в её имени нет ~$."
    );

    public static readonly Message NotData = new(
        ApiTexts.Refused,
        "This is a page to read, and holds no data to open.",
        "To go on with earlier work, open the file that Download: Case gave.",
        "Это страница для чтения, данных для расчёта в ней нет.",
        "Чтобы продолжить работу, откройте файл, полученный кнопкой «Скачать: Задание»."
    );

    public static readonly Message NotOneCase = new(
        ApiTexts.Refused,
        "The archive holds {0} cases, and not one.",
        "Unpack it, and open the files that you need.",
        "Заданий в архиве: {0}, а нужно одно.",
        "Распакуйте его и откройте нужные файлы."
    );

    public static readonly Message BundleTooLarge = new(
        ApiTexts.Refused,
        "The files in the archive have more than {0} MB.",
        "Unpack it, and open the files that you need.",
        "Файлы в архиве занимают больше {0} МБ.",
        "Распакуйте его и откройте нужные файлы."
    );

    public static readonly Message DamagedBundle = new(
        ApiTexts.Refused,
        "The file is damaged, or is not what the workbench saved.",
        "Open another copy of it.",
        "Файл повреждён или сохранён не этой программой.",
        "Откройте другую его копию."
    );

    public static readonly Message NewerBundle = new(
        ApiTexts.Refused,
        "The case was saved in a format that this release does not read.",
        "Open it in a newer TrayRules.",
        "Задание сохранено в формате, который эта версия не читает.",
        "Откройте его в более новой версии TrayRules."
    );

    public static readonly Message RangeWithoutStages = new(
        ApiTexts.Refused,
        "The range '{0}' has no stages.",
        "Type them under its name on the Case tab, as 2-15, or remove the range.",
        "Для участка «{0}» не указаны ступени.",
        "Впишите их под его названием на вкладке «Задание», например 2-15, или удалите участок."
    );

    public static readonly Message RangesWithoutFile = new(
        ApiTexts.Refused,
        "The case has ranges of stages, but no file of stages.",
        "Drop the simulator's file or the sheet that has them.",
        "В задании есть участки ступеней, но нет файла со ступенями.",
        "Перетащите сюда файл моделирующей программы или таблицу с ними."
    );

    public static readonly LocalizedText SectionsAreIn = new(
        "The sections are in a file. On the command line, give these options:",
        "Сечения находятся в файле. В командной строке укажите такие ключи:"
    );
}
