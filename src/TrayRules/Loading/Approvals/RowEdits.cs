using TrayRules.Diagnostics;
using TrayRules.Loading.Documents;
using TrayRules.Rules;

namespace TrayRules.Loading.Approvals;

/// <summary>A row that was changed, added or deleted.</summary>
internal sealed record RowDifference(RuleChange Change, SourceLocation Location)
{
    public bool IsRemoval => Change.New is null;

    public bool IsOfWording { get; init; }
}

/// <summary>Compares two versions of a table's rows. A row whose key was edited is one deleted and one added.</summary>
internal static class RowEdits
{
    public static IEnumerable<RowDifference> Between(Table old, Table table)
    {
        var oldRows = old.Rows.ToDictionary(row => KeyOf(old, row));
        foreach (var row in table.Rows)
        {
            var name = table.Describe(row);
            if (!oldRows.Remove(KeyOf(table, row), out var oldRow))
            {
                yield return new(new(table.Name, name, null, Join(CellsOf(table, row))), row.Location);
                continue;
            }
            if (Changed(table.Name, name, CellsOf(old, oldRow), CellsOf(table, row)) is { } ofCells)
                yield return new(ofCells, row.Location);
            if (Changed(table.Name, name, TextsOf(oldRow), TextsOf(row)) is { } ofTexts)
                yield return new(ofTexts, row.Location) { IsOfWording = true };
        }
        foreach (var row in oldRows.Values)
            yield return new(new(table.Name, old.Describe(row), Join(CellsOf(old, row)), null), row.Location);
    }

    /// <summary>A search tries an input's choices in the order of their rows. Null if that order is the same.</summary>
    public static RuleChange? OrderOfChoices(Pack old, Pack pack, Table table)
    {
        foreach (var input in pack.Inputs.Where(input => input.Heading.Choices?.Table == table.Name))
        {
            var oldChoices = old.Find(input.Name)?.Heading.Choices?.Keys ?? [];
            var choices = input.Heading.Choices!.Keys;
            var oldOrder = Join(oldChoices.Intersect(choices));
            var order = Join(choices.Intersect(oldChoices));
            if (oldOrder != order)
                return new(table.Name, ApprovalTexts.Order, oldOrder, order);
        }
        return null;
    }

    private static RuleChange? Changed(string table, LocalizedText row, List<string> old, List<string> current)
    {
        var removed = old.Except(current).ToList();
        var added = current.Except(old).ToList();
        return removed.Count + added.Count == 0 ? null : new(table, row, Join(removed), Join(added));
    }

    private static string KeyOf(Table table, Row row) =>
        string.Join('\t', Enumerable.Range(0, table.Keys.Count).Select(column => Cell(table, row, column)));

    private static List<string> CellsOf(Table table, Row row) =>
        [.. Enumerable.Range(0, table.Columns.Count).Skip(table.Keys.Count).Select(column => Cell(table, row, column))];

    private static string Cell(Table table, Row row, int column) =>
        $"{table.Columns[column].Name} = {row.Cells[column].Format(NumberText.AllDigits, Language.English)}";

    private static List<string> TextsOf(Row row)
    {
        LocalizedText?[] texts = [row.Title, row.Reference, .. row.Remarks.Select(remark => remark.Text)];
        var inBothLanguages = texts.OfType<LocalizedText>().SelectMany(text => new[] { text.English, text.Russian });
        var conditions = row.Remarks.Select(remark => $"{remark.Kind} {remark.When}".TrimEnd());
        return [.. inBothLanguages, .. conditions, .. row.Aliases];
    }

    private static string Join(IEnumerable<string> parts) => string.Join(", ", parts.DefaultIfEmpty("—"));
}
