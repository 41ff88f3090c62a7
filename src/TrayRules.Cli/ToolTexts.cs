using TrayRules.Diagnostics;

namespace TrayRules.Cli;

/// <summary>What the command line says to people, apart from its help.</summary>
internal static class ToolTexts
{
    public static readonly Message Usage = new(
        "usage",
        "{0}",
        "See 'trayrules {1}--help'.",
        "{0}",
        "Справка: «trayrules {1}--help»."
    );

    public static readonly Message PipeClosed = new(
        "unwritable-file",
        "The pipe was closed, so the batch stopped after {0} rows.",
        "There is no verdict for the rest. Use --out FILE to keep all rows.",
        "Канал закрыт, поэтому расчёт остановлен; выведено строк: {0}.",
        "Для остальных заключения нет. Чтобы получить все строки, укажите --out ФАЙЛ."
    );

    public static readonly Message FolderExists = new(
        "unwritable-file",
        "The pack cannot be written: its folder exists already.",
        "Choose another id or folder. What was there is untouched.",
        "Не удаётся записать методику: её папка уже существует.",
        "Выберите другой id или папку. Прежние файлы не изменены."
    );

    // These are in English only, because they may be needed before the language is known.

    public static readonly LocalizedText NotUnderstood = LocalizedText.Same("'{0}' is not understood. {1}");

    public static readonly LocalizedText UnknownLanguage = LocalizedText.Same("--lang takes en or ru, not '{0}'.");

    public static readonly LocalizedText UnexpectedFailure = LocalizedText.Same(
        "error: trayrules stopped and gave no result: {0} ({1})\n"
            + "  If the cause is not a full disk or the like, please report it with the files that you used.\n"
    );

    // Options of several commands

    public static readonly LocalizedText MalformedPair = new(
        "{0} takes {1}, not '{2}'.",
        "{0} ожидает {1}, а не «{2}»."
    );

    public static readonly LocalizedText MapNeedsSheet = new(
        "--map and --encoding go with --sections or --table.",
        "--map и --encoding применяются вместе с --sections или --table."
    );

    public static readonly LocalizedText SheetNeedsSections = new(
        "--sheet and --stages go with --sections.",
        "--sheet и --stages применяются вместе с --sections."
    );

    public static readonly LocalizedText UnknownFormat = new(
        "There is no format '{0}' here. Use --format with one of: {1}.",
        "Формата «{0}» здесь нет. Укажите в --format один из: {1}."
    );

    // run

    public static readonly LocalizedText NoCaseGiven = new(
        "Name a case file, or give --sections FILE.",
        "Укажите файл задания или --sections ФАЙЛ."
    );

    public static readonly LocalizedText SweepCannotBeRecorded = new(
        "A sweep cannot be recorded. Record the case that you choose from it.",
        "Перебор не записывается. Запишите выбранный из него вариант."
    );

    public static readonly LocalizedText BinaryFormatNeedsFile = new(
        "This format is not text, so it needs --out FILE.{0}.",
        "Это не текстовый формат, для него нужен ключ --out ФАЙЛ.{0}."
    );

    public static readonly LocalizedText CsvIsForExcel = new(
        "Write --csv excel. It goes with CSV output only.",
        "Пишите --csv excel. Это применяется только к выводу в CSV."
    );

    public static readonly LocalizedText ChartNeedsSvg = new(
        "--chart goes with SVG output.",
        "--chart применяется только к выводу в SVG."
    );

    public static readonly LocalizedText NoRecordWritten = new(
        "No record was written, because the run has errors.",
        "Запись не создана: в расчёте есть ошибки."
    );

    public static readonly LocalizedText WroteResult = new("Wrote {0}. {1}", "Записан файл {0}. {1}");

    public static readonly LocalizedText MindSourceWarnings = new(
        "Mind the warnings above about what was read.",
        "Обратите внимание на предупреждения выше о прочитанных данных."
    );

    // compare and diff

    public static readonly LocalizedText TooFewMethods = new(
        "Name two or more methods, each with --method.",
        "Укажите не менее двух методик, каждую с ключом --method."
    );

    public static readonly LocalizedText NothingToCompareWith = new(
        "The pack has no usable approved.json. Say what to compare with: --overlay FILE or --against DIR.",
        "У пакета нет пригодного approved.json. Укажите, с чем сравнивать: --overlay ФАЙЛ или --against ПАПКА."
    );

    public static readonly LocalizedText NoCasesFound = new(
        "There are no cases here for this method.",
        "Здесь нет заданий для этой методики."
    );

