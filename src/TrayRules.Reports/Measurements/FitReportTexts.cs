using TrayRules.Diagnostics;

namespace TrayRules.Reports.Measurements;

/// <summary>The words of a fit's report and of its overlay.</summary>
internal static class FitReportTexts
{
    public static readonly LocalizedText PageTitle = new("Fit to measurements", "Подбор коэффициентов по измерениям");
    public static readonly LocalizedText Coefficients = new("Fitted values", "Подобранные значения");
    public static readonly LocalizedText Coefficient = new("Coefficient", "Коэффициент");
    public static readonly LocalizedText Old = new("Old", "Было");
    public static readonly LocalizedText Fitted = new("Fitted", "Подобрано");
    public static readonly LocalizedText StandardError = new("Standard error", "Стандартная ошибка");
    public static readonly LocalizedText Interval = new("95 % interval", "95 %-й интервал");
    public static readonly LocalizedText Before = new("before the fit", "до подбора");
    public static readonly LocalizedText After = new("after the fit", "после подбора");
    public static readonly LocalizedText LeftOut = new("left out of the fit", "на исключённых точках");
    public static readonly LocalizedText RelativeErrors = new("relative errors", "относительным ошибкам");
    public static readonly LocalizedText AbsoluteErrors = new("absolute errors", "абсолютным ошибкам");

    public static readonly LocalizedText WhatLeftOutIs = new(
        "Left out: the points were split into {0} groups, and each group was predicted by a fit to the others.",
        "Исключённые точки: данные разбиты на группы ({0}), и каждая предсказана подбором по остальным."
    );

    public static readonly LocalizedText Converged = new(
        "The fit has converged: least squares on {1}, {0} measurement(s).",
        "Подбор сошёлся: метод наименьших квадратов по {1}, измерений: {0}."
    );

    public static readonly LocalizedText Failed = new(
        "NO FIT: least squares on {1} gives no values for these {0} measurement(s).",
        "ПОДБОР НЕ УДАЛСЯ: метод наименьших квадратов по {1} не даёт значений; измерений: {0}."
    );

    public static readonly LocalizedText FittedTo = new(
        "Fitted to {0} ({1} measurements, {2}).",
        "Подобрано по {0} (измерений: {1}; по {2})."
    );

    public static readonly LocalizedText BiasAndDeviation = new("bias {0}, deviation {1}", "смещение {0}, разброс {1}");

    public static readonly LocalizedText ErrorsInReason = new("{0}: {1}; before: {2}.", "{0}: {1}; до подбора: {2}.");

    public static readonly LocalizedText LeftOutInReason = new(
        "On points left out: {0}.",
        "На исключённых точках: {0}."
    );

    public static readonly LocalizedText StandardErrors = new("Standard errors: {0}.", "Стандартные ошибки: {0}.");

    public static readonly LocalizedText OnTopOf = new(
        "It holds only together with {0}.",
        "Верно только вместе с {0}."
    );

    public static readonly LocalizedText NotCalculated = new(
        "{0} more point(s) could not be calculated.",
        "Не удалось рассчитать точек: {0}."
    );

    public static readonly LocalizedText RangeComment = new(
        "What the data covered. A run outside it gets a warning.",
        "Диапазон измерений. При расчёте вне его выдаётся предупреждение."
    );
}
