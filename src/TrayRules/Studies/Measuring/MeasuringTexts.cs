using TrayRules.Diagnostics;

namespace TrayRules.Studies.Measuring;

/// <summary>The parts of <see cref="MeasuringMessages"/>, and other short texts about measured points.</summary>
internal static class MeasuringTexts
{
    public static readonly LocalizedText NameTheResult = new(
        "{0} Mend the header, or give --map \"{1}=measured NAME\", or --map \"{1}=ignore\".",
        "{0} Исправьте заголовок либо укажите --map \"{1}=measured ИМЯ\" или --map \"{1}=ignore\"."
    );

    public static readonly LocalizedText NamesAnInput = new(
        "{0} is an input. To read it as one, take the word 'measured' out of the header, or give --map \"{1}={0}\".",
        "{0} — исходная величина. Чтобы прочитать её, уберите из заголовка слово «измерено» "
            + "или укажите --map \"{1}={0}\"."
    );

    public static readonly LocalizedText StepNotTaken = new(
        "the workflow does not come to it for these inputs",
        "при этих исходных данных расчёт до него не доходит"
    );

    public static readonly LocalizedText NotANumber = new("it is not a number", "это не число");

    public static readonly LocalizedText CheckFails = new(
        "The check '{0}' ({1}) fails.",
        "Не выполнена проверка «{0}»."
    );

    public static readonly LocalizedText Figures = new(
        "{0} points, a bias of {1} and a deviation of {2}",
        "измерений {0}, смещение {1}, разброс {2}"
    );
}
