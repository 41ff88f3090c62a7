using TrayRules.Diagnostics;

namespace TrayRules.Studies.Measuring;

/// <summary>Finds measurements so far from the method that a wrong sign or unit is the likelier cause.</summary>
internal static class SuspectPoints
{
    private const double MostFactor = 10;

    public static IEnumerable<Diagnostic> In(Validation validation)
    {
        foreach (var quantity in validation.Quantities)
        {
            var names = quantity.Points.Where(IsSuspect).Select(point => point.Name).ToList();
            if (names.Count > 0)
                yield return MeasuringMessages.Suspect.At(null, quantity.Name, NameList.Of(names), MostFactor);
        }
    }

    private static bool IsSuspect(MeasuredPoint point) =>
        point.Measured != 0 && point.Calculated / point.Measured is < 1 / MostFactor or > MostFactor;
}
