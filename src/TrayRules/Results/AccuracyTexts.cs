using TrayRules.Diagnostics;

namespace TrayRules.Results;

/// <summary>The parts of the line that says how accurate a method has proved.</summary>
internal static class AccuracyTexts
{
    public static readonly LocalizedText NotMeasured = new(
        "Accuracy: this method has not been held against measurement.",
        "Точность: методика не сверялась с измерениями."
    );

    public static readonly LocalizedText OnlyFitted = new(
        "Accuracy: this method has been held against measurement only by the fit in {0}; see its reason.",
        "Точность: методика сверялась с измерениями только при подборе коэффициентов в {0}; см. обоснование."
    );

    public static readonly LocalizedText Measured = new(
        "Accuracy: {0}. Its other results have not been held against measurement.",
        "Точность: {0}. Остальные результаты с измерениями не сверялись."
    );

    public static readonly LocalizedText AlsoFitted = new(
        "For the accuracy of the fit in {0}, see its reason.",
        "Точность подбора в {0} указана в его обосновании."
    );

    public static readonly LocalizedText With = new("{0} with {1}", "{0} при {1}");

    public static readonly LocalizedText Finding = new(
        "{0} has a bias of {1} and a deviation of {2} on {3} measured points ({4})",
        "{0} — смещение {1}, разброс {2}, измерений: {3} ({4})"
    );

    public static readonly LocalizedText Outdated = new(
        "{0}, but that was before the rules were changed",
        "{0}, но это получено до изменения правил"
    );
}
