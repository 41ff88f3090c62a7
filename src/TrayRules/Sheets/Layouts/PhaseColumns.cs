using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Unfolds a data sheet that has "Vapor" and "Liquid" across the top and "Flow" and "Density" down the side. Each of
/// its rows becomes one row for each phase, which makes it an ordinary turned sheet.
/// </summary>
internal sealed class PhaseColumns
{
    private const int PhaseCount = 2;
    private const int ShortestLabel = 3;
    private const int LongestPhaseName = 29;

    private readonly SheetContext context;
    private readonly SheetRow phaseRow;

    /// <summary>For each section, its columns: one for each phase.</summary>
    private readonly List<List<SheetCell>> sections = [];

    private readonly List<CellUnderBothPhases> copies = [];

    private PhaseColumns(SheetRow phaseRow, SheetContext context)
    {
        this.phaseRow = phaseRow;
        this.context = context;
        foreach (var cell in phaseRow.Filled)
        {
            if (cell.Column == 0 || PhaseOf(cell.Text, context) is null)
                continue;
            var startsSection = sections.Count == 0 || sections[^1].Exists(other => IsSamePhase(other, cell));
            if (startsSection)
                sections.Add([]);
            sections[^1].Add(cell);
        }
    }

    /// <summary>The sheet's rows, unfolded.</summary>
    public List<SheetRow> Rows { get; } = [];

    private SheetCell FirstPhase => sections[0][0];

    private bool HasPairs => sections.Count > 0 && sections.TrueForAll(section => section.Count == PhaseCount);

    /// <summary>Null if the sheet is not laid out this way.</summary>
    public static PhaseColumns? Find(IReadOnlyList<SheetRow> rows, SheetContext context)
    {
        foreach (var (index, row) in rows.Take(HeaderFinder.MostRowsBeforeHeader).Index())
        {
            if (row.Cells.Count(cell => IsPhaseName(cell, context)) < PhaseCount)
                continue;
            var layout = new PhaseColumns(row, context);
            var below = rows.Skip(index + 1);
            if (!layout.HasPairs || !below.Take(HeaderFinder.MostRowsBeforeHeader).Any(layout.NeedsPhase))
                continue;

            layout.Rows.AddRange(rows.Take(index).Select(layout.ForBothPhases));
            layout.Rows.Add(layout.PhaseRowWithoutPhases());
            layout.Rows.AddRange(below.SelectMany(layout.Unfold));
            return layout;
        }
        return null;
    }

    /// <summary>Accounts for the cells that unfolding took away.</summary>
    public void AccountForRest(CellLedger ledger)
    {
        ledger.Mark(sections.SelectMany(section => section), CellRole.Header);
        foreach (var pair in copies)
        {
            var role = ledger.RoleOf(pair.Original);
            if (role is not (CellRole.None or CellRole.LeftOut))
                ledger.Mark(pair.Copy, role);
        }
    }

    private static bool IsPhaseName(string cell, SheetContext context) =>
        cell.Length is >= ShortestLabel and <= LongestPhaseName && PhaseOf(cell, context) is not null;

    private static string? PhaseOf(string cell, SheetContext context)
    {
        var words = context.Words.Meanings(cell).Where(word => !context.Words.IsFiller(word)).ToList();
        return words is [var only] && context.Words.IsPhaseWord(only) ? only : null;
    }

    private bool IsSamePhase(SheetCell first, SheetCell second) =>
        PhaseOf(first.Text, context) == PhaseOf(second.Text, context);

    private bool IsPhaseColumn(int column) => sections.Exists(section => section.Exists(cell => cell.Column == column));

    private SheetCell LabelOf(SheetRow row)
    {
        var beforePhases = row.Filled.Where(cell => cell.Column < FirstPhase.Column);
        return beforePhases.FirstOrDefault(cell => !context.Units.IsNumber(cell.Text), row.At(0));
    }

    // "Density" names an input only together with its phase.
    private bool NeedsPhase(SheetRow row)
    {
        var label = LabelOf(row).Text;
        if (label.Length < ShortestLabel || context.Matcher.Match(label) is not null)
            return false;
        var withPhase = context.Matcher.Match($"{FirstPhase.Text} {label}");
        return withPhase is { Load: null } && context.Words.LoadOf(label) is null;
    }

    private SheetRow PhaseRowWithoutPhases() => MakeRow(phaseRow, CellsOutsidePhases(phaseRow));

    private IEnumerable<SheetRow> Unfold(SheetRow row)
    {
        var namesInputAlone = context.Matcher.Match(LabelOf(row).Text) is not null;
        if (namesInputAlone || !row.Filled.Any(cell => IsPhaseColumn(cell.Column)))
            return [ForBothPhases(row)];
        return sections[0].Select(phase => ForOnePhase(row, phase));
    }

    // Each section's value moves to that section's first column, and the label gains the phase.
    private SheetRow ForOnePhase(SheetRow row, SheetCell phase)
    {
        var cells = CellsOutsidePhases(row);
        foreach (var section in sections)
        {
            var phaseColumn = section.Find(cell => IsSamePhase(cell, phase)).Column;
            cells[section[0].Column] = row.At(phaseColumn);
        }

        var unfolded = MakeRow(row, cells);
        var label = LabelOf(row);
        unfolded.Cells[label.Column] = $"{phase.Text} {label.Text}";
        return unfolded;
    }

    // A section's name or spacing stands under either phase, or under both if it is merged.
    // A second, different one is left over.
    private SheetRow ForBothPhases(SheetRow row)
    {
        var cells = CellsOutsidePhases(row);
        foreach (var section in sections)
        {
            var first = row.At(section[0].Column);
            var second = row.At(section[1].Column);
            if (first.Text.Length > 0 && first.Text == second.Text)
                copies.Add(new CellUnderBothPhases(first, second));
            var isOnlyInSecond = first.Text.Length == 0 && second.Text.Length > 0;
            cells[first.Column] = isOnlyInSecond ? second : first;
        }
        return MakeRow(row, cells);
    }

    // The row's cells, with null in the columns of the phases.
    private SheetCell?[] CellsOutsidePhases(SheetRow row)
    {
        var cells = new SheetCell?[Math.Max(row.Cells.Length, phaseRow.Cells.Length)];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = IsPhaseColumn(column) ? null : row.At(column);
        return cells;
    }

    private static SheetRow MakeRow(SheetRow original, SheetCell?[] cells)
    {
        string[] texts = [.. cells.Select(cell => cell?.Text ?? "")];
        return new SheetRow(original.Number, texts) { Origins = cells, FollowsGap = original.FollowsGap };
    }

    private sealed record CellUnderBothPhases(SheetCell Original, SheetCell Copy);
}
