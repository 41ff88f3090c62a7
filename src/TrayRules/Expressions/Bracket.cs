namespace TrayRules.Expressions;

/// <summary>Two numbers between which a condition turns. Every edge and step is found by halving one.</summary>
/// <param name="Inside">Where the condition holds.</param>
/// <param name="Outside">Where it does not.</param>
internal readonly record struct Bracket(double Inside, double Outside)
{
    public double Middle => (Inside / 2) + (Outside / 2);

    /// <summary>It has as many doubles on either side, so 64 such halvings close any bracket.</summary>
    public double MiddleByCount
    {
        get
        {
            var middle = (long)(((Int128)PlaceOf(Inside) + PlaceOf(Outside)) / 2);
            return Math.Sign(middle) * BitConverter.Int64BitsToDouble(Math.Abs(middle));
        }
    }

    /// <summary>The half in which the condition turns.</summary>
    public Bracket Halved(bool holdsInMiddle) =>
        holdsInMiddle ? this with { Inside = Middle } : this with { Outside = Middle };

    public Bracket Narrowed(int halvings, Func<double, bool> holdsAt)
    {
        var bracket = this;
        for (var count = 0; count < halvings; count++)
            bracket = bracket.Halved(holdsAt(bracket.Middle));
        return bracket;
    }

    /// <summary>How many doubles lie between a number and zero, with the number's sign.</summary>
    private static long PlaceOf(double number) => Math.Sign(number) * BitConverter.DoubleToInt64Bits(Math.Abs(number));
}
