using TrayRules.Results;

namespace TrayRules.Running;

/// <summary>Tells the progress of a study that is made of several runs, which follow each other.</summary>
/// <param name="listener">Who hears it, if anyone.</param>
/// <param name="runCount">How many runs there will be. Each counts for an equal share.</param>
internal sealed class StudyProgress(IProgress<RunProgress>? listener, int runCount) : IProgress<RunProgress>
{
    private int finishedRuns;
    private long sections;

    /// <summary>Takes the report that a run gives after each of its sections.</summary>
    public void Report(RunProgress value)
    {
        sections++;
        listener?.Report(new(sections, Math.Min(1, (finishedRuns + value.Share) / runCount)));
        if (value.Share >= 1)
            finishedRuns++;
    }
}
