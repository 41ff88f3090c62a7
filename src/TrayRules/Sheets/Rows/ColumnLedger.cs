using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Rows;

/// <summary>Accounts for one table column by column: each is given a role, or is left out for a reason.</summary>
internal sealed class ColumnLedger(FoundTable table, CellLedger ledger, ColumnHeaderReader reader)
{
    private readonly HeaderBlock header = table.Header;
    private readonly Dictionary<int, CellRole> roles = [];
    private readonly Dictionary<int, OmissionReason> reasons = [];
    private readonly Dictionary<int, Omission> omissions = [];

    public void Assign(int column, CellRole role) => roles[column] = role;

    public void LeaveOut(int column, OmissionReason reason)
    {
        roles.Remove(column);
        reasons[column] = reason;
    }

    /// <summary>Leaves out all that was to be read: the table gives nothing after all.</summary>
    public void LeaveOutAll(OmissionReason reason)
    {
        foreach (var column in roles.Keys.ToList())
            LeaveOut(column, reason);
    }

    public void AccountForHeader()
    {
        foreach (var column in header.Columns.Where(column => roles.ContainsKey(column.Index)))
        {
            ledger.Mark(column.UnitCells.Select(cell => cell.Cell), CellRole.Unit);
            ledger.Mark(column.Cells.Select(cell => cell.Cell), CellRole.Header);
        }
        foreach (var column in header.Columns)
        {
            if (column.MapEntry is { } entry)
                reader.Map.Use(entry);
            if (roles.ContainsKey(column.Index))
                continue;
            var ownCells = column.Cells.Where(cell => !cell.IsSpread);
            LeaveOutCells(column.Index, ownCells.Select(cell => cell.Cell));
        }
    }

    public void AccountForRow(SheetRow row)
    {
        foreach (var cell in row.Filled)
        {
            if (roles.TryGetValue(cell.Column, out var role))
                ledger.Mark(cell, role);
            else
                LeaveOutCells(cell.Column, [cell]);
        }
    }

    /// <summary>The same for a streamed row, which is never held.</summary>
    public void AccountForRow(RowScanner row)
    {
        for (var column = 0; column < row.Count; column++)
        {
            var text = row[column];
            if (text.IsEmpty)
                continue;
            var role = roles.GetValueOrDefault(column, CellRole.LeftOut);
            ledger.Count(text, role);
            if (role != CellRole.LeftOut)
                continue;
            var omission = ledger.List(OmissionOf(column));
            omissions[column] = omission;
            omission.Add(row.Line, column, text, reader.Matcher.Units.IsNumber(text));
        }
    }

    private void LeaveOutCells(int column, IEnumerable<SheetCell> cells) =>
        omissions[column] = ledger.LeaveOut(OmissionOf(column), cells);

    private Omission OmissionOf(int index)
    {
        if (omissions.TryGetValue(index, out var known))
            return known;

        // A row may be wider than its header.
        var column = header.Columns.ElementAtOrDefault(index);
        column ??= new ColumnHeader(index, HeaderBlock.PlaceOfColumn(index), []);

        var reason = reasons.GetValueOrDefault(index) ?? DefaultReasonFor(column);
        return new Omission(reason, column.Place, column.Text)
        {
            Field = column.Match?.Fields[0],
            Unit = column.Units.FirstOrDefault() ?? UnitBeside(index),
            Context = string.Join(' ', column.Cells.Select(cell => cell.Text)),
            CanBeMapped = reason.Code != OmissionReasons.OtherTable.Code && column.Match?.HasBadUnit != true,
        };
    }

    private static OmissionReason DefaultReasonFor(ColumnHeader column)
    {
        if (column.Kind == ColumnKind.Ignored)
            return column.MapEntry?.Reason ?? OmissionReasons.Ignored;
        if (column.Kind == ColumnKind.Counter)
            return OmissionReasons.RowNumbers;
        return column.Text.Length == 0 ? OmissionReasons.NoHeader : OmissionReasons.UnknownHeader;
    }

    private string UnitBeside(int index)
    {
        var next = header.Columns.ElementAtOrDefault(index + 1);
        if (next?.Kind != ColumnKind.Unit || table.Rows.Count == 0)
            return "";
        return table.Rows[0][index + 1];
    }
}
