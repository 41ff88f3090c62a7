using TrayRules.Diagnostics;

namespace TrayRules.Reports.Templates;

/// <summary>The comments and placeholders in the files that a user starts from.</summary>
internal static class TemplateTexts
{
    // A case
    public static readonly LocalizedText HowToUseCase = new(
        "The values are an example: replace them with yours, then 'trayrules run THIS_FILE'.",
        "Значения даны для примера: замените их своими и выполните «trayrules run ЭТОТ_ФАЙЛ»."
    );
    public static readonly LocalizedText HowToWriteUnits = new(
        "A bare number is in the unit shown beside it. Any other unit may follow the number.",
        "Число без единицы читается в единице, указанной рядом. После числа можно написать любую другую."
    );
    public static readonly LocalizedText CaseTitle = new("My column", "Моя колонна");
    public static readonly LocalizedText CommonInputs = new("Common to all sections", "Общие для всех сечений");
    public static readonly LocalizedText HowToWriteSections = new(
        "One entry for each section. Its own values beat the common ones.",
        "По одной записи на сечение. Его значения важнее общих."
    );

    // An overlay
    public static readonly LocalizedText HowToUseOverlay = new(
        "Remove the '# ' from what you want to change, and edit it. The values shown are the pack's own.",
        "Уберите «# » перед тем, что нужно изменить, и поправьте значение. Показаны значения самой методики."
    );
    public static readonly LocalizedText HowToSeeEffect = new(
        "See its effect with: trayrules diff CASES --overlay THIS_FILE",
        "Последствия покажет команда: trayrules diff ЗАДАНИЯ --overlay ЭТОТ_ФАЙЛ"
    );
    public static readonly LocalizedText OverlayReason = new(
        "Say why here; every result will quote it",
        "Укажите причину; она попадёт в каждый результат"
    );
}
