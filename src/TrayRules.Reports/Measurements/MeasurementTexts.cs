using TrayRules.Diagnostics;

namespace TrayRules.Reports.Measurements;

/// <summary>The words of a comparison with measurements.</summary>
internal static class MeasurementTexts
{
    public static readonly LocalizedText Title = new("{0} ({1}) against {2}", "{0} ({1}): сверка с {2}");
    public static readonly LocalizedText PageTitle = new("Comparison with measurements", "Сверка с измерениями");
    public static readonly LocalizedText Errors = new("Errors", "Ошибки");
    public static readonly LocalizedText Quantity = new("Quantity", "Величина");
    public static readonly LocalizedText Method = new("Method", "Методика");
    public static readonly LocalizedText Points = new("Points", "Точек");
    public static readonly LocalizedText Bias = new("Bias", "Смещение");
    public static readonly LocalizedText Deviation = new("Deviation", "Разброс");
    public static readonly LocalizedText RootMeanSquare = new("RMS error", "Ср. кв. ошибка");
    public static readonly LocalizedText Point = new("Point", "Точка");
    public static readonly LocalizedText Measured = new("Measured", "Измерено");
    public static readonly LocalizedText Calculated = new("Calculated", "Рассчитано");
    public static readonly LocalizedText Error = new("Error", "Ошибка");
    public static readonly LocalizedText ErrorAxis = new("Error, %", "Ошибка, %");
    public static readonly LocalizedText WorstPoints = new("Worst points: {0}", "Худшие точки: {0}");
    public static readonly LocalizedText AllPoints = new("All points: {0}", "Все точки: {0}");
    public static readonly LocalizedText Warnings = new("Warnings", "Предупреждения");
    public static readonly LocalizedText AndMore = new("{0} and {1} more", "{0} и ещё {1}");
    public static readonly LocalizedText Band = new("Within ±{0} %", "В пределах ±{0} %");
    public static readonly LocalizedText Parity = new("Calculated = measured", "Расчёт = измерение");
    public static readonly LocalizedText Evidence = new("Evidence: {0}", "Сверка с измерениями: {0}");
    public static readonly LocalizedText Cautions = new("Cautions: {0}", "Оговорки: {0}");

    public static readonly LocalizedText EvidenceSource = new(
        "Source: {0} The points are in the pack's {1}.",
        "Источник: {0} Точки приведены в файле методики {1}."
    );

    public static readonly LocalizedText WhatErrorsAre = new(
        "Bias and deviation are the mean and the standard deviation of calculated over measured, less 1.",
        "Смещение и разброс — среднее и стандартное отклонение отношения расчёта к измерению за вычетом единицы."
    );

    public static readonly LocalizedText OutsideRanges = new(
        "Points outside the method's ranges (they are in the statistics)",
        "Точки вне области применимости (в статистику они входят)"
    );

    public static readonly LocalizedText HollowMark = new(
        "Hollow: outside the method's ranges",
        "Без заливки: вне области применимости"
    );

    public static readonly LocalizedText OtherFindings = new(
        "What the rest of the method says of these points",
        "Что говорит об этих точках остальная часть методики"
    );

    public static readonly LocalizedText Unchecked = new(
        "At {0} point(s) the checks could not be made, most likely for want of an input. 'trayrules run' says why.",
        "Проверки не выполнены, скорее всего из-за нехватки исходных данных; таких точек: {0}. "
            + "Причину покажет «trayrules run»."
    );

    public static readonly LocalizedText LeftOut = new(
        "Points that are NOT in the statistics",
        "Точки, которые НЕ вошли в статистику"
    );

    public static readonly LocalizedText AtPoints = new("{0}: {1} Likewise {2}.", "{0}: {1} То же в точках: {2}.");

    public static readonly LocalizedText MoreLines = new(
        "There are {0} more. JSON has them all.",
        "Есть ещё {0}; полный список — в формате JSON."
    );

    public static readonly LocalizedText CommonValues = new("Given beside the file: {0}", "Задано помимо файла: {0}");

    public static readonly LocalizedText Conclusion = new(
        "{0}: {1} has a bias of {2} and a deviation of {3} on {4} point(s).",
        "{0}: у {1} смещение {2}, разброс {3}; точек: {4}."
    );

    public static readonly LocalizedText Incomplete = new(
        "Warning: {1} point(s) are left out of the figures for {0}, for the reasons given.",
        "Внимание: часть точек ({1}) не вошла в числа для {0}; причины указаны."
    );

    public static readonly LocalizedText SeriesFigures = new(
        "bias {0}, deviation {1}, points: {2}",
        "смещение {0}, разброс {1}, точек: {2}"
    );
}
