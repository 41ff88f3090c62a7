using TrayRules.Diagnostics;

namespace TrayRules.Turndown;

/// <summary>The words of the warning about a check that fails at a lower load.</summary>
internal static class TurndownTexts
{
    public static readonly LocalizedText FailsAtLowerLoad = new(
        "{0} fails at {1} % of the given loads{2}, which is within the required turndown (down to {3}).",
        "{0} — не выполнено при {1} % заданных нагрузок{2}, то есть внутри требуемого диапазона (до {3})."
    );

    public static readonly LocalizedText DownTo = new(" and down to {0} %", " и ниже, до {0} %");

    public static readonly LocalizedText NearestChoice = new(
        "The nearest choice that holds over the whole range: {0}.",
        "Ближайший вариант, работающий во всём диапазоне: {0}."
    );

    public static readonly LocalizedText NoChoiceHolds = new(
        "No choice that was tried holds over the whole range.",
        "Ни один из рассмотренных вариантов не работает во всём диапазоне."
    );
}
