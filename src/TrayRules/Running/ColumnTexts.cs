using TrayRules.Diagnostics;

namespace TrayRules.Running;

/// <summary>What a run says of the column as a whole.</summary>
internal static class ColumnTexts
{
    public static readonly LocalizedText NoTrayIn = new(
        "No tray has been found for {0}.",
        "Для {0} тарелка не найдена."
    );

    public static readonly LocalizedText StagesRepeated = new(
        "These stages have several rows: {0}. The rows are taken as loads of one stage, which has one tray and counts "
            + "once. If they are of different columns, run each apart.",
        "У этих ступеней по несколько строк: {0}. Строки приняты за режимы одной ступени: тарелка у неё одна, и "
            + "считается она один раз. Если это разные колонны, рассчитайте каждую отдельно."
    );

    public static readonly LocalizedText NamesRepeated = new(
        "Several sections have one name: {0}. Each is a part of the column by itself, with its own tray. If they are "
            + "loads of one section, name them '{1} min' and '{1} max'.",
        "У нескольких сечений одно имя: {0}. Каждое считается отдельной частью колонны со своей тарелкой. Если это "
            + "режимы одного сечения, назовите их «{1} мин» и «{1} макс»."
    );

    public static readonly LocalizedText NumbersRepeated = new(
        "Stages with different names have the same number: {0}. Each is counted, and may get a tray of its own. If "
            + "they are one stage, give them one name. If they are of different columns, run each apart.",
        "У ступеней с разными именами один номер: {0}. Каждая считается отдельно и может получить свою тарелку. Если "
            + "это одна ступень, назовите их одинаково. Если это разные колонны, рассчитайте каждую отдельно."
    );

    public static readonly LocalizedText PartOfColumn = new(
        "The totals, and any check of them, are of a part of the column: only the stages that were read, from "
            + "{0} to {1}.",
        "Итоги и их проверка относятся к части колонны: только к прочитанным ступеням, от {0} до {1}."
    );

    public static readonly LocalizedText LoadsDiffer = new(
        "The loads of {0} give different values of {1}, but are counted as one section, at the greatest of their "
            + "totals. Give them one tray, or names of their own.",
        "Режимы сечения {0} задают разные значения {1}, но считаются одним сечением, по наибольшему из итогов. "
            + "Задайте им одну тарелку или разные имена."
    );

    public static readonly LocalizedText CountOnEveryStage = new(
        "{0} = {1} is given for the whole case, so it holds for each of the {2} stages. If it is the column's, give it "
            + "on a range of stages.",
        "{0} = {1} задано для всего расчёта и относится к каждой из ступеней, а их {2}. Если это число для всей "
            + "колонны, задайте его для диапазона ступеней."
    );

    public static readonly LocalizedText RangeHasGaps = new(
        "Range {0} gives {1}, but only {2} of its {3} stages were read. The whole count is shared among those.",
        "Для диапазона {0} задано {1}, но прочитано лишь {2} из его {3} ступеней. Всё число разделено между ними."
    );

    public static readonly LocalizedText MayBeLoads = new(
        "{0} and {1} are counted as two parts of the column. If they are loads of one section, name them "
            + "'{2} min' and '{2} max'.",
        "{0} и {1} посчитаны как две части колонны. Если это режимы одного сечения, назовите их «{2} мин» и «{2} макс»."
    );
}
