using TrayRules.Expressions;
using TrayRules.Turndown;

namespace TrayRules.Compiled;

/// <summary>
/// One row's results, and the arrays to calculate them in. A thread keeps one and reuses it, so a row allocates
/// nothing.
/// </summary>
internal sealed class RowFrame(ResultLayout layout)
{
    // The statuses of a check. Generated code stores a check's outcome as it is, so the first two must be 0 and 1.
    public const double Failed = 0;
    public const double Passed = 1;
    public const double Skipped = 2;
    public const double Broken = 3;

    /// <summary>The layout's values, then a status and a utilization for each check; NaN where there is none.</summary>
    public double[] Cells { get; } = new double[layout.CellCount];

    /// <summary>What each value is, by the program that last ran.</summary>
    public ValueKind[] Kinds { get; set; } = [];

    /// <summary>Which of the program's remarks apply.</summary>
    public bool[] RaisedRemarks { get; set; } = [];

    public double[] Scratch { get; set; } = [];

    public SearchMemory[] Searches { get; set; } = [];

    /// <summary>The candidates of the row's searches and the evaluations in its loops, which are limited.</summary>
    public int Work { get; set; }

    /// <summary>The share of its loads down to which the row must hold; NaN if there is none.</summary>
    public double LeastLoad { get; set; }

    /// <summary>The values that the row's steps had adopted when they made the last check.</summary>
    public double[] Tray { get; set; } = [];

    /// <summary>The number of the probe for that tray.</summary>
    public int Probe { get; set; }

    public CompiledLoadSampler? Sampler { get; set; }

    /// <summary>Where a row that passes fails within its turndown.</summary>
    public TurndownGap? Gap { get; set; }

    /// <summary>The first cell after the values.</summary>
    public int FirstCheck { get; } = layout.Values.Count;

    /// <summary>No check has failed or been skipped.</summary>
    public bool Passes { get; set; }

    /// <summary>Makes it ready for another row, whose program sets every cell.</summary>
    public void Clear()
    {
        RaisedRemarks.AsSpan().Clear();
        foreach (var search in Searches)
            search.Forget();
        Work = 0;
        LeastLoad = double.NaN;
        Gap = null;
    }

    public ref double StatusOf(int check) => ref Cells[FirstCheck + (ResultLayout.CellsPerCheck * check)];

    public ref double UtilizationOf(int check) => ref Cells[FirstCheck + (ResultLayout.CellsPerCheck * check) + 1];
}
