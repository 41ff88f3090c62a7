using TrayRules.Diagnostics;

namespace TrayRules.Studies.Fitting;

/// <summary>The parts of <see cref="FitMessages"/>, and the notes on a fit.</summary>
internal static class FitTexts
{
    public static readonly LocalizedText HowToName = new(
        "Write a constant as NAME and a cell as TABLE[KEY].COLUMN. Add =START or =LEAST:GREATEST if you wish.",
        "Константу пишите как ИМЯ, ячейку — как ТАБЛИЦА[КЛЮЧ].СТОЛБЕЦ. Можно добавить =НАЧАЛО или =ОТ:ДО."
    );

    public static readonly LocalizedText HowMany = new(
        "Name from 1 to {0} constants or cells.",
        "Укажите от 1 до {0} констант или ячеек."
    );

    public static readonly LocalizedText NoSuchName = new(
        "The method has no constant or table of this name. {0}",
        "В методике нет константы или таблицы с таким именем. {0}"
    );

    public static readonly LocalizedText NotANumber = new("It holds no number.", "Это не число.");

    public static readonly LocalizedText ReadsConstants = new(
        "Only constants and table cells can. It depends on these: {0}.",
        "Подбираются только константы и ячейки таблиц. Эта величина зависит от таких: {0}."
    );

    public static readonly LocalizedText HasNoConstant = new(
        "Only constants and table cells can. Make the number a constant, in the pack or in an overlay.",
        "Подбираются только константы и ячейки таблиц. Сделайте это число константой в методике или в надстройке."
    );

    public static readonly LocalizedText NameAColumn = new(
        "Name one of the table's columns of numbers ({0}), as in {1}.",
        "Укажите один из числовых столбцов таблицы ({0}), например {1}."
    );

    public static readonly LocalizedText NoSuchRow = new(
        "The table has no such row. Give its {0}, as in {1}. 'trayrules show' lists the rows.",
        "В таблице нет такой строки. Укажите {0}, например {1}. Строки выводит «trayrules show»."
    );

    public static readonly LocalizedText OutsideBounds = new(
        "Its values must lie within the bounds that the pack gives it, and the least must come first.",
        "Значения должны лежать в границах, заданных в методике, и меньшее должно стоять первым."
    );

    public static readonly LocalizedText Above = new("above {0}", "больше {0}");

    public static readonly LocalizedText Below = new("below {0}", "меньше {0}");

    public static readonly LocalizedText AnyValueFits = new(
        "the data only show that {0} is {1}",
        "из данных следует лишь, что {0} {1}"
    );

    public static readonly LocalizedText GrowsWithoutEnd = new(
        "the errors keep falling as {0} grows without end",
        "ошибки убывают при неограниченном росте {0}"
    );

    public static readonly LocalizedText StillMoving = new(
        "the values were still moving when it stopped at {0}",
        "значения ещё менялись, когда он был остановлен при {0}"
    );

    public static readonly LocalizedText AtEdge = new(
        "the errors keep falling at {0}, but beyond that the method cannot calculate every point",
        "при {0} ошибки ещё убывают, но дальше методика не может рассчитать все точки"
    );

    public static readonly LocalizedText NoLeftOutErrors = new(
        "There are no errors on points left out: without some point, the fit cannot be made or cannot predict it.",
        "Ошибок на исключённых точках нет: без одной из точек подбор невозможен или не может её предсказать."
    );

    public static readonly LocalizedText ReadsLow = new(
        "With this much scatter, a fit on relative errors reads low by about {0}. "
            + "The standard errors do not show that.",
        "При таком разбросе подбор по относительным ошибкам занижает результат примерно на {0}. "
            + "В стандартных ошибках это не учтено."
    );

    public static readonly LocalizedText Stuck = new(
        "it is stuck on a jump at {0}, where the data do not fix the values",
        "он застрял на скачке при {0}, где данные не определяют значений"
    );
}
