using System.Collections.Concurrent;
using TrayRules.Cases;
using TrayRules.Diagnostics;
using TrayRules.Sheets;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Sections;
using TrayRules.Sheets.Streaming;

namespace TrayRules.Batches;

/// <summary>
/// Turns a sheet's cells straight into a row's inputs. If a cell holds anything but a plain value, the row is left to
/// the full reader and the interpreter.
/// </summary>
internal sealed class SheetRowReader
{
    private const int NoStageRange = -1;

    /// <summary>What a decoder puts in place of bytes that are not text.</summary>
    private const char ReplacementCharacter = '\uFFFD';

    private readonly SectionSheet sheet;
    private readonly RowCalculator calculator;
    private readonly CaseFile file;

    /// <summary>The readers for each set of columns; null if only the full reader can read the set.</summary>
    private readonly ConcurrentDictionary<ColumnSet, PlainCellReader[]?> readersByColumns = [];

    /// <summary>What a row starts from, before its own cells are read.</summary>
    private readonly RowInputs commonInputs;

    /// <summary>The same for a row in each range of stages, with that range's values laid over them.</summary>
    private readonly RowInputs[] stageRangeInputs;

    public SheetRowReader(SectionSheet sheet, RowCalculator calculator, CaseFile file)
    {
        this.sheet = sheet;
        this.calculator = calculator;
        this.file = file;
        commonInputs = BindSharedInputs(NoStageRange);
        stageRangeInputs = [.. Enumerable.Range(0, sheet.Layout.Stages.Ranges.Count).Select(BindSharedInputs)];
    }

    /// <summary>Runs the rows of a block, each at all the given points of the sweep.</summary>
    public void Run(RowCursor rows, BatchWorker worker, SweepPointRange points)
    {
        while (rows.MoveNext())
        {
            var shared = SharedInputsOf(rows);
            var name = rows.Name;
            var isRead = TryRead(rows, shared, worker.Inputs);
            for (var point = points.Start; point < points.End; point++)
            {
                if (!isRead || !worker.TryCompiled(name, point, shared.Warnings))
                    worker.Interpret(sheet.ToSection(rows.ToSection(), sheet.Source), point);
            }
        }
    }

    /// <summary>Fills in the inputs of the current row. False if the full reader must do it.</summary>
    public bool TryRead(RowCursor row, double[] inputs) => TryRead(row, SharedInputsOf(row), inputs);

    private static bool IsPlainName(ReadOnlySpan<char> name) =>
        !name.Contains(ReplacementCharacter) && PlainText.IsSafe(name);

    private bool TryRead(RowCursor row, RowInputs shared, double[] inputs)
    {
        if (!readersByColumns.TryGetValue(row.Columns, out var readers))
            readers = readersByColumns.GetOrAdd(row.Columns, ReadersFor);
        var isWellFormed = row.Count <= row.Columns.Width && IsPlainName(row.Name);
        if (!isWellFormed || readers is null || shared.Values is null)
            return false;

        shared.Values.CopyTo(inputs, 0);
        foreach (var reader in readers)
        {
            var cell = row[reader.Column.Index];
            if (SheetCell.IsBlank(cell))
                continue;

            // The warning on a shared value would be wrong for a row that has a value of its own.
            if (shared.Warnings.Count > 0 && shared.Warnings.Contains(reader.Column.Input.Name))
                return false;
            inputs[reader.Slot] = reader.Read(cell);
            if (double.IsNaN(inputs[reader.Slot]))
                return false;
        }
        return true;
    }

    private RowInputs BindSharedInputs(int stageRange)
    {
        var given = calculator.Bind(sheet.BaseOf(stageRange));
        return new(calculator.InputsOf(given), [.. RowWriter.KeysOf(given.Diagnostics)]);
    }

    private RowInputs SharedInputsOf(RowCursor row)
    {
        var stageRange = sheet.Layout.Stages.RangeOf(row.Stage);
        return stageRange == NoStageRange ? commonInputs : stageRangeInputs[stageRange];
    }

    private PlainCellReader[]? ReadersFor(ColumnSet columns)
    {
        if (columns.Inputs.Exists(NeedsFullReader))
            return null;

        List<PlainCellReader> readers = [];
        foreach (var column in columns.Inputs)
        {
            var isOverridden = file.Overrides.Any(value => value.Name == column.Input.Name);
            if (!isOverridden)
                readers.Add(new(column, calculator.Slots.IndexOf(column.Input), sheet.Numbers));
        }
        return [.. readers];
    }

    private bool NeedsFullReader(InputColumn column)
    {
        var hasUnitInEachRow = column.UnitIndex >= 0;

        // An input that the workflow ignores needs the binder's warning on every row.
        var isIgnored = calculator.Workflow.Ignores.Any(ignored => ignored.Name == column.Input.Name);
        return hasUnitInEachRow || isIgnored;
    }
}
