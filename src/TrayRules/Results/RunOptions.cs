using TrayRules.Units;

namespace TrayRules.Results;

/// <summary>
/// What a run can calculate for people to look at. Each kind takes many more evaluations than the verdict.
/// </summary>
[Flags]
public enum FigureKinds
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The <see cref="SectionResult.LoadRange"/> of each section.</summary>
    LoadRanges = 1,

    /// <summary>The pack's own charts.</summary>
    Charts = 2,

    /// <summary>
    /// The operating window of each section. Of more than five sections, only the limiting one gets a window.
    /// </summary>
    Windows = 4,

    /// <summary>The same, but only if no chart has a point for this case.</summary>
    WindowsIfNoChart = 8,

    /// <summary>The utilization of the checks along the column.</summary>
    Profile = 16,

    /// <summary>All of these.</summary>
    All = LoadRanges | Charts | Windows | WindowsIfNoChart | Profile,
}

/// <summary>What a run is to give besides its values and checks.</summary>
public sealed record RunOptions
{
    /// <summary>How much of the trace.</summary>
    public TraceDetail Trace { get; init; }

    /// <summary>Which figures.</summary>
    public FigureKinds Figures { get; init; }

    /// <summary>
    /// Fills <see cref="SectionResult.Trace"/> however many sections there are. Otherwise a large case keeps no traces,
    /// and <see cref="RunResult.TraceOf(SectionResult)"/> makes them one at a time.
    /// </summary>
    public bool KeepsAllTraces { get; init; }

    /// <summary>
    /// The units in which texts quote values, and reports for people show them; null for the pack's own.
    /// </summary>
    public UnitSet? Units { get; init; }

    /// <summary>The same options with more figures.</summary>
    public RunOptions With(FigureKinds figures) => this with { Figures = Figures | figures };
}

/// <summary>How far a run or a batch has come.</summary>
/// <param name="Sections">How many sections or rows have been calculated.</param>
/// <param name="Share">The share of the work that is done, from 0 to 1.</param>
public readonly record struct RunProgress(long Sections, double Share);
