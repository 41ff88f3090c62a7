namespace TrayRules.Quick;

/// <summary>Values that are not known, as NaNs that differ in their bits. They do not say why.</summary>
internal static class Unknown
{
    public const double Absent = double.NaN;

    public static readonly double Error = BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0001);

    /// <summary>
    /// The error of arithmetic that has no finite result. Within that same arithmetic, an absent operand to its left
    /// hides it.
    /// </summary>
    public static readonly double Overflow = BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0002);

    public static bool IsError(double value) => double.IsNaN(value) && !AreSame(value, Absent);

    /// <summary>Of two values, at least one of which is unknown, the one to pass on: an error beats absence.</summary>
    public static double Worse(double first, double second) => IsError(first) || IsError(second) ? Error : Absent;

    public static double ErrorUnlessFinite(double number) => double.IsFinite(number) ? number : Error;

    /// <summary>What arithmetic gives where an operand is unknown, or the result is not finite.</summary>
    public static double OfArithmetic(double left, double right)
    {
        if (AreSame(left, Error) || AreSame(right, Error))
            return Error;
        if (double.IsNaN(left))
            return left;
        return double.IsNaN(right) ? right : Overflow;
    }

    /// <summary>A value as it is seen from outside the arithmetic that gave it.</summary>
    public static double Settled(double value) => IsError(value) ? Error : value;

    private static bool AreSame(double first, double second) =>
        BitConverter.DoubleToInt64Bits(first) == BitConverter.DoubleToInt64Bits(second);
}
