using TrayRules.Diagnostics;

namespace TrayRules.Figures;

/// <summary>The words of the figures that every method has.</summary>
internal static class FigureTexts
{
    public static readonly LocalizedText Window = new("Operating window", "Область устойчивой работы");
    public static readonly LocalizedText AllPass = new("All these checks pass", "Все эти проверки выполнены");
    public static readonly LocalizedText Profile = new("Utilization along the column", "Загрузка по высоте колонны");
    public static readonly LocalizedText Section = new("Section", "Сечение");
    public static readonly LocalizedText Utilization = new("Utilization, %", "Загрузка, %");
    public static readonly LocalizedText WithinLimit = new("Within the limit", "В пределах нормы");
    public static readonly LocalizedText Limiting = new("Limiting: {0}", "Определяющее: {0}");

    public static readonly LocalizedText Coarse = new(
        "{0}. Drawn on a coarse grid, because the method is slow",
        "{0}. Построена по редкой сетке: методика считается долго"
    );

    public static readonly LocalizedText NotDrawn = new(
        "{0}. The limits are left out: they would take too long",
        "{0}. Границы не построены: это заняло бы слишком много времени"
    );
}
