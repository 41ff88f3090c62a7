using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TrayRules.Diagnostics;

namespace TrayRules.Expressions;

/// <summary>Comparing and rounding as on paper, where 11 / 1.1 is 10 and not slightly less.</summary>
internal static class Numbers
{
    /// <summary>Numbers that differ by less than this share are equal.</summary>
    public const double Tolerance = 1e-12;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same(double first, double second) => AtMost(first, second) && AtMost(second, first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AtMost(double first, double second) => first - second <= Tolerance * Math.Abs(second);

    /// <summary>
    /// The greatest number that is <see cref="AtMost"/> a limit; null for a limit near the end of all numbers.
    /// </summary>
    public static double? GreatestAtMost(double limit) => EdgeOf(limit, direction: 1, number => AtMost(number, limit));

    /// <summary>The least number that a limit is <see cref="AtMost"/>.</summary>
    public static double? LeastAtLeast(double limit) => EdgeOf(limit, direction: -1, number => AtMost(limit, number));

    /// <summary>A square is a product: that is exact to the last digit, and much quicker than Math.Pow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Power(double number, double exponent) =>
        exponent == 2 ? number * number : Math.Pow(number, exponent);

    /// <summary>The same result as Math.Sqrt, without its wait for the last use of a processor register.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SquareRoot(double number) => Vector128.Sqrt(Vector128.Create(number)).ToScalar();

    public static double Floor(double number) => Math.Floor(SnapToWhole(number));

    public static double Ceiling(double number) => Math.Ceiling(SnapToWhole(number));

    /// <summary>Halves go away from zero, as in Excel.</summary>
    public static double Round(double number, double digits)
    {
        var scale = Math.Pow(10, Math.Abs(Math.Truncate(digits)));
        var scaled = digits < 0 ? number / scale : number * scale;
        var rounded = Math.Round(NumberText.Clean(scaled), MidpointRounding.AwayFromZero);
        return digits < 0 ? rounded * scale : rounded / scale;
    }

    /// <summary>Evenly spaced points from the first to the last, free of rounding noise.</summary>
    public static IEnumerable<double> Spread(double first, double last, int count)
    {
        for (var index = 0; index < count; index++)
            yield return Point(first, last, count, index);
    }

    /// <summary>One of the points of <see cref="Spread"/>.</summary>
    public static double Point(double first, double last, int count, int index)
    {
        if (index == 0)
            return first;
        if (index == count - 1)
            return last;
        return NumberText.Clean(first + ((last - first) * index / (count - 1)));
    }

    private static double SnapToWhole(double number)
    {
        var whole = Math.Round(number);
        return Same(number, whole) ? whole : number;
    }

    private static double? EdgeOf(double limit, int direction, Func<double, bool> holds)
    {
        // The tolerance spans fewer than 2^16 doubles.
        const int Halvings = 20;
        var beyond = limit + (direction * 2 * Tolerance * Math.Abs(limit));
        return double.IsFinite(beyond) ? new Bracket(limit, beyond).Narrowed(Halvings, holds).Inside : null;
    }
}
