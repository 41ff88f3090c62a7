namespace TrayRules.Expressions;

/// <summary>
/// The outcome of a condition, and the comparison that governs it: the one nearest its limit or furthest past it.
/// </summary>
internal sealed record Judgement(Value Outcome, Comparison? Governing = null)
{
    public double? Utilization => Governing?.Utilization;

    /// <summary>Of two conditions that must both hold, the one that fails, or else the more utilized one.</summary>
    public static Judgement Both(Judgement first, Judgement second)
    {
        if (first.Outcome != second.Outcome)
            return first.Outcome == Value.False ? first : second;
        var ofFirst = first.Utilization ?? double.MinValue;
        var ofSecond = second.Utilization ?? double.MinValue;
        return ofSecond > ofFirst ? second : first;
    }

    /// <summary>Of a failed condition and its alternative, the one that holds, or else the less utilized one.</summary>
    public static Judgement Either(Judgement failed, Judgement alternative)
    {
        if (alternative.Outcome != Value.False)
            return alternative;
        var ofFailed = failed.Utilization ?? double.MaxValue;
        var ofAlternative = alternative.Utilization ?? double.MaxValue;
        return ofFailed <= ofAlternative ? failed : alternative;
    }
}
