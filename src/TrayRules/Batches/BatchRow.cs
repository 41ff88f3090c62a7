using TrayRules.Compiled;
using TrayRules.Diagnostics;
using TrayRules.Expressions;
using TrayRules.Results;

namespace TrayRules.Batches;

/// <summary>One section's results, by the columns of a <see cref="RowLayout"/>. Reading it allocates nothing.</summary>
public readonly ref struct BatchRow
{
    private readonly RowFrame frame;

    /// <summary>The first columns of values. The frame's cells come after them.</summary>
    private readonly ReadOnlySpan<double> swept;

    internal BatchRow(RowFrame frame, ReadOnlySpan<double> swept)
    {
        this.frame = frame;
        this.swept = swept;
    }

    /// <summary>The section's name.</summary>
    public ReadOnlySpan<char> Name { get; internal init; }

    /// <summary>The outcome.</summary>
    public Verdict Verdict { get; internal init; }

    /// <summary>A short key for each of its warnings, with spaces between them.</summary>
    public string WarningKeys { get; internal init; } = "";

    /// <summary>Its errors.</summary>
    public IReadOnlyList<Diagnostic> Errors { get; internal init; } = [];

    /// <summary>
    /// In the first row of a table, what the method says of itself and of that row. Null in later rows.
    /// </summary>
    public IReadOnlyList<ResultRemark>? OpeningRemarks { get; internal init; }

    /// <summary>
    /// The word in a column of values, or "true" or "false"; null if the row has a number there, or nothing.
    /// </summary>
    public string? TextAt(int column)
    {
        var cell = column - swept.Length;
        if (cell < 0 || frame.Kinds[cell] == ValueKind.Number || double.IsNaN(frame.Cells[cell]))
            return null;
        if (frame.Kinds[cell] == ValueKind.Text)
            return Vocabulary.WordOf(frame.Cells[cell]);
        return frame.Cells[cell] == 1 ? "true" : "false";
    }

    /// <summary>The number in a column of values; NaN if the row has a word there, or nothing.</summary>
    public double NumberAt(int column)
    {
        var cell = column - swept.Length;
        if (cell < 0)
            return swept[column];
        return frame.Kinds[cell] == ValueKind.Number ? frame.Cells[cell] : double.NaN;
    }

    /// <summary>The outcome of a check; null if the row did not come to it.</summary>
    public CheckStatus? StatusOf(int check) =>
        frame.StatusOf(check) switch
        {
            RowFrame.Passed => CheckStatus.Pass,
            RowFrame.Failed => CheckStatus.Fail,
            RowFrame.Skipped => CheckStatus.Skipped,
            RowFrame.Broken => CheckStatus.Error,
            _ => null,
        };

    /// <summary>The utilization of a check; NaN if it has none.</summary>
    public double UtilizationOf(int check) => frame.UtilizationOf(check);
}
