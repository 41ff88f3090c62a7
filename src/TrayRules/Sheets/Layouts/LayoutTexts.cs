using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Layouts;

/// <summary>The wording of what is found, and refused, in the layout of a sheet of sections.</summary>
internal static class LayoutTexts
{
    public static readonly Message NoHeader = SheetFaults.Of(
        "No header in the file names an input of {0}.",
        "Head the columns with names or titles from 'trayrules show {0}', and put units in brackets; "
            + "or say what they hold with --map \"HEADER=INPUT\".",
        "Ни один заголовок в файле не называет исходную величину методики {0}.",
        "Озаглавьте столбцы именами или названиями из «trayrules show {0}», единицы пишите в скобках; "
            + "либо укажите --map \"ЗАГОЛОВОК=ВЕЛИЧИНА\"."
    );

    public static readonly Message NoSections = SheetFaults.Of(
        "The file has no sections to run.",
        "Put one section in each row under the header.",
        "В файле нет сечений для расчёта.",
        "Запишите под заголовком по одному сечению в строке."
    );

    public static readonly Message NoSuchStages = SheetFaults.Of(
        "No section of the file is among the stages that were asked for, {0}.",
        "Ask for other stages, or for all.",
        "В файле нет ни одного сечения из запрошенных ступеней {0}.",
        "Запросите другие ступени или все."
    );

    public static readonly Message CannotStream = SheetFaults.Of(
        "A file of more than {0} MB must be one table, under one header, with one section in each row.",
        "Split it into smaller files.",
        "Файл больше {0} МБ должен быть одной таблицей с одним заголовком и одним сечением в строке.",
        "Разделите его на несколько файлов."
    );

    public static readonly Message CouldMean = SheetFaults.Of(
        "'{0}' could mean {1}.",
        "Head the column with one of these names, or choose with --map.",
        "«{0}» может означать {1}.",
        "Озаглавьте столбец одним из этих имён или выберите ключом --map."
    );

    public static readonly Message BothGive = SheetFaults.Of(
        "'{0}' and '{1}' both give {2}.",
        "Remove or rename one of them, or add --map \"{3}=ignore\".",
        "И «{0}», и «{1}» задают {2}.",
        "Удалите или переименуйте один из них либо добавьте --map \"{3}=ignore\"."
    );

    public static readonly Message LooksLike = SheetFaults.Of(
        "'{0}' is not an input, but looks like {1}.",
        "Correct the header, or say what it holds with --map \"{2}={1}\" or --map \"{2}=ignore\".",
        "«{0}» — не исходная величина, но похоже на {3}.",
        "Исправьте заголовок или укажите --map \"{2}={1}\" либо --map \"{2}=ignore\"."
    );

    public static readonly Message MoreCellsThanHeader = SheetFaults.Of(
        "The row has more cells than the header.",
        "A decimal comma may have split a number: put it in quotes, or part the cells with semicolons.",
        "В строке больше ячеек, чем в заголовке.",
        "Возможно, число разделила запятая: возьмите его в кавычки или разделяйте ячейки точкой с запятой."
    );

    public static readonly Message NoUnitBeside = SheetFaults.Of(
        "Other values of '{0}' have a unit beside them, but this one has none.",
        "Write its unit too.",
        "У других значений «{0}» рядом указана единица, а у этого — нет.",
        "Укажите единицу и для него."
    );

    public static readonly Message StagesOverlap = SheetFaults.Of(
        "These stages overlap those of '{0}'.",
        "Give each stage one range.",
        "Эти ступени пересекаются со ступенями «{0}».",
        "Каждая ступень должна входить в один диапазон."
    );

    public static readonly Message StagesNotNumbered = SheetFaults.Of(
        "Stages are asked for, but the file does not number them.",
        "Add a column 'stage', or name one with --map \"HEADER=stage\".",
        "Заданы ступени, но в файле нет их номеров.",
        "Добавьте столбец «ступень» или укажите его: --map \"ЗАГОЛОВОК=stage\"."
    );

    public static readonly LocalizedText TableNumber = new("table {0}", "таблица {0}");
    public static readonly LocalizedText Stages = new("stages", "ступени");
    public static readonly LocalizedText NamesFrom = new("the sections' names are from {0}", "имена сечений — {0}");
    public static readonly LocalizedText UnitBeside = new(
        "the unit beside each value",
        "единица рядом с каждым значением"
    );

    public static readonly LocalizedText StageNumbers = new(
        "stage numbers, such as 2-15 or 2, 7, 20-29",
        "номера ступеней, например 2-15 или 2, 7, 20-29"
    );

    public static readonly LocalizedText Joined = new(
        "the table from {0} is joined to the one before it by the sections' names",
        "таблица ({0}) объединена с предыдущей по именам сечений"
    );

    public static readonly LocalizedText ForEveryLoad = new(
        "'{0}' is given once, and is taken for every load",
        "«{0}» задано один раз и принято для всех нагрузок"
    );

    public static readonly LocalizedText ReplacesSections = new(
        "they replace the case's own sections",
        "они заменяют сечения из задания"
    );

    public static readonly LocalizedText LacksInput = new(
        "The file gives {1} for some sections but not for '{0}', which takes it from the case or a default.",
        "В файле {1} задано не для всех сечений: для «{0}» оно берётся из задания или по умолчанию."
    );

    public static readonly LocalizedText UnitNotShared = new(
        "'{0}' has no unit, so it was read in {1}. The column of units was taken only for '{2}'.",
        "У «{0}» нет единицы, поэтому принято {1}. Столбец единиц отнесён только к «{2}»."
    );

    public static readonly LocalizedText RangeValueIsIdle = new(
        "The range '{0}' gives {1}, but the file's own values are used in its place.",
        "Для участка «{0}» задано {1}, но вместо этого взяты значения из файла."
    );

    public static readonly LocalizedText KeepOneValue = new(
        "Take the value out of the range, or the column out of the file.",
        "Уберите значение из участка или столбец из файла."
    );

    public static readonly LocalizedText EmptyForLoad = new(
        "'{0}' is empty for '{1}', which takes {2} from the case or a default and not from its other load.",
        "«{0}» не заполнено для «{1}»: {2} берётся из задания или по умолчанию, а не из другой нагрузки."
    );

    public static readonly LocalizedText FillEachLoad = new(
        "Write the value for each load.",
        "Укажите значение для каждой нагрузки."
    );

    public static readonly LocalizedText WrongUnit = new(
        "its unit '{0}' does not suit {1}",
        "его единица «{0}» не подходит для {1}"
    );

    public static readonly LocalizedText NotActualFlow = new(
        "'{0}' is not a flow at the tray's conditions",
        "«{0}» — не расход при рабочих условиях на тарелке"
    );
}
