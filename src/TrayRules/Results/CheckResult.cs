using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>The four outcomes of a check.</summary>
public enum CheckStatus
{
    /// <summary>The requirement holds.</summary>
    Pass,

    /// <summary>The requirement does not hold.</summary>
    Fail,

    /// <summary>The method has no value for something that the check needs. The section does not pass.</summary>
    Skipped,

    /// <summary>A rule is broken, so the outcome is not known.</summary>
    Error,
}

/// <summary>A check of one section.</summary>
public sealed class CheckResult
{
    // The status always outweighs the utilization, because the utilization counts only up to a limit.
    private const double SeverityOfSkipped = 1e6;
    private const double SeverityOfFailed = 2e6;
    private const double MostUtilizationCounted = 1e5;

    internal CheckResult(string name, Heading heading, CheckStatus status)
    {
        Name = name;
        Heading = heading;
        Status = status;
    }

    /// <summary>Its name, after the scenario's if it has one: <c>central.downcomer_backup</c>.</summary>
    public string Name { get; }

    /// <summary>Its title.</summary>
    public LocalizedText Title => Heading.Title;

    /// <summary>The outcome.</summary>
    public CheckStatus Status { get; }

    /// <summary>
    /// The load over the limit in the comparison that governs: above 1 fails. Null where there is no such ratio.
    /// </summary>
    public double? Utilization { get; internal init; }

    /// <summary>The governing comparison with its numbers, or why the check was skipped.</summary>
    public LocalizedText? Reason { get; internal init; }

    /// <summary>What to change, if it fails.</summary>
    public IReadOnlyList<LocalizedText> Advice { get; internal init; } = [];

    /// <summary>The heading of the check.</summary>
    public Heading Heading { get; }

    /// <summary>The titles of the scenarios in its name.</summary>
    internal IReadOnlyList<LocalizedText> Scenarios { get; init; } = [];

    /// <summary>Its title and clause, after the titles of the scenarios in its name.</summary>
    public LocalizedText FullTitle => LocalizedText.Join(": ", [.. Scenarios, Heading.Cited]);

    /// <summary>Orders checks from the most to the least limiting: those that do not pass first.</summary>
    internal double Severity => SeverityOfStatus + Math.Min(Utilization ?? 0, MostUtilizationCounted);

    private double SeverityOfStatus =>
        Status switch
        {
            CheckStatus.Pass => 0,
            CheckStatus.Skipped => SeverityOfSkipped,
            _ => SeverityOfFailed,
        };

    internal static CheckResult? Limiting(IEnumerable<CheckResult> checks) =>
        checks
            .Where(check => check.Utilization is not null || check.Status != CheckStatus.Pass)
            .MaxBy(check => check.Severity);
}
