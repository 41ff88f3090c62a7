using TrayRules.Diagnostics;

namespace TrayRules.Studies.Measuring;

/// <summary>Messages about measurements, and about a pack's evidence.</summary>
internal static class MeasuringMessages
{
    public static readonly Message NoColumn = new(
        "no-measurements",
        "The file has no column of measurements for {0}.",
        "Head one with 'measured', the name of a result and its unit, as in '{1}'. --map can say the same.",
        "В файле нет столбца измерений для {0}.",
        "Озаглавьте его словом «измерено», именем результата и единицей, например «{1}». То же можно задать в --map."
    );

    public static readonly Message NoPoint = new(
        "no-measurements",
        "No row of the file has both a measurement and a value calculated by {0}.",
        "Mend what is reported above.",
        "Ни в одной строке файла нет одновременно измерения и значения, рассчитанного по {0}.",
        "Исправьте то, что указано выше."
    );

    public static readonly Message SeveralLoads = new(
        "no-measurements",
        "Each row has several loads, and '{0}' does not say at which of them it was measured.",
        "Give each measured load a row of its own.",
        "В каждой строке несколько нагрузок, а из заголовка «{0}» не видно, при какой из них сделано измерение.",
        "Запишите каждую измеренную нагрузку отдельной строкой."
    );

    public static readonly Message NoFlow = new(
        "point-left-out",
        "Its '{1}' is empty, and the case's own load is not what was measured.",
        "Fill it in, or delete the row.",
        "Ячейка «{1}» пуста, а нагрузка из задания — не та, при которой сделано измерение.",
        "Заполните её или удалите строку."
    )
    {
        IsWarning = true,
    };

    public static readonly Message TakesCommonValue = new(
        "doubtful-point",
        "'{0}' is empty at {1}, so the case's value or the default is taken there.",
        "Fill it in, unless that value held during the measurement.",
        "«{0}» не заполнено в точках {1}, поэтому там взято значение из задания или по умолчанию.",
        "Заполните ячейки, если при измерении значение было другим."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Suspect = new(
        "doubtful-point",
        "At {1} the measured {0} and the calculated one differ in sign, or over {2} times. They are in the statistics.",
        "Check the sign and the unit of these measurements.",
        "В точках {1} измеренное и расчётное {0} различаются знаком или более чем в {2} раз. В статистику они входят.",
        "Проверьте знак и единицу этих измерений."
    )
    {
        IsWarning = true,
    };

    public static readonly Message TooManyPoints = new(
        "file-too-large",
        "The file has more than {0} measured points.",
        "Take a part of them, or their averages over steady periods.",
        "В файле больше {0} измерений.",
        "Возьмите часть из них или средние значения за периоды установившейся работы."
    );

    public static readonly Message Unread = new(
        "unread-measurement",
        "The measurements in {0} are not used: they name no result of {1}.",
        "{2}",
        "Измерения не использованы ({0}): в {1} нет такого результата.",
        "{2}"
    )
    {
        IsWarning = true,
    };

    public static readonly Message NotMeasured = new(
        "point-left-out",
        "The row has no measurement.",
        "Fill it in, if one was made.",
        "В строке нет измерения.",
        "Впишите его, если оно было сделано."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Zero = new(
        "point-left-out",
        "The measured {0} is zero, so it has no relative error and is not in the bias or the deviation.",
        "If it was not measured, leave the cell empty. Only a fit on absolute errors can use a true zero.",
        "Измеренное значение {0} равно нулю: относительной ошибки нет, в смещение и разброс оно не входит.",
        "Если измерения не было, оставьте ячейку пустой. Настоящий нуль учитывает только подбор по абсолютным ошибкам."
    )
    {
        IsWarning = true,
    };

    public static readonly Message Absent = new(
        "point-left-out",
        "The method gives no {0} here: {1}.",
        "Check the inputs of this point.",
        "Методика не даёт здесь значения {0}: {1}.",
        "Проверьте исходные данные этой точки."
    )
    {
        IsWarning = true,
    };

    public static readonly Message NotAsStated = new(
        "accuracy-not-as-stated",
        "The pack states {0} for {1}, but the measurements give {2}.",
        "If an edit was a slip, undo it. If it is meant, write the new figures here: every result quotes them.",
        "Для {1} в методике указано: {0}; измерения же дают: {2}.",
        "Если правка ошибочна, отмените её. Если нет, впишите сюда новые числа: они приводятся в каждом результате."
    );
}
