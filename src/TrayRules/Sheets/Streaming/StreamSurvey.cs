using System.Buffers;
using TrayRules.Diagnostics;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Layouts;

namespace TrayRules.Sheets.Streaming;

/// <summary>
/// Continues a sheet's account through the rest of a large file. A plain row, which is clearly data, is only counted.
/// Any other row goes to the same table finder as the first rows did.
/// </summary>
internal sealed class StreamSurvey
{
    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.,");

    private readonly SheetLayout layout;
    private readonly TextBlocks blocks;
    private readonly SectionTable table;
    private readonly InputColumn[] columns;

    /// <summary>How many tables were found in the first rows.</summary>
    private readonly int tableCount;

    /// <summary>The rows that wait for the table finder.</summary>
    private readonly List<SheetRow> pending = [];

    /// <summary>How many rows of data have been seen, wanted or not.</summary>
    private long rowCount;

    /// <summary>The previous block ended with empty lines, so the next row follows a gap.</summary>
    private bool followsGap;

    private StreamSurvey(SheetLayout layout, TextBlocks blocks)
    {
        this.layout = layout;
        this.blocks = blocks;
        table = layout.Tables[0];
        columns = [.. table.Loads[0].Inputs];
        tableCount = layout.Finder.Tables.Count;
        rowCount = layout.RowCount;
    }

    /// <summary>The first lines of the rows that are not data.</summary>
    public HashSet<int> SkippedLines { get; } = [];

    /// <summary>For each block after the first, how many rows of data stand before it.</summary>
    public List<long> RowsBeforeBlocks { get; } = [];

    /// <summary>Null unless the first rows are one table that goes on, with one section in each row.</summary>
    public static StreamSurvey? After(SheetLayout layout, TextBlocks blocks)
    {
        if (layout.IsTurned || layout.Tables.Count != 1 || layout.Sheet.Separator != blocks.Separator)
            return null;

        var table = layout.Tables[0];
        var hasOneSectionPerRow = table.Loads.Count == 1 && table.Names.Case < 0;
        var goesOn = layout.Finder.Classifier is not null && table.Found == layout.Finder.Tables[^1];
        return hasOneSectionPerRow && goesOn ? new StreamSurvey(layout, blocks) : null;
    }

    /// <summary>Accounts for the next block. Returns false if the file proves to be more than one table.</summary>
    public bool Take(TextBlock block)
    {
        RowsBeforeBlocks.Add(rowCount);
        var row = new RowScanner(block.Text, blocks.Separator, block.FirstLine);
        while (row.Next() == ScanResult.Row)
        {
            if (!TakeRow(row))
                return false;
            followsGap = false;
        }
        followsGap |= row.FollowsGap;
        return TakePending();
    }

    private bool TakeRow(RowScanner row)
    {
        if (row.Count > Limits.SheetColumns)
            throw SheetFaults.TooManyCells.Stop(blocks.PlaceOf(row.Line), Limits.SheetCells, Limits.SheetColumns);

        var isPlain = !followsGap && IsPlain(row);
        if (isPlain && pending.Count == 0)
        {
            AccountForPlainRow(row);
            return true;
        }

        // Rows wait until a plain one comes, and it goes with them, so that the finder sees a header with its data.
        pending.Add(new SheetRow(row.Line, row.ToRow().Cells) { FollowsGap = followsGap || row.FollowsGap });
        return !isPlain || TakePending();
    }

    private bool IsPlain(RowScanner row)
    {
        var hasNumbers = false;
        var hasOtherCells = false;
        foreach (var column in columns)
        {
            if (column.Input.Heading.Choices is not null)
                continue;
            if (LooksLikeNumber(row[column.Index]))
                hasNumbers = true;
            else
                hasOtherCells = true;
        }
        if (!hasNumbers || row.FollowsGap)
            return false;

        var label = FirstFilledCell(row);
        if (hasOtherCells && label.ContainsAnyExcept(NumberSigns))
            return false;
        return layout.Finder.IsPlainLabel(label, row.Line);
    }

    // For speed, only the first and the last character are looked at.
    private static bool LooksLikeNumber(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty || !char.IsAsciiDigit(cell[^1]))
            return false;
        return char.IsAsciiDigit(cell[0]) || cell[0] == '-';
    }

    private static ReadOnlySpan<char> FirstFilledCell(RowScanner row)
    {
        var column = 0;
        while (row[column].IsEmpty)
            column++;
        return row[column];
    }

    /// <summary>Does the work of <see cref="AccountForDataRow"/> without making strings of the cells.</summary>
    private void AccountForPlainRow(RowScanner row)
    {
        rowCount++;
        table.Found.RowCount++;
        var stage = row[table.Names.Stage];
        layout.Stages.See(stage);
        if (!layout.Stages.Takes(stage))
        {
            LeaveOutAsOtherStage(row);
            return;
        }
        table.Ledger.AccountForRow(row);
        foreach (var column in columns)
            column.Use.See(row[column.Index]);
    }

    private void LeaveOutAsOtherStage(RowScanner row)
    {
        for (var column = 0; column < row.Count; column++)
        {
            var cell = row[column];
            if (cell.IsEmpty)
                continue;
            layout.Ledger.Count(cell, CellRole.LeftOut);
            var omission = layout.Ledger.List(layout.OtherStages);
            omission.Add(row.Line, column, cell, isNumber: char.IsAsciiDigit(cell[0]));
        }
    }

    /// <summary>Gives the waiting rows to the finder. Returns false if they do not just continue the table.</summary>
    private bool TakePending()
    {
        // The finder looks back at the last row of data. Older ones would only take memory.
        var rows = table.Found.Rows;
        rows.RemoveRange(0, Math.Max(0, rows.Count - 1));

        var finder = layout.Finder;
        var rowsBefore = rows.Count;
        var mappedValuesBefore = finder.Strays.Mapped.Count;
        finder.Read(pending);
        var isSameTable = finder.Tables.Count == tableCount && finder.Classifier is not null;
        var hasNewMappedValue = finder.Strays.Mapped.Count != mappedValuesBefore;
        if (!isSameTable || hasNewMappedValue)
            return false;

        var dataRows = rows[rowsBefore..];
        foreach (var row in dataRows)
            AccountForDataRow(row);
        foreach (var row in pending.Except(dataRows))
            SkippedLines.Add(row.Number);
        layout.Ledger.Settle(pending);
        TrayRulesException.ThrowIfErrors(layout.Ledger.Faults);
        pending.Clear();
        return true;
    }

    private void AccountForDataRow(SheetRow row)
    {
        rowCount++;
        var stage = row[table.Names.Stage];
        layout.Stages.See(stage);
        if (!layout.Stages.Takes(stage))
        {
            layout.Ledger.LeaveOut(layout.OtherStages, row.Filled);
            return;
        }
        table.Ledger.AccountForRow(row);
        foreach (var column in columns)
            column.Use.See(row[column.Index]);
    }
}
