using TrayRules.Diagnostics;

namespace TrayRules.Remarks;

/// <summary>The remarks that the engine words itself. All others are written in a pack.</summary>
internal static class RemarkTexts
{
    public static readonly LocalizedText OutsideValidRange = new(
        "{0} ({1}) is {2}; the method holds where it is {3}{4}.",
        "{0} = {2}; методика применима при значениях {3}{4}."
    );
}
