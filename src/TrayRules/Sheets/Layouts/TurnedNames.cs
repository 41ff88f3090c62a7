using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Finds the rows that name the sections of a turned sheet. A row of numbers is never taken for names unless its label
/// says so. New names further down start a new table.
/// </summary>
internal sealed class TurnedNames(SheetContext context, LabelColumns labels, HashSet<SheetRow> parameters)
{
    /// <summary>A larger number is not guessed to be a stage.</summary>
    private const int HighestGuessedStage = 199;

    public List<TurnedTable> Split(IReadOnlyList<SheetRow> rows)
    {
        var table = new TurnedTable();
        List<TurnedTable> tables = [table];
        var lastParameter = rows.LastOrDefault(parameters.Contains);
        foreach (var row in rows)
        {
            if (parameters.Contains(row))
            {
                AddParameter(table, row);
                continue;
            }

            var kind = KindOf(row, table);
            if (WouldStartTable(kind, table))
            {
                // Names with no parameter below them start nothing.
                if (row.Number >= lastParameter!.Number)
                {
                    table.Rows.Add(row);
                    continue;
                }
                table = StartTableAfter(table);
                tables.Add(table);
            }

            table.Rows.Add(row);
            if (kind == ColumnKind.Stage)
                table.StageRow ??= row;
            else if (kind == ColumnKind.Name)
                AddNames(table, row);
        }
        return tables;
    }

    private void AddParameter(TurnedTable table, SheetRow row)
    {
        // Names without a label are guessed at the first parameter, so that they are known if they come again.
        if (!table.HasParameters)
            GuessNames(table);
        table.Rows.Add(row);
        table.HasParameters = true;
    }

    private static bool WouldStartTable(ColumnKind kind, TurnedTable table)
    {
        if (kind == ColumnKind.Unknown || !table.HasParameters)
            return false;
        return kind == ColumnKind.Stage ? table.StageRow is not null : table.NameRows.Count > 0;
    }

    // Rows of names stand together. "Item: C-101" further up is the sheet's own title block.
    private static void AddNames(TurnedTable table, SheetRow row)
    {
        var followsNames = table.NameRows.Count > 0 && !row.FollowsGap && table.NamesSections(table.Rows[^2]);
        if (!followsNames || table.NameRows[^1].Label.EndsWith(':'))
            table.NameRows.Clear();
        table.NameRows.Add(row);
    }

    // A heading just above the new names belongs to their table.
    private static TurnedTable StartTableAfter(TurnedTable earlier)
    {
        var next = new TurnedTable();
        if (HasOneCell(earlier.Rows[^1]))
        {
            next.Rows.Add(earlier.Rows[^1]);
            earlier.Rows.RemoveAt(earlier.Rows.Count - 1);
        }
        return next;
    }

    private static bool HasOneCell(SheetRow row) => row.Filled.Count() == 1;

    // The texts after the labels.
    private List<string> ValuesOf(SheetRow row)
    {
        var cells = row.Filled.Where(cell => cell.Column > labels.Last && !SheetCell.IsBlank(cell.Text));
        return [.. cells.Select(cell => cell.Text)];
    }

    private bool HasNumber(List<string> texts) => texts.Exists(text => context.Units.IsNumber(text));

    private bool HasWord(WordList list, List<string> texts) => texts.Exists(text => context.Words.Has(list, text));

    private ColumnKind KindOf(SheetRow row, TurnedTable table)
    {
        var values = ValuesOf(row);
        if (values.Count == 0)
            return ColumnKind.Unknown;

        var rowLabels = row.Filled.Where(cell => cell.Column <= labels.Last).Select(cell => cell.Text).ToList();
        var place = SheetTexts.Row.With(row.Number).English;
        if (context.Headers.Map.Find([place, .. rowLabels]) is { } entry)
            return KindByMap(entry);
        if (IsLabelledAsNames(rowLabels, values))
            return ColumnKind.Name;
        if (HasWord(WordList.Stages, rowLabels))
            return ColumnKind.Stage;
        if (RepeatsNames(values, table))
            return table.NameRows.Count > 0 ? ColumnKind.Name : ColumnKind.Stage;

        if (HasNumber(values))
            return ColumnKind.Unknown;
        var holdsNames = HeadsNewBlock(row, values, table) || AreUnlabelledNames(rowLabels, table);
        return holdsNames ? ColumnKind.Name : ColumnKind.Unknown;
    }

