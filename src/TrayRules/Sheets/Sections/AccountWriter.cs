using TrayRules.Diagnostics;
using TrayRules.Rules;
using TrayRules.Sheets.Accounts;
using TrayRules.Sheets.Layouts;
using TrayRules.Sheets.Rows;
using TrayRules.Units;

namespace TrayRules.Sheets.Sections;

/// <summary>Writes the account of a sheet of sections, once all its rows have been seen.</summary>
internal sealed class AccountWriter(SheetLayout layout, SheetContext context)
{
    private SourceLocation WholeFile => SourceText.Outside(layout.Sheet.Source.Path);

    /// <summary>The values outside any table that the user mapped to inputs.</summary>
    private List<LabelledValue> MappedValues => layout.Finder.Strays.Mapped;

    public SourceAccount Write()
    {
        var account = CloseLedger();
        List<LocalizedText> notes = [.. Notes().Distinct()];
        List<Diagnostic> warnings =
        [
            .. account.Warnings,
            .. layout.Tables.SelectMany(table => table.Warnings),
            .. MissingColumnWarnings(),
            .. EmptyLoadWarnings(),
            .. IdleRangeValueWarnings(),
            .. layout.Stages.UnusedRanges(),
        ];
        return account with
        {
            Notes = notes,
            Warnings = warnings,
            UsedMap = [.. context.Headers.Map.Used.Select(entry => entry.Header)],
        };
    }

    private SourceAccount CloseLedger()
    {
        var loads = layout.Tables.SelectMany(table => table.Loads);
        var columns = loads.SelectMany(load => load.Inputs).Distinct().ToList();
        var entries = columns.Select(EntryOf).Concat(MappedValues.Select(EntryOf)).Distinct().ToList();
        var guesser = new Lazy<InputGuesser>(() => new InputGuesser(context, InputsRead(columns)));
        return layout.Ledger.Close(entries, context.Matcher, omission => guesser.Value.MayBe(omission));
    }

    private IEnumerable<Input> InputsRead(List<InputColumn> columns)
    {
        var fromColumns = columns.Where(column => !IsAlwaysEmpty(column)).Select(column => column.Input);
        var fromValues = MappedValues.Select(value => context.InputOf(value.Header.Field));
        return fromColumns.Concat(fromValues);
    }

    private static bool IsAlwaysEmpty(InputColumn column) => column.Use is { Filled: 0, Empty: > 0 };

    private static ReadEntry EntryOf(InputColumn column)
    {
        var namesNoUnit = column.Unit is null && !column.HasUnitsBeside;
        var needsUnit = column.Input.Heading.Unit != Unit.None;
        return new ReadEntry(column.Header, column.Place, column.Input.Name, UnitNameOf(column))
        {
            Mention = column.Input.Heading.Mention,
            IsUnitAssumed = namesNoUnit && needsUnit && column.Use.HasBareNumbers,
            Load = column.Load,
            EmptyCells = column.Use.Empty,
        };
    }

    private static LocalizedText UnitNameOf(InputColumn column)
    {
        if (column.Unit is not null)
            return column.Unit.Name;
        return column.HasUnitsBeside ? LayoutTexts.UnitBeside : column.Input.Heading.Unit.Name;
    }

    private static ReadEntry EntryOf(LabelledValue value)
    {
        var header = value.Header;
        var typedUnit = header.Units.FirstOrDefault() ?? TypedNumber.Parse(value.Value.Text, default)?.Unit ?? "";
        var namesNoUnit = typedUnit.Length == 0;
        var unitName = namesNoUnit ? header.Field.Unit.Name : LocalizedText.Same(typedUnit);
        return new ReadEntry(header.Text, header.Place, header.Field.Name, unitName)
        {
            Mention = header.Field.Mention,
            IsUnitAssumed = namesNoUnit && header.Field.Unit != Unit.None,
        };
    }

    private IEnumerable<LocalizedText> Notes()
    {
        if (layout.Known is null && PlaceOfNames() is { English.Length: > 0 } place)
            yield return LayoutTexts.NamesFrom.With(place);
        foreach (var note in layout.Notes.Concat(layout.Tables.SelectMany(table => table.Notes)))
            yield return note;
        if (context.Case.Sections.Any(section => section.Stages is null))
            yield return LayoutTexts.ReplacesSections;
    }

    /// <summary>The first column that names sections; null if none does.</summary>
    private LocalizedText? PlaceOfNames()
    {
        var named = layout.Tables.Find(table => table.Names.Name >= 0);
        return named?.Found.Header.Columns[named.Names.Name].Place;
    }

    // An empty cell is the user's way to say "as in the case". But if one load or one table lacks a whole column,
    // that is more likely a mistake.
    private IEnumerable<Diagnostic> MissingColumnWarnings()
    {
        var samples = layout.Sections.DistinctBy(section => section.Columns).ToList();
        var expected = samples.SelectMany(FamiliesOf).Distinct().Where(IsRequiredOrInCase).ToList();
        foreach (var section in samples)
        {
            var missing = expected.Except(FamiliesOf(section)).ToList();
            if (missing.Count == 0)
                continue;
            var cause = LayoutTexts.LacksInput.With(
                section.Name,
                LocalizedText.Join(", ", missing.Select(input => input.Heading.Mention))
            );
            yield return WarningAbout(missing[0].Name, cause, SheetTexts.CheckTheCase);
        }
    }

    private IEnumerable<Input> FamiliesOf(SectionRow section) =>
        section.Columns.Inputs.Select(column => context.FamilyOf(column.Input));

    private bool IsRequiredOrInCase(Input input) => !input.IsOptional || context.CaseGives(input.Name);

    // If a density is written once for "normal" and "max", the user hardly meant one of them to take the case's.
    private IEnumerable<Diagnostic> EmptyLoadWarnings()
    {
        HashSet<Input> reported = [];
        foreach (var section in layout.Sections.Where(section => section.IsLoad))
        {
            foreach (var column in section.Columns.Inputs)
            {
                var isLeftEmpty = column.Use.Filled > 0 && SheetCell.IsBlank(section.Row[column.Index]);
                if (!isLeftEmpty || !reported.Add(column.Input))
                    continue;
                var cause = LayoutTexts.EmptyForLoad.With(column.Header, section.Name, column.Input.Heading.Mention);
                yield return WarningAbout(column.Input.Name, cause, LayoutTexts.FillEachLoad);
            }
        }
    }

    // A cell beats its range. So beside a full column, a range's value is never used, which its author did not intend.
    private IEnumerable<Diagnostic> IdleRangeValueWarnings()
    {
        var loads = layout.Tables.SelectMany(table => table.Loads).ToList();
        foreach (var range in layout.Stages.Ranges.Select(range => range.Values))
        {
            foreach (var value in range.Inputs.Where(value => value.Text.Length > 0))
            {
                bool Beats(InputColumn column) => column.Input.Name == value.Name && column.Use.Empty == 0;
                if (loads.Count == 0 || !loads.TrueForAll(load => load.Inputs.Exists(Beats)))
                    continue;
                var cause = LayoutTexts.RangeValueIsIdle.With(range.Name, context.Pack[value.Name].Heading.Mention);
                yield return WarningAbout(value.Name, cause, LayoutTexts.KeepOneValue);
            }
        }
    }

    private Diagnostic WarningAbout(string input, LocalizedText cause, LocalizedText remedy)
    {
        var warning = SheetMessages.Doubt.At(WholeFile, cause, remedy);
        return warning with { Input = input };
    }
}
