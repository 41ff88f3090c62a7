using TrayRules.Diagnostics;

namespace TrayRules.Batches;

/// <summary>The wording of what is refused in a sweep.</summary>
internal static class BatchTexts
{
    public static readonly LocalizedText CannotSweep = new(
        "'{0}' cannot be swept: name each numeric input or constant of this workflow once. {1}",
        "«{0}» нельзя варьировать: укажите числовую исходную величину или константу, каждую один раз. {1}"
    );

    public static readonly LocalizedText NotARange = new(
        "{0}: '{1}' is not FROM:TO:COUNT, with a count of at least 2.",
        "{0}: «{1}» — не ОТ:ДО:ЧИСЛО с числом точек не менее 2."
    );

    public static readonly LocalizedText TooManyPoints = new(
        "The sweep has more than {0} points.",
        "В переборе более {0} точек."
    );
}
