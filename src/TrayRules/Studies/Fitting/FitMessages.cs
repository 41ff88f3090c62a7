using TrayRules.Diagnostics;

namespace TrayRules.Studies.Fitting;

/// <summary>Why a fit cannot be made, and what to mind about one that was.</summary>
internal static class FitMessages
{
    public static readonly Message CannotVary = new(
        "cannot-fit",
        "'{0}' cannot be fitted.",
        "{1}",
        "«{0}» нельзя подобрать.",
        "{1}"
    );

    public static readonly Message CannotStart = new(
        "cannot-fit",
        "With the starting values the errors are too large to be summed.",
        "Give a nearer start, as NAME=VALUE, and check the units of the measurements.",
        "При начальных значениях ошибки слишком велики, чтобы их сложить.",
        "Задайте более близкое начальное значение (ИМЯ=ЗНАЧЕНИЕ) и проверьте единицы измерений."
    );

    public static readonly Message MixedUnits = new(
        "cannot-fit",
        "Absolute errors of {0} cannot be added up, because their units differ.",
        "Fit on relative errors, or leave out all but one of these columns with --map \"HEADER=ignore\".",
        "Абсолютные ошибки величин {0} нельзя складывать: у них разные единицы.",
        "Подбирайте по относительным ошибкам или оставьте один из этих столбцов: --map \"ЗАГОЛОВОК=ignore\"."
    );

    public static readonly Message OnlyZeros = new(
        "cannot-fit",
        "Every measurement is zero, so none has a relative error.",
        "Check the column, or fit on absolute errors.",
        "Все измерения равны нулю, поэтому относительных ошибок нет.",
        "Проверьте столбец или подбирайте по абсолютным ошибкам."
    );

    public static readonly Message TooFewPoints = Warning(
        "too-few-points",
        "There are too few points: {0} measurement(s) for {1} coefficient(s). Any such data can be matched exactly.",
        "Fit fewer coefficients, or measure more: at least {2} points.",
        "Слишком мало точек: измерений {0}, коэффициентов {1}. Под такие данные можно подогнать что угодно.",
        "Подбирайте меньше коэффициентов или сделайте больше измерений: не менее {2}."
    );

    public static readonly Message FewPoints = Warning(
        "too-few-points",
        "There are too few points to trust the fit: {0} measurements for {1} coefficient(s).",
        "Go by the errors on the points left out, and measure more if you can: at least {2} points.",
        "Точек слишком мало, чтобы доверять подбору: измерений {0}, коэффициентов {1}.",
        "Судите по ошибкам на исключённых точках и по возможности сделайте больше измерений: не менее {2}."
    );

    public static readonly Message Inseparable = Warning(
        "inseparable-coefficients",
        "The data cannot tell {0} apart: a change in one is undone by a change in another.",
        "Keep one of them fixed, or add points at which they act differently.",
        "По этим данным нельзя различить {0}: изменение одного возмещается изменением другого.",
        "Оставьте один из них прежним или добавьте точки, в которых они действуют по-разному."
    );

    public static readonly Message HardlySeparable = Warning(
        "inseparable-coefficients",
        "The data can hardly tell {0} and {1} apart (correlation {2}). "
            + "The values hold only as a pair, near these points.",
        "Keep one of them fixed, or add points over a wider range.",
        "По этим данным трудно различить {0} и {1} (корреляция {2}). Значения верны только в паре и вблизи этих точек.",
        "Оставьте один из них прежним или добавьте точки в более широком диапазоне."
    );

    public static readonly Message NoEffect = Warning(
        "no-effect",
        "{0}: no effect on the measured results at these points, so not fitted.",
        "Check the name, or add points that reach its formula, branch or row. "
            + "Start a threshold inside the data, as NAME=VALUE.",
        "{0}: не влияет на измеренные величины в этих точках, поэтому не подбирается.",
        "Проверьте имя или добавьте точки, в которых работает его формула, вариант или строка. "
            + "Для порога задайте начальное значение внутри данных: ИМЯ=ЗНАЧЕНИЕ."
    );

    public static readonly Message NoEffectNearby = Warning(
        "no-effect",
        "{0} has no effect near its value, so it is not fitted: any value {1} gives the same results.",
        "Add points on both sides of it, or start it inside the data, as NAME=VALUE.",
        "{0} вблизи своего значения ни на что не влияет и не подбирается: любое значение {1} даёт те же результаты.",
        "Добавьте точки по обе стороны от него или задайте начальное значение внутри данных: ИМЯ=ЗНАЧЕНИЕ."
    );

    public static readonly Message NotConverged = Warning(
        "not-converged",
        "The fit has not converged: {0}.",
        "Check the units of the data, give a nearer start as NAME=VALUE, or fit fewer coefficients.",
        "Подбор не сошёлся: {0}.",
        "Проверьте единицы данных, задайте более близкое начальное значение (ИМЯ=ЗНАЧЕНИЕ) или подбирайте меньше."
    );

    public static readonly Message OnBound = Warning(
        "ends-on-bound",
        "{0} ends on its bound, {1}. The data ask for a value beyond it, so it has no standard error.",
        "Check the units of the data. The cause of the error may lie in another coefficient.",
        "{0} упирается в границу {1}. Данные требуют значения за ней, поэтому стандартной ошибки у него нет.",
        "Проверьте единицы данных. Причина расхождения может быть в другом коэффициенте."
    );

    public static readonly Message OnlySwitches = Warning(
        "doubtful-fit",
        "{0} only moves points between branches, so it has no standard error. Any value from {1} to {2} fits as well.",
        "Points in that gap would narrow it.",
        "{0} только переводит точки с одной ветви на другую, поэтому стандартной ошибки у него нет. "
            + "Одинаково подходит любое значение от {1} до {2}.",
        "Сузить этот промежуток могут точки внутри него."
    );

    public static readonly Message AtJump = Warning(
        "doubtful-fit",
        "The best values lie where the errors jump, by a change of branch or by rounding. "
            + "The standard errors are only rough.",
        "Go by the errors on the points left out.",
        "Лучшие значения лежат там, где ошибки меняются скачком: из-за смены ветви или округления. "
            + "Стандартные ошибки приблизительны.",
        "Судите по ошибкам на исключённых точках."
    );

    public static readonly Message Loose = Warning(
        "doubtful-fit",
        "The data say little about {0}: its 95 % interval reaches further than the value itself.",
        "Keep it fixed, or add points at which it matters more.",
        "Данные мало говорят о {0}: его 95 %-й интервал шире самого значения.",
        "Оставьте его прежним или добавьте точки, в которых он влияет сильнее."
    );

    private static Message Warning(
        string code,
        string cause,
        string remedy,
        string russianCause,
        string russianRemedy
    ) => new(code, cause, remedy, russianCause, russianRemedy) { IsWarning = true };
}