    public static readonly LocalizedText FilesLeftOut = new(
        "Left out, as not cases for this method: {0}",
        "Пропущены как не относящиеся к этой методике: {0}"
    );

    // serve

    public static readonly LocalizedText OpenInBrowser = new(
        "Open this address in a browser. Ctrl-C stops the workbench.",
        "Откройте этот адрес в браузере. Ctrl-C останавливает сервер."
    );

    // list

    public static readonly LocalizedText MethodColumn = new("Method", "Методика");
    public static readonly LocalizedText TitleColumn = new("Title", "Название");
    public static readonly LocalizedText WorkflowsColumn = new("Workflows", "Расчёты");
    public static readonly LocalizedText FolderColumn = new("Folder", "Папка");
    public static readonly LocalizedText HasErrors = new("has errors", "содержит ошибки");

    // check and test

    public static readonly LocalizedText NoPackFound = new(
        "There is no pack here: a pack is a folder with a method.yaml.",
        "Здесь нет методик: методика — это папка с файлом method.yaml."
    );

    public static readonly LocalizedText PackHasErrors = new("{0}: {1} error(s)", "{0}: ошибок — {1}");

    public static readonly LocalizedText PackHasNoErrors = new(
        "{0}: no errors, {1} warning(s) ({2})",
        "{0}: ошибок нет, предупреждений — {1} ({2})"
    );

    public static readonly LocalizedText TestedExample = new(
        "{0} ({1} expected values)",
        "{0} (ожидаемых значений: {1})"
    );

    public static readonly LocalizedText TestedInvariant = new(
        "invariant {0} ({1} points)",
        "инвариант {0} (точек: {1})"
    );

    public static readonly LocalizedText TestPassed = new("ok      {0}", "верно   {0}");
    public static readonly LocalizedText TestFailed = new("FAILED  {0}", "НЕВЕРНО {0}");

    public static readonly LocalizedText NoExamples = new(
        "{0}: its examples folder has no cases, so no result is tested",
        "{0}: в папке examples нет примеров, результаты не проверены"
    );

    public static readonly LocalizedText MoreMismatches = new(
        "And {0} more difference(s) or error(s), which --format json lists.",
        "Ещё расхождений и ошибок: {0}; их перечисляет --format json."
    );

    public static readonly LocalizedText OnlyJsonGoesToFile = new(
        "'test' writes a file only as JSON.",
        "«test» записывает в файл только JSON."
    );

    public static readonly LocalizedText Accepted = new(
        "{0} expected value(s) now come from these rules, and say so.",
        "Ожидаемых значений, взятых теперь из этих правил и так помеченных: {0}."
    );

    public static readonly LocalizedText MutationTotals = new(
        "{0}: the tests hold {1} of {2} coefficients; {3} result(s) are not asserted",
        "{0}: проверками закреплено коэффициентов {1} из {2}; результатов без ожидаемого значения: {3}"
    );

    public static readonly LocalizedText ApproveOnePack = new(
        "Name the folder of one pack. This one holds {0}.",
        "Укажите папку одного пакета. В этой лежат {0}."
    );

    public static readonly LocalizedText ApprovedWithWarnings = new(
        "Warning: 'trayrules check' gives {0} warning(s) for this revision.",
        "Внимание: для этой редакции «trayrules check» выдаёт предупреждений: {0}."
    );

    public static readonly LocalizedText MethodNotInDirectory = new(
        "--against {0}: the directory has no pack '{1}'. Give the rules directory that contains that pack's directory.",
        "--against {0}: в этой папке нет пакета «{1}». Укажите папку правил, в которой лежит папка этого пакета."
    );

    public static readonly LocalizedText TestTotals = new(
        "{0}: {1} of {2} examples as expected, {3} of {4} invariants hold, {5} formulas or branches not reached",
        "{0}: верных примеров {1} из {2}, инвариантов {3} из {4}, не затронуто формул и ветвей: {5}"
    );

    // new

    public static readonly LocalizedText InvalidPackId = new(
        "'{0}' cannot be an id. Use letters, digits and hyphens.",
        "«{0}» не подходит как id. Используйте буквы, цифры и дефисы."
    );

    public static readonly LocalizedText PackIdTaken = new(
        "There is already a method '{0}', which the new one would hide.",
        "Методика «{0}» уже есть, и новая скрыла бы её."
    );

    public static readonly LocalizedText WroteFile = new("Wrote {0}.", "Записан файл {0}.");

    public static readonly LocalizedText WrotePack = new(
        "Wrote {0}. Try: trayrules test {0}",
        "Создана папка {0}. Проверка: trayrules test {0}"
    );
}
