using TrayRules.Diagnostics;

namespace TrayRules.Evaluation;

/// <summary>The words in which an evaluation says why it has no value.</summary>
internal static class EvaluationTexts
{
    public static readonly LocalizedText NotGivenSoSubstituted = new(
        "{0} It was not given, so it is {1}.",
        "{0} Значение не задано и найдено как {1}."
    );

    public static readonly LocalizedText SearchFoundNothing = new("{0}: none was found.", "{0}: не найдено.");

    public static readonly LocalizedText GiveOneOf = new("one of {0}", "одно из значений ({0})");

    public static readonly LocalizedText GiveNumber = new("it as a number", "число");

    public static readonly LocalizedText GiveInUnit = new(
        "it in {0} or with another unit",
        "значение в {0} или с другой единицей"
    );

    public static readonly LocalizedText OrGiveOthers = new("{0}; or give {1}", "{0}; либо задайте {1}");

    public static readonly LocalizedText WhileSolving = new(
        "{0} This arose in solving the equation of {1}, {2}, at the trial value {3}.",
        "{0} Ошибка возникла при решении уравнения для {1}, {2}, на пробном значении {3}."
    );

    public static readonly LocalizedText AbsentAtTrial = new(
        "its equation cannot be calculated at the trial value {0}: {1}",
        "уравнение не вычисляется на пробном значении {0}: {1}"
    );

    public static readonly LocalizedText UnknownBetween = new("{0} between {1} and {2}", "{0} от {1} до {2}");

    public static readonly LocalizedText OnlyInTotals = new(
        "the formula that holds it only in the totals of the column: one section cannot read the others",
        "эту формулу только в итогах по колонне: одному сечению другие недоступны"
    );
}
