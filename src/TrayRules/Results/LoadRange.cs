namespace TrayRules.Results;

/// <summary>One end of a range of loads.</summary>
/// <param name="Factor">The factor on both loads.</param>
/// <param name="Checks">The checks that do not pass beyond it.</param>
public sealed record LoadLimit(double Factor, IReadOnlyList<CheckResult> Checks);

/// <summary>How far both loads of a section can fall and rise together.</summary>
/// <param name="Lower">Null if no check stops them from falling.</param>
/// <param name="Upper">Null if no check stops them from rising.</param>
/// <param name="IsEmpty">The checks pass at no load.</param>
public sealed record LoadRange(LoadLimit? Lower, LoadLimit? Upper, bool IsEmpty = false)
{
    /// <summary>The greatest load over the least.</summary>
    public double? Ratio => Upper?.Factor / Lower?.Factor;
}
