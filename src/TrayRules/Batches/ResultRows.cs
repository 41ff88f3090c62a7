using TrayRules.Cases;
using TrayRules.Results;

namespace TrayRules.Batches;

/// <summary>Lays a finished run out as the table that a batch gives.</summary>
public static class ResultRows
{
    /// <summary>
    /// Writes a row for each section, on the tray of its range. Every row carries the checks of the whole column.
    /// </summary>
    public static void WriteTo(this RunResult result, IRowSink sink) => WriteRows(result, sink, new());

    /// <summary>The same, adding the rows to <paramref name="summary"/>.</summary>
    internal static RowLayout WriteRows(RunResult result, IRowSink sink, BatchSummary summary)
    {
        var offered = CaseSources.OfferedBy(result.Method.Pack, result.Case);
        var calculator = new RowCalculator(result.Method, result.Case, offered)
        {
            SourceWarnings = result.SourceWarnings,
        };
        var columnChecks = result.Column?.Totals.AllChecks.Select(check => check.Name) ?? [];
        calculator.Layout.Checks.AddRange([.. columnChecks.Except(calculator.Layout.Checks)]);
        var layout = new RowLayout(calculator, Sweep.None);
        sink.Start(layout);

        var writer = new RowWriter(calculator, layout, sink.CreateBuffer());
        foreach (var row in BuiltRows.CreateRows(result))
        {
            var section = row.Section;
            IReadOnlyList<ResultRemark>? aboutMethod = section.Index == 0 ? result.Remarks : null;
            writer.Write(row, sweptValues: [], aboutMethod);
            summary.Count(row.Verdict);
            var remarks = section.Remarks.Concat(aboutMethod ?? []);
            summary.Note(section.Diagnostics, remarks.Select(remark => new RowRemark(section.Name, remark)));
        }
        writer.Buffer.Flush();
        return layout;
    }
}
