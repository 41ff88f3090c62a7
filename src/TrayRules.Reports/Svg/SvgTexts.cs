using TrayRules.Diagnostics;

namespace TrayRules.Reports.Svg;

/// <summary>The words of a figure's legend, and the messages about figures.</summary>
internal static class SvgTexts
{
    public static readonly LocalizedText BeforeEdit = new("Before the edit", "До правки");
    public static readonly LocalizedText WorkingLine = new("Working line and its exits", "Рабочая линия и её границы");
    public static readonly LocalizedText UncheckedPoint = new("Working point", "Рабочая точка");
    public static readonly LocalizedText PassingPoint = new("Working point: passes", "Рабочая точка: проходит");
    public static readonly LocalizedText FailingPoint = new("Working point: fails", "Рабочая точка: не проходит");

    public static readonly Message NoSuchFigure = new(
        "usage",
        "There is no such diagram for this case: the pack needs a chart, or checks on both loads and a window without "
            + "'draw: false'. Names: {0}.",
        "See 'trayrules run --help'.",
        "Для этого задания такой диаграммы нет: в методике нужна диаграмма или проверки по обеим нагрузкам и "
            + "раздел window без «draw: false». Имена: {0}.",
        "Справка: «trayrules run --help»."
    );
}
