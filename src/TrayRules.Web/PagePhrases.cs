namespace TrayRules.Web;

/// <summary>Advice for the command line, and what the page says in its place. "…" stands for any name.</summary>
internal static class PagePhrases
{
    public static readonly Dictionary<string, string> English = new()
    {
        // Tables
        ["with --table …=FILE.csv or \"tables:\" in the case"] = "on the Files tab",
        ["with --table …=FILE"] = "on the Files tab",
        ["If it has another header, use --map \"…\"."] = "If it has another header, say so on the Files tab.",

        // Columns of a sheet
        ["names or titles from 'trayrules show …'"] = "the titles of the form",
        ["say what they hold with --map \"…\"."] = "say what they hold on the Files tab.",
        ["choose with --map."] = "choose on the Files tab.",
        ["or add --map \"…=ignore\"."] = "or leave it out on the Files tab.",
        ["say what it holds with --map \"…=ignore\"."] = "say what it holds on the Files tab.",
        ["name one with --map \"…\"."] = "name one on the Files tab.",
        ["If so, add --map … under 'map:'."] = "Say what it holds on the Files tab, or leave it out there.",
        ["say so with --map … ends this warning for it."] = "say so on the Files tab; if not, leave it out there.",
        ["; if not, add --map \"…=ignore\"."] = "; if not, leave it out on the Files tab.",
        ["use --encoding"] = "save the file as a workbook or in UTF-8",

        // Worksheets and stages
        ["Choose with --sheet NAME from:"] = "Choose one on the Files tab:",
        ["--sheet has no effect"] = "the choice of a worksheet has no effect",
        ["leave it out with --stages"] = "choose the stages on the Files tab",
        ["list them in the case, as \"stages: 2-15\""] = "press Add a range on the Case tab",
        ["Only CSV that is run with --out FILE.csv may have any number of rows."] = "",

        // The case
        ["'trayrules show …' lists the inputs."] = "Clear it on the Case tab, or on the Files tab if it is in a file.",
        ["Remove one of them ('--set …' drops it for one run)."] = "Clear one of them.",
        ["Set 'workflow:' or --workflow to one of:"] = "Choose the workflow at the top of the page:",
        ["For packs of your own, use --rules DIR."] = "Put packs of your own in the rules folder.",
        ["; 'trayrules new case METHOD' makes one"] = "; Download: Case makes one",
        ["written by 'trayrules run --record'"] = "that Download: Audit record gave",

        // Results
        ["--trace gives every section, and --format csv a row for each."] = "The workbook has every section.",
        ["--trace gives them all."] = "the workbook has them all.",
        ["; --trace lists them."] = "; the workbench lists them in the working of the chosen tray.",
        ["; --format json lists all."] = ".",
        [", which 'trayrules check' lists"] = "",

        // Measurements
        ["Mend the header, or give --map …=ignore\"."] = "Mend the header.",
        ["out of the header, or give --map \"…\"."] = "out of the header.",
        ["--map can say the same."] = "",
        ["leave out all but one of these columns with --map \"…\"."] = "keep only one of these columns in the file.",
        ["'trayrules show' lists the rows."] = "The Coefficients tab lists the rows.",
        ["'trayrules run' says why."] = "Open the file on the Case tab to see why.",
    };

    public static readonly Dictionary<string, string> Russian = new()
    {
        // Tables
        [": --table …=ФАЙЛ.csv или «tables:» в задании"] = " на вкладке «Файлы»",
        ["через --table …=ФАЙЛ"] = "на вкладке «Файлы»",
        ["Если он назван иначе, укажите --map \"…\"."] = "Если он назван иначе, укажите это на вкладке «Файлы».",

        // Columns of a sheet
        ["именами или названиями из «trayrules show …»"] = "названиями из формы",
        ["либо укажите --map \"ЗАГОЛОВОК=ВЕЛИЧИНА\"."] = "либо укажите на вкладке «Файлы», что в них.",
        ["выберите ключом --map."] = "выберите на вкладке «Файлы».",
        ["либо добавьте --map \"…=ignore\"."] = "либо пропустите его на вкладке «Файлы».",
        ["или укажите --map \"…\" либо --map \"…=ignore\"."] = "или укажите на вкладке «Файлы», что в этом столбце.",
        ["укажите его: --map \"…\"."] = "укажите его на вкладке «Файлы».",
        ["Если так, добавьте --map … пишут в «map:»."] = "На вкладке «Файлы» укажите, что это, или пропустите.",
        ["укажите --map … снимает предупреждение."] =
            "укажите это на вкладке «Файлы»; если нет — пропустите их там же.",
        ["если нет — добавьте --map \"…=ignore\"."] = "если нет — пропустите на вкладке «Файлы».",
        ["укажите --encoding"] = "сохраните файл как книгу Excel или в UTF-8",

        // Worksheets and stages
        ["Выберите ключом --sheet ИМЯ из:"] = "Выберите на вкладке «Файлы»:",
        ["--sheet не действует"] = "выбор листа не действует",
        ["исключите её ключом --stages"] = "выберите ступени на вкладке «Файлы»",
        ["перечислите их в задании: «stages: 2-15»"] = "нажмите «Добавить участок» на вкладке «Задание»",
        ["Любое число строк допустимо только для CSV с выводом --out ФАЙЛ.csv."] = "",

        // The case
        ["Их список выводит «trayrules show …»."] = "Уберите это на вкладке «Задание» или «Файлы».",
        ["Оставьте что-то одно («--set …» убирает значение на один расчёт)."] = "Оставьте что-то одно.",
        ["Укажите в «workflow:» или --workflow один из:"] = "Выберите вид расчёта вверху страницы:",
        ["Свои методики подключаются ключом --rules DIR."] = "Свои методики кладите в папку rules.",
        ["образец даёт «trayrules new case МЕТОДИКА»"] = "образец даёт кнопка «Скачать: Задание»",
        ["созданный командой «trayrules run --record»"] = "полученный кнопкой «Скачать: Запись»",

        // Results
        ["Все сечения выводит --trace, а --format csv даёт по строке на каждое."] = "Все сечения есть в книге Excel.",
        ["все выводит --trace."] = "все они есть в книге Excel.",
        ["; их перечисляет --trace."] = "; на странице программы они перечислены в ходе расчёта выбранной тарелки.",
        ["; все выводит --format json."] = ".",
        ["; их перечисляет «trayrules check»"] = "",

        // Measurements
        ["Исправьте заголовок либо укажите --map …=ignore\"."] = "Исправьте заголовок.",
        [" или укажите --map \"…\"."] = ".",
        ["То же можно задать в --map."] = "",
        ["оставьте один из этих столбцов: --map \"…\"."] = "оставьте в файле один из этих столбцов.",
        ["Строки выводит «trayrules show»."] = "Строки показаны на вкладке «Коэффициенты».",
        ["Причину покажет «trayrules run»."] = "Чтобы увидеть причину, откройте файл на вкладке «Задание».",
    };
}
