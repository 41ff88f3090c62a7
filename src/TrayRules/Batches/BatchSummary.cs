using TrayRules.Diagnostics;
using TrayRules.Results;

namespace TrayRules.Batches;

/// <summary>A remark, and the name of the first row that had it.</summary>
public sealed record RowRemark(string Row, ResultRemark Remark);

/// <summary>
/// What a batch came to. It keeps only the first of each message, so its size does not grow with the rows.
/// </summary>
public sealed class BatchSummary
{
    private const int MostDiagnostics = 20;

    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<RowRemark> remarks = [];

    internal BatchSummary() { }

    /// <summary>How many rows there were.</summary>
    public long Rows => Passed + Failed + Errors;

    /// <summary>How many of them pass.</summary>
    public long Passed { get; private set; }

    /// <summary>How many fail.</summary>
    public long Failed { get; private set; }

    /// <summary>How many have errors.</summary>
    public long Errors { get; private set; }

    /// <summary>The worst of the rows' verdicts.</summary>
    public Verdict Verdict
    {
        get
        {
            if (Errors > 0)
                return Verdict.Error;
            return Failed > 0 ? Verdict.Fail : Verdict.Pass;
        }
    }

    /// <summary>The run of the whole column, if the rows form one; null if they are independent.</summary>
    public RunResult? ColumnRun { get; internal init; }

    /// <summary>The first errors and warnings about the rows' inputs.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>Each warning and note on a row, once.</summary>
    public IEnumerable<RowRemark> RowRemarks => remarks.Where(first => !first.Remark.IsAboutMethod);

    /// <summary>The notices, errata and assumptions on the items that the rows read.</summary>
    public IReadOnlyList<ResultRemark> Remarks =>
        [.. remarks.Select(first => first.Remark).Where(remark => remark.IsAboutMethod).InReadingOrder()];

    internal void Count(Verdict verdict)
    {
        if (verdict == Verdict.Pass)
            Passed++;
        else if (verdict == Verdict.Fail)
            Failed++;
        else
            Errors++;
    }

    internal void Note(IEnumerable<Diagnostic> newDiagnostics, IEnumerable<RowRemark> newRemarks)
    {
        foreach (var diagnostic in newDiagnostics)
        {
            if (diagnostics.Count < MostDiagnostics && !diagnostics.Contains(diagnostic))
                diagnostics.Add(diagnostic);
        }
        foreach (var added in newRemarks)
        {
            if (!remarks.Exists(known => AreAlike(known.Remark, added.Remark)))
                remarks.Add(added);
        }
    }

    internal void Add(BatchSummary block)
    {
        Passed += block.Passed;
        Failed += block.Failed;
        Errors += block.Errors;
        Note(block.diagnostics, block.remarks);
    }

    private static bool AreAlike(ResultRemark first, ResultRemark second) =>
        first.Kind == second.Kind && first.Id == second.Id && FirstWord(first.Key) == FirstWord(second.Key);

    // After its first word, the key of a turndown gap gives a load that differs from row to row.
    private static string FirstWord(string key) => key.Split(' ')[0];
}
