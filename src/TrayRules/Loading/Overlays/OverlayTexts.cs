using TrayRules.Diagnostics;

namespace TrayRules.Loading.Overlays;

/// <summary>The wording of what is wrong with an overlay.</summary>
internal static class OverlayTexts
{
    public static readonly LocalizedText NewValue = new("its new value", "новое значение");

    public static readonly LocalizedText InOtherSection = new("It is under '{0}'.", "Это имя есть в «{0}».");

    public static readonly LocalizedText ValueInPackUnit = new(
        "the value in the pack's own unit, or with a unit after it: other formulas rely on that unit",
        "значение в единице методики или с единицей после числа: на неё опираются другие формулы"
    );

    public static readonly LocalizedText CheckOfWorkflow = new(
        "a check that a workflow makes",
        "проверку, которую выполняет расчёт"
    );
}
