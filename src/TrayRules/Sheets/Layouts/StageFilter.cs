using TrayRules.Cases;
using TrayRules.Diagnostics;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Which stages of a file are wanted, and which of the case's ranges each is in. It is asked about every row of a
/// large file, so those methods must not allocate.
/// </summary>
internal sealed class StageFilter
{
    private readonly StageSet? wanted;
    private readonly bool[] isRangeUsed;

    public StageFilter(CaseFile file, StageSet? wanted)
    {
        this.wanted = wanted;
        foreach (var section in file.Sections.Where(section => section.Stages is not null))
        {
            var stages = new StageSet(section.Stages!.Text, section.Stages.Location);
            if (Ranges.Find(other => other.Stages.Overlaps(stages)) is { } overlapping)
                throw LayoutTexts.StagesOverlap.Stop(section.Stages.Location, overlapping.Values.Name);
            Ranges.Add(new StageRange(stages, section));
        }
        isRangeUsed = new bool[Ranges.Count];
    }

    public List<StageRange> Ranges { get; } = [];

    public bool NeedsNumbers => Ranges.Count > 0 || wanted is not null;

    public bool Takes(ReadOnlySpan<char> stage) => wanted is null || wanted.Contains(SheetCell.StageNumberIn(stage));

    /// <summary>The index of the range that a stage is in, or -1.</summary>
    public int RangeOf(ReadOnlySpan<char> stage)
    {
        if (Ranges.Count == 0)
            return -1;
        var number = SheetCell.StageNumberIn(stage);
        for (var range = 0; range < Ranges.Count; range++)
        {
            if (Ranges[range].Stages.Contains(number))
                return range;
        }
        return -1;
    }

    /// <summary>Notes that the file has this stage, whether it is wanted or not.</summary>
    public void See(ReadOnlySpan<char> stage)
    {
        var range = RangeOf(stage);
        if (range >= 0)
            isRangeUsed[range] = true;
    }

    /// <summary>A warning for each range that no stage of the file is in.</summary>
    public IEnumerable<Diagnostic> UnusedRanges()
    {
        for (var range = 0; range < Ranges.Count; range++)
        {
            if (isRangeUsed[range])
                continue;
            var stages = Ranges[range].Values.Stages!;
            yield return SheetMessages.UnusedRange.At(stages.Location, stages.Text);
        }
    }
}
