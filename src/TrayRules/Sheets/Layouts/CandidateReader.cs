using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Headers;
using TrayRules.Sheets.Rows;
using TrayRules.Units;

namespace TrayRules.Sheets.Layouts;

/// <summary>
/// Gives each recognised column of a table its input and its unit. A fault refuses the file where the header is
/// certain. Where it is only likely, the column is left out with a warning, so that a guess of ours never stops a run.
/// </summary>
internal sealed class CandidateReader(SectionTable table, SheetContext context, SourceText source)
{
    private const int SampledRows = 200;

    /// <summary>A shorter header is close to too many words to be taken for a misspelling.</summary>
    private const int ShortestNearMiss = 6;

    private readonly Dictionary<int, int> unitColumns = UnitColumns.Of(table.Found, context.Matcher);

    public List<ColumnCandidate> Read()
    {
        List<ColumnCandidate> candidates = [];
        foreach (var header in table.Found.Header.Values)
        {
            if (unitColumns.ContainsValue(header.Index))
                continue;
            if (ReadColumn(header, candidates) is { } candidate)
                candidates.Add(candidate);
        }
        return candidates;
    }

    /// <summary>Refuses an unknown header that is within two letters of an input that the table lacks.</summary>
    public void RefuseNearMisses(IEnumerable<Input> given)
    {
        var missing = context.Pack.Inputs.Except(given).Where(input => input.Heading.Measures is null).ToList();
        foreach (var header in table.Found.Header.Columns)
        {
            if (header.Kind != ColumnKind.Unknown || header.Text.Length == 0)
                continue;
            var readings = HeaderText.Partings(header.Text).Select(parts => HeaderText.Fold(parts.Name)).ToList();
            if (context.Pack.Items.Any(item => readings.Contains(HeaderText.Fold(item.Name))))
                continue;
            var near = missing.Find(input => readings.Exists(reading => IsNearMiss(reading, input)));
            if (near is not null)
                table.Faults.Add(
                    LayoutTexts.LooksLike.At(
                        header.Locate(source),
                        header.Text,
                        near.Name,
                        header.Place,
                        near.Heading.Mention
                    )
                );
        }
    }

    private static bool IsNearMiss(string reading, Input input)
    {
        if (reading.Length < ShortestNearMiss)
            return false;
        string[] spellings = [input.Name, input.Title.English, input.Title.Russian];
        return Spelling.Nearest(reading, spellings.Select(HeaderText.Fold), mostEdits: 2) is not null;
    }

    // Null if the column is left out.
    private ColumnCandidate? ReadColumn(ColumnHeader header, List<ColumnCandidate> earlier)
    {
        var named = context.InputOf(header.Field);
        var isLikely = header.Match!.Certainty == Certainty.Likely;
        var cells = SampleCells(header.Index);
        if (isLikely && !CouldBeValues(cells, named))
        {
            table.Ledger.LeaveOut(header.Index, OmissionReasons.Doubtful);
            return null;
        }

        List<Diagnostic> unitFaults = [];
        var units = named.Heading.Choices is null ? header.Units : [];
        var unit = units.Count > 0 ? ReadUnit(header, units, named, unitFaults) : null;
        if (unitFaults.Count > 0 && (isLikely || header.IsQualified))
        {
            table.Ledger.LeaveOut(header.Index, OmissionReasons.BadUnit(WhyUnitIsBad(units, named)));
            return null;
        }
        table.Faults.AddRange(unitFaults);
        RefuseIfAmbiguous(header);

        var unitIndex = unitColumns.GetValueOrDefault(header.Index, -1);
        if (units.Count == 0 && unitIndex < 0)
            unit = UnitOfOtherLoad(header, earlier);
        var hasUnitsBeside = unitIndex >= 0 && table.Found.Rows.Exists(row => !SheetCell.IsBlank(row[unitIndex]));
        return new ColumnCandidate(header, context.Meant(named, unit), unit)
        {
            UnitIndex = unitIndex,
            HasUnitsBeside = hasUnitsBeside,
            HasValues = cells.Count > 0,
        };
    }

    private List<string> SampleCells(int column)
    {
        var cells = table.Found.Rows.Select(row => row[column]);
        return [.. cells.Where(cell => !SheetCell.IsBlank(cell)).Take(SampledRows)];
    }

    private void RefuseIfAmbiguous(ColumnHeader header)
    {
        var fields = header.Match!.Fields;
        if (fields.Count <= 1)
            return;
        var names = LocalizedText.Join(", ", fields.Select(field => field.MentionWithName));
        table.Faults.Add(LayoutTexts.CouldMean.At(header.Locate(source), header.Text, names));
    }

    // A unit that was merged over "min", "normal" and "max" stands only over the first of them once it is saved as CSV.
    private static Unit? UnitOfOtherLoad(ColumnHeader header, List<ColumnCandidate> earlier)
    {
        var otherLoad = earlier.FindLast(other => other.Header.Field == header.Field && !other.HasSameLoadAs(header));
        return otherLoad?.Unit;
    }

    private bool CouldBeValues(List<string> cells, Input input)
    {
        if (input.Heading.Choices is { } choices)
            return cells.TrueForAll(cell => choices.Match(cell) is not null);

        // Nothing depends on such an input but the report, so a range such as "60-65" is not worth an error.
        if (IsOnlyShown(input))
            return cells.TrueForAll(cell => TypedNumber.Parse(cell, default) is not null);
        return cells.Count == 0 || cells.Exists(StandsForNumber);
    }

    private bool IsOnlyShown(Input input)
    {
        var pack = context.Pack;
        return input.IsOptional && !pack.Items.Any(item => item != input && pack.Dependencies.Of(item).Contains(input));
    }

    // A spreadsheet's errors, such as "#REF!", start with "#".
    private bool StandsForNumber(string cell) =>
        context.Units.IsNumber(cell) || cell.StartsWith('#') || context.Words.Has(WordList.Placeholders, cell);

    private Unit? ReadUnit(ColumnHeader header, List<string> units, Input named, List<Diagnostic> faults)
    {
        var input = context.Meant(named, context.Units.Parse(units[0]));
        var isInOwnCell = header.Match!.Unit.Length == 0 && header.UnitCells.Count > 0;
        var place = isInOwnCell ? header.UnitCells[0].Cell.Locate(source) : header.Locate(source);
        var reader = new QuantityReader(context.Pack.Units, default);
        var unit = reader.ReadUnit(units[0], input.Heading.Unit, header.Text, place, faults);
        if (unit is null)
            return null;

        var conflicting = units.Skip(1).FirstOrDefault(text => !HasSameScale(text, unit));
        if (conflicting is not null)
            faults.Add(SheetFaults.TwoUnits.At(place, header.Text, conflicting));
        return unit;
    }

    private bool HasSameScale(string text, Unit unit) =>
        context.Units.Parse(text) is { } other && other.Factor == unit.Factor && other.Offset == unit.Offset;

    private LocalizedText WhyUnitIsBad(List<string> units, Input input)
    {
        if (units.Find(context.Pack.Units.IsNotActual) is { } notActual)
            return LayoutTexts.NotActualFlow.With(notActual);
        return LayoutTexts.WrongUnit.With(string.Join(", ", units), input.Heading.Mention);
    }
}
