using TrayRules.Diagnostics;

namespace TrayRules.Units;

/// <summary>The powers of the base units, in the order in which units.yaml defines them.</summary>
internal sealed class Dimension(double[] powers)
{
    // Fractional powers do not add up exactly.
    private const double Tolerance = 1e-9;
    private const int PowerDecimals = 4;

    public static readonly Dimension None = new([]);

    private double this[int index] => index < powers.Length ? powers[index] : 0;

    private int Count => powers.Length;

    public static Dimension Base(int index)
    {
        var powers = new double[index + 1];
        powers[index] = 1;
        return new(powers);
    }

    /// <summary>This dimension times the other one raised to a power.</summary>
    public Dimension Times(Dimension other, double power)
    {
        var product = new double[Math.Max(Count, other.Count)];
        for (var index = 0; index < product.Length; index++)
            product[index] = this[index] + (other[index] * power);
        return new(product);
    }

    public bool Matches(Dimension other)
    {
        for (var index = 0; index < Math.Max(Count, other.Count); index++)
        {
            if (Math.Abs(this[index] - other[index]) > Tolerance)
                return false;
        }
        return true;
    }

    /// <summary>Writes it as a unit, such as kg/(m*s2). Empty if there is no dimension.</summary>
    public LocalizedText Write(IReadOnlyList<LocalizedText> baseUnits) =>
        LocalizedText.From(language =>
        {
            var above = WriteFactors(baseUnits, language, sign: 1);
            var below = WriteFactors(baseUnits, language, sign: -1);
            if (below.Count == 0)
                return string.Join('*', above);
            var numerator = above.Count == 0 ? "1" : string.Join('*', above);
            return below.Count == 1 ? $"{numerator}/{below[0]}" : $"{numerator}/({string.Join('*', below)})";
        });

    private List<string> WriteFactors(IReadOnlyList<LocalizedText> baseUnits, Language language, int sign)
    {
        List<string> factors = [];
        for (var index = 0; index < Count; index++)
        {
            var power = Math.Round(sign * powers[index], PowerDecimals);
            if (power > 0)
                factors.Add(baseUnits[index].In(language) + WritePower(power));
        }
        return factors;
    }

    private static string WritePower(double power)
    {
        if (power == 1)
            return "";
        var digits = NumberText.Format(power, NumberText.AllDigits, Language.English);
        return double.IsInteger(power) ? digits : $"^{digits}";
    }
}
