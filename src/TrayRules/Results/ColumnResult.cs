using TrayRules.Diagnostics;
using TrayRules.Rules;

namespace TrayRules.Results;

/// <summary>The column as it is built: ranges of identical trays, and the totals over them.</summary>
public sealed record ColumnResult
{
    internal ColumnResult(LocalizedText title, IReadOnlyList<ColumnRange> ranges, SectionResult totals)
    {
        Title = title;
        Ranges = ranges;
        Totals = totals;
    }

    /// <summary>What the pack calls it.</summary>
    public LocalizedText Title { get; }

    /// <summary>In the order of the sections.</summary>
    public IReadOnlyList<ColumnRange> Ranges { get; internal init; }

    /// <summary>The values, checks and remarks of the whole column, in the form of one more section.</summary>
    public SectionResult Totals { get; internal init; }

    /// <summary>What a design has tried to make the same in all ranges, such as the diameter.</summary>
    public Heading? Common { get; internal init; }

    /// <summary>Its value; null if none suits all ranges, so that each has its own.</summary>
    public ResultValue? CommonValue { get; internal init; }

    /// <summary>
    /// For a design, every section rated on the tray of its range. It is null for a rating, and if a range has no tray.
    /// </summary>
    public RunResult? Built { get; internal init; }

    /// <summary>The worst of its ranges and its totals.</summary>
    public Verdict Verdict => Verdicts.Worst([.. Ranges.Select(range => range.Verdict), Totals.Verdict]);

    /// <summary>A design has sought a tray for each range, besides those that the sections chose.</summary>
    public bool IsDesigned => Built is not null || Ranges.Any(range => range.HasNoTray);

    /// <summary>Some range has several sections, so the ranges say more than a list of the sections.</summary>
    public bool JoinsSections => Ranges.Any(range => range.Sections.Count > 1);
}

/// <summary>Stages, or the loads of one section, that have one tray.</summary>
public sealed record ColumnRange
{
    internal ColumnRange(string name, IReadOnlyList<SectionResult> sections)
    {
        Name = name;
        Sections = sections;
    }

    /// <summary>Its name in the case, with its stages: "Top (2–15)".</summary>
    public string Name { get; }

    /// <summary>Its sections, on its tray if it has one.</summary>
    public IReadOnlyList<SectionResult> Sections { get; internal init; }

    /// <summary>The case did not give it: its stages were put together by their loads.</summary>
    public bool IsProposed { get; internal init; }

    /// <summary>A design has found no tray that passes in all its sections.</summary>
    public bool HasNoTray { get; internal init; }

    /// <summary>The values that describe its tray.</summary>
    public IReadOnlyList<ResultValue> Tray { get; internal init; } = [];

    /// <summary>The value of <see cref="ColumnResult.Common"/> that it would take by itself.</summary>
    public ResultValue? Alone { get; internal init; }

    /// <summary>Its share of the totals, such as its number of trays.</summary>
    public IReadOnlyList<ResultValue> Totals { get; internal init; } = [];

    /// <summary>The section with the most limiting check; null if it has no tray or no check.</summary>
    public SectionResult? Limiting =>
        HasNoTray
            ? null
            : Sections.Where(section => section.Limiting is not null).MaxBy(section => section.Limiting!.Severity);

    /// <summary>The worst of its sections.</summary>
    public Verdict Verdict => HasNoTray ? Verdict.Fail : Verdicts.Worst(Sections.Select(section => section.Verdict));
}
