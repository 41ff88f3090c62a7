namespace TrayRules.Results;

/// <summary>The outcome of a section or a run.</summary>
public enum Verdict
{
    /// <summary>Every check passes.</summary>
    Pass,

    /// <summary>It was calculated, and a check fails or was skipped.</summary>
    Fail,

    /// <summary>An input is bad or a rule is broken. This says nothing about the tray.</summary>
    Error,
}

internal static class Verdicts
{
    /// <summary>An error is worse than a failure, and a failure is worse than a pass.</summary>
    public static Verdict Worst(IEnumerable<Verdict> verdicts)
    {
        var found = verdicts.ToHashSet();
        if (found.Contains(Verdict.Error))
            return Verdict.Error;
        return found.Contains(Verdict.Fail) ? Verdict.Fail : Verdict.Pass;
    }
}
