using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;

namespace TrayRules.Sheets.Layouts;

/// <summary>Hands a sheet's rows to the finder of tables, in the way that its layout calls for.</summary>
internal sealed class SheetTableReader(Sheet sheet, SheetContext context, TableFinder finder, CellLedger ledger)
{
    /// <summary>Reads a sheet that has its headers across the top.</summary>
    public void ReadUpright()
    {
        if (!new HeaderFinder(context.Headers).Near(sheet.Rows).Any())
        {
            ReadByMapAlone();
            return;
        }

        finder.Read(sheet.Rows);
        foreach (var table in finder.Tables.ToList())
        {
            var panels = Panels.Of(table, context.Headers);
            if (panels.Count > 1)
                finder.Replace(table, panels);
        }
    }

    /// <summary>Reads a simulator's sheet.</summary>
    public void ReadKnown(KnownLayout known)
    {
        foreach (var entry in known.LeftOut)
            ledger.LeaveOut(ledger.List(entry.Omission), entry.Row?.Filled ?? []);

        var header = HeaderOf(known);
        var leftOutRows = known.LeftOut.Select(entry => entry.Row).ToHashSet();
        var rowsBelow = sheet.Rows.Skip(known.HeaderStart + known.HeaderHeight);
        finder.ReadWithoutHeaders([.. sheet.Rows.Take(known.HeaderStart)]);
        finder.ReadUnder(header, [.. rowsBelow.Where(row => !leftOutRows.Contains(row))], null);
    }

    /// <summary>Leaves out what stands around a turned table: headings, notes and other panels of a form.</summary>
    public void LeaveOutRest()
    {
        foreach (var row in sheet.Rows)
        {
            var cells = Enumerable.Range(0, row.Cells.Length).Select(row.At).ToList();
            var unread = cells.Select(cell => ledger.RoleOf(cell) == CellRole.None ? cell.Text : "");
            var rest = new SheetRow(row.Number, [.. unread]) { Origins = [.. cells] };
            if (rest.Filled.Any())
                finder.LeaveOutStray(rest);
        }
    }

    // With no header at all, the map may still say what "column B" holds.
    private void ReadByMapAlone()
    {
        var width = sheet.Rows.Select(row => row.Cells.Length).DefaultIfEmpty(1).Max();
        var emptyRow = new SheetRow(1, [.. Enumerable.Repeat("", width)]);
        var header = new HeaderBlock([emptyRow], context.Headers);
        if (!header.Values.Any())
            throw LayoutTexts.NoHeader.Stop(sheet.Source.At(0), context.Pack.Id);
        finder.ReadUnder(header, sheet.Rows, null);
    }

    // A simulator's label is its first cell alone, though the unit under it may be one that we do not know.
    private HeaderBlock HeaderOf(KnownLayout known)
    {
        var header = new HeaderBlock([.. sheet.Rows.Skip(known.HeaderStart).Take(known.HeaderHeight)], context.Headers);
        foreach (var column in header.Columns.FindAll(column => column.MapEntry is not null))
        {
            var label = header.Rows[0][column.Index];
            if (label.Length > 0)
                header.Columns[column.Index] = column with { Text = label };
        }
        return header;
    }
}
