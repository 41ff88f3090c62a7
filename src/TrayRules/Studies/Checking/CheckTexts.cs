using TrayRules.Diagnostics;

namespace TrayRules.Studies.Checking;

/// <summary>Parts of the warnings that "check" gives.</summary>
internal static class CheckTexts
{
    public static readonly LocalizedText NoUnit = new("a number with no unit", "безразмерное число");
    public static readonly LocalizedText Multiples = new("units of {0}", "единицы, равные {0}");
    public static readonly LocalizedText MultiplyBy = new("Multiply it by {0}", "Умножьте на {0}");
    public static readonly LocalizedText DivideBy = new("Divide it by {0}", "Разделите на {0}");
}
