using TrayRules.Units;

namespace TrayRules.Studies.Checking;

/// <summary>What is known of the unit of a term.</summary>
/// <param name="Dimension">The kind of quantity.</param>
/// <param name="Sizes">
/// The sizes, in base units, that the unit may have. There can be several, because the 25.4 of <c>height / 25.4</c> may
/// convert the unit or only divide the value. The first is the plainest reading.
/// </param>
internal sealed record Measure(Dimension Dimension, IReadOnlyList<double> Sizes)
{
    public static readonly Measure Dimensionless = Of(Unit.None);

    /// <summary>Books round their conversions: 3.281 ft in a metre, 448.8 gpm in a ft3/s.</summary>
    private const double Tolerance = 1e-3;

    /// <summary>
    /// Each number in a product can double the readings. Past this many, the least plain are dropped.
    /// </summary>
    private const int MostSizes = 256;

    /// <summary>These numbers and their reciprocals always convert, so that one too many is found.</summary>
    private static readonly double[] Conversions = [100, 1000, 3600, 1e6];

    /// <summary>One number may hold one of these conversions times one of the factors below.</summary>
    private static readonly double[] FoldedConversions = [1000, 3600, 1e6];
    private static readonly double[] FoldedFactors = [2, 4, 0.5, 0.25, Math.PI / 4];

    /// <summary>It is made of written numbers alone, so it takes the unit of the place where it stands.</summary>
    public bool IsPlainNumber { get; private init; }

    /// <summary>It has a coefficient of an empirical formula in it, which may hide any unit.</summary>
    public bool HidesUnits { get; init; }

    public bool HasNoDimension => Dimension.Matches(Dimension.None);

    public static Measure Of(Unit unit) => new(unit.Dimension, [unit.Factor]);

    public static Measure OfNumber(double number)
    {
        var plain = Dimensionless with { IsPlainNumber = true };
        if (number <= 0)
            return plain;

        // A value that is multiplied by 1000 is in a unit 1000 times smaller.
        var converted = 1 / number;
        var mustConvert = Conversions.Contains(number) || Conversions.Contains(Math.Round(converted, 9));
        return plain with { Sizes = mustConvert ? [converted] : [1, converted, .. FoldedSizes(number)] };
    }

    // Books write a radius as d / 2000, and 3600 / 4 as 900.
    private static IEnumerable<double> FoldedSizes(double number)
    {
        var conversions = FoldedConversions.SelectMany(conversion => new[] { conversion, 1 / conversion });
        var held = conversions.Where(conversion => FoldedFactors.Any(factor => AreSame(number, conversion * factor)));
        return held.Select(conversion => 1 / conversion);
    }

    public static bool AreSame(double size, double other) => Math.Abs(size - other) <= Tolerance * other;

    /// <summary>This measure times the other one raised to a power.</summary>
    public Measure Times(Measure other, double power)
    {
        var sizes = Sizes.SelectMany(size => other.Sizes.Select(otherSize => size * Math.Pow(otherSize, power)));
        return new(Dimension.Times(other.Dimension, power), [.. sizes.Distinct().Take(MostSizes)])
        {
            IsPlainNumber = IsPlainNumber && other.IsPlainNumber,
            HidesUnits = HidesUnits || other.HidesUnits,
        };
    }

    public Measure Raised(double power) => OfNumber(1).Times(this, power);

    /// <summary>The readings that both allow; null if there is none.</summary>
    public Measure? SharedWith(Measure other)
    {
        if (!Dimension.Matches(other.Dimension))
            return null;
        var sizes = Sizes.Where(size => other.Sizes.Any(otherSize => AreSame(size, otherSize))).ToList();
        return sizes.Count == 0 ? null : this with { Sizes = sizes };
    }
}
