using TrayRules.Expressions;

namespace TrayRules.Rules;

/// <summary>
/// What a pack says of the column as a whole: how its stages form ranges, and what adds up over them.
/// </summary>
internal sealed record ColumnDefinition(Heading Heading)
{
    /// <summary>The values by which a range's tray is shown.</summary>
    public IReadOnlyList<NameTerm> Tray { get; init; } = [];

    /// <summary>Other inputs that are part of the tray. Stages that give them other values share no range.</summary>
    public IReadOnlyList<NameTerm> Same { get; init; } = [];

    /// <summary>Results that start a new range where they change by more than <see cref="Jump"/>.</summary>
    public IReadOnlyList<NameTerm> Loads { get; init; } = [];

    /// <summary>A share of the smaller of two neighbours' loads.</summary>
    public double Jump { get; init; }

    /// <summary>Inputs that count something. What a case gives for a range of stages is shared among them.</summary>
    public IReadOnlyList<NameTerm> Counts { get; init; } = [];

    /// <summary>What holds for each stage of an unbroken profile, when totals are made.</summary>
    public IReadOnlyList<Assignment> EachStage { get; init; } = [];

    /// <summary>The workflow that gives the values and checks of the whole column.</summary>
    public NameTerm? Totals { get; init; }

    /// <summary>Totals that are shown for each range.</summary>
    public IReadOnlyList<NameTerm> RangeTotals { get; init; } = [];

    public IEnumerable<NameTerm> Names =>
        [.. Tray, .. Same, .. Loads, .. Counts, .. RangeTotals, .. EachStage.SelectMany(each => each.Value.Names())];
}

/// <summary>How a design finds one tray for each range of stages.</summary>
/// <param name="Find">The search whose first candidate that passes at every stage is the tray.</param>
/// <param name="Common">One of the names that it varies, which all ranges share if they can.</param>
/// <param name="Rate">The workflow that rates each stage on its range's tray.</param>
internal sealed record RangeDesign(NameTerm Find, NameTerm? Common, NameTerm Rate);
