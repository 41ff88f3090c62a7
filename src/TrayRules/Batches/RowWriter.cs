using TrayRules.Compiled;
using TrayRules.Diagnostics;
using TrayRules.Results;
using TrayRules.Rules;

namespace TrayRules.Batches;

/// <summary>Hands the results of either engine to a buffer as rows.</summary>
internal sealed class RowWriter(RowCalculator calculator, RowLayout layout, IRowBuffer buffer)
{
    private readonly double[] sweptColumns = new double[layout.SweptColumns.Length];

    /// <summary>Where compiled code leaves the current row.</summary>
    public RowFrame Frame { get; } = new(calculator.Layout);

    public IRowBuffer Buffer => buffer;

    /// <summary>A key for each warning among the diagnostics: the name of its input, or else its code.</summary>
    public static IEnumerable<string> KeysOf(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Where(fault => !fault.IsError).Select(warning => warning.Input ?? warning.Code);

    /// <summary>The keys of a row's own warnings, and of those about the files that all rows were read from.</summary>
    public string WarningKeys(IEnumerable<string> ownKeys)
    {
        var ofSources = layout.SourceWarnings.Select(warning => warning.Code).Concat(KeysOf(layout.SourceWarnings));
        return string.Join(' ', ownKeys.Union(ofSources).Order(StringComparer.Ordinal));
    }

    /// <summary>Writes the row that compiled code has left in <see cref="Frame"/>.</summary>
    public void WriteFrame(ReadOnlySpan<char> name, Verdict verdict, ReadOnlySpan<double> sweptValues, string warnings)
    {
        var row = RowAt(sweptValues) with { Name = name, Verdict = verdict, WarningKeys = warnings };
        buffer.Add(row);
    }

    /// <summary>Writes a row that the interpreter has calculated.</summary>
    /// <param name="source">The section.</param>
    /// <param name="sweptValues">The value of each axis of the sweep.</param>
    /// <param name="aboutMethod">For the first row of the table, the remarks about the method; otherwise null.</param>
    public void Write(BuiltRow source, ReadOnlySpan<double> sweptValues, IEnumerable<ResultRemark>? aboutMethod)
    {
        var result = source.Section;
        calculator.Fill(Frame, result);
        var methodWarnings = result.Remarks.Where(remark => remark.Kind == RemarkKind.Warning);
        var ownKeys = KeysOf(result.Diagnostics).Concat(methodWarnings.Select(warning => warning.Key));
        var row = RowAt(sweptValues) with
        {
            Name = result.Name,
            Verdict = source.Verdict,
            WarningKeys = WarningKeys(source.HasNoTray ? ownKeys.Append(BuiltRow.NoTrayKey) : ownKeys),
            Errors = [.. result.Diagnostics.Where(fault => fault.IsError)],
            OpeningRemarks = aboutMethod?.Concat(result.Remarks).ToList(),
        };
        buffer.Add(row);
    }

    private BatchRow RowAt(ReadOnlySpan<double> sweptValues)
    {
        for (var column = 0; column < sweptColumns.Length; column++)
            sweptColumns[column] = sweptValues[layout.SweptColumns[column]];
        return new(Frame, sweptColumns);
    }
}
