using TrayRules.Turndown;

namespace TrayRules.Compiled;

/// <summary>Scans the row in a frame at lower loads. Each thread has its own, and uses it for row after row.</summary>
internal sealed class CompiledLoadSampler(IReadOnlyList<CompiledLoadProbe> probes, int checkCount, RowFrame frame)
    : ILoadSampler
{
    private readonly double[] found = new double[checkCount];
    private double[] rowInputs = [];
    private bool hasGivenUp;

    public int CheckCount => found.Length;

    /// <summary>False if the interpreter must run this row.</summary>
    public bool TryScan(double[] inputs)
    {
        rowInputs = inputs;
        hasGivenUp = false;
        frame.Gap = TurndownScan.Find(this, frame.LeastLoad);
        return !hasGivenUp;
    }

    public void Sample(double share, Span<double> utilizations)
    {
        // Each load has a limit of its own.
        frame.Work = 0;
        if (!probes[frame.Probe].TryRun(rowInputs, frame, share, found))
            hasGivenUp = true;

        if (hasGivenUp)
            utilizations.Clear();
        else
            found.CopyTo(utilizations);
    }
}
