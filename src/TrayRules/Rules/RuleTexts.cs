using TrayRules.Diagnostics;

namespace TrayRules.Rules;

/// <summary>The wording of bounds, and of the values that a table has.</summary>
internal static class RuleTexts
{
    public static readonly LocalizedText Above = new("above {0}", "больше {0}");
    public static readonly LocalizedText AtLeast = new("at least {0}", "не менее {0}");
    public static readonly LocalizedText Below = new("below {0}", "меньше {0}");
    public static readonly LocalizedText AtMost = new("at most {0}", "не более {0}");
    public static readonly LocalizedText KeyRange = new("{0} from {1} to {2}", "{0} от {1} до {2}");
    public static readonly LocalizedText CheckTheValue = new(
        "Check the value and its unit.",
        "Проверьте значение и единицу измерения."
    );
}
