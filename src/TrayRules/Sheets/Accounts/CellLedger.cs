using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Accounts;

/// <summary>What became of a cell.</summary>
internal enum CellRole : byte
{
    None,
    Value,
    Name,
    Header,
    Unit,
    LeftOut,
}

/// <summary>
/// Keeps what became of every cell of a sheet. A reader gives each cell a role, and the first role given is the one
/// that counts. <see cref="Settle"/> stops the run if a cell has none, so a fault in our code cannot lose a number
/// in silence.
/// </summary>
internal sealed class CellLedger(Sheet sheet, SheetUnits units)
{
    /// <summary>Past this many, omissions are gathered by reason, so that a long file has a short account.</summary>
    private const int MostOmissions = 200;

    /// <summary>An omission that is known to give an input matters more, so it is listed for longer.</summary>
    private const int MostOmissionsWithField = 2 * MostOmissions;

    private readonly SourceText source = sheet.Source;
    private readonly Dictionary<SheetRow, CellRole[]> roles = [];
    private readonly Dictionary<string, Omission> gatheredByReason = [];
    private readonly long[] counts = new long[Enum.GetValues<CellRole>().Length];

    public List<Omission> Omissions { get; } = [];

    /// <summary>Cells that would be read, but cannot be.</summary>
    public List<Diagnostic> Faults { get; } = [];

    public NumberStyle Numbers { get; } = new(sheet.Separator);

    private CellCounts Counts =>
        new(
            counts[(int)CellRole.Value],
            counts[(int)CellRole.Name],
            counts[(int)CellRole.Header],
            counts[(int)CellRole.Unit],
            counts[(int)CellRole.LeftOut]
        );

    public void Mark(SheetCell cell, CellRole role)
    {
        if (GiveRole(cell, role) is not { } claimed)
            return;
        if (claimed.Text.StartsWith(SheetCell.UnsavedFormula, StringComparison.Ordinal))
            Faults.Add(SheetFaults.UnsavedFormula.At(claimed.Locate(source), claimed.Address));
    }

    public void Mark(IEnumerable<SheetCell> cells, CellRole role)
    {
        foreach (var cell in cells)
            Mark(cell, role);
    }

    /// <summary>Leaves out those of the cells that have no role yet. An omission with no cells is not listed.</summary>
    public Omission LeaveOut(Omission omission, IEnumerable<SheetCell> cells)
    {
        foreach (var cell in cells)
        {
            if (GiveRole(cell, CellRole.LeftOut) is not { } claimed)
                continue;
            omission = List(omission);
            omission.First ??= claimed;
            omission.Add(claimed.Row.Number, claimed.Column, claimed.Text, units.IsNumber(claimed.Text));
        }
        return omission;
    }

    /// <summary>A row that stops the run.</summary>
    public void Refuse(SheetRow row, Message fault)
    {
        Faults.Add(fault.At(row.Locate(source)));
        Mark(row.Filled, CellRole.LeftOut);
    }

    /// <summary>What has become of a cell of the file so far.</summary>
    public CellRole RoleOf(SheetCell cell)
    {
        if (cell.InFile is not { } inFile || !roles.TryGetValue(inFile.Row, out var rolesInRow))
            return CellRole.None;
        return rolesInRow.ElementAtOrDefault(inFile.Column);
    }

    /// <summary>Lists an omission, and returns the one that stands for it.</summary>
    public Omission List(Omission omission)
    {
        if (omission.IsListed)
            return omission;

        var limit = omission.Field is null ? MostOmissions : MostOmissionsWithField;
        if (Omissions.Count >= limit)
        {
            var reason = omission.Reason;
            if (gatheredByReason.TryGetValue(reason.Code, out var gathered))
                return gathered;
            omission = new Omission(reason, SheetTexts.MoreCells, "");
            gatheredByReason[reason.Code] = omission;
        }
        omission.IsListed = true;
        Omissions.Add(omission);
        return omission;
    }

    /// <summary>Counts a cell of a streamed row, which is never held.</summary>
    public void Count(ReadOnlySpan<char> text, CellRole role)
    {
        counts[(int)role]++;
        Numbers.Observe(text, role == CellRole.Value);
    }

    /// <summary>Closes the account of some rows of the file.</summary>
    /// <exception cref="InvalidOperationException">A cell has no role, which is a fault in our code.</exception>
    public void Settle(IEnumerable<SheetRow> rows)
    {
        foreach (var row in rows)
        {
            roles.Remove(row, out var rolesInRow);
            for (var column = 0; column < row.Cells.Length; column++)
            {
                if (row[column].Length == 0)
                    continue;
                var role = rolesInRow?[column] ?? CellRole.None;
                if (role == CellRole.None)
                    throw ForgottenCell(row.At(column));
                Count(row[column], role);
            }
        }
    }

    /// <summary>The account of the sheet, once all its rows are settled.</summary>
    /// <param name="read">What its reader read.</param>
    /// <param name="matcher">Knows the quantities that were read.</param>
    /// <param name="mayBe">The inputs that an omission may hold.</param>
    public SourceAccount Close(
        IReadOnlyList<ReadEntry> read,
        HeaderMatcher matcher,
        Func<Omission, List<Heading>> mayBe
    )
    {
        var inFileOrder = Omissions.OrderBy(omission => omission.First?.Row.Number ?? int.MaxValue).ToList();
        var report = new OmissionReport(inFileOrder, read, source, mayBe);
        report.Warnings.AddRange(UnitsInText.Warnings(inFileOrder, read, matcher, source));
        report.Warnings.AddRange(WarningsAboutPoints());
        return SourceAccount.Of(sheet) with
        {
            Read = read,
            LeftOut = report.Entries,
            Warnings = report.Warnings,
            Cells = Counts,
        };
    }

    private IEnumerable<Diagnostic> WarningsAboutPoints()
    {
        var file = SourceText.Outside(source.Path);
        if (Numbers.UnprovenDecimal is { } readAsDecimal)
        {
            var cause = SheetTexts.UnprovenDecimal.With(readAsDecimal);
            yield return SheetMessages.Doubt.At(file, cause, SheetTexts.ProveDecimal);
        }
        if (Numbers.UnprovenThousands is { } readAsThousands)
        {
            var cause = SheetTexts.UnprovenThousands.With(readAsThousands);
            yield return SheetMessages.Doubt.At(file, cause, SheetTexts.ProveThousands);
        }
    }

    private InvalidOperationException ForgottenCell(SheetCell cell) =>
        new($"Cell {cell.Address} of {source.Path} was neither read nor left out.");

    /// <summary>Returns the cell of the file that got the role; null if it is empty or already has one.</summary>
    private SheetCell? GiveRole(SheetCell cell, CellRole role)
    {
        if (cell.InFile is not { Text.Length: > 0 } inFile)
            return null;
        if (!roles.TryGetValue(inFile.Row, out var rolesInRow))
        {
            rolesInRow = new CellRole[inFile.Row.Cells.Length];
            roles[inFile.Row] = rolesInRow;
        }
        if (rolesInRow[inFile.Column] != CellRole.None)
            return null;
        rolesInRow[inFile.Column] = role;
        return inFile;
    }
}
