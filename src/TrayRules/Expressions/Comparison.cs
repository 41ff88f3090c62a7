using System.Runtime.CompilerServices;

namespace TrayRules.Expressions;

/// <summary>Two numbers that were compared.</summary>
internal sealed record Comparison(Term LeftTerm, double Left, Operator Operator, Term RightTerm, double Right)
{
    /// <summary>
    /// The side that must be the lesser, divided by the other: above 1 fails. Null where a ratio would mislead.
    /// </summary>
    public double? Utilization
    {
        get
        {
            var leftMustBeLesser = Operator is Operator.Less or Operator.LessOrEqual;
            var ratio = leftMustBeLesser ? Ratio(Left, Right) : Ratio(Right, Left);
            return double.IsNaN(ratio) ? null : ratio;
        }
    }

    /// <summary>NaN where a ratio would mislead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ratio(double lesser, double greater)
    {
        if (lesser >= 0 && greater > 0)
        {
            var ratio = lesser / greater;
            if (ratio <= double.MaxValue)
                return ratio;
        }
        return double.NaN;
    }

    /// <summary>Of two utilizations. One that is there is preferred to NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Greater(double first, double second)
    {
        if (double.IsNaN(first) || double.IsNaN(second))
            return double.IsNaN(first) ? second : first;

        // Unlike a comparison, this takes no branch for the processor to guess.
        return double.MaxNative(second, first);
    }

    /// <inheritdoc cref="Greater"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Lesser(double first, double second) => second < first || double.IsNaN(first) ? second : first;
}
