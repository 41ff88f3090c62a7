using TrayRules.Cases;
using TrayRules.Compiled;
using TrayRules.Results;

namespace TrayRules.Batches;

/// <summary>A section's inputs, ready for compiled code.</summary>
/// <param name="Values">The number in each slot; null if the interpreter must run the section.</param>
/// <param name="Warnings">The keys of the warnings that reading them gave.</param>
internal sealed record RowInputs(double[]? Values, IReadOnlyList<string> Warnings);

/// <summary>
/// Calculates rows and writes them to its own buffer. One thread at a time uses it, and later blocks use it again.
/// </summary>
internal sealed class BatchWorker(RowCalculator calculator, Sweep sweep, RowWriter rows)
{
    // A row's remarks are packed into 128 bits, of which one is for the turndown gap.
    private const int MostRemarks = 127;

    private readonly RowFrame frame = rows.Frame;
    private readonly double[] sweptValues = new double[sweep.Axes.Count];
    private readonly int[] sweptSlots = [.. sweep.Axes.Select(axis => calculator.Slots.IndexOf(axis.Item))];

    /// <summary>The text of the warnings cell, for each set of remarks that has come up.</summary>
    private readonly Dictionary<RowRemarkSet, string> warningCells = [];
    private UInt128? lastPattern;
    private CompiledWorkflow? lastProgram;

    public IRowBuffer Buffer => rows.Buffer;

    /// <summary>What the rows of the current block came to.</summary>
    public BatchSummary Summary { get; set; } = new();

    /// <summary>The next row is the table's first, which says what rules made it.</summary>
    public bool IsAtStart { get; set; }

    /// <summary>The inputs of the current row.</summary>
    public double[] Inputs { get; } = new double[calculator.Slots.Count];

    /// <summary>
    /// Runs the row in <see cref="Inputs"/> at one point of the sweep. False if <see cref="Interpret"/> must do it.
    /// </summary>
    public bool TryCompiled(ReadOnlySpan<char> name, long point, IReadOnlyList<string> inputWarnings)
    {
        sweep.ValuesAt(point, sweptValues);
        for (var axis = 0; axis < sweptValues.Length; axis++)
            Inputs[sweptSlots[axis]] = sweptValues[axis];

        var program = ProgramForInputs();
        if (IsAtStart || program is null)
            return false;
        if (!program.TryRun(Inputs, frame) || frame.RaisedRemarks.Length > MostRemarks)
            return false;

        var remarks = new RowRemarkSet(program, PackRemarks(), inputWarnings);
        if (!warningCells.TryGetValue(remarks, out var warnings))
        {
            // Only the interpreter words remarks, so it runs the first row that has each set of them.
            warningCells[remarks] = WarningsCell(program, inputWarnings);
            return false;
        }

        // The key of a gap names the row's own load and check, so it cannot be shared.
        if (frame.Gap is not null)
            warnings = WarningsCell(program, inputWarnings);

        var verdict = frame.Passes ? Verdict.Pass : Verdict.Fail;
        rows.WriteFrame(name, verdict, sweptValues, warnings);
        Summary.Count(verdict);
        return true;
    }

    public void Interpret(CaseSection section, long point)
    {
        sweep.ValuesAt(point, sweptValues);
        var run = calculator.Interpret(sweep.At(section, point));
        rows.Write(new(run.Result, HasNoTray: false), sweptValues, IsAtStart ? run.RemarksAboutMethod : null);
        IsAtStart = false;

        var remarks = run.Result.Remarks.Concat(run.RemarksAboutMethod);
        Summary.Count(run.Result.Verdict);
        Summary.Note(run.Result.Diagnostics, remarks.Select(remark => new RowRemark(section.Name, remark)));
    }

    // Neighbouring rows mostly give the same inputs, so the last program is kept at hand.
    private CompiledWorkflow? ProgramForInputs()
    {
        var pattern = RowCalculator.PatternOf(Inputs);
        if (pattern != lastPattern)
        {
            lastProgram = calculator.ProgramFor(Inputs);
            lastPattern = pattern;
        }
        return lastProgram;
    }

    private UInt128 PackRemarks()
    {
        UInt128 bits = frame.Gap is null ? 0u : 1u;
        foreach (var isRaised in frame.RaisedRemarks)
            bits = (bits << 1) | (isRaised ? 1u : 0u);
        return bits;
    }

    private string WarningsCell(CompiledWorkflow program, IReadOnlyList<string> inputWarnings) =>
        rows.WarningKeys(program.WarningKeys(frame).Concat(inputWarnings));

    private readonly record struct RowRemarkSet(
        CompiledWorkflow Program,
        UInt128 Raised,
        IReadOnlyList<string> InputWarnings
    );
}