    private ColumnKind KindByMap(MapEntry entry)
    {
        if (entry.Target is not (MapEntry.Name or MapEntry.Stage))
            return ColumnKind.Unknown;
        context.Headers.Map.Use(entry);
        return entry.Target == MapEntry.Name ? ColumnKind.Name : ColumnKind.Stage;
    }

    private bool IsLabelledAsNames(List<string> rowLabels, List<string> values)
    {
        if (HasWord(WordList.Names, rowLabels) || HasWord(WordList.Labels, rowLabels))
            return true;

        // Percentages beside such a label are values, not the names of cases.
        return HasWord(WordList.Cases, rowLabels) && !values.Exists(text => text.EndsWith('%'));
    }

    // The same names again, perhaps in another order, head a new table whatever their label is.
    private bool RepeatsNames(List<string> values, TurnedTable table)
    {
        var texts = values.ToHashSet();
        var earlierRows = table.NameRows.Append(table.StageRow).OfType<SheetRow>();
        return texts.Count > 1 && earlierRows.Any(names => texts.SetEquals(ValuesOf(names)));
    }

    // Such as "Nozzle | N1 | N2" at the head of a block of its own.
    private bool HeadsNewBlock(SheetRow row, List<string> values, TurnedTable table)
    {
        if (!table.HasParameters)
            return false;
        var above = table.Rows[^1];
        var startsBlock = row.FollowsGap || (above.FollowsGap && HasOneCell(above));
        var areAllDifferent = values.Count > 1 && values.Distinct().Count() == values.Count;
        return startsBlock && areAllDifferent && !values.Exists(context.Units.LooksLikeUnit);
    }

    private bool AreUnlabelledNames(List<string> rowLabels, TurnedTable table)
    {
        var isUnlabelled =
            rowLabels.Count == 0 || HasWord(WordList.Units, rowLabels) || HasWord(WordList.Symbols, rowLabels);
        var followsNames = table.NameRows.Count > 0 && table.Rows[^1] == table.NameRows[^1];
        return isUnlabelled && (followsNames || table.HasParameters);
    }

    // With no label to go by, the names are the nearest words above the first parameter.
    private void GuessNames(TurnedTable table)
    {
        var above = table.Rows.FindAll(row => ValuesOf(row).Count > 0);
        if (table.NameRows.Count == 0)
        {
            var nearest = above.FindLast(row => row != table.StageRow && CouldBeNames(row, table, row == above[0]));
            if (nearest is null)
                return;
            table.NameRows.Add(nearest);
        }

        // Unlabelled words just above the names are part of them.
        for (var index = above.IndexOf(table.NameRows[0]) - 1; index >= 0; index--)
        {
            var row = above[index];
            if (row.Number + 1 != table.NameRows[0].Number || !IsCaptionRow(row))
                break;
            table.NameRows.Insert(0, row);
        }
    }

    private bool IsCaptionRow(SheetRow row) =>
        row.Filled.All(cell => cell.Column > labels.Last && !context.Units.IsNumber(cell.Text));

    private bool CouldBeNames(SheetRow row, TurnedTable table, bool isFirstRow)
    {
        var values = ValuesOf(row);
        var isUnlabelled = row.Filled.First().Column > labels.Last;
        if (!HasNumber(values))
            return isUnlabelled || table.StageRow is null;
        if (table.StageRow is not null)
            return false;

        // Whole numbers that rise, in the table's first row, are stages whatever the corner says.
        return isUnlabelled || (isFirstRow && AreRisingStages(values));
    }

    private static bool AreRisingStages(List<string> values)
    {
        var previous = -1;
        foreach (var text in values)
        {
            if (!int.TryParse(text, out var number) || number <= previous)
                return false;
            previous = number;
        }
        return values.Count > 1 && previous <= HighestGuessedStage;
    }
}
