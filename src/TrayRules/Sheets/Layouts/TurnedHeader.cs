using TrayRules.Diagnostics;
using TrayRules.Sheets.Headers;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Turns the label columns of a sheet that has its parameters down the side into a header, so that the same code reads
/// both layouts. Headings such as "VAPOR TO TRAY" become two more rows on top, reaching over the parameters below them.
/// </summary>
internal sealed class TurnedHeader(SheetContext context, LabelColumns labels)
{
    /// <summary>The turned rows start with two columns of our own: the section's name and its stage.</summary>
    public const int NameColumns = 2;

    private const int MostWordsInHeading = 3;

    /// <summary>One for the phases, and one for the other headings.</summary>
    private const int CaptionRows = 2;

    /// <summary>A row made of cells from anywhere in the file.</summary>
    public static SheetRow Turn(IEnumerable<SheetCell?> cells)
    {
        var all = cells.ToList();
        var line = all.FirstOrDefault(cell => cell is not null)?.Row.Number ?? 0;
        return new(line, [.. all.Select(cell => cell?.Text ?? "")]) { Origins = all, IsTurned = true };
    }

    /// <param name="rows">The rows of one table of the file.</param>
    /// <param name="isNameRow">Whether a row names the sections.</param>
    /// <param name="unitColumn">A column of units that stands apart from the labels, or -1.</param>
    public TurnedBlock Read(IReadOnlyList<SheetRow> rows, Func<SheetRow, bool> isNameRow, int unitColumn = -1)
    {
        var headed = FindParameters(rows, isNameRow);
        var parameters = headed.ConvertAll(parameter => parameter.Row);
        List<SheetRow> headerRows =
        [
            CaptionRow(headed.ConvertAll(parameter => parameter.Phase)),
            CaptionRow(headed.ConvertAll(parameter => parameter.Heading)),
            .. labels.Indexes.Select(column => LabelRow(parameters, column)),
        ];
        if (unitColumn >= 0)
            headerRows.Add(LabelRow(parameters, unitColumn));

        var header = new HeaderBlock(headerRows, context.Headers, column => PlaceOf(parameters, column), CaptionRows);
        header.Columns[0] = header.Columns[0] with { Kind = ColumnKind.Name };
        header.Columns[1] = header.Columns[1] with { Kind = ColumnKind.Stage };
        return new TurnedBlock(header, parameters);
    }

    private static LocalizedText PlaceOf(List<SheetRow> parameters, int column) =>
        column < NameColumns ? LocalizedText.Empty : SheetTexts.Row.With(parameters[column - NameColumns].Number);

    private static string FirstText(SheetRow row) => row.Filled.First().Text;

    private List<HeadedParameter> FindParameters(IReadOnlyList<SheetRow> rows, Func<SheetRow, bool> isNameRow)
    {
        List<HeadedParameter> parameters = [];
        SheetRow? phase = null;
        SheetRow? heading = null;
        foreach (var row in rows)
        {
            var isHeading = IsHeading(row);
            if (isHeading && IsPhase(FirstText(row)))
            {
                phase = row;
                if (heading is not null && !IsGroupTitle(heading))
                    heading = null;
            }
            else if (isHeading)
            {
                if (IsGroupTitle(row))
                    phase = null;
                heading = CanBeCaption(row) ? row : null;
            }
            else if (isNameRow(row))
            {
                heading = null;
            }
            else
            {
                parameters.Add(new HeadedParameter(row, phase, heading));
            }
        }
        return parameters;
    }

    // Whether a row only heads the rows below it.
    private bool IsHeading(SheetRow row)
    {
        if (!row.Filled.Any())
            return false;
        var label = row.Filled.First();
        if (label.Column > labels.Last || context.Units.IsNumber(label.Text))
            return false;

        var rest = row.Filled.Skip(1).Where(cell => cell.Text != label.Text).ToList();
        if (!IsPhase(label.Text))
            return rest.TrueForAll(cell => cell.Column <= labels.Last && IsUnitOrSymbol(cell));

        // A phase may also have words over the values, but no numbers.
        if (rest.Exists(cell => context.Units.IsNumber(cell.Text)))
            return false;
        return rest.Where(cell => cell.Column <= labels.Last).All(IsUnitOrSymbol);
    }

    // One column of the file as a row of the header. A ditto mark is replaced by the unit above it.
    private SheetRow LabelRow(List<SheetRow> parameters, int column)
    {
        var row = Turn([null, null, .. parameters.Select(parameter => parameter.At(column))]);
        for (var index = 1; index < row.Cells.Length; index++)
        {
            if (context.Words.Has(WordList.Ditto, row[index]) && context.Headers.IsUnitCell(row[index - 1]))
                row.Cells[index] = row[index - 1];
        }
        return row;
    }

    private SheetRow CaptionRow(List<SheetRow?> headings)
    {
        var texts = headings.Select(heading => heading is null ? "" : CaptionOf(heading));
        var origins = headings.Select(heading => heading?.Filled.First());
        return new SheetRow(0, ["", "", .. texts]) { Origins = [null, null, .. origins] };
    }

    // A heading's unit, as in "Vapor flow | kg/h" over "min" and "max", goes with its words.
    private string CaptionOf(SheetRow heading)
    {
        var otherTexts = heading.Filled.Skip(1).Select(cell => cell.Text);
        var unit = otherTexts.FirstOrDefault(context.Headers.IsUnitCell);
        return unit is null ? FirstText(heading) : $"{FirstText(heading)} [{HeaderText.UnitCell(unit)}]";
    }

    private bool IsPhase(string label) => context.Words.IsPhase(label) && context.Matcher.Match(label) is null;

    private bool IsUnitOrSymbol(SheetCell cell) =>
        SheetCell.IsBlank(cell.Text)
        || context.Units.LooksLikeUnit(HeaderText.UnitCell(cell.Text))
        || HeaderText.IsSymbol(cell.Text);

    private bool CanBeCaption(SheetRow row)
    {
        var text = FirstText(row);
        return HeaderText.Words(text).Count <= MostWordsInHeading || context.Matcher.Match(text) is not null;
    }

    // "TOP SECTION" stands over both phases.
    private bool IsGroupTitle(SheetRow row)
    {
        if (IsEmptyParameter(row))
            return false;
        var text = FirstText(row);
        if (row.FollowsGap || context.Words.LoadOf(text) is not null)
            return true;
        return HeaderText.Words(text).Exists(word => context.Words.Has(WordList.Names, word));
    }

    // A parameter that was left empty, such as "Molecular weight", looks like a heading but does not end its phase.
    private bool IsEmptyParameter(SheetRow row)
    {
        var text = FirstText(row);
        if (row.Filled.Count() > 1 || context.Matcher.Match(text) is not null || context.Words.IsUnrelated(text))
            return true;
        var units = context.Units.Partings(text).Select(parts => parts.Unit);
        return units.Any(unit => unit.Length > 1 && context.Words.LoadOf(unit) is null);
    }

    /// <summary>The row of a parameter, and the rows of the phase and the heading that it stands under.</summary>
    private sealed record HeadedParameter(SheetRow Row, SheetRow? Phase, SheetRow? Heading);
}
